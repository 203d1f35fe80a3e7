import { cancel, later, now, type Timer } from './background.js';
import type { Batch } from './batch.js';
import type { Route } from './route.js';

const FIRST_BACKOFF_MS = 200;
const MAX_BACKOFF_MS = 5000;
const MAX_RETRY_AFTER_MS = 5 * 60_000;

/** The batches for one destination, and its back-off. A lane lives only while it has batches. */
export class Lane {
  open: Batch | undefined;
  readonly waiting: Batch[] = [];
  inFlight = 0;
  /** Failed rounds since the last success. */
  failures = 0;
  /** Before this time, the server asked not to be called. */
  retryAt = 0;
  lastError: Error | undefined;
  #pause: Timer | undefined;

  constructor(readonly route: Route) {}

  /** While it fails, a lane has one request out at a time. */
  get isReady(): boolean {
    return this.waiting.length > 0 && !this.#pause && (this.failures === 0 || this.inFlight === 0);
  }

  get isEmpty(): boolean {
    return !this.open && this.waiting.length === 0 && this.inFlight === 0;
  }

  backOff(retryAfterMs: number | undefined, resume: () => void): void {
    // Requests that were out together fail together, and count once.
    if (!this.#pause) this.failures++;
    const ceiling = Math.min(FIRST_BACKOFF_MS * 2 ** (this.failures - 1), MAX_BACKOFF_MS);
    const jittered = ceiling * (0.5 + Math.random() / 2);
    if (retryAfterMs)
      this.retryAt = Math.max(this.retryAt, now() + Math.min(retryAfterMs, MAX_RETRY_AFTER_MS));
    const asked = this.retryAt - now();
    this.endPause();
    this.#pause = later(
      () => {
        this.#pause = undefined;
        resume();
      },
      asked > 0 ? Math.max(jittered, asked + jittered / 4) : jittered,
    );
  }

  endPause(): void {
    cancel(this.#pause);
    this.#pause = undefined;
  }
}
