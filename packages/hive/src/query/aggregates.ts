import type { CalculationOp } from '../api-types.js';
import type { TimeWindow } from './time-window.js';

/** A calculation, and the columns of `base` that hold its input; they are NULL where its filters fail. */
export interface Measure {
  op: CalculationOp;
  /** One number, except for COUNT (any column, or none for every event) and COUNT_DISTINCT (one a type). */
  inputs: string[];
}

export interface Aggregation {
  measures: Measure[];
  /** Columns of `base`. */
  keys: string[];
  byBucket: boolean;
  window: TimeWindow;
  /** False when every event has the same sample rate, so that percentiles need no sorting. */
  weighted: boolean;
}

const RATE_OF: Partial<Record<CalculationOp, CalculationOp>> = {
  RATE_SUM: 'SUM',
  RATE_AVG: 'AVG',
  RATE_MAX: 'MAX',
};
const ZERO_WHEN_EMPTY = new Set<CalculationOp>(['COUNT', 'COUNT_DISTINCT', 'CONCURRENCY']);

/** P999 is 0.999, and P01 is 0.01: the digits are the decimals. */
const fractionOf = (op: CalculationOp): string | undefined =>
  /^P\d+$/.test(op) ? `0.${op.slice(1)}` : undefined;

export const bucketSql = ({ granularity }: TimeWindow): string => `floor(time / ${granularity})::BIGINT`;

export function grouped(keys: string[], columns: string[], from: string): string {
  return `SELECT ${[...keys, ...columns].join(', ')} FROM ${from}${keys.length > 0 ? ` GROUP BY ${keys.join(', ')}` : ''}`;
}

const partition = (keys: string[]): string => (keys.length > 0 ? `PARTITION BY ${keys.join(', ')}` : '');

function simple({ op, inputs }: Measure): string {
  const [x] = inputs;
  if (op === 'COUNT') return x ? `sum(rate) FILTER (${x} IS NOT NULL)` : 'sum(rate)';
  if (op === 'COUNT_DISTINCT')
    return `(${[...inputs.map((each) => `count(DISTINCT ${each})`), '0 * count(*)'].join(' + ')})::DOUBLE`;
  if (op === 'SUM') return `sum(${x} * rate)`;
  if (op === 'AVG') return `sum(${x} * rate) / sum(rate) FILTER (${x} IS NOT NULL)`;
  // A HEATMAP's bins come from another statement; its count is here to order groups by.
  return op === 'HEATMAP' ? `sum(rate) FILTER (${x} IS NOT NULL)` : `${op === 'MIN' ? 'min' : 'max'}(${x})`;
}

/** The least value at which the running weight reaches the fraction. Compared in thousandths, to be exact. */
function weightedPercentiles(x: string, wanted: [alias: string, fraction: string][], keys: string[]): string {
  const ranked = `(SELECT ${[...keys, x].join(', ')},
    sum(rate) OVER (${partition(keys)} ORDER BY ${x} ROWS UNBOUNDED PRECEDING) AS running,
    sum(rate) OVER (${partition(keys)} ORDER BY ${x} ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS whole
    FROM base WHERE ${x} IS NOT NULL)`;
  const picks = wanted.map(
    ([alias, fraction]) =>
      `min(${x}) FILTER (running * 1000 >= whole * ${Math.round(Number(fraction) * 1000)}) AS ${alias}`,
  );
  return grouped(keys, picks, ranked);
}

/** In a series, the change since the bucket before; over the range, that from the first bucket to the last. */
function rateOfChange(measure: Measure, alias: string, { keys, byBucket }: Aggregation): string {
  const buckets = `(${grouped([...keys, 'bucket'], [`${simple(measure)} AS level`], 'base')})`;
  if (!byBucket)
    return grouped(keys, [`arg_max(level, bucket) - arg_min(level, bucket) AS ${alias}`], buckets);
  const order = `(${partition(keys)} ORDER BY bucket)`;
  const change = `CASE WHEN lag(bucket) OVER ${order} = bucket - 1 THEN level - lag(level) OVER ${order} END AS ${alias}`;
  return `SELECT ${[...keys, 'bucket', change].join(', ')} FROM ${buckets}`;
}

/** The most spans open at once: a sweep over their starts and ends. */
function concurrency(duration: string, alias: string, { keys, byBucket, window }: Aggregation): string {
  const columns = (...more: string[]): string => [...keys, ...more].join(', ');
  const edges = `(SELECT ${columns(`unnest([time, time + ${duration}]) AS moment`, 'unnest([rate, -rate]) AS change')} FROM base WHERE ${duration} > 0)`;
  const sweep = `(${partition(keys)} ORDER BY moment)`;
  const levels = `(SELECT ${columns('moment', `lead(moment) OVER ${sweep} AS next_moment`, `sum(change) OVER ${sweep} AS level`)}
    FROM (${grouped([...keys, 'moment'], ['sum(change) AS change'], edges)}))`;
  const open = `${levels} WHERE level > 0 AND moment < ${window.end}`;
  if (!byBucket) return grouped(keys, [`max(level) AS ${alias}`], open);
  const touched = `unnest(range(floor(moment / ${window.granularity})::BIGINT, ceil(least(next_moment, ${window.end}) / ${window.granularity})::BIGINT)) AS bucket`;
  return grouped(
    [...keys, 'bucket'],
    [`max(level) AS ${alias}`],
    `(SELECT ${columns('level', touched)} FROM ${open})`,
  );
}

/** Aggregates `base` into its keys, `bucket` if asked for, and `a0`, `a1`… for the measures. */
export function aggregateSql(aggregation: Aggregation): string {
  const { measures, byBucket, weighted } = aggregation;
  const keys = byBucket ? [...aggregation.keys, 'bucket'] : aggregation.keys;
  const plain: string[] = [];
  const parts: string[] = [];
  const percentiles = new Map<string, [alias: string, fraction: string][]>();

  measures.forEach((measure, index) => {
    const alias = `a${index}`;
    const [x = ''] = measure.inputs;
    const fraction = fractionOf(measure.op);
    const level = RATE_OF[measure.op];
    if (fraction) percentiles.set(x, [...(percentiles.get(x) ?? []), [alias, fraction]]);
    else if (level) parts.push(rateOfChange({ ...measure, op: level }, alias, aggregation));
    else if (measure.op === 'CONCURRENCY') parts.push(concurrency(x, alias, aggregation));
    else plain.push(`${simple(measure)} AS ${alias}`);
  });
  for (const [x, wanted] of percentiles) {
    const all = `quantile_disc(${x}, [${wanted.map(([, fraction]) => fraction).join(', ')}])`;
    if (weighted) parts.push(weightedPercentiles(x, wanted, keys));
    else plain.push(...wanted.map(([alias], index) => `${all}[${index + 1}] AS ${alias}`));
  }

  // The plain part is always there, so that every group has a row even where the others have none.
  const main = grouped(keys, plain.length > 0 ? plain : ['count(*) AS events'], 'base');
  const outputs = measures.map(({ op }, index) => {
    const value = parts.length > 0 ? `any_value(a${index})` : `a${index}`;
    const known = `CASE WHEN isfinite(${value}) THEN ${value} END`;
    return `${ZERO_WHEN_EMPTY.has(op) ? `coalesce(${value}, 0)` : known} AS a${index}`;
  });
  if (parts.length === 0) return `SELECT ${[...keys, ...outputs].join(', ')} FROM (${main})`;
  return grouped(
    keys,
    outputs,
    `(${[main, ...parts].map((part) => `(${part})`).join(' UNION ALL BY NAME ')})`,
  );
}
