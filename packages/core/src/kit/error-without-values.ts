import { maskUrl } from '../mask.js';
import { stackUnder } from '../tracing/errors.js';
import type { Fields } from './types.js';

const MAX_MESSAGE_LENGTH = 1000;
const MAX_VALUES = 10_000;
// Shorter values would match ordinary words and numbers more often than they would be secrets.
const MIN_VALUE_LENGTH = 4;
// A quote that is not an apostrophe, or the start of a document or a list.
const QUOTATION = /(?<![a-z])'|["`{]|\[ /i;

/** The strings, numbers and bytes in `values`, as text. No getter is run. */
function textsIn(values: unknown): string[] {
  const texts: string[] = [];
  const queue = [values];
  for (const value of queue) {
    if (Buffer.isBuffer(value)) texts.push(value.toString('utf8', 0, MAX_MESSAGE_LENGTH));
    else if (['string', 'number', 'bigint'].includes(typeof value)) texts.push(String(value));
    else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
      const room = MAX_VALUES - queue.length;
      if (room <= 0) continue;
      if (value instanceof Map || value instanceof Set) queue.push(...[...value.values()].slice(0, room));
      for (const key of Object.keys(value).slice(0, room))
        queue.push(Object.getOwnPropertyDescriptor(value, key)?.value);
    }
  }
  return texts;
}

/** Where the message starts to repeat `text`. Servers shorten long values and flatten line breaks. */
function echoOf(text: string, message: string): number {
  if (text.length < MIN_VALUE_LENGTH) return -1;
  return message.indexOf(text.slice(0, 16).replace(/[\r\n]/g, ' '));
}

/**
 * `error` and `error.stack` for a server's error, which may repeat what it was sent. The message is cut
 * where it first quotes anything or repeats one of `values`.
 */
export function errorWithoutValues(error: unknown, values: unknown): Fields {
  const { message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return {};
  const head = message.slice(0, MAX_MESSAGE_LENGTH).replace(/[\r\n]/g, ' ');
  const starts = [head.search(QUOTATION), ...textsIn(values).map((text) => echoOf(text, head))];
  const cut = Math.min(MAX_MESSAGE_LENGTH, ...starts.filter((start) => start !== -1));
  if (cut >= message.length) return {};
  const masked = maskUrl(`${head.slice(0, cut)}?`);
  if (typeof stack !== 'string') return { error: masked };
  return { error: masked, 'error.stack': stackUnder(masked, error as Error) };
}
