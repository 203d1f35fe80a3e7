import {
  CALCULATION_OPS,
  type Calculation,
  type CalculationOp,
  COMPARISON_OFFSETS,
  COMPARISON_OPS,
  calculationKey,
  DEFAULT_TIME_RANGE,
  FILTER_OPS,
  type Filter,
  type Having,
  type NamedExpression,
  type Order,
  type QuerySpec,
} from '../api-types.js';
import { invalid, quote } from '../errors.js';
import { columnsUsedBy, readExpression } from '../expression/check.js';
import type { Input } from '../input.js';
import { MAX_BUCKETS, rangeSeconds } from './time-window.js';

const MAX_LIMIT = 1000;
const MAX_NAME_LENGTH = 255;
const MAX_OWN_FILTERS = 300;
const MAX_IN_VALUES = 10_000;
const FIELDS = [
  'calculations',
  'filters',
  'filter_combination',
  'breakdowns',
  'orders',
  'havings',
  'limit',
  'time_range',
  'start_time',
  'end_time',
  'granularity',
  'calculated_fields',
  'formulas',
  'compare_time_offset_seconds',
  'id',
];

type Lists =
  'calculations' | 'filters' | 'breakdowns' | 'orders' | 'havings' | 'calculated_fields' | 'formulas';

/** A valid specification, with its defaults. */
export type Query = QuerySpec & Required<Pick<QuerySpec, Lists | 'filter_combination' | 'limit'>>;

const text = (input: Input): string => input.text();
const combination = (input: Input): 'AND' | 'OR' => input.oneOf(['AND', 'OR']);
const calculationOp = (input: Input): CalculationOp => input.oneOf(CALCULATION_OPS);

function readFilter(input: Input): Filter {
  input.only(['column', 'op', 'value']);
  const column = input.get('column').text();
  const op = input.get('op').oneOf(FILTER_OPS);
  const value = input.get('value');
  if (op === 'exists' || op === 'does-not-exist')
    return value.given ? value.fail(`${op} takes no value`) : { column, op };
  if (op !== 'in' && op !== 'not-in') return { column, op, value: value.scalar() };
  if (!value.given) value.fail(`${op} needs a list of values`);
  return { column, op, value: value.list((item) => item.scalar(), MAX_IN_VALUES) };
}

function readCalculation(input: Input): Calculation {
  input.only(['op', 'column', 'name', 'filters', 'filter_combination']);
  const op = calculationOp(input.get('op'));
  const column = input.get('column').optional(text);
  if (op === 'CONCURRENCY' && column !== undefined) input.get('column').fail('CONCURRENCY takes no column');
  if (op !== 'CONCURRENCY' && op !== 'COUNT' && column === undefined)
    input.get('column').fail(`${op} needs a column`);
  const name = input.get('name').optional((each) => each.name(MAX_NAME_LENGTH));
  const filters = input.get('filters').list(readFilter);
  const filter_combination = input.get('filter_combination').optional(combination);
  if (filters.length === 0) return { op, column, name };
  if (name === undefined) input.get('name').fail('a calculation with its own filters needs a name');
  return { op, column, name, filters, filter_combination };
}

function readOrder(input: Input): Order {
  input.only(['column', 'op', 'order']);
  return {
    column: input.get('column').optional(text),
    op: input.get('op').optional(calculationOp),
    order: input.get('order').optional((each) => each.oneOf(['ascending', 'descending'])),
  };
}

function readHaving(input: Input): Having {
  input.only(['calculate_op', 'column', 'op', 'value']);
  return {
    calculate_op: input.get('calculate_op').optional(calculationOp),
    column: input.get('column').optional(text),
    op: input.get('op').oneOf(COMPARISON_OPS),
    value: input.get('value').number(),
  };
}

function readNamedExpressions(input: Input, eventTimes: boolean): NamedExpression[] {
  const names = new Set<string>();
  return input.list((item) => {
    const name = item.only(['name', 'expression']).get('name').name(MAX_NAME_LENGTH);
    if (names.has(name)) item.get('name').fail(`${quote(name)} is used twice`);
    names.add(name);
    return { name, expression: readExpression(item.get('expression'), { eventTimes }) };
  });
}

