import type { KeyedConfig } from '../rules/config.js';
import { type Counts, type Rates, shareByLogarithm, shareEqually, sum } from './share.js';

/** Counts events by key and sets each key's rate once an interval. It has no timer: a call catches up. */
export abstract class RateTable {
  protected counts: Counts = new Map();
  /** Undefined until there has been traffic to set rates by. */
  protected rates: Rates | undefined;
  protected intervalStart: number | undefined;

  constructor(protected readonly config: KeyedConfig) {}

  /** Counts a trace's events, and gives the rate that its key has now. */
  rateFor(key: string, events: number, now: number): number {
    const { intervalMs, initialRate } = this.config;
    this.intervalStart ??= now;
    const ended = Math.floor((now - this.intervalStart) / intervalMs);
    if (ended > 0) {
      this.intervalStart += ended * intervalMs;
      this.endIntervals(ended);
    }
    return this.count(key, events, now) ?? (this.rates ? (this.rates.get(key) ?? 1) : initialRate);
  }

  /** All the counts belong to the first of these intervals; the others were empty. */
  protected abstract endIntervals(ended: number): void;

  /** May give a rate that overrules the table's. */
  protected count(key: string, events: number, _now: number): number | undefined {
    if (this.hasRoomFor(key)) this.counts.set(key, (this.counts.get(key) ?? 0) + events);
    return undefined;
  }

  protected hasRoomFor(key: string): boolean {
    return this.counts.size < this.config.maxKeys || this.counts.has(key);
  }

  protected takeCounts(): Counts {
    const { counts } = this;
    this.counts = new Map();
    return counts;
  }

  protected throughputGoal(intervals: number): number {
    return (this.config.goal * this.config.intervalMs * intervals) / 1000;
  }
}

/** DynamicSampler and TotalThroughputSampler: rates come from the last interval alone. */
class LastIntervalTable extends RateTable {
  protected endIntervals(ended: number): void {
    const counts = this.takeCounts();
    if (ended > 1) this.rates = new Map();
    else if (this.config.type === 'TotalThroughputSampler')
      this.rates = shareEqually(counts, this.throughputGoal(1));
    else this.rates = shareByLogarithm(counts, sum(counts.values()) / this.config.goal);
  }
}

/** The EMA samplers: rates come from a moving average, and a burst ends an interval early. */
class MovingAverageTable extends RateTable {
  readonly #averages: Counts = new Map();
  #intervalsEnded = 0;
  #eventsCounted = 0;
  #burstThreshold = Infinity;

  protected endIntervals(ended: number): void {
    this.#intervalsEnded += ended;
    if (this.counts.size > 0) this.#recalculate();
  }

  protected override count(key: string, events: number, now: number): undefined {
    if (!this.hasRoomFor(key)) return;
    super.count(key, events, now);
    this.#eventsCounted += events;
    if (this.#eventsCounted < this.#burstThreshold) return;
    if (this.#intervalsEnded < this.config.burstDetectionDelay) return;
    this.intervalStart = now;
    this.#recalculate();
  }

  #recalculate(): void {
    const { type, weight, ageOutValue, burstMultiple, goal } = this.config;
    const counts = this.takeCounts();
    const averages = this.#averages;
    for (const key of new Set([...averages.keys(), ...counts.keys()])) {
      const average = weight * (counts.get(key) ?? 0) + (1 - weight) * (averages.get(key) ?? 0);
      if (average < ageOutValue) averages.delete(key);
      else averages.set(key, average);
    }
    const total = sum([...averages.values()].map((average) => Math.max(1, average)));
    this.rates = shareByLogarithm(
      averages,
      type === 'EMADynamicSampler' ? total / goal : this.throughputGoal(1),
    );
    this.#burstThreshold = total * burstMultiple || Infinity;
    this.#eventsCounted = 0;
  }
}

/** WindowedThroughputSampler: rates come from the finished intervals within the lookback. */
class WindowTable extends RateTable {
  readonly #finished: { interval: number; counts: Counts }[] = [];
  /** Every key in the window; 0 for one that only the open interval has seen. */
  readonly #totals: Counts = new Map();
  #interval = 0;

  protected endIntervals(ended: number): void {
    const { lookbackIntervals } = this.config;
    const latest = { interval: this.#interval, counts: this.takeCounts() };
    this.#interval += ended;
    this.#finished.push(latest);
    this.#addToTotals(latest.counts, 1);
    while ((this.#finished[0]?.interval ?? Infinity) < this.#interval - lookbackIntervals) {
      this.#addToTotals(this.#finished.shift()?.counts as Counts, -1);
    }
    this.rates = shareEqually(this.#totals, this.throughputGoal(lookbackIntervals));
  }

  protected override count(key: string, events: number, now: number): number | undefined {
    // As in Refinery, a full window stops counting even the keys that it knows.
    if (this.#totals.size >= this.config.maxKeys) return 1;
    if (!this.#totals.has(key)) this.#totals.set(key, 0);
    return super.count(key, events, now);
  }

  #addToTotals(counts: Counts, sign: number): void {
    for (const [key, count] of counts) {
      const total = (this.#totals.get(key) ?? 0) + sign * count;
      if (total > 0) this.#totals.set(key, total);
      else this.#totals.delete(key);
    }
  }
}

export function createRateTable(config: KeyedConfig): RateTable {
  if (config.type === 'WindowedThroughputSampler') return new WindowTable(config);
  return config.type.startsWith('EMA') ? new MovingAverageTable(config) : new LastIntervalTable(config);
}
