import type { Scalar } from '../api-types.js';
import { quote } from '../errors.js';
import { ExpressionError, type Token, tokenize } from './tokens.js';

export const MAX_EXPRESSION_LENGTH = 4095;
const MAX_DEPTH = 40;

export interface Call {
  kind: 'call';
  name: string;
  args: Expression[];
  offset: number;
  depth: number;
}

export type Expression =
  | { kind: 'literal'; value: Scalar | null; offset: number }
  | { kind: 'column'; name: string; offset: number }
  | Call;

/** Loosest first. Each operator is another spelling of a function. */
const OPERATORS: Record<string, string>[] = [
  { OR: 'OR' },
  { AND: 'AND' },
  { '=': 'EQUALS', '!=': '!=' },
  { '<': 'LT', '<=': 'LTE', '>': 'GT', '>=': 'GTE' },
  { '+': 'SUM' },
  { '-': 'SUB' },
  { '*': 'MUL', '/': 'DIV', '%': 'MOD' },
];
/** A long chain of these becomes one call, and so adds no depth. */
const VARIADIC = new Set(['OR', 'AND', 'SUM', 'MUL']);

const tooDeep = (offset: number): Error =>
  new ExpressionError(`this is nested more than ${MAX_DEPTH} levels deep`, offset);

function call(name: string, args: Expression[], offset: number): Call {
  if (name === '!=') return call('NOT', [call('EQUALS', args, offset)], offset);
  const depth = 1 + Math.max(0, ...args.map((arg) => (arg.kind === 'call' ? arg.depth : 0)));
  if (depth > MAX_DEPTH) throw tooDeep(offset);
  return { kind: 'call', name, args, offset, depth };
}

class Parser {
  readonly #tokens: Token[];
  readonly #end: Token;
  #at = 0;
  #nesting = 0;

  constructor(source: string) {
    this.#tokens = tokenize(source);
    this.#end = { kind: 'end', text: '', offset: source.length };
  }

  whole(): Expression {
    const expression = this.#binary(0);
    if (this.#token.kind !== 'end') this.#expected('an operator or the end');
    return expression;
  }

  get #token(): Token {
    return this.#tokens[this.#at] ?? this.#end;
  }

  #take(text: string): boolean {
    const token = this.#token;
    const matches = (token.kind === 'symbol' || token.kind === 'word') && token.text === text;
    if (matches) this.#at++;
    return matches;
  }

  #expected(what: string): never {
    const token = this.#token;
    const text = token.kind === 'literal' ? String(token.value) : token.text;
    throw new ExpressionError(
      `expected ${what}, but found ${token.kind === 'end' ? 'the end' : quote(text)}`,
      token.offset,
    );
  }

  #binary(level: number): Expression {
    const operators = OPERATORS[level];
    if (!operators) return this.#operand();
    let left = this.#binary(level + 1);
    for (;;) {
      const { offset } = this.#token;
      const [text, name] = Object.entries(operators).find(([each]) => this.#take(each)) ?? [];
      if (!text || !name) return left;
      const operands = [left, this.#binary(level + 1)];
      while (VARIADIC.has(name) && this.#take(text)) operands.push(this.#binary(level + 1));
      left = call(name, operands, offset);
    }
  }

  #operand(): Expression {
    if (++this.#nesting > MAX_DEPTH + 1) throw tooDeep(this.#token.offset);
    const operand = this.#primary();
    this.#nesting--;
    return operand;
  }

  #primary(): Expression {
    const token = this.#token;
    const { offset } = token;
    if (this.#take('!')) return call('NOT', [this.#operand()], offset);
    if (this.#take('(')) {
      const inner = this.#binary(0);
      return this.#take(')') ? inner : this.#expected('")"');
    }
    if (this.#take('-')) {
      const number = this.#token;
      if (number.kind !== 'literal' || typeof number.value !== 'number') return this.#expected('a number');
      this.#at++;
      return { kind: 'literal', value: 0 - number.value, offset };
    }
    if (token.kind === 'symbol' || token.kind === 'end') return this.#expected('a value');
    this.#at++;
    if (token.kind === 'literal') return { kind: 'literal', value: token.value, offset };
    if (token.kind === 'column') return { kind: 'column', name: token.text, offset };
    if (this.#take('(')) return call(token.text, this.#arguments(), offset);
    throw new ExpressionError(`${token.text} is not a value; a column is written $${token.text}`, offset);
  }

  #arguments(): Expression[] {
    const args: Expression[] = [];
    while (!this.#take(')')) {
      args.push(this.#binary(0));
      if (this.#take(')')) break;
      if (!this.#take(',')) this.#expected('"," or ")"');
    }
    return args;
  }
}

/** Throws an ExpressionError. Whether the functions exist is for `compile` to say. */
export function parse(source: string): Expression {
  return new Parser(source).whole();
}

export function* walk(expression: Expression): Generator<Expression> {
  yield expression;
  if (expression.kind === 'call') for (const arg of expression.args) yield* walk(arg);
}
