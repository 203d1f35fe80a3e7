import { asText, firstOf, holds, type Value } from '../sql/value.js';
import { type Definition, type Functions, literalText, MANY } from './functions.js';
import type { Call } from './parse.js';
import { ExpressionError } from './tokens.js';

export const REGEX_FUNCTIONS = new Set(['REG_MATCH', 'REG_VALUE', 'REG_COUNT']);

const onlyText = (value: Value): string => firstOf([value.string], 'string');

function textTest(sqlFunction: string): Definition {
  return {
    arity: [2, 2],
    sql: ([text, part]) => ({
      boolean: holds([text.string && part.string && `${sqlFunction}(${text.string}, ${part.string})`]),
    }),
  };
}

export function patternOf(call: Call): string {
  const pattern = literalText(call, 1, 'its regular expression');
  // RE2 has \C, for one byte, which Go lacks; it could cut a character in half.
  if (pattern.match(/\\[\s\S]/g)?.includes('\\C'))
    throw new ExpressionError('\\C is not supported', call.offset);
  return pattern;
}

function hasCapture(pattern: string): boolean {
  const syntax = pattern.replace(
    /\\Q[\s\S]*?(?:\\E|$)|\\[\s\S]|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\[\s\S]|[^\]\\[]|\[(?!:\^?[a-z]+:\]))*\]/g,
    '_',
  );
  return /\((?!\?)|\(\?P?</.test(syntax);
}

function regex(sql: (text: string, pattern: string, source: string) => Value): Definition {
  return {
    arity: [2, 2],
    sql: ([text], { parameters }, call) =>
      sql(onlyText(text), parameters.text(patternOf(call)), patternOf(call)),
  };
}

export const TEXT: Functions = {
  STRING: { arity: [1, 1], sql: ([value]) => ({ string: `coalesce(${asText(value)}, '')` }) },
  CONCAT: { arity: [1, MANY], sql: (args) => ({ string: `concat(${args.map(asText).join(', ')})` }) },
  STARTS_WITH: textTest('starts_with'),
  ENDS_WITH: textTest('ends_with'),
  CONTAINS: textTest('contains'),
  TO_LOWER: { arity: [1, 1], sql: ([value]) => ({ string: `lower(${onlyText(value)})` }) },
  LENGTH: {
    arity: [1, 2],
    sql([value], _scope, call) {
      const unit = call.args.length > 1 ? literalText(call, 1, 'its unit') : 'bytes';
      if (unit !== 'bytes' && unit !== 'chars')
        throw new ExpressionError('LENGTH counts "bytes" or "chars"', call.offset);
      return { number: `coalesce(${unit === 'bytes' ? 'strlen' : 'length'}(${onlyText(value)}), 0)::DOUBLE` };
    },
  },
  REG_MATCH: regex((text, pattern) => ({ boolean: holds([`regexp_matches(${text}, ${pattern})`]) })),
  REG_VALUE: regex((text, pattern, source) => ({
    string: `CASE WHEN regexp_matches(${text}, ${pattern}) THEN regexp_extract(${text}, ${pattern}, ${hasCapture(source) ? 1 : 0}) END`,
  })),
  REG_COUNT: regex((text, pattern) => ({
    number: `coalesce(len(regexp_extract_all(${text}, ${pattern})), 0)::DOUBLE`,
  })),
};
