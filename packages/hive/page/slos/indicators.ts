import { reference } from '../query/scales.js';
import { ROUTE_FIELDS } from '../waterfall/labels.js';

export type IndicatorKind = 'latency' | 'success' | 'custom' | 'existing';

/** Counts a request that a service served, be it the first in its trace or not; or one route's alone. */
function qualifier(route: string, columns: string[]): string {
  const routeColumn = ROUTE_FIELDS.find((name) => columns.includes(name));
  if (route) return `${reference(routeColumn ?? 'http.route')} = ${JSON.stringify(route)}`;
  const tests = ['!EXISTS($trace.parent_id)', '$meta.span_type = "subroot"'];
  return [...tests, ...(columns.includes('span.kind') ? ['$span.kind = "server"'] : [])].join(' OR ');
}

export function latencyIndicator(route: string, limitMs: number, columns: string[]): string {
  return `IF(${qualifier(route, columns)},\n  $duration_ms <= ${limitMs})`;
}

/** Fails what the page marks as an error: see `isError`. */
export function successIndicator(route: string, columns: string[]): string {
  const other = 'http.response.status_code';
  const status = columns.includes(other)
    ? `COALESCE($response.status_code, $${other})`
    : '$response.status_code';
  return `IF(${qualifier(route, columns)},\n  IN(STRING($error), "", "false", "0") AND INT(${status}) < 500)`;
}

/** A name for the SLI's column that no other has. */
export function aliasFor(name: string, taken: string[]): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['new'];
  const base = `sli.${words.join('_')}`;
  let alias = base;
  for (let count = 2; taken.includes(alias); count++) alias = `${base}_${count}`;
  return alias;
}

/** How an SLO counts an event for which its SLI gives this. */
export function verdictOf(value: unknown): string {
  if (value === null || value === undefined) return 'not counted';
  return value === true || value === 'true' || (typeof value === 'number' && value !== 0) ? 'good' : 'bad';
}
