/**
 * A field's type may differ from event to event, while SQL's are fixed. So a value is up to three SQL
 * expressions, one for each type that it can have; in any row, at most one of them is not NULL.
 */
export interface Value {
  number?: string;
  string?: string;
  boolean?: string;
}

export type ValueType = keyof Value;

export const VALUE_TYPES: readonly ValueType[] = ['number', 'string', 'boolean'];
export const SQL_TYPES = { number: 'DOUBLE', string: 'VARCHAR', boolean: 'BOOLEAN' } as const;

/** Decimal notation only: DuckDB's cast would also take `1_000`, `inf` and padding. */
export const NUMERIC_TEXT = '[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?';

export function typesOf(value: Value): ValueType[] {
  return VALUE_TYPES.filter((type) => value[type] !== undefined);
}

export function mapValue(types: readonly ValueType[], sqlFor: (type: ValueType) => string): Value {
  return Object.fromEntries(types.map((type) => [type, sqlFor(type)]));
}

export function numberSql(number: number): string {
  return `'${number}'::DOUBLE`;
}

type Optional = string | undefined;

export function firstOf(candidates: Optional[], type: ValueType): string {
  const present = candidates.filter((sql) => sql !== undefined);
  if (present.length > 1) return `coalesce(${present.join(', ')})`;
  return present[0] ?? `NULL::${SQL_TYPES[type]}`;
}

/** The first of these tests that is not NULL, or else false. */
export function holds(tests: Optional[]): string {
  return firstOf([...tests, 'false'], 'boolean');
}

export function finite(sql: string): string {
  return `CASE WHEN isfinite(${sql}) THEN ${sql} END`;
}

function parsedNumber(text: string): string {
  return `CASE WHEN regexp_full_match(${text}, '${NUMERIC_TEXT}') THEN ${finite(`try_cast(${text} AS DOUBLE)`)} END`;
}

/** A number, or text that spells one; otherwise NULL. */
export function asNumber({ number, string }: Value): string {
  return firstOf([number, string && parsedNumber(string)], 'number');
}

/** Any value as text, with no `.0` on whole numbers. */
export function asText({ number, string, boolean }: Value): string {
  const digits =
    number &&
    `CASE WHEN ${number} = trunc(${number}) AND abs(${number}) < 1e16 THEN ${number}::BIGINT::VARCHAR ELSE ${number}::VARCHAR END`;
  return firstOf([string, digits, boolean && `${boolean}::VARCHAR`], 'string');
}

export function exists(value: Value): string {
  return `(${
    typesOf(value)
      .map((type) => `${value[type]} IS NOT NULL`)
      .join(' OR ') || 'false'
  })`;
}

export function truthy({ number, string, boolean }: Value): string {
  return holds([boolean, number && `${number} <> 0`, string && `${string} = 'true'`]);
}

/** Never NULL. Values of different types differ, and null equals null. */
export function equal(left: Value, right: Value): string {
  const tests = typesOf(left).map((type) => right[type] && `${left[type]} = ${right[type]}`);
  return `(${holds(tests)} OR NOT (${exists(left)} OR ${exists(right)}))`;
}
