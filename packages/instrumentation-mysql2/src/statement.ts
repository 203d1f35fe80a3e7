import { EventEmitter } from 'node:events';
import type { SqlKit, SqlSpan } from '@waggle/core/internal/sql';
import type { AnyFunction } from '@waggle/core/kit';
import { sizeOf } from './driver.js';
import type { Command, Connection, QueryArgs, Result } from './mysql2-types.js';

const followed = new WeakSet<Command>();
/** A connection that closes tells only some of its statements, and one that is destroyed tells none. */
const unfinished = new WeakMap<Connection, Set<SqlSpan>>();

const isCommand = (value: unknown): value is Command => value instanceof EventEmitter && 'onResult' in value;

export function tieToConnection(connection: Connection, span: SqlSpan): void {
  const spans = unfinished.get(connection) ?? new Set();
  // A connection runs its statements in order, so those that have ended come first.
  for (const earlier of spans) {
    if (!earlier.hasEnded) break;
    spans.delete(earlier);
  }
  unfinished.set(connection, spans.add(span));
}

export function failUnfinished(connection: Connection, error: () => unknown): void {
  const spans = unfinished.get(connection) ?? [];
  unfinished.delete(connection);
  for (const span of spans) if (!span.hasEnded) span.fail(error());
}

/** Keeps a command's listeners in context. Without a callback, its events are also what ends the span. */
function follow(command: Command, span: SqlSpan | undefined, kit: SqlKit): void {
  followed.add(command);
  if (span && !command.onResult) kit.follow(command, endingWith(span));
  else kit.follow(command);
}

function endingWith(span: SqlSpan): (event: string | symbol, args: unknown[]) => void {
  let rows = 0;
  let hasColumns = false;
  return (event, [value]) => {
    if (event === 'fields') hasColumns = value !== undefined;
    else if (event === 'result') rows += hasColumns ? 1 : (sizeOf(value as Result) ?? 0);
    else if (event === 'error') span.fail(value);
    else if (event === 'end') span.end(() => rows);
  };
}

/** Bound even without a span: the socket would otherwise lend the callback another caller's trace. */
function prepareArgs(args: QueryArgs, span: SqlSpan | undefined, kit: SqlKit): void {
  const watch = (callback: AnyFunction): AnyFunction => kit.bind(span ? span.endBefore(callback) : callback);
  const [command] = args;
  if (isCommand(command) && !followed.has(command)) {
    if (typeof command.onResult === 'function') command.onResult = watch(command.onResult);
    follow(command, span, kit);
  }
  const at = typeof args[1] === 'function' ? 1 : 2;
  if (typeof args[at] === 'function') args[at] = watch(args[at] as AnyFunction);
}

/** Calls a method that takes SQL, options or a command, and ends the span however that turns out. */
export function runStatement(
  method: AnyFunction,
  self: unknown,
  args: QueryArgs,
  span: SqlSpan | undefined,
  kit: SqlKit,
): unknown {
  kit.guard(() => prepareArgs(args, span, kit));
  let result: unknown;
  try {
    result = method.apply(self, args);
  } catch (error) {
    span?.fail(error);
    throw error;
  }
  if (isCommand(result) && !followed.has(result)) follow(result, span, kit);
  return result;
}
