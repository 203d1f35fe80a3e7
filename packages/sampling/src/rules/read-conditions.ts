import { compilePattern, MAX_PATTERN_SIZE } from '../match/pattern.js';
import { toText } from '../match/values.js';
import { messageOf, quote } from '../settings/problems.js';
import type { Setting } from '../settings/setting.js';
import { type Condition, DATATYPES, DESCENDANT_COUNT, type Matcher, OPERATORS } from './config.js';
import { lintCondition, lintTogether } from './lint-conditions.js';

const OPERATOR_ALIASES = {
  '==': '=',
  '===': '=',
  '!==': '!=',
  '<>': '!=',
  '=>': '>=',
  '=<': '<=',
  '=~': 'matches',
  eq: '=',
  equals: '=',
  is: '=',
  ne: '!=',
  'not-equals': '!=',
  gt: '>',
  gte: '>=',
  lt: '<',
  lte: '<=',
  regex: 'matches',
  'not-contains': 'does-not-contain',
  'does-not-exist': 'not-exists',
};
const DATATYPE_ALIASES = { integer: 'int', number: 'float', double: 'float', str: 'string', text: 'string' };

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function checkValue(setting: Setting): boolean {
  const { value } = setting;
  if (!setting.given || isScalar(value)) return true;
  if (!Array.isArray(value) || !value.every(isScalar)) {
    setting.error('Value must be text, a number, true, false or a list of those');
    return false;
  }
  if (new Set(value.map((item) => typeof item)).size > 1) {
    setting.error('the items of Value must be of one type; put the numbers in quotes to make them all text');
  }
  return true;
}

function checkPattern(setting: Setting): void {
  try {
    const { size } = compilePattern(toText(setting.value));
    if (size > MAX_PATTERN_SIZE) {
      setting.error(`the pattern is too large: ${size} steps, where the limit is ${MAX_PATTERN_SIZE}`);
    }
  } catch (error) {
    setting.warn(`this condition can never match: the pattern is not valid RE2 (${messageOf(error)})`);
  }
}

function readFields(setting: Setting, needed: boolean): string[] {
  const [one, several] = [setting.get('Field'), setting.get('Fields')];
  if (one.given && several.given) several.error('a condition takes Field or Fields, not both');
  if (Array.isArray(one.value)) one.error('Field takes one name; did you mean "Fields"?');
  else if (needed && !several.given) setting.require('Field');
  if (needed && (one.value === '' || (Array.isArray(several.value) && several.value.length === 0))) {
    setting.error('the condition names no field');
  }
  const field = Array.isArray(one.value) ? undefined : one.text();
  if (field?.startsWith('?.') && field !== DESCENDANT_COUNT) {
    one.error(`unknown computed field ${quote(field)}; did you mean "${DESCENDANT_COUNT}"?`);
  }
  return field === undefined ? (several.texts() ?? []) : [field];
}

function readCondition(setting: Setting): Condition | undefined {
  const errorsBefore = setting.errorCount;
  setting.allow(['Field', 'Fields', 'Operator', 'Value', 'Datatype'], 'key', { Type: 'Datatype' });
  const operatorSetting = setting.require('Operator');
  const operator =
    operatorSetting.value === ''
      ? operatorSetting.error("Operator is empty; YAML needs > in quotes: '>'")
      : operatorSetting.oneOf(OPERATORS, OPERATOR_ALIASES);
  const fields = readFields(setting, operator !== undefined && operator !== 'has-root-span');
  const datatypeSetting = setting.get('Datatype');
  const datatype =
    datatypeSetting.value === '' ? undefined : datatypeSetting.oneOf(DATATYPES, DATATYPE_ALIASES);
  const valueSetting = setting.get('Value');
  if (checkValue(valueSetting) && operator === 'matches') checkPattern(valueSetting);
  if (operator === undefined || setting.errorCount > errorsBefore) return undefined;
  const countsEvents = setting.get('Field').value === DESCENDANT_COUNT;
  return { fields, countsEvents, operator, value: structuredClone(valueSetting.value), datatype };
}

/** Reads the Scope and Conditions of a rule or an override, and warns of those that will disappoint. */
export function readMatcher(setting: Setting): Matcher {
  const scopeSetting = setting.get('Scope');
  const scope = (scopeSetting.value === '' ? undefined : scopeSetting.oneOf(['trace', 'span'])) ?? 'trace';
  const conditions: Condition[] = [];
  for (const item of setting.get('Conditions').list()) {
    const condition = readCondition(item);
    if (!condition) continue;
    lintCondition(item, condition, scope);
    conditions.push(condition);
  }
  const matcher = { scope, conditions };
  lintTogether(setting, matcher);
  return matcher;
}
