import { type ByteWriter, Literal } from './byte-writer.js';
import {
  fitFields,
  MAX_EVENT_BYTES,
  MAX_FIELDS,
  MAX_NAME_BYTES,
  validTime,
  wholeSampleRate,
} from './limits.js';
import type { Fields, OutgoingEvent } from './outgoing.js';
import { type Dialect, fieldJson, quote } from './values.js';

/** A field's name, as `,"name":`. */
class Key extends Literal {
  /** Whether any set of constants has this name. */
  isConstant = false;
  /** The key that followed this one last time, which usually saves a look-up. */
  next: Key | undefined = undefined;

  constructor(readonly name: string) {
    super(`,${quote(name)}:`);
  }
}

interface Constants {
  literal: Literal;
  members: Map<string, string>;
}

const MAX_KEY_CACHE_BYTES = 1024 * 1024;
const BYTES_PER_KEY = 250;
const SAMPLE_RATE = new Literal('Z","samplerate":');
const DATA = new Literal(',"data":');
const TRUE = new Literal('true');
const FALSE = new Literal('false');
const NULL = new Literal('null');
const EMPTY = new Literal('{}');
const END = new Literal('}}');
const { hasOwnProperty: hasOwn } = Object.prototype;

const frozenLists = new WeakMap<object, Literal>();
let keys = new Map<string, Key>();
let keyCacheBytes = 0;
let firstKey = new Key('');
let constantsCache = new WeakMap<object, Constants>();
/** Two seconds, as spans that end together may have started either side of a tick. */
const seconds = [0, 1].map(() => ({ second: -1, literal: END }));

function keyFor(name: string): Key {
  let key = keys.get(name);
  if (key === undefined) {
    if (name.length * 3 > MAX_NAME_BYTES && Buffer.byteLength(name) > MAX_NAME_BYTES) {
      throw new RangeError('a field name is too long');
    }
    key = new Key(name);
    keys.set(name, key);
    keyCacheBytes += BYTES_PER_KEY + 2 * name.length;
  }
  return key;
}

function forgetKeys(): void {
  keys = new Map();
  keyCacheBytes = 0;
  firstKey = new Key('');
  // Their names are marked on the keys just forgotten.
  constantsCache = new WeakMap();
}

function constantsFor(constants: Readonly<Fields>): Constants {
  let encoded = constantsCache.get(constants);
  if (encoded === undefined) {
    const members = new Map<string, string>();
    for (const [name, value] of Object.entries(constants)) {
      keyFor(name).isConstant = true;
      members.set(name, `,${quote(name)}:${fieldJson(value, name, 'span')}`);
    }
    encoded = { members, literal: new Literal([...members.values()].join('')) };
    constantsCache.set(constants, encoded);
  }
  return encoded;
}

function writeTime(out: ByteWriter, time: number): void {
  const second = Math.floor(time / 1000);
  const cached = seconds[second % 2] as (typeof seconds)[number];
  if (cached.second !== second) {
    cached.literal = new Literal(`,{"time":"${new Date(second * 1000).toISOString().slice(0, 20)}`);
    cached.second = second;
  }
  out.literal(cached.literal);
  const micros = Math.min(Math.round((time - second * 1000) * 1000), 999_999);
  if (micros % 1000 === 0) out.digits(micros / 1000, 3);
  else out.digits(micros, 6);
}

function isFrozenList(value: unknown): value is string[] {
  return Array.isArray(value) && Object.isFrozen(value) && value.every((item) => typeof item === 'string');
}

function isEmptyObject(value: object): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const _ in value) return false;
  return !('toJSON' in value);
}

/** Most spans have one of these, as a header that was not sent or a query that is empty. */
function commonLiteral(value: unknown, dialect: Dialect): Literal | undefined {
  if (value === null || (value === undefined && dialect === 'span')) return NULL;
  return typeof value === 'object' && isEmptyObject(value) ? EMPTY : undefined;
}

/** Returns false, having written nothing, if the field is to be left out. */
function writeOther(out: ByteWriter, value: unknown, name: string, dialect: Dialect): boolean {
  const known = commonLiteral(value, dialect) ?? frozenLists.get(value as object);
  if (known !== undefined) {
    out.literal(known);
    return true;
  }
  const json = fieldJson(value, name, dialect);
  if (json === undefined) return false;
  if (isFrozenList(value)) frozenLists.set(value, new Literal(json));
  out.utf8(json);
  return true;
}

/** Writes `,"name":value` for each field. Throws if a getter does, or a limit is passed. */
function writeMembers(
  out: ByteWriter,
  fields: Fields,
  constants: Constants | undefined,
  dialect: Dialect,
): void {
  let count = constants === undefined ? 0 : constants.members.size;
  let mayOverride = false;
  let previous = firstKey;
  for (const name in fields) {
    // V8 removes this form of the check inside for-in, and not `Object.hasOwn`.
    if (!hasOwn.call(fields, name)) continue;
    const value = fields[name];
    let key = previous.next;
    if (key === undefined || key.name !== name) {
      key = keyFor(name);
      previous.next = key;
    }
    previous = key;
    if (key.isConstant) mayOverride = true;

    out.literal(key);
    if (typeof value === 'string') out.jsonString(value);
    else if (typeof value === 'number') out.jsonNumber(value);
    else if (typeof value === 'boolean') out.literal(value ? TRUE : FALSE);
    else if (!writeOther(out, value, name, dialect)) out.length -= key.length;
    if (++count > MAX_FIELDS || out.length > MAX_EVENT_BYTES) throw new RangeError('over a limit');
  }
  if (constants === undefined) return;
  if (!mayOverride) out.literal(constants.literal);
  else for (const [name, member] of constants.members) if (!hasOwn.call(fields, name)) out.utf8(member);
  if (count > MAX_FIELDS || out.length + END.length >= MAX_EVENT_BYTES) throw new RangeError('over a limit');
}

/** Writes one event of a batch, with a comma before it, into an empty writer. */
export function encodeEvent(out: ByteWriter, event: OutgoingEvent, dialect: Dialect): void {
  if (keyCacheBytes > MAX_KEY_CACHE_BYTES) forgetKeys();
  const { fields, constants } = event;
  writeTime(out, validTime(event.time));
  out.literal(SAMPLE_RATE);
  out.jsonNumber(wholeSampleRate(event.sampleRate));
  out.literal(DATA);
  const start = out.length;
  try {
    writeMembers(out, fields, constants && constantsFor(constants), dialect);
  } catch {
    out.length = start;
    writeMembers(out, fitFields(fields, constants, dialect), undefined, dialect);
  }
  // The first member's comma becomes the opening brace.
  if (out.length === start) out.byte(0);
  out.buffer[start] = 0x7b;
  out.literal(END);
}
