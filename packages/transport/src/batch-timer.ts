import { cancel, later, now, type Timer } from './background.js';
import { holdProcess } from './lifetime.js';

const FIRST_TICK_MS = 50;
const TICK_MS = 100;
/** Under steady traffic, batches stay open this long by default: each request is dear. */
const LINGER_MS = 1000;

/**
 * Says when open batches are due: after the time that the user set, or else once traffic pauses. A short
 * timer holds the process, so a script that ends delivers without `beforeExit`.
 */
export class BatchTimer {
  #timer: Timer | undefined;

  constructor(
    private readonly fixedMs: number | undefined,
    /** A count that grows with traffic, whether that is kept or sampled out. */
    private readonly traffic: () => number,
    private readonly onDue: () => void,
  ) {}

  start(): void {
    if (this.#timer) return;
    if (this.fixedMs === undefined) this.#watch(now() + LINGER_MS, undefined, FIRST_TICK_MS);
    else this.#wait(this.fixedMs, this.onDue);
  }

  stop(): void {
    cancel(this.#timer);
    this.#timer = undefined;
  }

  #watch(deadline: number, before: number | undefined, ms: number): void {
    this.#wait(ms, () => {
      const traffic = this.traffic();
      if (traffic === before || now() + TICK_MS > deadline) this.onDue();
      else this.#watch(deadline, traffic, before === undefined ? FIRST_TICK_MS : TICK_MS);
    });
  }

  #wait(ms: number, then: () => void): void {
    this.#timer = later(then, ms);
    if (ms <= LINGER_MS) holdProcess(this.#timer);
  }
}
