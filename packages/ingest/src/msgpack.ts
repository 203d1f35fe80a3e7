import { HttpError } from './http.js';
import { MAX_CONTAINERS, MAX_EVENTS, TOO_DEEP, tooManyContainers, tooManyEvents } from './limits.js';
import type { Fields } from './types.js';
import { fromFloat, fromInteger, type Items, NESTED_TOO_DEEPLY, setField } from './values.js';

const TIMESTAMP_EXTENSION = -1;
const MAX_DATE_SECONDS = 8.64e12;

const invalid = (why: string): HttpError =>
  new HttpError(400, `request body is not valid MessagePack: ${why}`);

function formatTimestamp(seconds: number, nanoseconds: number): string {
  if (nanoseconds > 999_999_999 || Math.abs(seconds) > MAX_DATE_SECONDS)
    throw invalid('a timestamp is out of range');
  const fraction = String(nanoseconds)
    .padStart(9, '0')
    .replace(/(000){1,2}$/, '');
  return `${new Date(seconds * 1000).toISOString().slice(0, -4)}${fraction}Z`;
}

/** Written here because the libraries refuse or rename `__proto__`, and round timestamps to milliseconds. */
class Decoder {
  readonly #body: Buffer;
  #at = 0;
  #containers = 0;
  /** Values inside containers that were too deep to build, which are still to be passed over. */
  #unread = 0;
  #tooDeep = false;

  constructor(body: Buffer) {
    if (body.length === 0) throw new HttpError(400, 'request body is empty');
    this.#body = body;
  }

  document(maxDepth: number): unknown {
    const value = this.#item(maxDepth);
    if (value === NESTED_TOO_DEEPLY) throw new HttpError(400, TOO_DEEP);
    this.#expectEnd();
    return value;
  }

  list(maxDepth: number): Items | undefined {
    const type = this.#uint(1);
    if (type >> 4 !== 9 && type !== 0xdc && type !== 0xdd) return undefined;
    const count = type >> 4 === 9 ? type & 15 : this.#uint(2 << (type - 0xdc));
    if (count > MAX_EVENTS) throw tooManyEvents();
    const list: Items = { items: [], sizes: [] };
    for (let index = 0; index < count; index++) {
      const start = this.#at;
      list.items.push(this.#item(maxDepth));
      list.sizes.push(this.#at - start);
    }
    this.#expectEnd();
    return list;
  }

  #expectEnd(): void {
    if (this.#at < this.#body.length) throw invalid('bytes follow the end of the value');
  }

  #item(maxDepth: number): unknown {
    this.#tooDeep = false;
    const value = this.#value(maxDepth);
    return this.#tooDeep ? NESTED_TOO_DEEPLY : value;
  }

  /** Moves past `length` bytes and returns where they start. */
  #take(length: number): number {
    const start = this.#at;
    this.#at += length;
    if (this.#at > this.#body.length) throw invalid('it ends in the middle of a value');
    return start;
  }

  #uint(width: number): number {
    return this.#body.readUIntBE(this.#take(width), width);
  }

  #text(length: number, encoding: 'utf8' | 'base64'): string {
    return this.#body.toString(encoding, this.#take(length), this.#at);
  }

  #value(levels: number): unknown {
    const body = this.#body;
    const type = body[this.#take(1)] as number;
    if (type < 0x80) return type;
    if (type < 0x90) return this.#map(type & 15, levels);
    if (type < 0xa0) return this.#array(type & 15, levels);
    if (type < 0xc0) return this.#text(type & 31, 'utf8');
    if (type === 0xc0) return null;
    if (type === 0xc1) throw invalid('0xc1 is not a type');
    if (type <= 0xc3) return type === 0xc3;
    if (type <= 0xc6) return this.#text(this.#uint(1 << (type - 0xc4)), 'base64');
    if (type <= 0xc9) return this.#extension(this.#uint(1 << (type - 0xc7)));
    if (type === 0xca) return fromFloat(body.readFloatBE(this.#take(4)));
    if (type === 0xcb) return fromFloat(body.readDoubleBE(this.#take(8)));
    if (type <= 0xce) return this.#uint(1 << (type - 0xcc));
    if (type === 0xcf) return fromInteger(body.readBigUInt64BE(this.#take(8)));
    if (type <= 0xd2) return body.readIntBE(this.#take(1 << (type - 0xd0)), 1 << (type - 0xd0));
    if (type === 0xd3) return fromInteger(body.readBigInt64BE(this.#take(8)));
    if (type <= 0xd8) return this.#extension(1 << (type - 0xd4));
    if (type <= 0xdb) return this.#text(this.#uint(1 << (type - 0xd9)), 'utf8');
    if (type <= 0xdd) return this.#array(this.#uint(2 << (type - 0xdc)), levels);
    if (type <= 0xdf) return this.#map(this.#uint(2 << (type - 0xde)), levels);
    return type - 0x100;
  }

  /** Whether to build a container of `values` values. If not, passes over them, without recursing further. */
  #enter(values: number, levels: number): boolean {
    if (++this.#containers > MAX_CONTAINERS) throw tooManyContainers();
    if (values > this.#body.length - this.#at) throw invalid('a length is greater than the body');
    if (levels > 0) return true;
    this.#tooDeep = true;
    this.#unread += values;
    if (levels === 0) for (; this.#unread > 0; this.#unread--) this.#value(-1);
    return false;
  }

  #array(count: number, levels: number): unknown[] | null {
    if (!this.#enter(count, levels)) return null;
    const array: unknown[] = [];
    for (let index = 0; index < count; index++) array.push(this.#value(levels - 1));
    return array;
  }

  #map(count: number, levels: number): Fields | null {
    if (!this.#enter(2 * count, levels)) return null;
    const map: Fields = {};
    for (let index = 0; index < count; index++) {
      const key = this.#value(levels - 1);
      // As JSON text, a key made of keys would double in length at every level.
      if (typeof key === 'object' && key !== null) throw invalid('a map key is itself a map or an array');
      setField(map, String(key), this.#value(levels - 1));
    }
    return map;
  }

  #extension(length: number): unknown {
    const body = this.#body;
    const type = body.readInt8(this.#take(1));
    if (type !== TIMESTAMP_EXTENSION) {
      if (++this.#containers > MAX_CONTAINERS) throw tooManyContainers();
      return { type, data: this.#text(length, 'base64') };
    }
    if (length === 4) return formatTimestamp(this.#uint(4), 0);
    if (length !== 8 && length !== 12) throw invalid(`a timestamp has ${length} bytes`);
    const first = this.#uint(4);
    if (length === 8) return formatTimestamp((first & 3) * 2 ** 32 + this.#uint(4), first >>> 2);
    return formatTimestamp(Number(body.readBigInt64BE(this.#take(8))), first);
  }
}

export function parseMsgpack(body: Buffer, maxDepth: number): unknown {
  return new Decoder(body).document(maxDepth);
}

/** Undefined when the body is not a list. `maxDepth` counts from each item. */
export function parseMsgpackList(body: Buffer, maxDepth: number): Items | undefined {
  return new Decoder(body).list(maxDepth);
}
