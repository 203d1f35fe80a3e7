import { MAX_DEPTH, MAX_EVENT_BYTES, TOO_DEEP, TOO_LARGE } from '../limits.js';
import type { Fields } from '../types.js';
import { fromFloat, fromInteger, isObject, NESTED_TOO_DEEPLY, setField } from '../values.js';

/** Honeycomb turns this many levels of key-value lists into dotted names, and keeps the rest as JSON text. */
const FLATTENED_LEVELS = 6;
/** Quotes, separators and a number's digits, on average. */
const FIELD_OVERHEAD = 8;
/** What a field takes in memory beyond that. */
const FIELD_MEMORY = 32;
const EMPTY: Fields = Object.freeze({});

/** Says why one span, span event or link cannot become an event. Not an Error: it needs no stack. */
export class Invalid {
  constructor(readonly reason: string) {}
}

export function asMessage(value: unknown, name: string): Fields {
  if (isObject(value)) return value;
  if (value === undefined || value === null) return EMPTY;
  throw new Invalid(value === NESTED_TOO_DEEPLY ? TOO_DEEP : `${name} is not an object`);
}

export function asList(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  if (value === undefined || value === null) return [];
  throw new Invalid(`${name} is not an array`);
}

export function asText(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  throw new Invalid(`${name} is not a string`);
}

function toInteger(value: unknown): number | string {
  if (typeof value === 'bigint') return fromInteger(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : String(value);
  if (typeof value === 'string' && /^-?\d{1,20}$/.test(value)) return fromInteger(BigInt(value));
  throw new Invalid('an intValue is not an integer');
}

function toFloat(value: unknown): number | string {
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number === 'number' && (!Number.isNaN(number) || String(value) === 'NaN'))
    return fromFloat(number);
  throw new Invalid('a doubleValue is not a number');
}

const isSet = (value: unknown): boolean => value !== undefined && value !== null;

function entriesOf(kvlist: unknown): unknown[] {
  return asList(asMessage(kvlist, 'kvlistValue').values, 'values');
}

/** An `AnyValue` as a JSON value; null when it holds nothing. */
function toJsonValue(any: Fields, depth: number): unknown {
  if (isSet(any.stringValue)) return asText(any.stringValue, 'a stringValue');
  if (isSet(any.intValue)) return toInteger(any.intValue);
  if (isSet(any.doubleValue)) return toFloat(any.doubleValue);
  if (isSet(any.bytesValue)) return asText(any.bytesValue, 'a bytesValue');
  if (isSet(any.boolValue)) {
    if (typeof any.boolValue === 'boolean') return any.boolValue;
    throw new Invalid('a boolValue is neither true nor false');
  }
  if (!isSet(any.arrayValue) && !isSet(any.kvlistValue)) return null;
  if (depth >= MAX_DEPTH) throw new Invalid(TOO_DEEP);
  if (isSet(any.arrayValue)) {
    const values = asList(asMessage(any.arrayValue, 'arrayValue').values, 'values');
    return values.map((value) => toJsonValue(asMessage(value, 'a value'), depth + 1));
  }
  const map: Fields = {};
  for (const entry of entriesOf(any.kvlistValue)) {
    const { key, value } = asMessage(entry, 'an attribute');
    setField(map, asText(key, 'a key'), toJsonValue(asMessage(value, 'a value'), depth + 1));
  }
  return map;
}

/** Flat fields with a running size. Every byte is also charged to the request, kept or not. */
export class FieldSet {
  readonly data: Fields = {};
  size = 0;
  #count = 0;
  readonly #charge: (bytes: number) => void;

  constructor(charge: (bytes: number) => void) {
    this.#charge = charge;
  }

  set(name: string, value: unknown): void {
    this.#grow(name.length + (typeof value === 'string' ? value.length : 0) + FIELD_OVERHEAD, 1);
    setField(this.data, name, value);
  }

  addAll(other: FieldSet): void {
    this.#grow(other.size, other.#count);
    for (const name in other.data) setField(this.data, name, other.data[name]);
  }

  addAttributes(attributes: unknown): void {
    for (const attribute of asList(attributes, 'attributes')) this.#addAttribute('', attribute, 0);
  }

  #addAttribute(prefix: string, attribute: unknown, depth: number): void {
    const { key, value } = asMessage(attribute, 'an attribute');
    const name = prefix + asText(key, 'a key');
    if (name === '') return;
    const any = asMessage(value, 'a value');
    if (isSet(any.kvlistValue) && depth < FLATTENED_LEVELS) {
      for (const entry of entriesOf(any.kvlistValue)) this.#addAttribute(`${name}.`, entry, depth + 1);
      return;
    }
    const json = toJsonValue(any, depth);
    if (json !== null) this.set(name, typeof json === 'object' ? JSON.stringify(json) : json);
  }

  #grow(bytes: number, fields: number): void {
    this.#charge(bytes + fields * FIELD_MEMORY);
    this.#count += fields;
    this.size += bytes;
    if (this.size > MAX_EVENT_BYTES) throw new Invalid(TOO_LARGE);
  }
}
