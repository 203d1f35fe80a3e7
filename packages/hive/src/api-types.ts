/** The shapes of Honeycomb's API that the hive speaks. Times are Unix seconds or RFC 3339 text, as there. */

export type Scalar = string | number | boolean;

const PERCENTILE_OPS = [
  'P001',
  'P01',
  'P05',
  'P10',
  'P20',
  'P25',
  'P50',
  'P75',
  'P80',
  'P90',
  'P95',
  'P99',
  'P999',
] as const;

export const CALCULATION_OPS = [
  'COUNT',
  'CONCURRENCY',
  'SUM',
  'AVG',
  'COUNT_DISTINCT',
  'MIN',
  'MAX',
  ...PERCENTILE_OPS,
  'HEATMAP',
  'RATE_SUM',
  'RATE_AVG',
  'RATE_MAX',
] as const;

export const COMPARISON_OPS = ['=', '!=', '>', '>=', '<', '<='] as const;

export const FILTER_OPS = [
  ...COMPARISON_OPS,
  'starts-with',
  'does-not-start-with',
  'ends-with',
  'does-not-end-with',
  'contains',
  'does-not-contain',
  'exists',
  'does-not-exist',
  'in',
  'not-in',
] as const;

/** Seconds. */
export const DEFAULT_TIME_RANGE = 7200;
export const COMPARISON_OFFSETS = [1800, 3600, 7200, 28_800, 86_400, 604_800, 2_419_200, 15_724_800];

/** The dataset name that stands for every dataset. */
export const ALL_DATASETS = '__all__';

export type CalculationOp = (typeof CALCULATION_OPS)[number];
export type ComparisonOp = (typeof COMPARISON_OPS)[number];
export type FilterOp = (typeof FILTER_OPS)[number];

export interface Filter {
  column: string;
  op: FilterOp;
  /** None for `exists` and `does-not-exist`; a list for `in` and `not-in`. */
  value?: Scalar | Scalar[];
}

export interface Calculation {
  op: CalculationOp;
  /** None for CONCURRENCY; optional for COUNT. */
  column?: string;
  name?: string;
  filters?: Filter[];
  filter_combination?: 'AND' | 'OR';
}

/** Names a calculation by `op` and `column`; or a breakdown, named calculation or formula by `column` alone. */
export interface Order {
  column?: string;
  op?: CalculationOp;
  order?: 'ascending' | 'descending';
}

export interface Having {
  calculate_op?: CalculationOp;
  column?: string;
  op: ComparisonOp;
  value: number;
}

export interface NamedExpression {
  name: string;
  expression: string;
}

export interface QuerySpec {
  calculations?: Calculation[];
  filters?: Filter[];
  filter_combination?: 'AND' | 'OR';
  breakdowns?: string[];
  orders?: Order[];
  havings?: Having[];
  limit?: number;
  time_range?: number;
  start_time?: number;
  end_time?: number;
  granularity?: number;
  calculated_fields?: NamedExpression[];
  formulas?: NamedExpression[];
  compare_time_offset_seconds?: number;
}

/** A HEATMAP's value. Bin i covers `min + i * step` up to the next. All of one calculation's share their bins. */
export interface Histogram {
  min: number;
  step: number;
  counts: number[];
}

/** Keys are breakdown names (null where the field is missing), calculation keys and formula names. */
export type Row = Record<string, Scalar | Histogram | null>;

export interface QueryRows {
  /** One for each group, in order. */
  results: { data: Row }[];
  /** One for each group and time bucket that has events, by time. `time` is the bucket's start. */
  series: { time: string; data: Row }[];
}

export interface QueryData extends QueryRows {
  total_by_aggregate?: Row;
  total_by_aggregate_series?: QueryRows['series'];
  other_by_aggregate?: Row;
  /** The same query `compare_time_offset_seconds` earlier, with its own, earlier times. */
  comparison?: QueryRows;
}

/** A calculation's key in a row: its name, `COUNT` or `P99(duration_ms)`. */
export function calculationKey({ op, column, name }: Calculation): string {
  return name ?? (column === undefined ? op : `${op}(${column})`);
}

export interface Marker {
  id: string;
  start_time: number;
  end_time?: number;
  message?: string;
  type?: string;
  /** Any text: check its scheme before making it a link. */
  url?: string;
  color: string;
  created_at: string;
  updated_at: string;
}

export interface DerivedColumn {
  id: string;
  alias: string;
  expression: string;
  description: string;
  created_at: string;
  updated_at: string;
}

export interface Slo {
  id: string;
  name: string;
  description: string;
  sli: { alias: string };
  time_period_days: number;
  target_per_million: number;
  dataset_slugs: string[];
  tags: { key: string; value: string }[];
  reset_at: string | null;
  created_at: string;
  updated_at: string;
}

export interface DetailedSlo extends Slo {
  /** Percent; 100 when no event qualifies. */
  compliance: number;
  /** Percent; negative once overspent. */
  budget_remaining: number;
  /** Weighted events in the period. Only a hive's `/1/slos` gives these. */
  good_events?: number;
  bad_events?: number;
}

export interface Recipient {
  id: string;
  type: 'webhook';
  target: string;
}

export type BurnCondition =
  | { alert_type: 'exhaustion_time'; exhaustion_minutes: number }
  | {
      alert_type: 'budget_rate';
      budget_rate_window_minutes: number;
      budget_rate_decrease_threshold_per_million: number;
    };

export type BurnAlert = BurnCondition & {
  id: string;
  slo: { id: string };
  description: string;
  triggered: boolean;
  recipients: Recipient[];
  created_at: string;
  updated_at: string;
};

/** The body of every reply with a status of 400 or more. */
export interface ApiProblem {
  /** A whole sentence, fit to show. */
  error: string;
  status: number;
  type: string;
  title: string;
  detail: string;
  /** On a 422: the field at fault, such as `filters[0].op`. */
  type_detail?: { field: string; code: string; description: string }[];
}
