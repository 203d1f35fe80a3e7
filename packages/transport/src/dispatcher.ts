import { cancel, FLUSH_DEADLINE_MS, inSendContext, later, now, type Timer } from './background.js';
import type { Batch } from './batch.js';
import type { Attempt, Courier, Failure, Outcome } from './courier.js';
import type { Lane } from './lane.js';
import type { Ledger } from './ledger.js';
import { holdProcess, mayDelayExit } from './lifetime.js';
import type { Options } from './options.js';
import type { Protocol } from './protocol.js';
import { settle } from './settle.js';
import { describeError } from './warn.js';

/** The process waits this long for a new batch as a matter of course; `beforeExit` covers the rest. */
const HOLD_MS = 3000;
/** From the last batch closed or delivered to giving up at exit. */
const EXIT_DEADLINE_MS = 8000;
const LAST_CHANCE_MS = 1000;
/** A batch that keeps failing while others get through is given up after this many tries. */
const MAX_STRIKES = 10;

interface Flush {
  /** It waits for the batches opened before this one. */
  serial: number;
  remaining: number;
  finish(): void;
}

/** Sees closed batches through to the end: concurrency, retries, flushing and exit. */
export class Dispatcher {
  eventsInFlight = 0;
  readonly #batches = new Map<Batch, Lane>();
  readonly #attempts = new Map<Batch, Attempt>();
  /** In order of turn. */
  readonly #readyLanes = new Set<Lane>();
  readonly #flushes = new Set<Flush>();
  #courier: Courier | undefined;
  #hold: Timer | undefined;
  #exitTimer: Timer | undefined;
  #lastActiveAt = 0;

  constructor(
    readonly protocol: Protocol,
    readonly options: Options,
    readonly ledger: Ledger,
    readonly onLaneEmpty: (lane: Lane) => void,
  ) {}

  get batchCount(): number {
    return this.#batches.size;
  }

