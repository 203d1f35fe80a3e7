export type SqlDialect = 'postgres' | 'mysql';

export interface MaskedSql {
  /** The statement with each quoted literal replaced by `'?'`. */
  text: string;
  /** The same without its comments. */
  code: string;
}

interface Reading extends MaskedSql {
  /** False if no server would accept the statement when read this way. */
  isPossible: boolean;
}

export const MASKED_LITERAL = "'?'";

const DOLLAR_QUOTE = /\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]*)?\$/i;
const OPENINGS: Record<SqlDialect, RegExp> = {
  // Whole words are consumed, since `date'` opens no E string and `a$b$` no dollar quote.
  postgres: new RegExp(
    `e?'|["\\\\]|--|/\\*|${DOLLAR_QUOTE.source}|[a-z_\\x80-\\uffff][\\w$\\x80-\\uffff]*`,
    'gi',
  ),
  // The server runs what stands in `/*!` and `/*M!`, so those are code.
  mysql: /['"`\\#]|--(?![!-~\x80-\uffff])|\/\*(?!M?!)/g,
};
const QUOTE_IN_COMMENT = new RegExp(`['"]|${DOLLAR_QUOTE.source}`, 'i');
const LINE_END: Record<SqlDialect, RegExp> = { postgres: /[\n\r]/g, mysql: /\n/g };
const COMMENT_EDGE: Record<SqlDialect, RegExp> = { postgres: /\/\*|\*\//g, mysql: /\*\//g };
const BACKSLASH = 92;
const UNTERMINATED = -1;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function endOfQuoted(text: string, from: number, hasEscapes: boolean): number {
  const quote = text.charCodeAt(from - 1);
  for (let at = from; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === BACKSLASH && hasEscapes) at++;
    else if (char === quote && text.charCodeAt(++at) !== quote) return at;
  }
  return UNTERMINATED;
}

function endOfDollarQuoted(text: string, from: number, tag: string): number {
  const at = text.indexOf(tag, from);
  return at === -1 ? UNTERMINATED : at + tag.length;
}

/** Postgres nests block comments; MySQL does not. */
function endOfBlockComment(text: string, from: number, dialect: SqlDialect): number {
  let at = from;
  for (let depth = 1; depth > 0; ) {
    const edge = search(COMMENT_EDGE[dialect], text, at);
    if (!edge) return UNTERMINATED;
    depth += edge[0] === '/*' ? 1 : -1;
    at = edge.index + 2;
  }
  return at;
}

/** A comment may hold code that was switched off, and its quotes need not pair up: it is cut at the first. */
function maskComment(comment: string, closing: string): string {
  const quoteAt = comment.search(QUOTE_IN_COMMENT);
  return quoteAt === -1 ? comment : comment.slice(0, quoteAt) + MASKED_LITERAL + closing;
}

function read(sql: string, dialect: SqlDialect, backslashEscapes: boolean): Reading {
  const reading = { text: '', code: '', isPossible: true };
  let copiedTo = 0;
  // Postgres joins literals that only white space and comments part, and they all follow the first one's rules.
  let followsEString = false;

  function replace(start: number, end: number, text: string, code: string): number {
    const kept = sql.slice(copiedTo, start);
    reading.text += kept + text;
    reading.code += kept + code;
    if (end === UNTERMINATED) reading.isPossible = false;
    copiedTo = end === UNTERMINATED ? sql.length : end;
    return copiedTo;
  }
  const mask = (start: number, end: number): number => replace(start, end, MASKED_LITERAL, MASKED_LITERAL);

  function pass(opening: string, start: number): number {
    const from = start + opening.length;
    const isQuote = opening.endsWith("'") || (opening === '"' && dialect === 'mysql');
    if (isQuote || opening === '--') followsEString &&= sql.slice(copiedTo, start).trim() === '';
    if (isQuote) {
      followsEString ||= opening.length === 2;
      return mask(from - 1, endOfQuoted(sql, from, backslashEscapes || followsEString));
    }
    if (opening === '--' || opening === '#') {
      const end = search(LINE_END[dialect], sql, from)?.index ?? sql.length;
      return replace(start, end, maskComment(sql.slice(start, end), ''), ' ');
    }
    followsEString = false;
    if (opening === '/*') {
      const end = endOfBlockComment(sql, from, dialect);
      return replace(start, end, maskComment(sql.slice(start, end < 0 ? undefined : end), ' */'), ' ');
    }
    if (opening === '"' || opening === '`') {
      const end = endOfQuoted(sql, from, false);
      return end === UNTERMINATED ? mask(start, end) : end;
    }
    if (opening.startsWith('$')) return mask(start, endOfDollarQuoted(sql, from, opening));
    if (opening === '\\') reading.isPossible = false;
    return from;
  }

  let match = search(OPENINGS[dialect], sql, 0);
  while (match) match = search(OPENINGS[dialect], sql, pass(match[0], match.index));
  replace(sql.length, sql.length, '', '');
  return reading;
}

function commonStart(a: string, b: string): string {
  if (a === b) return a;
  let length = 0;
  while (a[length] === b[length]) length++;
  return `${a.slice(0, length)}…`;
}

function upToFirstLiteral(text: string): string {
  const at = text.indexOf(MASKED_LITERAL);
  return at === -1 || text.length === at + MASKED_LITERAL.length
    ? text
    : `${text.slice(0, at)}${MASKED_LITERAL}…`;
}

/** Masks quoted literals, in linear time. Where it cannot tell a literal from code, it cuts the rest off. */
export function maskSql(sql: string, dialect: SqlDialect): MaskedSql {
  const usual = read(sql, dialect, dialect === 'mysql');
  // Whether a backslash escapes a quote depends on a server setting, so such a statement is read both ways.
  const other = /\\['"]/.test(sql) ? read(sql, dialect, dialect !== 'mysql') : usual;
  if (usual.isPossible !== other.isPossible) return usual.isPossible ? usual : other;
  if (usual.isPossible)
    return { text: commonStart(usual.text, other.text), code: commonStart(usual.code, other.code) };
  // Most likely a value with a quote in it was pasted in, which turns every later literal inside out.
  return { text: upToFirstLiteral(usual.text), code: upToFirstLiteral(usual.code) };
}
