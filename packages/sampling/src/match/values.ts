// Refinery's conversions and ordering, which are Go's.

const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const TRUE_TEXTS = new Set(['1', 't', 'T', 'true', 'TRUE', 'True']);
const INT64_LIMIT = 2n ** 63n;

export type Numeric = number | bigint;

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function toInt(value: unknown): Numeric | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? Math.trunc(value) : undefined;
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'string' || value.length > 32 || !INTEGER.test(value)) return undefined;
  if (value.length < 16) return Number(value);
  const exact = BigInt(value);
  return exact >= -INT64_LIMIT && exact < INT64_LIMIT ? exact : undefined;
}

export function toFloat(value: unknown): number | undefined {
  if (isNumeric(value)) return Number(value);
  if (typeof value !== 'string') return undefined;
  if (INFINITY.test(value)) return value.startsWith('-') ? -Infinity : Infinity;
  return FLOAT.test(value) && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

export function toBool(value: unknown): boolean {
  return TRUE_TEXTS.has(toText(value));
}

function floatText(value: number): string {
  // JavaScript cannot tell 1e6 from 1000000, and whole numbers are far more often integers.
  if (Number.isSafeInteger(value) || Number.isNaN(value)) return String(value);
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf';
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e6) return String(value);
  return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
}

/** A value as Go's `%v` prints it. A missing field reads as `<nil>`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return floatText(value);
  if (value === null || value === undefined) return '<nil>';
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(toText).join(' ')}]`;
  const entries = Object.entries(value).sort(([a], [b]) => compareText(a, b));
  return `map[${entries.map(([key, item]) => `${key}:${toText(item)}`).join(' ')}]`;
}

/** Like `toText`, but numbers never take an exponent. */
export function toKeyText(value: unknown): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return toText(value);
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa = '', exponent] = String(Math.abs(value)).split('e');
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  const plain = power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, '0');
  return value < 0 ? `-${plain}` : plain;
}

/** Orders as UTF-8 bytes do, which differs from JavaScript's order beyond U+FFFF. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : Number.NaN;
}

/** The order of two values with no Datatype, or undefined when their types differ. */
export function compareUntyped(a: unknown, b: unknown): number | undefined {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  return undefined;
}
