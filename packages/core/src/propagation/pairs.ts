import { warnOnce } from '../log.js';
import { type Fields, mergeFields, setField } from '../tracing/fields.js';

/** Servers refuse a request whose header line passes 8 KB, and that would fail the app's call. */
const MAX_FIELD_BYTES = 4500;

const UNSAFE = /[^\x20-\x7e]|[,;=]/gu;
const ESCAPES = /(?:%(?:[0189a-f][0-9a-f]|2c|3b|3d|7f))+/gi;

/** Percent-encodes only what would break a header or split a pair. */
export function escapeText(text: unknown): string {
  return String(text).replace(UNSAFE, (char) =>
    Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

export function unescapeText(text: string): string {
  return text.replace(ESCAPES, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** Encodes each trace field. One that cannot be encoded, or does not fit, is left out with a warning. */
export function encodeFields(fields: unknown, encode: (key: string, value: unknown) => string): string[] {
  const parts: string[] = [];
  let room = MAX_FIELD_BYTES;
  for (const [key, value] of Object.entries(mergeFields({}, fields))) {
    if (value === undefined || typeof value === 'function') continue;
    try {
      const part = encode(key, value);
      const size = Buffer.byteLength(part) + 1;
      if (size > room) throw new Error(`trace fields may take ${MAX_FIELD_BYTES} bytes there`);
      room -= size;
      parts.push(part);
    } catch (error) {
      const reason = error instanceof Error ? error.message.split('\n')[0] : 'it cannot be encoded';
      warnOnce(
        'trace field not propagated',
        `trace field ${JSON.stringify(key)} is left out of headers: ${reason}`,
      );
    }
  }
  return parts;
}

export function toPairs(fields: unknown): string[] {
  return encodeFields(fields, (key, value) => `${escapeText(key)}=${escapeText(value)}`);
}

/** Splits `a=1;b=2`. A value may hold further equals signs, as base64 does. */
export function splitPairs(text: string, separator: string): [string, string][] {
  const pairs: [string, string][] = [];
  for (const part of text.split(separator)) {
    const equals = part.indexOf('=');
    if (equals > 0) pairs.push([part.slice(0, equals).trim(), part.slice(equals + 1).trim()]);
  }
  return pairs;
}

export function fromPairs(pairs: [string, string][]): Fields | undefined {
  if (pairs.length === 0) return undefined;
  const fields: Fields = {};
  for (const [key, value] of pairs) setField(fields, unescapeText(key), unescapeText(value));
  return fields;
}
