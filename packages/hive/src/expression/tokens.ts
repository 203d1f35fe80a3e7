import type { Scalar } from '../api-types.js';
import { quote } from '../errors.js';

export class ExpressionError extends Error {
  constructor(problem: string, offset?: number) {
    super(offset === undefined ? problem : `${problem} (at character ${offset + 1})`);
  }
}

export type Token = { offset: number } & (
  | { kind: 'literal'; value: Scalar | null }
  | { kind: 'column' | 'word' | 'symbol' | 'end'; text: string }
);

const SPACE = /\s*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /[A-Za-z_]\w*/y;
const COLUMN_NAME = /[\p{L}\p{N}_./:=+?-]+/uy;
const SYMBOL = /[<>!]=|[-+*/%<>=!(),]/y;
const STRING = /"(?:[^"\\]|\\[\s\S])*"|`[^`]*`/y;
const ESCAPES = /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\[\s\S]/g;
const SIMPLE_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '"': '"',
  "'": "'",
};
const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Go's escapes, in which `\x` and octal ones are bytes of UTF-8. */
function decodeEscape(sequence: string, offset: number): string {
  if (sequence.length === 2) {
    const simple = SIMPLE_ESCAPES[sequence.charAt(1)];
    if (simple) return simple;
    throw new ExpressionError(
      `${sequence} is not an escape; put a regular expression in \`backticks\``,
      offset,
    );
  }
  if (/^\\u/i.test(sequence)) {
    const code = Number.parseInt(sequence.slice(2), 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    throw new ExpressionError(`${sequence} is not a character`, offset);
  }
  const bytes = sequence.split('\\').slice(1);
  return Buffer.from(
    bytes.map((byte) => (byte[0] === 'x' ? Number.parseInt(byte.slice(1), 16) : Number.parseInt(byte, 8))),
  ).toString();
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  }

  function takeString(): string | undefined {
    const start = at;
    if (source[at] !== '"' && source[at] !== '`') return undefined;
    const text = take(STRING);
    if (!text) throw new ExpressionError('this string is never closed', start);
    const inner = text.slice(1, -1);
    return text[0] === '`'
      ? inner
      : inner.replace(ESCAPES, (sequence, index) => decodeEscape(sequence, start + 1 + index));
  }

  function next(offset: number): Token {
    if (source[at] === '$') {
      at++;
      const text = takeString() ?? take(COLUMN_NAME);
      if (text === undefined) throw new ExpressionError('$ must be followed by the name of a column', offset);
      return { kind: 'column', text, offset };
    }
    const string = takeString();
    if (string !== undefined) return { kind: 'literal', value: string, offset };
    const digits = take(NUMBER);
    if (digits) {
      if (!Number.isFinite(Number(digits))) throw new ExpressionError('this number is too large', offset);
      return { kind: 'literal', value: Number(digits), offset };
    }
    const word = take(WORD);
    if (word) {
      const value = KEYWORDS.get(word);
      return value === undefined ? { kind: 'word', text: word, offset } : { kind: 'literal', value, offset };
    }
    const symbol = take(SYMBOL);
    if (symbol) return { kind: 'symbol', text: symbol, offset };
    const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
    const hint = /['‘’“”]/.test(character) ? '; strings go in plain "double quotes"' : '';
    throw new ExpressionError(`unexpected ${quote(character)}${hint}`, offset);
  }

  for (take(SPACE); at < source.length; take(SPACE)) tokens.push(next(at));
  return tokens;
}
