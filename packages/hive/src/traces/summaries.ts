import type { TraceSummary } from '../page-api.js';
import { Relation, type TimeRange } from '../sql/relation.js';
import { numberSql } from '../sql/value.js';
import type { Store } from '../store/store.js';
import { SpanColumns } from './span.js';

/** Most traces have a few spans, so the top spans usually name enough traces without grouping them all. */
const SPANS_PER_TRACE = 40;
const LARGE_STORE_EVENTS = 10_000;
const LOOKBACKS_MS = [60_000, 3_600_000];
/** A summary leaves out spans further than this from the matches, so that its cost does not grow with the store. */
const TRACE_REACH_MS = 12 * 3_600_000;

export interface TraceSearch {
  relation: Relation;
  range: TimeRange;
  /** Some event of the trace must meet each of these. */
  conditions: string[];
  order: 'newest' | 'slowest';
  limit: number;
}

interface Match {
  spanId: string | undefined;
  time: number;
}

/** By trace id, the best first: a span that starts at or after `start` and meets the first condition. */
async function findMatches(
  store: Store,
  { relation, range, conditions, order, limit }: TraceSearch,
  start: number | undefined,
): Promise<Map<string, Match>> {
  const span = new SpanColumns(relation);
  const [first = 'true', ...others] = conditions;
  const { traceId } = span;
  const spanId = `CASE WHEN ${span.isSpan} THEN ${span.text('trace.span_id')} ELSE ${span.text('trace.parent_id')} END`;
  const columns = [
    `${traceId} AS trace`,
    `${spanId} AS span`,
    'time',
    `${order === 'newest' ? 'time' : span.duration} AS rank`,
  ];
  const alsoMet = others.map(
    (condition) => ` AND trace IN (${relation.select([traceId], range, condition)})`,
  );
  const matching = `SELECT * FROM (${relation.select(columns, { ...range, start }, first)}) WHERE trace <> ''${alsoMet.join('')}`;
  const run = (sql: string) => store.readers.all(relation.parameters.statement(sql));

  let rows = await run(`${matching} ORDER BY rank DESC LIMIT ${limit * SPANS_PER_TRACE}`);
  if (rows.length === limit * SPANS_PER_TRACE && new Set(rows.map(([trace]) => trace)).size < limit) {
    rows = await run(
      `SELECT trace, arg_max(span, rank), arg_max(time, rank) FROM (${matching}) GROUP BY trace ORDER BY max(rank) DESC, trace LIMIT ${limit}`,
    );
  }
  const found = new Map<string, Match>();
  for (const [trace, matched, time] of rows) {
    if (found.size === limit || found.has(String(trace))) continue;
    found.set(String(trace), { spanId: matched === null ? undefined : String(matched), time: Number(time) });
  }
  return found;
}

/** The list is polled, so a large store is searched from its end, and no further back than is needed. */
async function findMatchesCheaply(store: Store, search: TraceSearch): Promise<Map<string, Match>> {
  const { relation, range, order, conditions, limit } = search;
  const extents = relation.datasets.map(({ extent }) => extent);
  const isLarge = extents.reduce((sum, { events }) => sum + events, 0) > LARGE_STORE_EVENTS;
  if (isLarge && order === 'newest' && conditions.length < 2) {
    const latest = Math.min(
      range.end ?? Date.now(),
      Math.max(...extents.map(({ lastTime }) => lastTime ?? 0)),
    );
    for (const start of LOOKBACKS_MS.map((lookback) => latest - lookback)) {
      if (start <= (range.start ?? 0)) break;
      const found = await findMatches(store, search, start);
      if (found.size === limit) return found;
    }
  }
  return findMatches(store, search, range.start);
}

async function summarize(
  store: Store,
  traceIds: string[],
  range: TimeRange,
): Promise<Map<string, TraceSummary>> {
  const relation = new Relation([...store.datasets.values()]);
  const span = new SpanColumns(relation);
  const labels = {
    name: `coalesce(${span.text('name')}, '')`,
    service: span.service,
    dataset: span.datasetName,
    route: span.text('http.route', 'request.route', 'request.path', 'url'),
    method: span.text('request.method', 'http.request.method'),
    statusCode: span.status,
    hasRoot: `${span.isSpan} AND ${span.text('trace.parent_id')} IS NULL`,
  };
  const wanted = `${span.traceId} IN (${traceIds.map((id) => relation.parameters.text(id)).join(', ')})`;
  const events = relation.select(
    [
      `${span.traceId} AS trace`,
      'time',
      `${span.duration} AS duration`,
      `${span.isSpan} AS is_span`,
      `${span.failed} AS failed`,
      `{${Object.entries(labels)
        .map(([key, sql]) => `${key}: ${sql}`)
        .join(', ')}} AS label`,
    ],
    range,
    wanted,
  );
  // Durations are added to offsets, since a double as large as the time of day would round them.
  const sql = `SELECT trace, to_json(first(label ORDER BY label.hasRoot DESC, is_span DESC, time, duration DESC))::VARCHAR, min(time),
      max(time - start + duration), count(*) FILTER (is_span), count(*) FILTER (is_span AND failed),
      to_json(list_sort(list(DISTINCT label.service)))::VARCHAR
    FROM (SELECT *, min(time) OVER (PARTITION BY trace) AS start FROM (${events})) GROUP BY trace`;
  const rows = await store.readers.all(relation.parameters.statement(sql));
  return new Map(
    rows.map(([traceId, label, startTime, durationMs, spans, errors, services]) => [
      String(traceId),
      {
        traceId,
        ...JSON.parse(String(label)),
        startTime,
        durationMs,
        spans,
        errors,
        services: JSON.parse(String(services)),
      },
    ]),
  );
}

/** In the order of their matching spans. */
export async function findTraces(store: Store, search: TraceSearch): Promise<TraceSummary[]> {
  const found = await findMatchesCheaply(store, search);
  if (found.size === 0) return [];
  const times = [...found.values()].map(({ time }) => time);
  const range = { start: Math.min(...times) - TRACE_REACH_MS, end: Math.max(...times) + TRACE_REACH_MS };
  const summaries = await summarize(store, [...found.keys()], range);
  return [...found].flatMap(([traceId, { spanId }]) => {
    const summary = summaries.get(traceId);
    return summary ? [{ ...summary, matchedSpanId: spanId }] : [];
  });
}

export interface RecentFilters {
  errorsOnly: boolean;
  minDurationMs?: number;
  service?: string;
  text?: string;
}

export function recentConditions(
  relation: Relation,
  { errorsOnly, minDurationMs, service, text }: RecentFilters,
): string[] {
  const span = new SpanColumns(relation);
  const conditions: string[] = [];
  if (text) conditions.push(relation.mentions(text));
  if (errorsOnly) conditions.push(`${span.isSpan} AND ${span.failed}`);
  if (minDurationMs) conditions.push(`${span.duration} >= ${numberSql(minDurationMs)}`);
  if (service) conditions.push(`${span.service} = ${relation.parameters.text(service)}`);
  return conditions;
}