function readTimes(input: Input): QuerySpec {
  const [start_time, end_time, range] = ['start_time', 'end_time', 'time_range'].map((key) =>
    input.get(key).optional((each) => each.unixSeconds()),
  );
  const absolute = start_time !== undefined && end_time !== undefined;
  if (absolute && range !== undefined)
    input.get('time_range').fail('cannot be given with both start_time and end_time');
  if (absolute && start_time > end_time) input.get('start_time').fail('must not be after end_time');
  if (range === 0) input.get('time_range').fail('must be at least 1');
  const times = { start_time, end_time, time_range: absolute ? undefined : (range ?? DEFAULT_TIME_RANGE) };

  const seconds = rangeSeconds(times);
  const granularity = input
    .get('granularity')
    .optional((each) =>
      each.value === 0 ? undefined : each.integer(Math.ceil(seconds / MAX_BUCKETS), Math.max(1, seconds)),
    );
  const offset = input.get('compare_time_offset_seconds').optional((each) => {
    const chosen = each.oneOf(COMPARISON_OFFSETS);
    return chosen < seconds ? each.fail(`must not be less than the time range, ${seconds}`) : chosen;
  });
  return { ...times, granularity, compare_time_offset_seconds: offset };
}

/** The key, in a result's rows, of the calculation, breakdown or formula that an order or having names. */
export function targetKey(
  query: Query,
  op: CalculationOp | undefined,
  column: string | undefined,
): string | undefined {
  if (op === undefined) return rowKeys(query).find((key) => key === column);
  const matches = query.calculations.filter((each) => each.op === op && each.column === column);
  const calculation = matches.find(({ name }) => name === undefined) ?? matches[0];
  return calculation && calculationKey(calculation);
}

export function rowKeys({ breakdowns, calculations, formulas }: Query): string[] {
  return [...breakdowns, ...calculations.map(calculationKey), ...formulas.map(({ name }) => name)];
}

function checkReferences(query: Query): void {
  const { breakdowns, calculations, formulas, orders, havings } = query;
  const fields = [
    ...breakdowns.map((_, index) => `breakdowns[${index}]`),
    ...calculations.map((_, index) => `calculations[${index}]`),
    ...formulas.map((_, index) => `formulas[${index}].name`),
  ];
  const keys = rowKeys(query);
  keys.forEach((key, index) => {
    const first = keys.indexOf(key);
    if (first < index)
      throw invalid(`${fields[index]}`, `${quote(key)} is already the name of ${fields[first]}`);
  });

  const heatmaps = calculations.filter(({ op }) => op === 'HEATMAP').map(calculationKey);
  function checkTarget(field: string, key: string | undefined, choices: string[]): void {
    if (key !== undefined && heatmaps.includes(key)) throw invalid(field, 'cannot use a HEATMAP');
    if (key !== undefined && choices.includes(key)) return;
    throw invalid(
      field,
      `must match one of ${
        choices
          .filter((each) => !heatmaps.includes(each))
          .map(quote)
          .join(', ') || 'the calculations'
      }`,
    );
  }
  for (const [index, { op, column }] of orders.entries())
    checkTarget(`orders[${index}]`, targetKey(query, op, column), keys);
  for (const [index, { calculate_op, column }] of havings.entries()) {
    checkTarget(`havings[${index}]`, targetKey(query, calculate_op, column), keys.slice(breakdowns.length));
  }
  for (const [index, { expression }] of formulas.entries()) {
    for (const name of columnsUsedBy(expression))
      checkTarget(`formulas[${index}].expression`, name, calculations.map(calculationKey));
  }
}

/** Throws a 422 that names the field at fault. */
export function readQuery(input: Input): Query {
  input.only(FIELDS);
  const calculations = input.get('calculations').list(readCalculation);
  const query: Query = {
    calculations: calculations.length > 0 ? calculations : [{ op: 'COUNT' }],
    filters: input.get('filters').list(readFilter),
    filter_combination: input.get('filter_combination').optional(combination) ?? 'AND',
    breakdowns: input.get('breakdowns').list(text),
    orders: input.get('orders').list(readOrder),
    havings: input.get('havings').list(readHaving),
    limit: input.get('limit').optional((each) => each.integer(1, MAX_LIMIT)) ?? MAX_LIMIT,
    calculated_fields: readNamedExpressions(input.get('calculated_fields'), true),
    formulas: readNamedExpressions(input.get('formulas'), false),
    ...readTimes(input),
  };
  if (calculations.flatMap(({ filters = [] }) => filters).length > MAX_OWN_FILTERS) {
    input.get('calculations').fail(`must have at most ${MAX_OWN_FILTERS} filters between them`);
  }
  checkReferences(query);
  return query;
}
