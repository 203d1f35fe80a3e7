import type { Calculation, Filter, QuerySpec } from '../../src/page-api.js';
import { ROUTE_FIELDS } from '../waterfall/labels.js';
import { logarithmOf } from './scales.js';

export interface Suggestion {
  label: string;
  query: QuerySpec;
}

const P99: Calculation = { op: 'P99', column: 'duration_ms' };
const SUM: Calculation = { op: 'SUM', column: 'duration_ms' };
const COUNT: Calculation = { op: 'COUNT' };
const USER_FIELD = /(^|\.)user[._](email|name|username|id)$/;

const exists = (column: string): Filter => ({ column, op: 'exists' });

/** Ordered by the first calculation, the largest first. */
function ranking(
  breakdowns: string[],
  calculations: [Calculation, ...Calculation[]],
  filters: Filter[],
): QuerySpec {
  return { calculations, filters, breakdowns, orders: [{ ...calculations[0], order: 'descending' }] };
}

/** Beeline's four queries to try, and three more, each on the best fields that the dataset has. */
export function suggestionsFor(columns: string[]): Suggestion[] {
  const best = (...names: [string, ...string[]]): string =>
    names.find((name) => columns.includes(name)) ?? names[0];
  const route = best(...ROUTE_FIELDS);
  const kind = best('meta.type', 'library.name', 'name');
  const statement = best('db.query', 'db.query.text', 'db.statement');
  const user = columns.find((name) => USER_FIELD.test(name)) ?? best('request.remote_addr', 'client.address');
  const isXhr: Filter = { column: 'request.xhr', op: '=', value: true };
  const hasFailed: Filter[] = [exists('error'), { column: 'error', op: '!=', value: false }];
  const latency = logarithmOf('duration_ms');
  const queries: Record<string, QuerySpec> = {
    'Slowest endpoints': ranking([route], [P99, COUNT], [exists(route)]),
    'Where the time goes': ranking([kind], [P99, SUM], [exists(kind)]),
    'Who uses each endpoint': ranking([route, user], [COUNT], [exists(route), exists(user)]),
    'Slowest XHR endpoints': ranking([route], [P99, COUNT], [exists(route), isXhr]),
    'What is failing': ranking([best('service.name', 'service_name'), 'error'], [COUNT], hasFailed),
    'Costliest database queries': ranking([statement], [SUM, COUNT], [exists(statement)]),
    'Latency heatmap': {
      calculations: [{ op: 'HEATMAP', column: latency.name }, P99],
      filters: [{ column: 'trace.parent_id', op: 'does-not-exist' }],
      calculated_fields: [latency],
    },
  };
  return Object.entries(queries).map(([label, query]) => ({ label, query }));
}
