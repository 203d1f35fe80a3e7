// Rules after reading: Refinery's names, with defaults filled in and durations in milliseconds.

/** In the order in which Refinery picks one when several stand under one name. */
export const SAMPLER_TYPES = [
  'DeterministicSampler',
  'RulesBasedSampler',
  'DynamicSampler',
  'EMADynamicSampler',
  'EMAThroughputSampler',
  'WindowedThroughputSampler',
  'TotalThroughputSampler',
] as const;
export const COMPARISONS = ['=', '!=', '>', '>=', '<', '<='] as const;
export const OPERATORS = [
  ...COMPARISONS,
  'starts-with',
  'contains',
  'does-not-contain',
  'matches',
  'in',
  'not-in',
  'exists',
  'not-exists',
  'has-root-span',
] as const;
export const DATATYPES = ['string', 'int', 'float', 'bool'] as const;
export const DEFAULT_NAME = '__default__';
export const DESCENDANT_COUNT = '?.NUM_DESCENDANTS';

export type SamplerType = (typeof SAMPLER_TYPES)[number];
export type Comparison = (typeof COMPARISONS)[number];
export type Operator = (typeof OPERATORS)[number];
export type Datatype = (typeof DATATYPES)[number];

export interface Condition {
  fields: string[];
  /** The condition is about the number of events in the trace. */
  countsEvents: boolean;
  operator: Operator;
  value: unknown;
  datatype: Datatype | undefined;
}

export interface Matcher {
  scope: 'trace' | 'span';
  conditions: Condition[];
}

export interface Rule extends Matcher {
  name: string;
  line: number | undefined;
  sampler: DeterministicConfig | KeyedConfig | undefined;
  /** 0 drops. */
  rate: number;
}

export interface DeterministicConfig {
  type: 'DeterministicSampler';
  rate: number;
}

export interface RulesBasedConfig {
  type: 'RulesBasedSampler';
  rules: Rule[];
  checkNestedFields: boolean;
}

export interface KeyedConfig {
  type: Exclude<SamplerType, 'DeterministicSampler' | 'RulesBasedSampler'>;
  fields: string[];
  useTraceLength: boolean;
  maxKeys: number;
  /** A sample rate, or events a second for the throughput types. */
  goal: number;
  /** The rate of every key until the first recalculation. */
  initialRate: number;
  intervalMs: number;
  lookbackIntervals: number;
  weight: number;
  ageOutValue: number;
  burstMultiple: number;
  burstDetectionDelay: number;
}

export type SamplerConfig = DeterministicConfig | RulesBasedConfig | KeyedConfig;
