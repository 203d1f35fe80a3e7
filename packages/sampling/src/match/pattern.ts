/** Matching costs at most the size of the pattern times the length of the text, so both are bounded. */
export const MAX_PATTERN_SIZE = 5000;
const MAX_TEXT_LENGTH = 65_536;

export interface Pattern {
  size: number;
  test(text: string): boolean;
}

/** Compiles an RE2 pattern, which never backtracks. Throws if it is invalid. */
export function compilePattern(source: string): Pattern {
  // Loaded on demand: most rules have no pattern.
  const { RE2JS } = require('re2js') as typeof import('re2js');
  const compiled = RE2JS.compile(source);
  return { size: compiled.programSize(), test: (text) => compiled.test(text.slice(0, MAX_TEXT_LENGTH)) };
}
