import type { Fields } from './types.js';

/** A list's items and the bytes that each took. An item that was nested too deeply is `NESTED_TOO_DEEPLY`. */
export interface Items {
  items: unknown[];
  sizes: number[];
}

export const NESTED_TOO_DEEPLY = Symbol('nested too deeply');

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function setField(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A number where that is exact, and otherwise the decimal digits. */
export function fromInteger(value: bigint): number | string {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value.toString();
}

/** JSON would turn NaN and the infinities into null, so they travel by name. */
export function fromFloat(value: number): number | string {
  return Number.isFinite(value) ? value : String(value);
}

/** A whole rate of at least 1, from a number or its text; undefined when it is neither. */
export function toSampleRate(value: unknown): number | undefined {
  if (value === undefined || value === null) return 1;
  const rate = typeof value === 'string' ? Number(value) : value;
  if (typeof rate !== 'number' || !(rate >= 0 && rate <= Number.MAX_SAFE_INTEGER)) return undefined;
  return Math.max(1, Math.round(rate));
}
