import { types } from 'node:util';
import { UNREADABLE } from './event.js';
import type { Fields } from './outgoing.js';
import { warnOnce } from './warn.js';

/**
 * How to send what JSON has no form for. `libhoney` leaves out undefined, functions and symbols, and
 * sends errors, Maps and Sets as their own properties; `span` gives each a form that can be read.
 */
export type Dialect = 'libhoney' | 'span';

const MAX_STRING_BYTES = 64_000;
const CUT_MARK = '...[truncated]';
const MAX_DEPTH = 32;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/** `text` itself if it fits; otherwise its start, whole characters only, and a mark. */
export function fitString(text: string, maxBytes = MAX_STRING_BYTES): string {
  if (text.length * 3 <= maxBytes) return text;
  if (text.length <= maxBytes && Buffer.byteLength(text) <= maxBytes) return text;
  warnOnce('value:cut', `a value was too long to send whole; it now ends in "${CUT_MARK}"`);
  const room = Buffer.allocUnsafe(maxBytes - CUT_MARK.length);
  return room.toString('utf8', 0, room.write(text.slice(0, maxBytes))) + CUT_MARK;
}

/** A JSON string. Lone surrogates become U+FFFD, since strict parsers refuse their escapes. */
export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  return JSON.stringify((text as string & { toWellFormed(): string }).toWellFormed());
}

function standIn(mark: string): string {
  warnOnce('value:replaced', `a value could not be sent as it is; "${mark}" stands in its place`);
  return mark;
}

/** A property's value, or a mark if its getter throws. */
export function readField(holder: object, key: string | number): unknown {
  try {
    return (holder as Fields)[key];
  } catch {
    return standIn(UNREADABLE);
  }
}

function simplifyObject(value: object, key: string, dialect: Dialect): unknown {
  if (ArrayBuffer.isView(value) && value.byteLength > MAX_STRING_BYTES) {
    return standIn(`[${value.byteLength} bytes]`);
  }
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null;
  if (!isPlain && dialect === 'span' && (value instanceof Error || types.isNativeError(value))) {
    return `${value.name}: ${value.message}`;
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return toJSON.call(value, key);
  return !isPlain && types.isBoxedPrimitive(value) ? value.valueOf() : value;
}

/** One level of a value as JSON would see it: null, a boolean, number, string or object, or undefined. */
export function simplify(original: unknown, key: string, dialect: Dialect): unknown {
  let value = original;
  try {
    if (typeof value === 'object' && value !== null) value = simplifyObject(value, key, dialect);
  } catch {
    return standIn(UNREADABLE);
  }
  switch (typeof value) {
    case 'bigint':
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    case 'symbol':
      return dialect === 'span' ? String(value) : undefined;
    case 'function':
      return dialect === 'span' ? '[Function]' : undefined;
    default:
      return value;
  }
}

/** Writes JSON until `room` characters are used, so that a huge value costs no more than a large one. */
class BoundedJson {
  text = '';
  readonly #ancestors: object[] = [];

  constructor(
    readonly dialect: Dialect,
    readonly room: number,
  ) {}

  write(value: unknown): void {
    if (typeof value === 'string') this.text += quote(value.slice(0, this.room));
    else if (typeof value === 'boolean' || Number.isFinite(value)) this.text += value;
    else if (typeof value !== 'object' || value === null) this.text += 'null';
    else if (this.#ancestors.includes(value)) this.write(standIn('[Circular]'));
    else if (this.#ancestors.length >= MAX_DEPTH) this.write(standIn('[Too deep]'));
    else this.#writeContainer(value);
  }

  #writeContainer(value: object): void {
    const before = this.text;
    this.#ancestors.push(value);
    try {
      if (Array.isArray(value)) this.#writeItems(value);
      else if (this.dialect === 'span' && isCollection(value)) this.#writeItems(firstItems(value, this.room));
      else this.#writeProperties(value);
    } catch {
      this.text = before + quote(standIn(UNREADABLE));
    }
    this.#ancestors.pop();
  }

  #writeItems(items: unknown[]): void {
    this.text += '[';
    for (let index = 0; index < items.length && this.text.length <= this.room; index++) {
      if (index > 0) this.text += ',';
      this.write(simplify(readField(items, index), String(index), this.dialect));
    }
    this.text += ']';
  }

  #writeProperties(holder: object): void {
    let separator = '';
    this.text += '{';
    for (const key of Object.keys(holder)) {
      if (this.text.length > this.room) break;
      const value = simplify(readField(holder, key), key, this.dialect);
      if (value === undefined) continue;
      this.text += `${separator}${quote(key.slice(0, this.room))}:`;
      this.write(value);
      separator = ',';
    }
    this.text += '}';
  }
}

function isCollection(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && (types.isMap(value) || types.isSet(value));
}

function firstItems(collection: Iterable<unknown>, count: number): unknown[] {
  const items: unknown[] = [];
  for (const item of collection) if (items.push(item) >= count) break;
  return items;
}

/**
 * JSON for a value that `simplify` gave. An object whose JSON is over `maxBytes` becomes a string
 * holding the start of that JSON.
 */
export function toJson(simple: unknown, dialect: Dialect, maxBytes = MAX_STRING_BYTES): string {
  if (typeof simple === 'string') return quote(fitString(simple, maxBytes));
  const json = new BoundedJson(dialect, maxBytes);
  json.write(simple);
  const fitted = fitString(json.text, maxBytes);
  return fitted === json.text ? fitted : quote(fitted);
}

/** JSON for one field's value, or undefined if the field is left out. */
export function fieldJson(value: unknown, name: string, dialect: Dialect): string | undefined {
  const simple = simplify(value, name, dialect);
  return simple === undefined && dialect === 'libhoney' ? undefined : toJson(simple, dialect);
}
