import type { Filter, FilterOp, Scalar } from '../api-types.js';
import { literal } from '../expression/compile.js';
import type { Relation } from '../sql/relation.js';
import {
  asNumber,
  asText,
  exists,
  holds,
  NUMERIC_TEXT,
  SQL_TYPES,
  type Value,
  type ValueType,
} from '../sql/value.js';

/** Each matches exactly the events that its opposite does not, those without the field included. */
const OPPOSITES: Partial<Record<FilterOp, FilterOp>> = {
  '!=': '=',
  'does-not-start-with': 'starts-with',
  'does-not-end-with': 'ends-with',
  'does-not-contain': 'contains',
  'does-not-exist': 'exists',
  'not-in': 'in',
};
const TEXT_TESTS: Partial<Record<FilterOp, string>> = {
  'starts-with': 'starts_with',
  'ends-with': 'ends_with',
  contains: 'contains',
};
const NUMERIC = new RegExp(`^${NUMERIC_TEXT}$`);

const spelledNumbers = (texts: string[]): number[] =>
  texts
    .filter((text) => NUMERIC.test(text))
    .map(Number)
    .filter(Number.isFinite);

/**
 * Unlike an expression, a filter looks past how a value was sent: Beeline's status codes are text on servers
 * and numbers on clients, and `>= 500` must find both.
 */
function compare(relation: Relation, value: Value, operator: string, operands: Scalar[]): string {
  const numbers = operands.filter((each) => typeof each === 'number');
  const texts = operands.filter((each) => typeof each !== 'number').map(String);
  const flags = texts.filter((text) => text === 'true' || text === 'false').map((text) => text === 'true');
  function test(sql: string | undefined, type: ValueType, wanted: Scalar[]): string[] {
    const [only] = wanted;
    if (!sql || only === undefined) return [];
    if (operator === 'IN') return [holds([relation.parameters.among(sql, wanted, SQL_TYPES[type])])];
    return [holds([`${sql} ${operator} ${literal(only, relation)[type]}`])];
  }
  const tests = [
    ...test(asNumber(value), 'number', numbers),
    ...test(value.number, 'number', spelledNumbers(texts)),
    ...test(value.string, 'string', texts),
    ...test(value.boolean, 'boolean', flags),
  ];
  return `(${tests.join(' OR ') || 'false'})`;
}

function matches(relation: Relation, { column, op, value: operand }: Filter): string {
  const opposite = OPPOSITES[op];
  if (opposite) return `NOT ${matches(relation, { column, op: opposite, value: operand })}`;
  const value = relation.column(column);
  if (operand === undefined) return exists(value);
  if (Array.isArray(operand)) return compare(relation, value, 'IN', operand);
  const textTest = TEXT_TESTS[op];
  if (textTest) return holds([`${textTest}(${asText(value)}, ${relation.parameters.text(String(operand))})`]);
  return compare(relation, value, op, [operand]);
}

export function filterSql(relation: Relation, filters: Filter[], combination: 'AND' | 'OR' = 'AND'): string {
  return `(${filters.map((filter) => matches(relation, filter)).join(` ${combination} `) || 'true'})`;
}
