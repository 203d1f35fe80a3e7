import { quote } from '../errors.js';
import { asNumber, firstOf } from '../sql/value.js';
import { type Definition, type Functions, literalText } from './functions.js';
import type { Call } from './parse.js';
import { ExpressionError } from './tokens.js';

const RFC_3339 =
  '[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt ][0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]+)?([Zz]|[+-][0-9]{2}:[0-9]{2})';
const YEAR_1 = -62_135_596_800;
const YEAR_10000 = 253_402_300_800;

/** The specifiers that DuckDB shares with C, and C's others in terms of them. */
const SHARED_SPECIFIERS = 'aAbBdfGHIjmMpSuUVwWyY%';
const SPELLED_OUT: Record<string, string> = {
  c: '%a %b %-d %H:%M:%S %Y',
  D: '%m/%d/%y',
  e: '%-d',
  F: '%Y-%m-%d',
  h: '%b',
  k: '%-H',
  l: '%-I',
  L: '%g',
  n: '\n',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: '\t',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
  z: '+0000',
  Z: 'UTC',
};

function strftimeFormat(call: Call): string {
  return literalText(call, 0, 'its format').replace(/%([\s\S]?)/g, (specifier, letter: string) => {
    const translated = letter && SHARED_SPECIFIERS.includes(letter) ? specifier : SPELLED_OUT[letter];
    if (translated) return translated;
    throw new ExpressionError(`FORMAT_TIME does not know ${quote(specifier)}`, call.offset);
  });
}

function eventTime(column: string): Definition {
  return {
    arity: [0, 0],
    sql(_args, scope, call) {
      if (!scope.eventTimes)
        throw new ExpressionError(`${call.name} has no meaning in a formula`, call.offset);
      return { number: `${column} / 1000` };
    },
  };
}

export const TIMES: Functions = {
  EVENT_TIMESTAMP: eventTime('time'),
  INGEST_TIMESTAMP: eventTime('received'),
  UNIX_TIMESTAMP: {
    arity: [1, 1],
    sql([value]) {
      const text = firstOf([value.string], 'string');
      return {
        number: `CASE WHEN regexp_full_match(${text}, '${RFC_3339}') THEN epoch_us(try_cast(upper(${text}) AS TIMESTAMPTZ)) / 1e6 END`,
      };
    },
  },
  FORMAT_TIME: {
    arity: [2, 2],
    sql([, value], { steps, parameters }, call) {
      const format = strftimeFormat(call);
      const seconds = steps.name(asNumber(value));
      const inRange = `CASE WHEN ${seconds} >= ${YEAR_1} AND ${seconds} < ${YEAR_10000} THEN ${seconds} END`;
      // DuckDB refuses an empty format.
      return {
        string: `strftime(make_timestamp((${inRange} * 1e6)::BIGINT), ${parameters.text(`_${format}`)})[2:]`,
      };
    },
  },
};
