import { HttpError } from './http.js';
import { MAX_CONTAINERS, MAX_EVENTS, TOO_DEEP, tooManyContainers, tooManyEvents } from './limits.js';
import { type Items, NESTED_TOO_DEEPLY } from './values.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const MINUS = 0x2d;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
/** Every integer with fewer digits is exact as a double. */
const LONG_INTEGER_DIGITS = 16;
const INT64_DIGITS = 20;
/** Without an exponent, a number with fewer digits is finite as a double. */
const OVERFLOW_DIGITS = 309;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** Text to put in place of a range of bytes. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

interface Outline {
  /** The size of each item of the outermost list. */
  sizes: number[];
  /** The positions in that list of the items that are nested too deeply. */
  tooDeep: number[];
  edits: Edit[];
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
const isExponentMark = (byte: number): boolean => (byte | 0x20) === 0x65;
const isNumberPart = (byte: number): boolean =>
  isDigit(byte) || byte === 0x2e || isExponentMark(byte) || byte === 0x2b || byte === MINUS;

/** Quotes a 64-bit integer that would not come back from a double with the same digits. */
function preserveInteger(body: Buffer, start: number, end: number, edits: Edit[]): void {
  const digits = body.toString('latin1', start, end);
  if (/^-?[1-9]\d+$/.test(digits) && String(Number(digits)) !== digits)
    edits.push({ start, end, text: `"${digits}"` });
}

/** `JSON.parse` reads 1e999 as Infinity, which `JSON.stringify` would later turn into null. */
function nameInfinity(body: Buffer, start: number, end: number, edits: Edit[]): void {
  const text = body.toString('latin1', start, end);
  const number = Number(text);
  if (!Number.isFinite(number) && JSON_NUMBER.test(text)) edits.push({ start, end, text: `"${number}"` });
}

/** Where the closing quote is. Most of a body is strings, so they are crossed four bytes at a time. */
function endOfString(body: Buffer, words: DataView, start: number): number {
  const { length } = body;
  let at = start;
  while (at + 4 <= length) {
    const word = words.getInt32(at, true);
    // A byte that matches becomes zero, and the lowest zero byte is the lowest to have its top bit set here.
    const quotes = word ^ 0x22222222;
    const escapes = word ^ 0x5c5c5c5c;
    const found = (((quotes - 0x01010101) & ~quotes) | ((escapes - 0x01010101) & ~escapes)) & 0x80808080;
    if (found === 0) {
      at += 4;
      continue;
    }
    at += (31 - Math.clz32(found & -found)) >> 3;
    if (body[at] === QUOTE) return at;
    at += 2;
  }
  while (at < length && body[at] !== QUOTE) at += body[at] === BACKSLASH ? 2 : 1;
  return at;
}

/** One pass, before `JSON.parse` builds anything. It need only be right about valid JSON. */
function outline(body: Buffer, maxDepth: number, isList: boolean): Outline {
  const sizes: number[] = [];
  const tooDeep: number[] = [];
  const edits: Edit[] = [];
  const { length } = body;
  const words = new DataView(body.buffer, body.byteOffset, length);
  let depth = 0;
  let containers = 0;
  let itemStart = 0;
  let itemTooDeep = false;

  for (let at = 0; at < length; at++) {
    const byte = body[at] as number;
    if (byte === QUOTE) {
      at = endOfString(body, words, at + 1);
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (++containers > MAX_CONTAINERS) throw tooManyContainers();
      if (++depth === 1) itemStart = at + 1;
      if (depth > maxDepth) itemTooDeep = true;
    } else if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      if (depth === 1 && isList) {
        if (itemTooDeep) {
          while ((edits.at(-1)?.start ?? -1) >= itemStart) edits.pop();
          edits.push({ start: itemStart, end: at, text: 'null' });
          tooDeep.push(sizes.length);
          itemTooDeep = false;
        }
        if (sizes.push(at - itemStart) > MAX_EVENTS) throw tooManyEvents();
        itemStart = at + 1;
      }
      if (byte !== COMMA) depth--;
    } else if (isDigit(byte) || byte === MINUS) {
      const start = at;
      let hasExponent = false;
      while (at + 1 < length && isNumberPart(body[at + 1] as number))
        if (isExponentMark(body[++at] as number)) hasExponent = true;
      const width = at + 1 - start;
      if (hasExponent || width >= OVERFLOW_DIGITS) nameInfinity(body, start, at + 1, edits);
      else if (width >= LONG_INTEGER_DIGITS && width <= INT64_DIGITS)
        preserveInteger(body, start, at + 1, edits);
    }
  }
  if (itemTooDeep) throw new HttpError(400, TOO_DEEP);
  return { sizes, tooDeep, edits };
}

/** Without a byte order mark, and in UTF-8: `curl --data-binary @file` sends a file as it was saved. */
function normalize(body: Buffer): Buffer {
  if (body.length === 0) throw new HttpError(400, 'request body is empty');
  if (body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf) return body.subarray(3);
  if (body[0] === 0xff && body[1] === 0xfe) return Buffer.from(body.toString('utf16le', 2));
  if (body[0] === 0xfe && body[1] === 0xff && body.length % 2 === 0)
    return Buffer.from(Buffer.from(body).swap16().toString('utf16le', 2));
  return body;
}

function parseEdited(body: Buffer, edits: Edit[]): unknown {
  let source = '';
  let at = 0;
  for (const { start, end, text } of edits) {
    source += body.toString('utf8', at, start) + text;
    at = end;
  }
  try {
    return JSON.parse(source + body.toString('utf8', at));
  } catch (error) {
    throw new HttpError(400, `request body is not valid JSON: ${(error as Error).message}`);
  }
}

export function parseJson(received: Buffer, maxDepth: number): unknown {
  const body = normalize(received);
  return parseEdited(body, outline(body, maxDepth, false).edits);
}

/** Undefined when the body is not a list. `maxDepth` counts from each item. */
export function parseJsonList(received: Buffer, maxDepth: number): Items | undefined {
  const body = normalize(received);
  const isList = body.find((byte) => byte > 0x20) === OPEN_ARRAY;
  const { sizes, tooDeep, edits } = outline(body, maxDepth + 1, isList);
  const items = parseEdited(body, edits);
  if (!Array.isArray(items)) return undefined;
  for (const index of tooDeep) items[index] = NESTED_TOO_DEEPLY;
  return { items, sizes };
}
