import { lookup } from 'node:dns';
import { setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { messageOf, type Warn } from '../errors.js';
import type { NotificationRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { Turns } from '../turns.js';

const TIMEOUT_MS = 10_000;
const MAX_CALLS_AT_ONCE = 32;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;
const GIVE_UP_AFTER_MS = 3_600_000;

// A look-up occupies one of libuv's threads, which commits need too, so slow ones must not pile up there.
const lookups = new Turns();
const lookupInTurn: LookupFunction = (hostname, options, callback) => {
  void lookups.take(
    () =>
      new Promise<void>((resolve) => {
        lookup(hostname, options, (...answer) => {
          resolve();
          callback(...answer);
        });
      }),
  );
};

/** Follows no redirect, and reads no more of the reply than its status. */
function post(target: string, body: unknown, stopping: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/json', 'user-agent': 'waggle-hive' };
    const url = new URL(target);
    const client = url.protocol === 'https:' ? https : http;
    const request = client.request(url, {
      method: 'POST',
      headers,
      agent: false,
      lookup: lookupInTurn,
      signal: stopping,
    });
    const deadline = setTimeout(
      () => request.destroy(new Error(`no answer within ${TIMEOUT_MS / 1000} s`)),
      TIMEOUT_MS,
    );
    request.on('error', reject).on('close', () => {
      clearTimeout(deadline);
      reject(new Error('the connection closed'));
    });
    request.on('response', (response) => {
      const status = response.statusCode ?? 0;
      if (status >= 200 && status < 300) resolve();
      else reject(new Error(`it answered ${status}`));
      response.destroy();
    });
    request.end(JSON.stringify(body));
  });
}

/** Delivers stored notifications: at least once, and in order for each alert and address. */
export class Webhooks {
  readonly #calls = new Map<string, Promise<void>>();
  readonly #retries = new Map<string, { failures: number; notBefore: number }>();
  readonly #stopping = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly warn: Warn,
  ) {
    setMaxListeners(MAX_CALLS_AT_ONCE, this.#stopping.signal);
  }

  /** Starts the calls that are due, and waits for none of them. */
  startDue(): void {
    const seen = new Set<string>();
    for (const notification of this.store.notifications.all()) {
      const queue = `${notification.alert_id} ${notification.target}`;
      if (seen.has(queue)) continue;
      seen.add(queue);
      const waiting = (this.#retries.get(notification.id)?.notBefore ?? 0) > performance.now();
      if (waiting || this.#calls.has(queue) || this.#calls.size >= MAX_CALLS_AT_ONCE) continue;
      const call = this.#deliver(notification)
        .catch((error) => this.warn(`A webhook call could not be recorded: ${messageOf(error)}`))
        .finally(() => this.#calls.delete(queue));
      this.#calls.set(queue, call);
    }
  }

  /** Calls that are cut short are made again when the hive next starts. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all(this.#calls.values());
  }

  async #deliver(notification: NotificationRecord): Promise<void> {
    const { id, target, body, queued_at } = notification;
    try {
      await post(target, body, this.#stopping.signal);
    } catch (error) {
      if (this.#stopping.signal.aborted) return;
      const failures = this.#retries.get(id)?.failures ?? 0;
      const givingUp = Date.now() - queued_at > GIVE_UP_AFTER_MS;
      // The path of a webhook is often its secret.
      const failure = `The webhook at ${new URL(target).origin} failed: ${messageOf(error)}.`;
      if (givingUp || failures === 0)
        this.warn(`${failure} ${givingUp ? 'Giving up.' : 'Retrying for an hour.'}`);
      if (!givingUp) {
        const notBefore = performance.now() + Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
        return void this.#retries.set(id, { failures: failures + 1, notBefore });
      }
    }
    this.#retries.delete(id);
    await this.store.notifications.remove(notification);
  }
}
