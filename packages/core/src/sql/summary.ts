import { maskSql, type SqlDialect } from './mask.js';

export interface SqlSummary {
  masked: string;
  /** The first keyword, in capitals. */
  operation: string | undefined;
  /** The table that a plain SELECT, INSERT, REPLACE, UPDATE or DELETE names first. */
  collection: string | undefined;
}

const MAX_CACHED_STATEMENT_CHARS = 16_000;
const MAX_CACHE_CHARS = 500_000;
const ENTRY_OVERHEAD_CHARS = 100;

const NAME = '(?:[\\w$\\x80-\\uffff]+|"[^"]+"|`[^`]+`)';
const TOKEN = new RegExp(`${NAME}(?:\\.${NAME}){0,2}|\\S`, 'g');
const STARTS_NAME = /^["`a-z_\x80-\uffff]/i;
const MODIFIER = /^(?:into|only|ignore|low_priority|high_priority|delayed|lateral)$/i;
const WORD_BEFORE_TABLE = new Map([
  ['SELECT', 'FROM'],
  ['DELETE', 'FROM'],
  ['INSERT', 'INSERT'],
  ['REPLACE', 'REPLACE'],
  ['UPDATE', 'UPDATE'],
]);

function tableAfter(keyword: string, code: string): string | undefined {
  const tokens = code.matchAll(TOKEN);
  let depth = 0;
  let previous = '';
  let isNext = false;
  for (const [token] of tokens) {
    if (token === ';') break;
    if (isNext && !MODIFIER.test(token)) {
      const isFunction = keyword === 'FROM' && tokens.next().value?.[0] === '(';
      return STARTS_NAME.test(token) && !isFunction ? token.replace(/["`]/g, '') : undefined;
    }
    if (token === '(') depth++;
    if (token === ')') depth--;
    const word = token.toUpperCase();
    isNext ||= depth === 0 && word === keyword && previous !== 'DISTINCT';
    previous = word;
  }
  return undefined;
}

function summarize(sql: string, dialect: SqlDialect): SqlSummary {
  const { text, code } = maskSql(sql, dialect);
  const operation = /^[\s(]*([a-z]+)\b/i.exec(code)?.[1]?.toUpperCase();
  const keyword = operation && WORD_BEFORE_TABLE.get(operation);
  return { masked: text, operation, collection: keyword ? tableAfter(keyword, code) : undefined };
}

/** Remembers recent statements, since an app runs the same few over and over. */
export class SqlSummaries {
  readonly #cache = new Map<string, SqlSummary>();
  #chars = 0;

  constructor(private readonly dialect: SqlDialect) {}

  of(sql: string): SqlSummary {
    if (sql.length > MAX_CACHED_STATEMENT_CHARS) return summarize(sql, this.dialect);
    const known = this.#cache.get(sql);
    if (known) return known;
    const cost = sql.length + ENTRY_OVERHEAD_CHARS;
    // Starting over costs a hit nothing, and the statements in real use are back at once.
    if (this.#chars + cost > MAX_CACHE_CHARS) {
      this.#cache.clear();
      this.#chars = 0;
    }
    const summary = summarize(sql, this.dialect);
    this.#cache.set(sql, summary);
    this.#chars += cost;
    return summary;
  }
}
