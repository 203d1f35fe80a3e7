import { equal, exists, firstOf, holds, mapValue, truthy, VALUE_TYPES, type Value } from '../sql/value.js';
import { type Definition, type Functions, MANY, type Scope } from './functions.js';

type Branch = [condition: string, value: Value];

function choose(branches: Branch[], otherwise: Value, { steps }: Scope): Value {
  const values = [...branches.map(([, value]) => value), otherwise];
  const types = VALUE_TYPES.filter((type) => values.some((value) => value[type] !== undefined));
  return mapValue(types, (type) => {
    const cases = branches.map(
      ([test, value]) =>
        `WHEN ${types.length > 1 ? steps.name(test) : test} THEN ${firstOf([value[type]], type)}`,
    );
    return `CASE ${cases.join(' ')} ELSE ${firstOf([otherwise[type]], type)} END`;
  });
}

/** Arguments in pairs of a test and a result, and perhaps a last one for when no test holds. */
function chooseByPairs(args: Value[], test: (value: Value) => string, scope: Scope): Value {
  const branches: Branch[] = [];
  for (let at = 0; at + 1 < args.length; at += 2) branches.push([test(args[at] ?? {}), args[at + 1] ?? {}]);
  return choose(branches, (args.length % 2 === 1 && args.at(-1)) || {}, scope);
}

function comparison(operator: string): Definition {
  return {
    arity: [2, 2],
    sql: ([left, right]) => ({
      boolean: holds(
        (['number', 'string'] as const).map(
          (type) => left[type] && right[type] && `${left[type]} ${operator} ${right[type]}`,
        ),
      ),
    }),
  };
}

/** Among the arguments that have the type of the first that is not null. */
function extreme(sqlFunction: string): Definition {
  return {
    arity: [1, MANY],
    sql(args, { steps }) {
      const types = VALUE_TYPES.filter((type) => args.some((value) => value[type] !== undefined));
      const best = mapValue(
        types,
        (type) => `${sqlFunction}(${args.flatMap((value) => value[type] ?? []).join(', ')})`,
      );
      if (types.length < 2) return best;
      const cases = args.flatMap((value) =>
        types.flatMap((type) => (value[type] ? [`WHEN ${value[type]} IS NOT NULL THEN '${type}'`] : [])),
      );
      const firstType = steps.name(`CASE ${cases.join(' ')} END`);
      return mapValue(types, (type) => `CASE WHEN ${firstType} = '${type}' THEN ${best[type]} END`);
    },
  };
}

function filled(value: Value): string {
  return value.string ? `(${exists(value)} AND ${value.string} IS DISTINCT FROM '')` : exists(value);
}

export const LOGIC: Functions = {
  IF: { arity: [2, MANY], sql: (args, scope) => chooseByPairs(args, truthy, scope) },
  SWITCH: {
    arity: [3, MANY],
    sql: ([subject, ...cases], scope) => chooseByPairs(cases, (value) => equal(subject, value), scope),
  },
  COALESCE: {
    arity: [1, MANY],
    sql: (args, scope) =>
      choose(
        args.map((value) => [filled(value), value]),
        {},
        scope,
      ),
  },
  LT: comparison('<'),
  LTE: comparison('<='),
  GT: comparison('>'),
  GTE: comparison('>='),
  EQUALS: { arity: [2, 2], sql: ([left, right]) => ({ boolean: equal(left, right) }) },
  IN: {
    arity: [2, MANY],
    sql: ([subject, ...choices]) => ({
      boolean: choices.map((choice) => equal(subject, choice)).join(' OR '),
    }),
  },
  EXISTS: { arity: [1, 1], sql: ([value]) => ({ boolean: exists(value) }) },
  NOT: { arity: [1, 1], sql: ([value]) => ({ boolean: `NOT ${truthy(value)}` }) },
  BOOL: { arity: [1, 1], sql: ([value]) => ({ boolean: truthy(value) }) },
  AND: { arity: [1, MANY], sql: (args) => ({ boolean: args.map(truthy).join(' AND ') }) },
  OR: { arity: [1, MANY], sql: (args) => ({ boolean: args.map(truthy).join(' OR ') }) },
  MIN: extreme('least'),
  MAX: extreme('greatest'),
};
