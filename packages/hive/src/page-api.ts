/**
 * What the hive's own page asks of it. These routes are private to the page and the `waggle` command.
 * This file and api-types.ts import nothing from Node, so that the page can bundle them.
 *
 * Each route is `POST /api/NAME` with a JSON body, and answers JSON; a failure answers an `ApiProblem`.
 * The static files need no key. When the hive has one, every route answers 401 until the request carries
 * it in `X-Honeycomb-Team`. The page may also call the public routes under `/1/`, to create an SLO, say.
 *
 * Times here are Unix milliseconds, with fractions, except within a `QuerySpec`, `Marker` or `QueryData`.
 * A `dataset` is a name in any case, or `__all__`.
 */
import type { BurnAlert, DetailedSlo, Marker, QueryData, QuerySpec, Scalar } from './api-types.js';

export * from './api-types.js';

export const KEY_HEADER = 'X-Honeycomb-Team';

/** No inline script, `<style>` or `style=""`; setting `element.style.x` from script is allowed. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; " +
  "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export interface PageRoutes {
  /** Answered from memory, so poll it freely, and fetch the rest again when `revision` changes. */
  status: { request: Record<string, never>; response: Status };
  columns: { request: { dataset: string }; response: { columns: ColumnInfo[]; truncated: boolean } };
  /** A column's commonest values, to suggest in a filter. */
  values: { request: ValuesRequest; response: { values: Scalar[] } };
  traces: { request: TracesRequest; response: { traces: TraceSummary[] } };
  /** 404 when no event has this trace id. */
  trace: { request: { traceId: string }; response: Trace };
  /** Checks and runs a query without saving it. 422 names the field at fault. */
  query: { request: { dataset: string; query: QuerySpec }; response: QueryAnswer };
  /** The traces behind a result. */
  'query-traces': { request: Selection; response: { traces: TraceSummary[] } };
  /** The events behind a result, whether or not they belong to a trace. */
  'query-events': { request: Selection; response: { events: StoredEvent[] } };
  slos: { request: Record<string, never>; response: { slos: SloSummary[] } };
  /** With `timeRange`, the graphs cover only that many seconds up to now, in finer steps. */
  slo: { request: { id: string; timeRange?: number }; response: SloDetail };
  'slo-bubble-up': { request: BubbleUpRequest; response: BubbleUp };
}

export interface Status {
  version: string;
  keyRequired: boolean;
  /** Changes whenever events, markers, derived columns, SLOs or alerts do. */
  revision: string;
  /** The hive's clock. */
  now: number;
  datasets: DatasetInfo[];
}

export interface DatasetInfo {
  /** As first spelled. */
  name: string;
  /** The name in lower case. */
  slug: string;
  /** Stored events, not weighted. */
  events: number;
  /** The span of its events' own times; null when it has none. */
  firstTime: number | null;
  lastTime: number | null;
}

export type FieldType = 'string' | 'number' | 'boolean' | 'json';

export interface ColumnInfo {
  name: string;
  /** Every type seen; `json` is an object or array, which queries see as JSON text. */
  types: FieldType[];
  /** Present on a derived column. */
  expression?: string;
}

export interface ValuesRequest {
  dataset: string;
  column: string;
  /** Seconds up to now; 7200 by default. */
  timeRange?: number;
}

export interface TracesRequest {
  /** `__all__` by default. A matching trace is always summed up across all datasets. */
  dataset?: string;
  /** Both are open by default. */
  startTime?: number;
  endTime?: number;
  /** Each of the next four asks for a trace with some span that matches; they need not be the same span. */
  errorsOnly?: boolean;
  minDurationMs?: number;
  service?: string;
  /** Found, ignoring case, in any text field, ids included. */
  text?: string;
  /** `newest` by default. */
  order?: 'newest' | 'slowest';
  /** 50 by default; at most 500. */
  limit?: number;
}

