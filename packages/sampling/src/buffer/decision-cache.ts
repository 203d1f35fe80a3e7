import { FingerprintSet } from './fingerprint-set.js';

/** Both generations of an entry, with a key of the longest kind. */
export const BYTES_PER_KEPT_TRACE = 800;

/** What the late spans of a trace need of its decision. */
export interface Verdict {
  /** False only in a dry run; otherwise a dropped trace leaves just a fingerprint. */
  keep: boolean;
  rate: number;
  reason: string;
  stressed: boolean;
  spans: number;
  spanEvents: number;
  links: number;
}

/** Recent decisions, in bounded memory. */
export class DecisionCache {
  #recent = new Map<string, Verdict>();
  #older = new Map<string, Verdict>();
  readonly #dropped: FingerprintSet;

  constructor(
    private readonly keptSize: number,
    droppedSize: number,
  ) {
    this.#dropped = new FingerprintSet(droppedSize);
  }

  remember(key: string, verdict: Verdict): void {
    if (this.#recent.size >= this.keptSize) [this.#older, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(key, verdict);
  }

  rememberDropped(key: string): void {
    this.#dropped.add(key);
  }

  find(key: string): Verdict | 'dropped' | undefined {
    const recent = this.#recent.get(key);
    if (recent) return recent;
    const older = this.#older.get(key);
    // A trace that is still sending stays remembered.
    if (older) this.remember(key, older);
    return older ?? (this.#dropped.has(key) ? 'dropped' : undefined);
  }
}
