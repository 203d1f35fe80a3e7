/** Matching costs at most the size of the pattern times the length of the text, so that is bounded. */
export const MAX_PATTERN_SIZE = 5000;
const MAX_TEXT_LENGTH = 65_536;
const MAX_WORK = 10_000_000;

export interface Pattern {
  size: number;
  test(text: string): boolean;
}

/** Compiles an RE2 pattern, which never backtracks. Throws if it is invalid. */
export function compilePattern(source: string): Pattern {
  // Loaded on demand: most rules have no pattern.
  const { RE2JS } = require('re2js') as typeof import('re2js');
  const compiled = RE2JS.compile(source);
  const size = compiled.programSize();
  const length = Math.min(MAX_TEXT_LENGTH, Math.floor(MAX_WORK / size));
  return { size, test: (text) => compiled.test(text.slice(0, length)) };
}
