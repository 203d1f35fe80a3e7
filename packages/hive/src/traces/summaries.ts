import type { TraceSummary } from '../page-api.js';
import { Relation, type TimeRange } from '../sql/relation.js';
import { numberSql } from '../sql/value.js';
import type { Store } from '../store/store.js';
import { SpanColumns } from './span.js';

/** Most traces have a few spans, so the top spans usually name enough traces without grouping them all. */
const SPANS_PER_TRACE = 40;

export interface TraceSearch {
  relation: Relation;
  range: TimeRange;
  /** Some event of the trace must meet each of these. */
  conditions: string[];
  order: 'newest' | 'slowest';
  limit: number;
}

/** Trace ids, the best first, each with the id of a span that met the first condition. */
async function findTraceIds(
  store: Store,
  { relation, range, conditions, order, limit }: TraceSearch,
): Promise<Map<string, string | undefined>> {
  const span = new SpanColumns(relation);
  const [first = 'true', ...others] = conditions;
  const { traceId } = span;
  const spanId = `CASE WHEN ${span.isSpan} THEN ${span.text('trace.span_id')} ELSE ${span.text('trace.parent_id')} END`;
  const columns = [
    `${traceId} AS trace`,
    `${spanId} AS span`,
    `${order === 'newest' ? 'time' : span.duration} AS rank`,
  ];
  const alsoMet = others.map(
    (condition) => ` AND trace IN (${relation.select([traceId], range, condition)})`,
  );
  const matching = `SELECT * FROM (${relation.select(columns, range, first)}) WHERE trace <> ''${alsoMet.join('')}`;
  const run = (sql: string) => store.readers.all(relation.parameters.statement(sql));

  let rows = await run(`${matching} ORDER BY rank DESC LIMIT ${limit * SPANS_PER_TRACE}`);
  if (rows.length === limit * SPANS_PER_TRACE && new Set(rows.map(([trace]) => trace)).size < limit) {
    rows = await run(
      `SELECT trace, arg_max(span, rank) FROM (${matching}) GROUP BY trace ORDER BY max(rank) DESC, trace LIMIT ${limit}`,
    );
  }
  const found = new Map<string, string | undefined>();
  for (const [trace, matched] of rows) {
    if (found.size < limit && !found.has(String(trace)))
      found.set(String(trace), matched === null ? undefined : String(matched));
  }
  return found;
}

async function summarize(store: Store, traceIds: string[]): Promise<Map<string, TraceSummary>> {
  const relation = new Relation([...store.datasets.values()]);
  const span = new SpanColumns(relation);
  const labels = {
    name: `coalesce(${span.text('name')}, '')`,
    service: span.service,
    dataset: span.datasetName,
    route: span.text('http.route', 'request.route', 'request.path', 'url'),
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
    {},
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
  const found = await findTraceIds(store, search);
  if (found.size === 0) return [];
  const summaries = await summarize(store, [...found.keys()]);
  return [...found].flatMap(([traceId, matchedSpanId]) => {
    const summary = summaries.get(traceId);
    return summary ? [{ ...summary, matchedSpanId }] : [];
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
