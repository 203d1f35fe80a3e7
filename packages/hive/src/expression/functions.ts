import type { Parameters } from '../sql/parameters.js';
import type { Steps } from '../sql/steps.js';
import type { Value } from '../sql/value.js';
import type { Call } from './parse.js';
import { ExpressionError } from './tokens.js';

/** Where an expression's columns come from, and where its SQL goes. */
export interface Scope {
  readonly parameters: Parameters;
  readonly steps: Steps;
  /** False in a formula, whose rows are groups and not events. */
  readonly eventTimes: boolean;
  column(name: string): Value;
}

export interface Definition {
  /** The least and the most arguments. */
  arity: [number, number];
  /** Each SQL expression in `args` is a short name, and so may be mentioned freely. */
  sql(args: Arguments, scope: Scope, call: Call): Value;
}

/** Typed for destructuring: the arity has been checked, and optional arguments have defaults. */
export type Arguments = [Value, Value, ...Value[]];

export type Functions = Record<string, Definition>;

export const MANY = Number.POSITIVE_INFINITY;

/** For arguments that must be known before the query runs. */
export function literalText(call: Call, index: number, what: string): string {
  const argument = call.args[index];
  if (argument?.kind === 'literal' && typeof argument.value === 'string') return argument.value;
  throw new ExpressionError(
    `${call.name} needs ${what} written as a string`,
    argument?.offset ?? call.offset,
  );
}
