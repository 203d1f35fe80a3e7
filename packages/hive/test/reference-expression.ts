// The functions of docs/queries.md over plain values. It shares no code with the hive.
import { numberOf, order } from './reference-query.js';

const truthy = (value) => value === true || value === 'true' || (typeof value === 'number' && value !== 0);
const isText = (value) => typeof value === 'string';
const float = (value) => (typeof value === 'boolean' ? Number(value) : (numberOf(value) ?? 0));

function text(value) {
  // Numbers that are very small or large are written with an exponent, as C and Go write them.
  if (typeof value !== 'number' || value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16))
    return String(value ?? '');
  return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
}

const arithmetic =
  (step) =>
  (...values) =>
    numberOf(values.map((value) => numberOf(value) ?? 0).reduce(step) + 0);
const comparison = (signs) => (a, b) =>
  typeof a === typeof b && (isText(a) || typeof a === 'number') && signs.includes(order(a, b));
const textTest = (method) => (a, b) => isText(a) && isText(b) && a[method](b);

const extreme =
  (end) =>
  (...values) => {
    const present = values.filter((value) => value !== null);
    return (
      present
        .filter((value) => typeof value === typeof present[0])
        .sort(order)
        .at(end) ?? null
    );
  };

function choose(values, test) {
  if (values.length < 2) return values[0] ?? null;
  return test(values[0]) ? values[1] : choose(values.slice(2), test);
}

/** By name: the least and most arguments to try, and the function. */
export const REFERENCE = {
  IF: [2, 5, (...values) => choose(values, truthy)],
  SWITCH: [3, 6, (subject, ...values) => choose(values, (value) => value === subject)],
  COALESCE: [1, 3, (...values) => values.find((value) => value !== null && value !== '') ?? null],
  LT: [2, 2, comparison([-1])],
  LTE: [2, 2, comparison([-1, 0])],
  GT: [2, 2, comparison([1])],
  GTE: [2, 2, comparison([0, 1])],
  EQUALS: [2, 2, (a, b) => a === b],
  IN: [2, 4, (subject, ...values) => values.includes(subject)],
  EXISTS: [1, 1, (value) => value !== null],
  NOT: [1, 1, (value) => !truthy(value)],
  BOOL: [1, 1, truthy],
  AND: [1, 3, (...values) => values.every(truthy)],
  OR: [1, 3, (...values) => values.some(truthy)],
  MIN: [1, 3, extreme(0)],
  MAX: [1, 3, extreme(-1)],
  SUM: [1, 3, arithmetic((a, b) => a + b)],
  MUL: [1, 3, arithmetic((a, b) => a * b)],
  SUB: [2, 2, arithmetic((a, b) => a - b)],
  DIV: [2, 2, arithmetic((a, b) => a / b)],
  MOD: [2, 2, arithmetic((a, b) => a % b)],
  INT: [1, 1, (value) => Math.trunc(float(value)) + 0],
  FLOAT: [1, 1, float],
  STRING: [1, 1, text],
  CONCAT: [1, 3, (...values) => values.map(text).join('')],
  STARTS_WITH: [2, 2, textTest('startsWith')],
  ENDS_WITH: [2, 2, textTest('endsWith')],
  CONTAINS: [2, 2, textTest('includes')],
  TO_LOWER: [1, 1, (value) => (isText(value) ? value.toLowerCase() : null)],
  LENGTH: [1, 1, (value) => (isText(value) ? Buffer.byteLength(value) : 0)],
};