  /** Loads zlib and the HTTP client. */
  loadCourier(): Courier {
    this.#courier ??= new (require('./courier.js') as typeof import('./courier.js')).Courier(
      this.protocol,
      this.options,
    );
    return this.#courier;
  }

  /** Takes a batch whose events the ledger already has as pending. */
  add(batch: Batch, lane: Lane): void {
    this.#lastActiveAt = now();
    batch.close(this.#lastActiveAt);
    cancel(this.#hold);
    this.#hold = holdProcess(later(() => {}, HOLD_MS));
    // New events mean that the app was not done after all.
    cancel(this.#exitTimer);
    this.#exitTimer = undefined;
    this.#batches.set(batch, lane);
    lane.waiting.push(batch);
    this.#advance(lane);
    if (!this.#attempts.has(batch)) batch.compact();
  }

  /** Resolves when every batch before `serial` is settled, or at the deadline. */
  flush(serial: number): Promise<void> {
    if (this.#batches.size === 0) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = () => {
        cancel(deadline);
        this.#flushes.delete(flush);
        resolve();
      };
      const deadline = holdProcess(later(finish, FLUSH_DEADLINE_MS));
      const flush = { serial, remaining: this.#batches.size, finish };
      this.#flushes.add(flush);
    });
  }

  drain(): void {
    if (this.#batches.size === 0 || !mayDelayExit()) return;
    const wait = Math.max(this.#lastActiveAt + EXIT_DEADLINE_MS - now(), LAST_CHANCE_MS);
    this.#exitTimer = holdProcess(later(() => this.abandon(), wait));
    for (const lane of new Set(this.#batches.values())) {
      if (lane.retryAt > now() + wait) this.abandon(lane);
      else if (lane.retryAt <= now()) lane.endPause();
      this.#advance(lane);
    }
  }

  /** Gives up on every batch, or on one lane's. */
  abandon(only?: Lane): void {
    const doomed = [...this.#batches].filter(([, lane]) => !only || lane === only);
    for (const [batch, lane] of doomed) {
      lane.waiting.length = 0;
      const attempt = this.#attempts.get(batch);
      if (!attempt) continue;
      this.#land(batch, lane);
      attempt.abandoned = true;
      attempt.abort?.();
    }
    for (const [batch, lane] of doomed) {
      const cause = lane.lastError?.message ?? 'await flush() before process.exit(), and check the backend';
      const error = new Error(`the process ended before they were delivered; ${cause}`);
      this.#finish(batch, lane, { duration: 0, failure: { reason: 'exit', error, retryable: false } });
    }
  }

  /** A backend that is taking batches gets the time that it needs for the rest. */
  #noteProgress(): void {
    this.#lastActiveAt = now();
    if (!this.#exitTimer) return;
    cancel(this.#exitTimer);
    this.#exitTimer = later(() => this.abandon(), EXIT_DEADLINE_MS).ref();
  }

  #advance(changed: Lane): void {
    if (changed.isReady) this.#readyLanes.add(changed);
    const { maxConcurrentBatches = 10 } = this.options;
    for (const lane of this.#readyLanes) {
      if (this.#attempts.size + 1 > maxConcurrentBatches) return;
      this.#readyLanes.delete(lane);
      if (!lane.isReady) continue;
      this.#launch(lane.waiting.shift() as Batch, lane);
      if (lane.isReady) this.#readyLanes.add(lane);
    }
  }

  #launch(batch: Batch, lane: Lane): void {
    const attempt: Attempt = { abandoned: false };
    this.#attempts.set(batch, attempt);
    this.eventsInFlight += batch.events;
    lane.inFlight++;
    void inSendContext(() => this.#fly(batch, lane, attempt));
  }

  async #fly(batch: Batch, lane: Lane, attempt: Attempt): Promise<void> {
    // Not within the app's call that filled the batch.
    await undefined;
    if (attempt.abandoned) return;
    let outcome: Outcome;
    try {
      outcome = await this.loadCourier().deliver(batch, lane.route, attempt);
    } catch (cause) {
      const error = new Error(`the network code did not load: ${describeError(cause)}`);
      // Its files cannot be read while the process is out of file descriptors, which may pass.
      outcome = { duration: 0, failure: { reason: 'network_error', error, retryable: true } };
    }
    if (attempt.abandoned) return;
    this.#land(batch, lane);
    this.#conclude(batch, lane, outcome);
    this.#advance(lane);
  }

  #land(batch: Batch, lane: Lane): void {
    this.#attempts.delete(batch);
    this.eventsInFlight -= batch.events;
    lane.inFlight--;
  }

  #conclude(batch: Batch, lane: Lane, outcome: Outcome): void {
    const { failure, byRecord } = outcome;
    const indexesWhere = (test: (index: number) => unknown) => [...batch.ends.keys()].filter(test);
    const temporary = failure ? failure.retryable && failure : byRecord?.find((each) => each?.retryable);
    if (!temporary) {
      lane.failures = 0;
      if (!failure) this.#noteProgress();
      const half = failure?.status === 413 ? batch.ends.length >> 1 : 0;
      const halves = half
        ? [indexesWhere((index) => index < half), indexesWhere((index) => index >= half)]
        : [];
      this.#finish(batch, lane, outcome, halves);
      return;
    }

    const { maxRetryTime = 120_000 } = this.options;
    const time = now();
    const isExpired = (each: Batch) => time - each.closedAt >= maxRetryTime;
    if (lane.failures === 0) batch.strikes++;
    lane.lastError = temporary.error;
    if (maxRetryTime > 0) lane.backOff(temporary.retryAfterMs, () => this.#advance(lane));

    if (isExpired(batch) || batch.strikes >= MAX_STRIKES) {
      this.#finish(batch, lane, outcome);
    } else if (failure) {
      batch.compact();
      // At the back, so that one batch that the server cannot take does not block the rest.
      lane.waiting.push(batch);
    } else {
      this.#finish(batch, lane, outcome, [indexesWhere((index) => byRecord?.[index]?.retryable)]);
    }
    if (maxRetryTime > 0) this.#expire(lane, isExpired, temporary);
    if (this.#exitTimer && temporary.absent) this.abandon(lane);
  }

  #expire(lane: Lane, isExpired: (batch: Batch) => boolean, failure: Failure): void {
    const expired: Batch[] = [];
    for (const batch of lane.waiting.splice(0)) (isExpired(batch) ? expired : lane.waiting).push(batch);
    for (const batch of expired) this.#finish(batch, lane, { duration: 0, failure });
  }

  /** Ends a batch. Each list in `retries` names records that go on as a batch of their own. */
  #finish(batch: Batch, lane: Lane, outcome: Outcome, retries: number[][] = []): void {
    for (const indexes of retries) {
      const part = batch.pick(indexes);
      part.compact();
      this.#batches.set(part, lane);
      this.#count(part, 1);
      lane.waiting.push(part);
    }
    this.#batches.delete(batch);
    this.#count(batch, -1);
    batch.release();
    if (this.#batches.size === 0) {
      cancel(this.#hold);
      cancel(this.#exitTimer);
      this.#exitTimer = undefined;
    }
    if (lane.isEmpty) this.onLaneEmpty(lane);
    // Last, since a listener may send or flush.
    settle(this.ledger, batch, outcome, new Set(retries.flat()));
  }

  #count(batch: Batch, sign: 1 | -1): void {
    this.ledger.pending += sign * batch.events;
    this.ledger.pendingBytes += sign * batch.length;
    for (const flush of this.#flushes) {
      if (batch.serial < flush.serial) flush.remaining += sign;
      if (flush.remaining === 0) flush.finish();
    }
  }
}
