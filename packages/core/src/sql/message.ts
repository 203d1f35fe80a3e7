import { MASKED_LITERAL } from './mask.js';

const WORD = /[\w\xc0-\uffff]+/g;
// With the marks of the servers' translations. One between two letters is an apostrophe.
const QUOTE = /["\u00ab\u00bb\u201c-\u201e\u300c\u300d]|(?<![a-z])'|'(?![a-z])/gi;
const NAME = /^[\w\xc0-\uffff]+(?:[. ][\w\xc0-\uffff]+){0,3}$/;
const MIN_SECRET_WORD = 3;
const MAX_VALUE_DEPTH = 8;

function* wordsOf(text: string): Generator<string> {
  for (const [word] of text.matchAll(WORD)) yield word.toLowerCase();
}

/** Runs none of the app's getters or conversions. */
function* textsIn(value: unknown, seen = new Set<unknown>(), depth = 0): Generator<string> {
  if (['string', 'number', 'bigint'].includes(typeof value) || Buffer.isBuffer(value)) yield String(value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (depth === MAX_VALUE_DEPTH || seen.has(value)) return;
  seen.add(value);
  for (const property of Object.values(Object.getOwnPropertyDescriptors(value))) {
    if (property.enumerable) yield* textsIn(property.value, seen, depth + 1);
  }
}

/** Servers do not escape the quotes in what they quote, so all from the first suspect piece to the last goes. */
function maskQuoted(message: string, known: Set<string>): string {
  const quotes = Array.from(message.matchAll(QUOTE), ({ index }) => index);
  if (quotes.length % 2 === 1) return message.slice(0, quotes[0]) + MASKED_LITERAL;
  let start: number | undefined;
  let end = 0;
  for (let index = 0; index < quotes.length; index += 2) {
    const [open, close] = quotes.slice(index, index + 2) as [number, number];
    const piece = message.slice(open + 1, close);
    if (NAME.test(piece) && [...wordsOf(piece)].every((word) => known.has(word))) continue;
    start ??= open;
    end = close + 1;
  }
  return start === undefined ? message : message.slice(0, start) + MASKED_LITERAL + message.slice(end);
}

/**
 * A server's message without the values that it echoes. `open` is what the span shows anyway, and `hidden`
 * what it does not. A quoted piece stays only if its words are open; a word that only `hidden` has goes too.
 */
export function maskSqlMessage(message: string, open: unknown[], hidden: unknown[]): string {
  const known = new Set([...textsIn(open)].flatMap((text) => [...wordsOf(text)]));
  const unquoted = maskQuoted(message, known);
  const cleared = new Set(wordsOf(unquoted));
  for (const text of textsIn(hidden)) {
    for (const word of wordsOf(text)) {
      if (word.length >= MIN_SECRET_WORD && !known.has(word)) cleared.delete(word);
    }
  }
  return unquoted.replace(WORD, (word) => (cleared.has(word.toLowerCase()) ? word : '?'));
}
