import type { Comparison, Condition, Datatype } from '../rules/config.js';
import { compilePattern } from './pattern.js';
import { compareNumbers, compareText, compareUntyped, toBool, toFloat, toInt, toText } from './values.js';

/** Tests one field's value; undefined stands for a missing field. */
export type ValueTest = (value: unknown) => boolean;

const never: ValueTest = () => false;

const ACCEPTS: Record<Comparison, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
};

function comparison(operator: Comparison, wanted: unknown, datatype: Datatype | undefined): ValueTest {
  const accepts = ACCEPTS[operator];
  if (datatype === 'string') {
    const text = toText(wanted);
    return (value) => accepts(compareText(toText(value), text));
  }
  if (datatype === 'bool') {
    if (operator !== '=' && operator !== '!=') return never;
    const flag = toBool(wanted);
    return (value) => value !== undefined && accepts(Number(toBool(value) !== flag));
  }
  if (datatype === undefined) {
    return (value) => {
      const order = value === undefined ? undefined : compareUntyped(value, wanted ?? null);
      return order !== undefined && accepts(order);
    };
  }
  const convert = datatype === 'int' ? toInt : toFloat;
  const bound = convert(wanted);
  if (bound === undefined) return never;
  return (value) => {
    const number = convert(value);
    return number !== undefined && accepts(compareNumbers(number, bound));
  };
}

function membership(wanted: unknown, datatype: Datatype | undefined): ValueTest {
  // Integers go through text, so that a number and a bigint of one value are the same member.
  const convert: (value: unknown) => unknown =
    datatype === 'int' ? (value) => toInt(value)?.toString() : datatype === 'float' ? toFloat : toText;
  const members = new Set([wanted].flat().map((member) => convert(member)));
  members.delete(undefined);
  return (value) => members.has(convert(value));
}

function patternTest(source: string): ValueTest {
  try {
    const { test } = compilePattern(source);
    return (value) => test(toText(value));
  } catch {
    // As in Refinery. Loading the rules has warned of it.
    return never;
  }
}

export function valueTest({ operator, value: wanted, datatype }: Condition): ValueTest {
  const text = toText(wanted);
  switch (operator) {
    case 'exists':
      return (value) => value !== undefined;
    case 'not-exists':
      return (value) => value === undefined;
    case 'starts-with':
      return (value) => toText(value).startsWith(text);
    case 'contains':
      return (value) => toText(value).includes(text);
    case 'does-not-contain':
      return (value) => !toText(value).includes(text);
    case 'matches':
      return patternTest(text);
    case 'in':
    case 'not-in': {
      if (datatype === 'bool') return never;
      const isMember = membership(wanted, datatype);
      return operator === 'in' ? isMember : (value) => !isMember(value);
    }
    case 'has-root-span':
      // It is about the trace, so no single span meets it.
      return never;
    default:
      return comparison(operator, wanted, datatype);
  }
}
