import { isTraceWide } from '../match/conditions.js';
import { valueTest } from '../match/operators.js';
import { toBool, toFloat, toInt, toText } from '../match/values.js';
import { quote } from '../settings/problems.js';
import type { Setting } from '../settings/setting.js';
import { rootFieldOf } from '../trace.js';
import { COMPARISONS, type Condition, DESCENDANT_COUNT, type Matcher, type Operator } from './config.js';

const NEGATIVE: Operator[] = ['!=', 'does-not-contain', 'not-in', 'not-exists'];
const ORDERING: Operator[] = ['>', '>=', '<', '<='];
/** Beeline's server spans carry the status as text, and its client spans as a number. */
const TEXT_STATUS_FIELD = 'response.status_code';
const MAX_PROBED_VALUES = 200;

function isComparison(operator: Operator): boolean {
  return (COMPARISONS as readonly Operator[]).includes(operator);
}

function whyNeverMet(condition: Condition, scope: Matcher['scope']): string | undefined {
  const { operator, value, datatype, fields, countsEvents } = condition;
  if (operator === 'has-root-span') {
    return scope === 'span' ? 'has-root-span is never true with Scope: span' : undefined;
  }
  if (!countsEvents && fields.length === 1 && fields[0] === DESCENDANT_COUNT) {
    return `${DESCENDANT_COUNT} works in Field, not in Fields`;
  }
  const isMembership = operator === 'in' || operator === 'not-in';
  if (datatype === 'bool' && (isMembership || ORDERING.includes(operator))) {
    return 'Datatype bool works only with = and !=';
  }
  if (isComparison(operator) && Array.isArray(value) && !(datatype === 'string' && operator === '!=')) {
    return `${operator} takes one Value, not a list; use "in" or "not-in"`;
  }
  if (operator !== 'in' && !isComparison(operator)) return undefined;
  const values = [value].flat();
  if (values.length === 0) return 'the list is empty';
  if (datatype === 'int' || datatype === 'float') {
    const convert = datatype === 'int' ? toInt : toFloat;
    if (values.every((item) => convert(item) === undefined)) {
      return `${quote(values[0])} is not of Datatype ${datatype}`;
    }
  }
  if (countsEvents && operator !== 'in' && !datatype && typeof value !== 'number') {
    return `${DESCENDANT_COUNT} is a number, and ${quote(value)} is not`;
  }
  return undefined;
}

function surprise(condition: Condition, scope: Matcher['scope']): string | undefined {
  const { operator, value, datatype, fields } = condition;
  const takesValue = operator !== 'exists' && operator !== 'not-exists';
  if (!takesValue && value !== undefined && value !== null) return `${operator} ignores Value`;
  if (takesValue && value === undefined) return `${operator} has no Value to test against`;
  if (operator === 'has-root-span') return undefined;
  if (Array.isArray(value) && operator !== 'in' && operator !== 'not-in') {
    return `${operator} takes one Value, so this list is read as the text ${quote(toText(value))}`;
  }
  if ([value].flat().some((item) => Number.isInteger(item) && !Number.isSafeInteger(item))) {
    return 'Value is too large to be exact as a number; put it in quotes';
  }
  if (isComparison(operator) && !datatype) {
    const names = fields.map((name) => rootFieldOf(name) ?? name);
    if (typeof value === 'number' && names.includes(TEXT_STATUS_FIELD)) {
      return `${TEXT_STATUS_FIELD} is text on Beeline and Waggle server spans, and text never matches a number; add Datatype: int`;
    }
    if (ORDERING.includes(operator) && typeof value === 'string' && toFloat(value) !== undefined) {
      return `${quote(value)} is text, so it is compared letter by letter and never with a number; add Datatype: float`;
    }
  }
  if (scope === 'trace' && NEGATIVE.includes(operator) && !isTraceWide(condition)) {
    if (!valueTest(condition)(undefined)) return undefined;
    return `${operator} is met by any span that lacks the field, so it matches almost every trace; use a root. field, or Scope: span with an exists condition`;
  }
  return undefined;
}

export function lintCondition(setting: Setting, condition: Condition, scope: Matcher['scope']): void {
  const reason = whyNeverMet(condition, scope);
  const warning = reason ? `this condition can never match: ${reason}` : surprise(condition, scope);
  if (warning) setting.warn(warning);
}

/** Whether trying the values around a condition's own is enough to know what it accepts. */
function isProbeable({ operator, value, datatype }: Condition): boolean {
  if (ORDERING.includes(operator)) return datatype !== 'string' && typeof value === 'number';
  return isComparison(operator) || ['in', 'not-in', 'exists', 'not-exists'].includes(operator);
}

function contradict(conditions: Condition[]): boolean {
  const values = conditions.flatMap(({ value }) => value ?? []);
  if (values.length > MAX_PROBED_VALUES) return false;
  const numbers = values.flatMap((value) => toFloat(value) ?? []).sort((a, b) => a - b);
  const near = numbers.flatMap((number, at) => [
    ...[-1, -0.5, 0, 0.5, 1].map((step) => number + step),
    (number + (numbers[at + 1] ?? number)) / 2,
  ]);
  const tests = conditions.map(valueTest);
  const others = [undefined, null, true, false, 'any other text', -Number.MAX_VALUE, Number.MAX_VALUE];
  return ![...others, ...values, ...near, ...near.map(toText)].some((probe) =>
    tests.every((test) => test(probe)),
  );
}

function whyNeverTogether({ scope, conditions }: Matcher): string | undefined {
  const sound = conditions.filter((condition) => !whyNeverMet(condition, scope));
  const onRoot = sound
    .filter(({ operator }) => operator === 'has-root-span')
    .map(({ value }) => toBool(value));
  const onFields = sound.filter(({ operator }) => operator !== 'has-root-span');
  if (onRoot.includes(false)) {
    const needsRoot = (each: Condition) =>
      isTraceWide(each) && !each.countsEvents && !valueTest(each)(undefined);
    if (onRoot.includes(true) || onFields.some(needsRoot)) return 'it needs the root both present and absent';
  }
  // In trace scope, different spans may meet conditions that no one value could.
  const byField = new Map<string, Condition[]>();
  for (const condition of onFields.filter(isProbeable)) {
    if (scope === 'trace' && !isTraceWide(condition)) continue;
    const name = condition.fields.join(', ');
    if (!byField.get(name)?.push(condition)) byField.set(name, [condition]);
  }
  for (const [name, group] of byField) {
    if (group.length > 1 && contradict(group)) return `no value of ${quote(name)} meets all its conditions`;
  }
  return undefined;
}

export function lintTogether(setting: Setting, matcher: Matcher): void {
  const reason = whyNeverTogether(matcher);
  if (reason) setting.warn(`this rule can never match: ${reason}`);
}
