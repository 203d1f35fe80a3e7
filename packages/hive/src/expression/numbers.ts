import { asNumber, asText, finite, firstOf, type Value } from '../sql/value.js';
import { type Definition, type Functions, MANY } from './functions.js';

/** DuckDB refuses an expression that is nested a thousand deep, as a long sum would be. */
const OPERANDS_PER_STEP = 100;

const orZero = (value: Value): string => `coalesce(${asNumber(value)}, 0::DOUBLE)`;

/** Division by zero and overflow give NaN or an infinity, and so null. */
function arithmetic(operator: string, arity: [number, number]): Definition {
  return {
    arity,
    sql(args, { steps }) {
      const operands = args.map((value) => (value.string ? steps.name(orZero(value)) : orZero(value)));
      while (operands.length > 1) {
        operands.unshift(steps.name(operands.splice(0, OPERANDS_PER_STEP).join(` ${operator} `)));
      }
      return { number: finite(`(${operands[0]} + 0)`) };
    },
  };
}

function asFloat(value: Value): string {
  return firstOf([asNumber(value), value.boolean && `${value.boolean}::DOUBLE`, '0::DOUBLE'], 'number');
}

const BUCKET: Definition = {
  arity: [2, 4],
  sql(args, { steps }) {
    const [x, size, min, max] = [0, 1, 2, 3].map((index) => firstOf([args[index]?.number], 'number'));
    const origin = `coalesce(${min}, 0)`;
    // An edge belongs to the lower bin, but the minimum itself to the first.
    const bin = steps.name(`CASE WHEN ${x} = ${min} THEN 0 ELSE ceil((${x} - ${origin}) / ${size}) - 1 END`);
    // Rounded, or three tenths would be labelled 0.30000000000000004.
    const edge = (sql: string): string => asText({ number: steps.name(`round(${sql}, 10) + 0`) });
    const [low, high] = [
      edge(`${origin} + ${bin} * ${size}`),
      edge(`least(${origin} + (${bin} + 1) * ${size}, ${max})`),
    ];
    return {
      string: `CASE WHEN ${x} IS NULL OR NOT coalesce(${size} > 0, false) THEN NULL
        WHEN ${x} < ${min} THEN '< ' || ${edge(`${min}`)} WHEN ${x} > ${max} THEN '> ' || ${edge(`${max}`)}
        ELSE ${low} || ' - ' || ${high} END`,
    };
  },
};

export const NUMBERS: Functions = {
  SUM: arithmetic('+', [1, MANY]),
  MUL: arithmetic('*', [1, MANY]),
  SUB: arithmetic('-', [2, 2]),
  DIV: arithmetic('/', [2, 2]),
  MOD: arithmetic('%', [2, 2]),
  LOG10: {
    arity: [1, 1],
    sql([value], { steps }) {
      const x = steps.name(asNumber(value));
      return { number: `log10(CASE WHEN ${x} > 0 THEN ${x} END)` };
    },
  },
  BUCKET,
  INT: { arity: [1, 1], sql: ([value]) => ({ number: `trunc(${asFloat(value)}) + 0` }) },
  FLOAT: { arity: [1, 1], sql: ([value]) => ({ number: asFloat(value) }) },
};
