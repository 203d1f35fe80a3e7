import type { Scalar } from '../api-types.js';
import { numberSql, type Value } from '../sql/value.js';
import { type Arguments, type Definition, MANY, type Scope } from './functions.js';
import { LOGIC } from './logic.js';
import { NUMBERS } from './numbers.js';
import type { Call, Expression } from './parse.js';
import { TEXT } from './text.js';
import { TIMES } from './times.js';
import { ExpressionError } from './tokens.js';

export const FUNCTIONS = new Map(Object.entries({ ...LOGIC, ...NUMBERS, ...TEXT, ...TIMES }));

export function literal(value: Scalar | null, scope: Scope): Value {
  if (typeof value === 'string') return { string: scope.parameters.text(value) };
  if (typeof value === 'number') return { number: numberSql(value) };
  return value === null ? {} : { boolean: String(value) };
}

function definitionOf({ name, args, offset }: Call): Definition {
  const definition = FUNCTIONS.get(name);
  if (!definition) {
    const hint = FUNCTIONS.has(name.toUpperCase()) ? `; write ${name.toUpperCase()}` : '';
    throw new ExpressionError(`there is no function ${name}${hint}`, offset);
  }
  const [least, most] = definition.arity;
  if (args.length >= least && args.length <= most) return definition;
  const wanted = least === most ? least : most === MANY ? `at least ${least}` : `${least} to ${most}`;
  throw new ExpressionError(
    `${name} takes ${wanted} argument${most === 1 ? '' : 's'}, not ${args.length}`,
    offset,
  );
}

/** Throws an ExpressionError. */
export function compile(expression: Expression, scope: Scope): Value {
  if (expression.kind === 'literal') return literal(expression.value, scope);
  if (expression.kind === 'column') return scope.column(expression.name);
  const definition = definitionOf(expression);
  const args = expression.args.map((arg) => compile(arg, scope)) as Arguments;
  return scope.steps.value(definition.sql(args, scope, expression));
}
