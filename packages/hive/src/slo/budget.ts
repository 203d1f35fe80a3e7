import { ALL_DATASETS, type BurnCondition, type DetailedSlo } from '../api-types.js';
import type { SloDetail } from '../page-api.js';
import { expressionsOf } from '../query/source.js';
import { endOfNow, roundGranularity } from '../query/time-window.js';
import { Relation, type TimeRange } from '../sql/relation.js';
import { exists, truthy } from '../sql/value.js';
import type { SloRecord } from '../store/records.js';
import type { Store } from '../store/store.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MILLION = 1_000_000;

/** Weighted events. */
export interface Counts {
  good: number;
  bad: number;
}

/** An SLO's events, with the SQL that tells the good and the bad. */
export interface Indicator {
  relation: Relation;
  good: string;
  bad: string;
}

export function indicatorOf(store: Store, slo: SloRecord): Indicator {
  const slugs = slo.dataset_slugs.length > 0 ? slo.dataset_slugs : [ALL_DATASETS];
  const relation = new Relation(
    slugs.flatMap((slug) => store.datasetsIn(slug)),
    expressionsOf(store, slo.dataset),
  );
  const value = relation.column(slo.sli.alias);
  const failed = `${exists(value)} AND NOT ${truthy(value)}`;
  if (slo.reset_at === null) return { relation, good: truthy(value), bad: `(${failed})` };
  // A reset erases what has happened so far, through the current hour, which allows for senders' clocks.
  // Failures that happen later in that hour count, or alerts would stay deaf until it ends.
  const resetAt = Date.parse(slo.reset_at);
  const erased = `time < ${resetAt} OR (received <= ${resetAt} AND time < ${(Math.floor(resetAt / HOUR) + 1) * HOUR})`;
  return { relation, good: truthy(value), bad: `(${failed} AND NOT (${erased}))` };
}

export function periodOf(slo: SloRecord, now: number): Required<TimeRange> {
  const end = endOfNow(now);
  return { start: end - slo.time_period_days * DAY, end };
}

export function compliance({ good, bad }: Counts): number {
  return good + bad > 0 ? (100 * good) / (good + bad) : 100;
}

/** The percent of the period's budget that this many failures use. */
export function budgetUsed(slo: SloRecord, period: Counts, failures: number): number {
  const budget = ((MILLION - slo.target_per_million) * (period.good + period.bad)) / MILLION;
  return budget > 0 ? (100 * failures) / budget : 0;
}

export function standing(
  slo: SloRecord,
  counts: Counts,
): Pick<DetailedSlo, 'compliance' | 'budget_remaining'> {
  return { compliance: compliance(counts), budget_remaining: 100 - budgetUsed(slo, counts, counts.bad) };
}

/** How far back an alert looks. */
export function lookbackOf(condition: BurnCondition): number {
  return (
    MINUTE *
    (condition.alert_type === 'budget_rate'
      ? condition.budget_rate_window_minutes
      : condition.exhaustion_minutes / 4)
  );
}

/** The counts over a range, and the failures since each of some moments within it. */
export async function count(
  store: Store,
  { relation, good, bad }: Indicator,
  range: TimeRange,
  moments: number[] = [],
): Promise<Counts & { badSince: number[] }> {
  const events = relation.select(['time', 'rate', `${good} AS good`, `${bad} AS bad`], range);
  const sums = ['good', 'bad', ...moments.map((moment) => `bad AND time >= ${moment}`)].map(
    (test) => `sum(rate) FILTER (${test})`,
  );
  const [row = []] = await store.readers.all(
    relation.parameters.statement(`SELECT ${sums.join(', ')} FROM (${events})`),
  );
  return { good: Number(row[0]), bad: Number(row[1]), badSince: row.slice(2).map(Number) };
}

/** Both graphs, and the period's counts, from one pass. The graphs cover the period, or its last `rangeMs`. */
export async function trend(
  store: Store,
  slo: SloRecord,
  now: number,
  rangeMs = Number.POSITIVE_INFINITY,
): Promise<Counts & Pick<SloDetail, 'burndown' | 'history'>> {
  const { start, end } = periodOf(slo, now);
  const length = end - start;
  const range = Math.min(rangeMs, length);
  // Every round granularity below a day divides a day, and so the period.
  const step = Math.min(roundGranularity(range / 1000) * 1000, DAY);
  const steps = Math.ceil(range / step);
  // The graphs need each step of the range, and of the same range a period earlier. All between is one bucket.
  const merged = Math.max(0, length / step - steps - 1);
  const lag = length / step - merged;
  const first = end - steps * step;
  const ordinal = `floor((time - (${first - length})) / ${step})`;
  const { relation, good, bad } = indicatorOf(store, slo);
  const events = relation.select(
    [
      `least(${ordinal}, greatest(${steps}, ${ordinal} - ${merged})) AS step`,
      'rate',
      `${good} AS good`,
      `${bad} AS bad`,
    ],
    { start: first - length, end },
  );
  const sql = `SELECT step, sum(rate) FILTER (good), sum(rate) FILTER (bad) FROM (${events}) GROUP BY step`;
  const buckets = new Map(
    (await store.readers.all(relation.parameters.statement(sql))).map((row) => [Number(row[0]), row]),
  );

  const running: Counts[] = [{ good: 0, bad: 0 }];
  for (let index = 0; index < lag + steps; index++) {
    const [, moreGood = 0, moreBad = 0] = buckets.get(index) ?? [];
    const before = running[index] as Counts;
    running.push({ good: before.good + Number(moreGood), bad: before.bad + Number(moreBad) });
  }
  const between = (from: number, to: number): Counts => {
    const [earlier, later] = [running[from], running[to]] as [Counts, Counts];
    return { good: later.good - earlier.good, bad: later.bad - earlier.bad };
  };

  const period = between(steps, lag + steps);
  const points = Array.from({ length: steps + 1 }, (_, index) => index);
  return {
    ...period,
    burndown: points.map((index) => ({
      time: first + index * step,
      budgetRemaining: 100 - budgetUsed(slo, period, between(steps, lag + index).bad),
    })),
    history: points.map((index) => {
      const counts = between(index, lag + index);
      return {
        time: first + index * step,
        compliance: counts.good + counts.bad > 0 ? compliance(counts) : null,
      };
    }),
  };
}