export interface TraceSummary {
  traceId: string;
  /** These three come from the root span or, while there is none, the earliest. */
  name: string;
  service: string;
  dataset: string;
  /** The root's `http.route`, `request.route`, `request.path` or `url`. */
  route: string | null;
  /** The root's `request.method` or `http.request.method`. */
  method: string | null;
  /** The root's `response.status_code` or `http.response.status_code`. */
  statusCode: string | null;
  hasRoot: boolean;
  startTime: number;
  /** From the first start to the last end. */
  durationMs: number;
  /** Without span events and links. */
  spans: number;
  /** Spans for which `isError` holds. */
  errors: number;
  /** Each span's `service.name`, else `service_name`, else dataset. Sorted. */
  services: string[];
  /** In `query-traces`: a span that matched, to open the waterfall on. */
  matchedSpanId?: string;
}

export interface StoredEvent {
  dataset: string;
  time: number;
  sampleRate: number;
  /** As sent, nested values included. A key may be `__proto__`. */
  fields: Record<string, unknown>;
}

export interface Trace {
  traceId: string;
  /**
   * By time. A span event or link has `meta.annotation_type` (`span_event`, `link`), and its span's id
   * in `trace.parent_id`. Nothing is checked: parents may be missing, and ids may repeat or form a cycle.
   */
  events: StoredEvent[];
  /** True when the trace has more than the 100,000 events, or about 200 MB, given here. */
  truncated: boolean;
}

/** The hive's one rule for a failed span: `error` is set and not false, 0 or empty, or the status is 5xx. */
export function isError(fields: Record<string, unknown>): boolean {
  const { error } = fields;
  const status = String(fields['response.status_code'] ?? fields['http.response.status_code']);
  return (Boolean(error) && error !== 'false') || /^5\d\d$/.test(status);
}

export interface QueryAnswer {
  /** As checked, with its defaults filled in. */
  query: QuerySpec;
  startTime: number;
  /** Not included. */
  endTime: number;
  /** Buckets start at whole multiples of this, so the first may start before `startTime`. */
  granularityMs: number;
  data: QueryData;
  /** The dataset's and those of `__all__` that touch the range. */
  markers: Marker[];
}

export interface Selection {
  dataset: string;
  /** Its filters, calculated fields and time range apply. */
  query: QuerySpec;
  /** A row's values, in the order of `query.breakdowns`. Leave out for every group. */
  group?: (Scalar | null)[];
  /** Replace the query's range: a bucket, say. */
  startTime?: number;
  endTime?: number;
  /** A heatmap's cells; both ends are included. */
  valueRange?: { column: string; min: number; max: number };
  /** `slowest` by default. */
  order?: 'newest' | 'slowest';
  /** 50 by default; at most 500. */
  limit?: number;
}

export interface SloSummary extends DetailedSlo {
  /** Where it was created: a slug, or `__all__`. Query this, broken down by `sli.alias`, for its heatmap. */
  dataset: string;
  expression: string;
  /** Weighted events in the period. */
  good: number;
  bad: number;
  alerts: BurnAlert[];
}

export interface SloDetail extends SloSummary {
  /** Across the period, ending now: the percent of today's budget that was left at each time. */
  burndown: { time: number; budgetRemaining: number }[];
  /** At the same times: compliance over the whole period that ended then; null when no event qualified. */
  history: { time: number; compliance: number | null }[];
  /** Those of its dataset that touch the graphs' range. */
  markers: Marker[];
}

export interface BubbleUpRequest {
  id: string;
  /** The SLO's period by default. */
  startTime?: number;
  endTime?: number;
}

export interface BubbleUp {
  /** Weighted events in the range. With none of either kind, `fields` is empty. */
  good: number;
  bad: number;
  /** At most 20, the most telling first. */
  fields: BubbleUpField[];
}

export interface BubbleUpField {
  name: string;
  /** From 0 (alike among passing and failing events) to 1 (tells them apart fully). */
  score: number;
  /** The SLI reads this field, so that it differs is no news. These come last. */
  usedBySli: boolean;
  /** At most 8, those most typical of failing events first. */
  values: BubbleUpValue[];
}

export interface BubbleUpValue {
  /** Null for events without the field, and for a range. */
  value: Scalar | null;
  /** Numbers with many values are binned: from `min` up to but not including `max`. */
  range?: { min: number; max: number };
  /** The share, 0 to 1, of failing and of passing events that have this value. */
  badShare: number;
  goodShare: number;
}
