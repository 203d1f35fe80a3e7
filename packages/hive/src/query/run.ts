import { calculationKey, type QueryData, type QueryRows, type Row } from '../api-types.js';
import { invalid } from '../errors.js';
import { blaming } from '../expression/check.js';
import type { Relation } from '../sql/relation.js';
import type { Cell, Readers } from '../store/readers.js';
import type { Store } from '../store/store.js';
import { Heatmap } from './heatmap.js';
import { type Grouping, Plan } from './plan.js';
import { relationFor } from './source.js';
import type { Query } from './spec.js';
import type { TimeWindow } from './time-window.js';

const MAX_SERIES_VALUES = 1_000_000;
/** What a histogram counts for against that limit. */
const VALUES_PER_HISTOGRAM = 10;

export interface RunOptions {
  series: boolean;
  /** In place of the query's own. */
  limit?: number;
  total?: boolean;
  other?: boolean;
}

interface Found {
  identity: Cell[];
  data: Row;
}

async function hasMixedRates(readers: Readers, relation: Relation, plan: Plan): Promise<boolean> {
  if (!plan.measures.some(({ op }) => /^P\d/.test(op))) return false;
  const rates = new Set(
    relation.datasets.flatMap(({ extent }) => (extent.events > 0 ? [extent.minRate, extent.maxRate] : [])),
  );
  if (rates.size < 2) return false;
  return (await readers.all(plan.statement('SELECT min(rate) < max(rate) FROM base')))[0]?.[0] === true;
}

class Run {
  private constructor(
    private readonly readers: Readers,
    private readonly plan: Plan,
    private readonly weighted: boolean,
    private readonly heatmaps: Map<string, Heatmap>,
  ) {}

  static async start(readers: Readers, relation: Relation, plan: Plan): Promise<Run> {
    const heatmaps = new Map<string, Heatmap>();
    for (const [index, calculation] of plan.query.calculations.entries()) {
      if (calculation.op !== 'HEATMAP') continue;
      heatmaps.set(
        calculationKey(calculation),
        await Heatmap.over(readers, plan, `${plan.measures[index]?.inputs[0]}`),
      );
    }
    return new Run(readers, plan, await hasMixedRates(readers, relation, plan), heatmaps);
  }

  async data({ series, limit = this.plan.query.limit, total, other }: RunOptions): Promise<QueryData> {
    const byGroup: Grouping = { byBreakdowns: true, byBucket: false };
    const overall: Grouping = { byBreakdowns: false, byBucket: false };
    const found = await this.#rows(byGroup, this.plan.ranking(limit));
    const groups = found.map(({ identity }) => identity);
    // When no group was cut, the later statements need not pick out the others.
    const shown =
      found.length < limit && this.plan.query.havings.length === 0 ? byGroup : { ...byGroup, groups };
    await this.#addHeatmaps(found, shown);

    const data: QueryData = {
      results: found.map(({ data }) => ({ data })),
      series: series ? await this.#series(shown, groups) : [],
    };
    if (total) data.total_by_aggregate = await this.#single(overall);
    if (total && series) data.total_by_aggregate_series = await this.#series(overall, []);
    if (other) data.other_by_aggregate = await this.#single({ ...overall, groups, except: true });
    return data;
  }

  async #single(grouping: Grouping): Promise<Row | undefined> {
    const found = await this.#rows(grouping, '');
    await this.#addHeatmaps(found, grouping);
    return found[0]?.data;
  }

  async #series(of: Grouping, order: Cell[][]): Promise<QueryRows['series']> {
    const grouping = { ...of, byBucket: true };
    const { calculations, formulas } = this.plan.query;
    const most = Math.floor(
      MAX_SERIES_VALUES /
        (calculations.length + formulas.length + this.heatmaps.size * VALUES_PER_HISTOGRAM + 3),
    );
    const found = await this.#rows(grouping, `LIMIT ${most + 1}`);
    if (found.length > most) {
      throw invalid(
        'granularity',
        `the series would have more than ${most} points; raise it, lower the limit, or disable the series`,
      );
    }
    await this.#addHeatmaps(found, grouping);

    const ranks = new Map(order.map((cells, rank) => [JSON.stringify(cells), rank]));
    const points = found.map(({ identity, data }) => ({
      time: Number(identity.at(-1)) * this.plan.window.granularity,
      rank: ranks.get(JSON.stringify(identity.slice(0, -1))) ?? 0,
      data,
    }));
    points.sort((a, b) => a.time - b.time || a.rank - b.rank);
    const labels = new Map<number, string>();
    return points.map(({ time, data }) => {
      if (!labels.has(time)) labels.set(time, new Date(time).toISOString().replace('.000Z', 'Z'));
      return { time: labels.get(time) as string, data };
    });
  }

  async #rows(grouping: Grouping, tail: string): Promise<Found[]> {
    const identityWidth = this.plan.identity(grouping).length;
    const { statement, outputs } = this.plan.rows(grouping, this.weighted, tail);
    // Copying a template is quick, and makes even `__proto__` a plain key.
    const blank: Row = Object.fromEntries(outputs.map(({ name }) => [name, null]));
    const found: Found[] = [];
    await this.readers.each(statement, (row) => {
      const data = { ...blank };
      for (const { name, cells } of outputs) for (const cell of cells) data[name] ??= row[cell] ?? null;
      found.push({ identity: row.slice(0, identityWidth), data });
    });
    return found;
  }

  async #addHeatmaps(found: Found[], grouping: Grouping): Promise<void> {
    for (const [name, heatmap] of this.heatmaps) {
      const histograms = await heatmap.count(this.readers, grouping);
      for (const { identity, data } of found)
        data[name] = histograms.get(JSON.stringify(identity)) ?? heatmap.empty();
    }
  }
}

export async function runQuery(
  store: Store,
  dataset: string,
  query: Query,
  window: TimeWindow,
  options: RunOptions,
): Promise<QueryData> {
  async function runOver(each: TimeWindow, chosen: RunOptions): Promise<QueryData> {
    const relation = relationFor(store, dataset, query.calculated_fields);
    const plan = blaming('query', () => new Plan(query, relation, each));
    return (await Run.start(store.readers, relation, plan)).data(chosen);
  }

  const data = await runOver(window, options);
  const offset = (query.compare_time_offset_seconds ?? 0) * 1000;
  if (offset > 0) {
    const earlier = { ...window, start: window.start - offset, end: window.end - offset };
    data.comparison = await runOver(earlier, { series: options.series, limit: options.limit });
  }
  return data;
}
