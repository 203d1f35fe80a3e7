import type { Histogram } from '../api-types.js';
import { numberSql } from '../sql/value.js';
import type { Readers } from '../store/readers.js';
import { grouped } from './aggregates.js';
import type { Grouping, Plan } from './plan.js';

const TARGET_BINS = 40;

/** The bins of one HEATMAP calculation, which all of its groups and buckets share. */
export class Heatmap {
  private constructor(
    private readonly plan: Plan,
    private readonly column: string,
    private readonly min: number,
    private readonly step: number,
    private readonly bins: number,
  ) {}

  static async over(readers: Readers, plan: Plan, column: string): Promise<Heatmap> {
    const [[least, most] = []] = await readers.all(
      plan.statement(`SELECT min(${column}), max(${column}) FROM base`),
    );
    if (typeof least !== 'number' || typeof most !== 'number') return new Heatmap(plan, column, 0, 1, 0);
    const narrowest = Math.max(
      most / TARGET_BINS - least / TARGET_BINS || Math.abs(most) / TARGET_BINS || 1,
      Math.abs(most) * 1e-12,
      1e-300,
    );
    const exponent = Math.floor(Math.log10(narrowest));
    const step =
      [1, 2, 2.5, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((each) => each >= narrowest) ??
      narrowest;
    const first = Math.floor(least / step);
    const min = Math.max(Number((first * step).toPrecision(15)), -Number.MAX_VALUE);
    return new Heatmap(plan, column, min, step, Math.floor(most / step) - first + 1);
  }

  empty(): Histogram {
    return { min: this.min, step: this.step, counts: new Array(this.bins).fill(0) };
  }

  /** Histograms by the JSON of their rows' identities. */
  async count(readers: Readers, grouping: Grouping): Promise<Map<string, Histogram>> {
    const { plan, column, min, step, bins } = this;
    const bin = `greatest(0, least(${bins - 1}, floor(${column} / ${numberSql(step)}) - ${numberSql(Math.round(min / step))}))`;
    const binned = `(SELECT *, ${bin} AS bin FROM base WHERE ${column} IS NOT NULL)`;
    const histograms = new Map<string, Histogram>();
    await readers.each(
      plan.statement(grouped([...plan.identity(grouping), 'bin'], ['sum(rate)'], binned), grouping),
      (row) => {
        const identity = JSON.stringify(row.slice(0, -2));
        const histogram = histograms.get(identity) ?? this.empty();
        histogram.counts[Number(row.at(-2))] = Number(row.at(-1));
        histograms.set(identity, histogram);
      },
    );
    return histograms;
  }
}
