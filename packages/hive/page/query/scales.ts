import type { Calculation, NamedExpression, QuerySpec } from '../../src/page-api.js';
import { formatCompact, formatDuration, formatNumber } from '../ui/format.js';

export type Format = (value: number) => string;

/** A column as an expression names it. */
export const reference = (column: string): string =>
  /^[\w.]+$/.test(column) ? `$${column}` : `$${JSON.stringify(column)}`;

/** A heatmap's bins are even, so a logarithmic one is a heatmap of this calculated field. */
export const logarithmOf = (column: string): NamedExpression => ({
  name: `LOG10(${column})`,
  expression: `LOG10(${reference(column)})`,
});

/** The column of which this one is the logarithm, if it is. */
export function baseOf(
  { calculated_fields = [] }: Pick<QuerySpec, 'calculated_fields'>,
  column = '',
): string | undefined {
  const base = /^LOG10\((.*)\)$/s.exec(column)?.[1];
  const defined = calculated_fields.find(({ name }) => name === column);
  return base !== undefined && defined?.expression === logarithmOf(base).expression ? base : undefined;
}

/** Turns the heatmaps of this column from linear to logarithmic, or back. */
export function withOtherScale(query: QuerySpec, column: string): QuerySpec {
  const base = baseOf(query, column);
  const field = logarithmOf(base ?? column);
  const others = (query.calculated_fields ?? []).filter(({ name }) => name !== field.name);
  return {
    ...query,
    calculations: query.calculations?.map((each) =>
      each.op === 'HEATMAP' && each.column === column ? { ...each, column: base ?? field.name } : each,
    ),
    calculated_fields: base === undefined ? [...others, field] : others,
  };
}

const isDuration = (column = ''): boolean => /(^|[._])ms$/.test(column);
const formatPower: Format = (power) => formatCompact(Number((10 ** power).toPrecision(3)));
const formatDurationPower: Format = (power) => formatDuration(10 ** power);
const formatAmount: Format = (value) =>
  Math.abs(value) < 10_000 ? formatNumber(value) : formatCompact(value);

/** `exact` is for tables, where there is room for every digit. */
export function formatFor(query: QuerySpec, calculation: Calculation | undefined, exact = false): Format {
  const base = calculation?.op === 'HEATMAP' ? baseOf(query, calculation.column) : undefined;
  if (base !== undefined) return isDuration(base) ? formatDurationPower : formatPower;
  if (calculation && !calculation.op.startsWith('COUNT') && isDuration(calculation.column))
    return formatDuration;
  return exact ? formatNumber : formatAmount;
}
