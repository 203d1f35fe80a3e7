import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type Warn } from './errors.js';
import type { Settings } from './options.js';
import { Alerts } from './slo/alerts.js';
import { Webhooks } from './slo/webhooks.js';
import type { Store } from './store/store.js';

const DAY_MS = 86_400_000;
const ALERT_TICK_MS = 250;
const SHORTEST_EXPIRY_TICK_MS = 250;
const LONGEST_EXPIRY_TICK_MS = 600_000;

export function expireEvents(store: Store, { retentionDays }: Settings): Promise<void> {
  return store.expire(Math.max(0, Date.now() - retentionDays * DAY_MS));
}

/** Starts retention, burn alerts and webhooks, and gives the function that stops them. */
export function startUpkeep(store: Store, url: string, settings: Settings): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const warn: Warn = (message) => signal.aborted || settings.onWarning(message);
  const alerts = new Alerts(store, url, warn);
  const webhooks = new Webhooks(store, warn);

  async function repeat(pauseMs: number, name: string, task: () => unknown): Promise<void> {
    while (await sleep(pauseMs, true, { signal }).catch(() => false)) {
      try {
        await task();
      } catch (error) {
        warn(`${name} failed: ${messageOf(error)}`);
      }
    }
  }

  const expiryTick = Math.min(
    Math.max((settings.retentionDays * DAY_MS) / 20, SHORTEST_EXPIRY_TICK_MS),
    LONGEST_EXPIRY_TICK_MS,
  );
  const loops = [
    repeat(expiryTick, 'Deleting old events', () => expireEvents(store, settings)),
    repeat(ALERT_TICK_MS, 'Evaluating burn alerts', () => alerts.evaluateIfDue()),
    repeat(ALERT_TICK_MS, 'Calling webhooks', () => webhooks.startDue()),
  ];
  return async () => {
    stopping.abort();
    await Promise.all([...loops, webhooks.stop()]);
  };
}
