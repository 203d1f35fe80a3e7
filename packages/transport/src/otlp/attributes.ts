import { fitFields, MAX_EVENT_BYTES, MAX_FIELDS, MAX_NAME_BYTES } from '../limits.js';
import type { Fields } from '../outgoing.js';
import { type Dialect, fitString, readField, simplify, toJson } from '../values.js';

export type Scalar = string | number | boolean;
export type AttributeValue = Scalar | readonly Scalar[];
export type Attributes = Map<string, AttributeValue>;

/** Leaves room for the names that are derived, and those that a backend adds. */
const MAX_ATTRIBUTES = MAX_FIELDS - 50;

const frozenLists = new WeakSet<object>();

export function isInt64(value: Scalar): value is number {
  return Number.isSafeInteger(value);
}

/** OTLP's arrays hold one type of scalar. */
function isUniform(value: unknown): value is Scalar[] {
  return (
    Array.isArray(value) && value.every((item) => typeof item === typeof value[0] && typeof item !== 'object')
  );
}

/** Objects and mixed arrays travel as JSON text, which every backend can store. */
function toAttribute(original: unknown, name: string, dialect: Dialect): AttributeValue | undefined {
  if (frozenLists.has(original as object)) return original as string[];
  const value = simplify(original, name, dialect);
  if (typeof value === 'string') return fitString(value);
  if (typeof value === 'boolean' || Number.isFinite(value)) return value as Scalar;
  if (typeof value !== 'object' || value === null) return undefined;
  const json = toJson(value, dialect);
  if (json.startsWith('{')) return json;
  const plain: unknown = JSON.parse(json);
  if (typeof plain === 'string') return plain;
  if (!isUniform(plain)) return json;
  const isConstant = Object.isFrozen(original) && json.length < 1000 && isUniform(original);
  if (isConstant && typeof original[0] === 'string') frozenLists.add(original);
  return plain;
}

function sizeOf(value: AttributeValue): number {
  if (typeof value === 'object') return value.reduce<number>((sum, item) => sum + sizeOf(item), 0);
  if (typeof value !== 'string') return 8;
  return value.length < 100 ? value.length : Buffer.byteLength(value);
}

/** Returns false once a limit is passed. */
function collect(into: Attributes, holders: (Readonly<Fields> | undefined)[], dialect: Dialect): boolean {
  let bytes = 0;
  for (const holder of holders) {
    for (const name of holder ? Object.keys(holder) : []) {
      const value = toAttribute(readField(holder as Fields, name), name, dialect);
      if (value === undefined) {
        into.delete(name);
        continue;
      }
      into.set(fitString(name, MAX_NAME_BYTES), value);
      bytes += name.length + sizeOf(value);
      if (into.size > MAX_ATTRIBUTES || bytes > MAX_EVENT_BYTES) return false;
    }
  }
  return true;
}

/** An event's fields within the limits. Those that are null or undefined are left out. */
export function toAttributes(
  fields: Fields,
  constants: Readonly<Fields> | undefined,
  dialect: Dialect,
): Attributes {
  const attributes: Attributes = new Map();
  if (collect(attributes, [constants, fields], dialect)) return attributes;
  attributes.clear();
  for (const [name, value] of Object.entries(fitFields(fields, constants, dialect, MAX_ATTRIBUTES))) {
    const attribute = toAttribute(value, name, dialect);
    if (attribute !== undefined) attributes.set(name, attribute);
  }
  return attributes;
}

/** Removes an attribute and returns it. */
export function take(attributes: Attributes, name: string): AttributeValue | undefined {
  const value = attributes.get(name);
  if (value !== undefined) attributes.delete(name);
  return value;
}
