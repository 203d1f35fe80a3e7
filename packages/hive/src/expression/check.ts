import { ApiError, invalid, messageOf, quote } from '../errors.js';
import type { Input } from '../input.js';
import { Parameters } from '../sql/parameters.js';
import { Steps } from '../sql/steps.js';
import type { Readers } from '../store/readers.js';
import { compile } from './compile.js';
import { MAX_EXPRESSION_LENGTH, parse, walk } from './parse.js';
import { patternOf, REGEX_FUNCTIONS } from './text.js';
import { ExpressionError } from './tokens.js';

/** Runs `task`, laying any fault of an expression at this field of the request. */
export function blaming<T>(field: string, task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (error instanceof ExpressionError) throw invalid(field, error.message);
    throw error;
  }
}

/** An expression that parses, and calls known functions rightly. */
export function readExpression(input: Input, { eventTimes }: { eventTimes: boolean }): string {
  const source = input.name(MAX_EXPRESSION_LENGTH);
  const scope = { parameters: new Parameters(), steps: new Steps(), eventTimes, column: () => ({}) };
  blaming(input.path, () => compile(parse(source), scope));
  return source;
}

export function columnsUsedBy(source: string): string[] {
  return [...walk(parse(source))].flatMap((node) => (node.kind === 'column' ? [node.name] : []));
}

/** Only DuckDB's RE2 can say whether a regular expression is valid. */
export async function checkPatterns(readers: Readers, source: string, field: string): Promise<void> {
  for (const node of walk(parse(source))) {
    if (node.kind !== 'call' || !REGEX_FUNCTIONS.has(node.name)) continue;
    const pattern = patternOf(node);
    await readers
      .all({ sql: "SELECT regexp_matches('', $pattern)", parameters: { pattern } })
      .catch((error) => {
        if (error instanceof ApiError) throw error;
        const reason = messageOf(error)
          .replace(/^.*?Invalid Input Error: /, '')
          .slice(0, 200);
        throw invalid(field, `${quote(pattern)} is not a regular expression in Go's syntax: ${reason}`);
      });
  }
}
