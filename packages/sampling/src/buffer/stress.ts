import type { StressReliefOptions } from '../options.js';
import type { Decision } from '../trace.js';
import { wyhash } from './wyhash.js';

const HASH_SEED = 34_527_861_234n;
const SLOT_MS = 250;
/** Level 100 is this many times the buffer, so that early decisions come well before stress relief. */
const FULL_SCALE = 4;

/**
 * Decides when to stop buffering. The buffer never outgrows its cap, so the measure is what it would hold
 * if it could: its own bytes, and those that it had to let go before their time.
 */
export class StressRelief {
  level = 0;
  active: boolean;
  activations = 0;
  /** Bytes let go early, by the time at which they would have left. */
  readonly #turnedAway = new Map<number, number>();
  #calmSince = 0;
  readonly #highestKept: bigint;

  constructor(
    private readonly options: Required<StressReliefOptions>,
    private readonly maxBytes: number,
  ) {
    this.active = options.mode === 'always';
    this.#highestKept = (2n ** 64n - 1n) / BigInt(options.samplingRate);
  }

  /** Nothing will change until more events arrive. */
  get settled(): boolean {
    return this.#turnedAway.size === 0 && (!this.active || this.options.mode === 'always');
  }

  turnedAway(bytes: number, until: number): void {
    const slot = Math.ceil(until / SLOT_MS);
    this.#turnedAway.set(slot, (this.#turnedAway.get(slot) ?? 0) + bytes);
  }

  update(heldBytes: number, now: number): void {
    let demand = heldBytes;
    for (const [slot, bytes] of this.#turnedAway) {
      if (slot * SLOT_MS <= now) this.#turnedAway.delete(slot);
      else demand += bytes;
    }
    const fill = Math.min(1, demand / (FULL_SCALE * this.maxBytes));
    // Refinery's curve, so that its ActivationLevel and DeactivationLevel carry over.
    this.level = Math.round(100 * (0.5 + 0.400305589 * Math.atan(6 * (fill - 0.5))));

    const { mode, activationLevel, deactivationLevel, minimumDurationMs } = this.options;
    if (mode !== 'monitor') return;
    if (this.level >= deactivationLevel) this.#calmSince = now;
    if (this.active) {
      this.active = this.level >= deactivationLevel || now - this.#calmSince < minimumDurationMs;
    } else if (this.level >= activationLevel) {
      this.active = true;
      this.activations++;
      // From here on, only the traffic that keeps coming should prolong it.
      this.#turnedAway.clear();
    }
  }

  decide(traceId: string): Decision {
    const { mode, samplingRate } = this.options;
    return {
      keep: wyhash(Buffer.from(traceId), HASH_SEED) <= this.#highestKept,
      rate: samplingRate,
      reason: `stress_relief/deterministic/${mode === 'always' ? 'always' : 'MaxAlloc'}`,
      sampler: 'stress_relief',
    };
  }
}
