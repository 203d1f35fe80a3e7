import { quote } from '../settings/problems.js';
import type { Setting } from '../settings/setting.js';
import {
  type KeyedConfig,
  type Matcher,
  type Rule,
  type RulesBasedConfig,
  SAMPLER_TYPES,
  type SamplerConfig,
  type SamplerType,
} from './config.js';
import { readMatcher } from './read-conditions.js';

const MAX_RULES = 1000;
const KEY_PARAMS = ['FieldList', 'MaxKeys', 'UseTraceLength'];
const EMA_PARAMS = ['AdjustmentInterval', 'Weight', 'AgeOutValue', 'BurstMultiple', 'BurstDetectionDelay'];
const THROUGHPUT = 'GoalThroughputPerSec';

/** For each type: the parameter of its goal, that of its interval and the interval's default, and the rest. */
const KEYED: Record<KeyedConfig['type'], [string, string, number, string[]]> = {
  DynamicSampler: ['SampleRate', 'ClearFrequency', 30_000, []],
  EMADynamicSampler: ['GoalSampleRate', 'AdjustmentInterval', 15_000, EMA_PARAMS],
  EMAThroughputSampler: [THROUGHPUT, 'AdjustmentInterval', 15_000, [...EMA_PARAMS, 'InitialSampleRate']],
  TotalThroughputSampler: [THROUGHPUT, 'ClearFrequency', 30_000, []],
  WindowedThroughputSampler: [THROUGHPUT, 'UpdateFrequency', 1000, ['LookbackFrequency']],
};
const DOWNSTREAM_TYPES = SAMPLER_TYPES.filter((type) => type !== 'RulesBasedSampler');

function readKeyed(setting: Setting, type: KeyedConfig['type']): KeyedConfig {
  const [goalParam, intervalParam, defaultIntervalMs, others] = KEYED[type];
  const cluster = goalParam === THROUGHPUT ? ['UseClusterSize'] : [];
  setting.allow([...new Set([goalParam, intervalParam, ...others, ...cluster, ...KEY_PARAMS])], 'key', {
    SampleRate: goalParam,
    GoalSampleRate: goalParam,
    Fields: 'FieldList',
  });
  // One process is a cluster of one, so the goal is never divided.
  setting.get('UseClusterSize').boolean();
  const fieldList = setting.require('FieldList');
  if (Array.isArray(fieldList.value) && fieldList.value.length === 0) fieldList.error('FieldList is empty');
  const goal = setting.require(goalParam).integer({ min: 1 }) ?? 1;
  // As in Refinery, 0 asks for the default.
  const intervalMs = setting.get(intervalParam).duration() || defaultIntervalMs;
  const lookback = setting.get('LookbackFrequency');
  const lookbackIntervals = Math.floor((lookback.duration() || 30 * intervalMs) / intervalMs + 1e-9);
  if (lookbackIntervals < 1) lookback.error('LookbackFrequency must not be shorter than UpdateFrequency');
  const weight = setting.get('Weight').number({ max: 1 }) || 0.5;
  const throughputStart =
    type === 'EMAThroughputSampler' ? setting.get('InitialSampleRate').integer() || 10 : 1;
  return {
    type,
    fields: fieldList.texts() ?? [],
    useTraceLength: setting.get('UseTraceLength').boolean() ?? false,
    maxKeys: setting.get('MaxKeys').integer() || 500,
    goal,
    initialRate: goalParam === THROUGHPUT ? throughputStart : goal,
    intervalMs,
    lookbackIntervals,
    weight,
    ageOutValue: setting.get('AgeOutValue').number() || weight,
    burstMultiple: setting.get('BurstMultiple').number() || 2,
    burstDetectionDelay: setting.get('BurstDetectionDelay').integer() || 3,
  };
}

