// The queue loads with the first event, by when a test may have faked the timers that this takes.
import './background.js';
import type { Event } from './event.js';
import { flushCustom } from './flush-custom.js';
import { Ledger, type ResponseListener } from './ledger.js';
import { snapshot } from './limits.js';
import { type Options, usesOtlp } from './options.js';
import type { Destination, OutgoingEvent, Outlet } from './outgoing.js';
import type { Queue } from './queue.js';
import { datasetName, isHoneycomb, parseHttpUrl } from './route.js';
import { BaseTransmission, LOCAL_TRANSMISSIONS, type Transmission, ValidatedEvent } from './transmissions.js';
import { describeError, warnOnce } from './warn.js';

/** What libhoney gives a transmission for options that were not set. */
const LIBHONEY_DEFAULTS: Options = {
  proxy: undefined,
  sampleRate: 1,
  transmission: 'base',
  batchSizeTrigger: 50,
  batchTimeTrigger: 100,
  maxConcurrentBatches: 10,
  pendingWorkCapacity: 10_000,
  maxResponseQueueSize: 1000,
  timeout: 60_000,
  disabled: false,
  userAgentAddition: '',
};

/** Everything behind a client's API: checks events, and takes them to the current transmission. */
export class Pipeline implements Outlet {
  readonly ledger: Ledger;
  transmission: Transmission | null;
  readonly #options: Options;
  readonly #listener: ResponseListener;
  #queue: Queue | undefined;
  #usesQueue = false;
  #keylessHost: string | undefined;

  constructor(options: Options, listener: ResponseListener) {
    this.#options = options;
    this.#listener = listener;
    this.ledger = new Ledger(listener);
    this.transmission = this.#newTransmission();
    // Jest fails a run in which anything is required after its tests have ended.
    if (this.#usesQueue && process.env.JEST_WORKER_ID) this.#getQueue().loadCourier();
  }

  send(event: OutgoingEvent): void {
    try {
      if (this.#usesQueue) {
        this.#getQueue().send(event, 'span');
        return;
      }
      for (const { destination, time, fields, constants, sampleRate } of [
        event,
        ...(event.annotations ?? []),
      ]) {
        this.#handOver('sendPresampledEvent', () => {
          const data = snapshot(fields, constants, 'span');
          return new ValidatedEvent(destination, new Date(time), data, sampleRate, null);
        });
      }
    } catch (error) {
      this.ledger.drop('invalid', 1, describeError(error));
    }
  }

  countSampledOut(count: number): void {
    this.ledger.sampledOut += count;
  }

  countDropped(reason: string, count: number): void {
    this.ledger.drop(reason, count);
  }

  submit(event: Event, method: 'sendEvent' | 'sendPresampledEvent'): void {
    this.#handOver(method, () => this.#validate(event));
  }

  /** Never rejects, and resolves by the deadline whatever the transmission does. */
  flush(): Promise<void> {
    const previous = this.#usesQueue ? null : this.transmission;
    this.transmission = this.#newTransmission();
    const queued = this.#queue?.flush() ?? Promise.resolve();
    if (!previous?.flush) return queued;
    return Promise.all([queued, flushCustom(previous)]).then(() => {});
  }

  #getQueue(): Queue {
    this.#queue ??= new (require('./queue.js') as typeof import('./queue.js')).Queue(
      this.#options,
      this.ledger,
    );
    return this.#queue;
  }

  #newTransmission(): Transmission | null {
    const { transmission: kind = 'base', disabled } = this.#options;
    if (disabled) return null;
    const responseCallback = this.#listener.deliver;
    const options = { responseCallback, ...LIBHONEY_DEFAULTS, ...this.#options };
    let chosen: Transmission | undefined;
    try {
      chosen = typeof kind === 'string' ? LOCAL_TRANSMISSIONS[kind]?.(options) : new kind(options);
    } catch (error) {
      warnOnce(
        'transmission',
        `the transmission class threw, so the base one is used: ${describeError(error)}`,
      );
    }
    if (kind === 'writer') warnOnce('writer', 'the "writer" transmission is deprecated; use "console"');
    this.#usesQueue = chosen === undefined;
    return chosen ?? new BaseTransmission(() => this.#getQueue(), this.ledger);
  }

  #handOver(method: 'sendEvent' | 'sendPresampledEvent', build: () => ValidatedEvent): void {
    const { transmission, ledger } = this;
    if (!transmission || this.#options.transmission === 'null') {
      ledger.drop('disabled', 1);
      return;
    }
    let reason = 'invalid';
    try {
      const event = build();
      reason = 'transmission_error';
      transmission[method](event);
      if (!this.#usesQueue) ledger.sent++;
    } catch (error) {
      ledger.drop(reason, 1, describeError(error));
    }
  }

  #validate(event: Event): ValidatedEvent {
    const { data, apiHost, writeKey = '', sampleRate, metadata } = event;
    if (typeof data !== 'object' || data === null) throw new Error('data must be an object');
    if (typeof apiHost !== 'string' || apiHost === '') throw new Error('apiHost must be a non-empty string');
    if (typeof writeKey !== 'string' || (writeKey === '' && this.#needsKey(apiHost))) {
      throw new Error('writeKey must be a non-empty string');
    }
    const dataset = usesOtlp(this.#options) ? (event.dataset ?? '') : datasetName(event as Destination);
    if (typeof sampleRate !== 'number') throw new Error('sampleRate must be a number');
    // The queue encodes at once, which is a snapshot already.
    const postData = this.#usesQueue ? data : snapshot(data, undefined, 'libhoney');
    const timestamp = new Date(event.timestamp || Date.now());
    return new ValidatedEvent({ apiHost, writeKey, dataset }, timestamp, postData, sampleRate, metadata);
  }

  #needsKey(apiHost: string): boolean {
    if (apiHost === this.#keylessHost) return false;
    // A key among the headers is found, or missed, when the route is made.
    if (!this.#options.headers && isHoneycomb(parseHttpUrl(apiHost))) return true;
    this.#keylessHost = apiHost;
    return false;
  }
}
