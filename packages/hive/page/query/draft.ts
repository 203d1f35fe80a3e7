import {
  type Calculation,
  calculationKey,
  type Filter,
  type FilterOp,
  type Having,
  type Order,
  type QuerySpec,
  type Scalar,
} from '../../src/page-api.js';

export interface DraftFilter {
  column: string;
  op: FilterOp;
  text: string;
}

/** A query while it is being typed. What the builder has no control for passes through untouched. */
export interface Draft extends Omit<QuerySpec, 'filters'> {
  calculations: Calculation[];
  filters: DraftFilter[];
  breakdowns: string[];
  orders: Order[];
  havings: Having[];
}

export const takesValue = (op: FilterOp): boolean => op !== 'exists' && op !== 'does-not-exist';
export const takesList = (op: FilterOp): boolean => op === 'in' || op === 'not-in';

/** Numbers and booleans are taken as such; double quotes make text of anything. */
function readScalar(typed: string): Scalar {
  const text = typed.trim();
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    // An id of twenty digits is not a number that survives the trip.
    if (typeof value === 'number' && String(value) === text) return value;
  } catch {
    // Plain text.
  }
  return text;
}

export function scalarText(value: Scalar): string {
  const text = String(value);
  return readScalar(text) === value && !/^$|[",\n\r]/.test(text) ? text : JSON.stringify(value);
}

function filterOf({ column, op, text }: DraftFilter): Filter {
  if (!takesValue(op)) return { column, op };
  if (!takesList(op)) return { column, op, value: readScalar(text) };
  const items = text.match(/\s*"(?:[^"\\]|\\.)*"\s*(?=,|$)|[^,]+/gs) ?? [];
  return { column, op, value: items.filter((item) => item.trim()).map(readScalar) };
}

export function draftOf(query: QuerySpec): Draft {
  return {
    ...query,
    calculations: query.calculations?.length ? query.calculations : [{ op: 'COUNT' }],
    filters: (query.filters ?? []).map(({ column, op, value }) => ({
      column,
      op,
      text: [value ?? []].flat().map(scalarText).join(', '),
    })),
    breakdowns: query.breakdowns ?? [],
    orders: query.orders ?? [],
    havings: query.havings ?? [],
  };
}

/** A calculation, formula or breakdown, as an order or a having names it. */
export interface Target extends Pick<Order, 'op' | 'column'> {
  key: string;
}

export function measuresOf({ calculations = [], formulas = [] }: Omit<QuerySpec, 'filters'>): Target[] {
  return [
    ...calculations
      .filter(({ op }) => op !== 'HEATMAP')
      .map((each) => ({
        key: calculationKey(each),
        ...(each.name ? { column: each.name } : { op: each.op, column: each.column }),
      })),
    ...formulas.map(({ name }) => ({ key: name, column: name })),
  ];
}

export function targetsOf(query: Omit<QuerySpec, 'filters'>): Target[] {
  return [
    ...measuresOf(query),
    ...(query.breakdowns ?? []).filter(Boolean).map((column) => ({ key: column, column })),
  ];
}

/** The key in a result's rows of what an order or a having names. */
export function keyOf({ calculations = [] }: Omit<QuerySpec, 'filters'>, { op, column }: Order): string {
  if (!op) return column ?? '';
  const alike = calculations.filter((each) => each.op === op && each.column === column);
  return calculationKey(alike.find(({ name }) => !name) ?? alike[0] ?? { op, column });
}

/** Leaves out blank clauses, and orders by what is no longer there. */
export function queryOf(draft: Draft): QuerySpec {
  const keys = new Set(targetsOf(draft).map(({ key }) => key));
  const query: QuerySpec = {
    ...draft,
    filters: draft.filters.filter(({ column }) => column).map(filterOf),
    breakdowns: [...new Set(draft.breakdowns.filter(Boolean))],
    orders: draft.orders.filter((order) => keys.has(keyOf(draft, order))),
  };
  const isGiven = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(query).filter(([, value]) => isGiven(value)));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';

function isClause(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { column, op, calculate_op, name, order, value: operand } = value;
  const words = [column, op, calculate_op, name, order];
  return (
    words.every((word) => word === undefined || isText(word)) &&
    [operand ?? 0].flat().every((each) => typeof each !== 'object')
  );
}

/** Checks only the shape that the builder relies on; the hive checks the rest, and says more. */
export function parseQuery(text: string): QuerySpec | Error {
  let query: unknown;
  try {
    query = JSON.parse(text, (_name, value) => value ?? undefined);
  } catch (error) {
    return new Error(`The query is not JSON: ${(error as Error).message}`);
  }
  if (!isObject(query)) return new Error('The query must be a JSON object.');
  const lists = [
    'calculations',
    'filters',
    'orders',
    'havings',
    'formulas',
    'calculated_fields',
    'breakdowns',
  ];
  for (const [name, value] of Object.entries(query)) {
    const [fits, items] = name === 'breakdowns' ? [isText, 'column names'] : [isClause, 'clauses'];
    if (!lists.includes(name)) {
      if (typeof value === 'object') return new Error(`${name} must not be a list or an object.`);
    } else if (!Array.isArray(value) || !Array.from(value).every(fits)) {
      return new Error(`${name} must be a list of ${items}.`);
    }
  }
  return query;
}

/** The same query over another time. Settings that suited only the old length are dropped. */
export function withRange<Query extends Omit<QuerySpec, 'filters'>>(query: Query, range: QuerySpec): Query {
  const { time_range, start_time, end_time } = range;
  const seconds = time_range ?? (end_time ?? 0) - (start_time ?? 0);
  const offset = query.compare_time_offset_seconds;
  const compare_time_offset_seconds = offset !== undefined && offset >= seconds ? offset : undefined;
  return { ...query, time_range, start_time, end_time, granularity: undefined, compare_time_offset_seconds };
}