function readRule(setting: Setting): Rule {
  const errorsBefore = setting.errorCount;
  setting.allow(['Name', 'Conditions', 'Scope', 'Sampler', 'Drop', 'SampleRate']);
  const nameSetting = setting.get('Name');
  const name = typeof nameSetting.value === 'number' ? String(nameSetting.value) : (nameSetting.text() ?? '');
  const drop = setting.get('Drop').boolean();
  const rate = setting.get('SampleRate').integer() ?? 0;
  const samplerSetting = setting.get('Sampler');
  const sampler = samplerSetting.given ? readSampler(samplerSetting, DOWNSTREAM_TYPES) : undefined;
  const actions = [sampler && 'Sampler', drop && 'Drop', rate > 0 && 'SampleRate'].filter((action) => action);
  for (const ignored of actions.slice(1)) {
    setting.get(ignored as string).warn(`${ignored} is ignored, because this rule also has ${actions[0]}`);
  }
  if (actions.length === 0 && setting.errorCount === errorsBefore) {
    setting.warn(
      `rule ${quote(name)} has no Sampler, Drop or SampleRate above 0, so it drops every trace that it matches; add SampleRate: 1 to keep them, or Drop: true`,
    );
  }
  const matcher = readMatcher(setting);
  return { name, line: setting.line, ...matcher, sampler: sampler as Rule['sampler'], rate: drop ? 0 : rate };
}

interface Reach {
  rule: Rule;
  scope: Matcher['scope'];
  conditions: Set<string>;
}

/** Whether every trace that `later` matches has already gone to `earlier`. */
function shadows(earlier: Reach, later: Reach): boolean {
  if (earlier.scope === 'span' && later.scope === 'trace' && earlier.conditions.size > 1) return false;
  for (const condition of earlier.conditions) if (!later.conditions.has(condition)) return false;
  return true;
}

function readRules(setting: Setting): Rule[] {
  const items = setting.list();
  if (items.length > MAX_RULES) return setting.error(`a sampler may have at most ${MAX_RULES} rules`) ?? [];
  const reaches: Reach[] = [];
  return items.map((item) => {
    const errorsBefore = item.errorCount;
    const rule = readRule(item);
    // A rule that was misread would seem to match more than it does.
    if (item.errorCount > errorsBefore) return rule;
    const { scope } = rule;
    const identities = rule.conditions.map((condition) =>
      JSON.stringify([condition, condition.operator === 'has-root-span' && scope]),
    );
    const reach = { rule, scope, conditions: new Set(identities) };
    const first = reaches.find((earlier) => shadows(earlier, reach))?.rule;
    if (first) {
      const taken =
        first.conditions.length === 0 ? 'has no conditions and takes every trace' : 'takes its traces';
      item.warn(`rule ${quote(rule.name)} can never match: the earlier rule ${quote(first.name)} ${taken}`);
    }
    reaches.push(reach);
    return rule;
  });
}

function readRulesBased(setting: Setting): RulesBasedConfig {
  const errorsBefore = setting.errorCount;
  setting.allow(['Rules', 'CheckNestedFields']);
  const rules = readRules(setting.get('Rules'));
  if (rules.length === 0 && setting.errorCount === errorsBefore) {
    setting.warn('RulesBasedSampler has no Rules, so it keeps every trace');
  }
  const checkNestedFields = setting.get('CheckNestedFields').boolean() ?? false;
  return { type: 'RulesBasedSampler', rules, checkNestedFields };
}

function readParams(setting: Setting, type: SamplerType): SamplerConfig {
  if (type === 'RulesBasedSampler') return readRulesBased(setting);
  if (type !== 'DeterministicSampler') return readKeyed(setting, type);
  return { type, rate: setting.allow(['SampleRate']).require('SampleRate').integer() || 1 };
}

/** Reads a `{SamplerType: params}` mapping. */
export function readSampler(
  setting: Setting,
  types: readonly SamplerType[] = SAMPLER_TYPES,
): SamplerConfig | undefined {
  const errorsBefore = setting.errorCount;
  setting.allow(types, 'sampler type');
  const present = types.filter((type) => setting.get(type).value !== undefined);
  if (present.length === 0 && setting.errorCount === errorsBefore) {
    return setting.error(`${setting.name} needs a sampler type, one of: ${types.join(', ')}`);
  }
  for (const type of present.slice(1)) {
    setting
      .get(type)
      .warn(`${type} is ignored: only one sampler is used here, and ${present[0]} comes first`);
  }
  return present.map((type) => readParams(setting.get(type), type))[0];
}
