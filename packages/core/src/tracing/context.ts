import { state } from '../state.js';
import type { Scope } from './scope.js';
import type { Span } from './span.js';

/** What AsyncLocalStorage carries. */
export interface Context {
  /** The incoming request that this work descends from, even if it has left that request's trace. */
  readonly request: Context | undefined;
  /** Passed down untouched, for the OpenTelemetry bridge. */
  readonly foreign: unknown;
  /** Where spans go now, or undefined outside a trace. */
  resolve(): Scope | undefined;
}

/** Node 20 shows the store when an app logs a promise or timer, so contexts keep that short. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

const { storage } = state;

export function currentContext(): Context | undefined {
  return storage.getStore();
}

export function currentScope(): Scope | undefined {
  return storage.getStore()?.resolve();
}

export function currentSpan(): Span | undefined {
  return currentScope()?.current;
}

export function runIn<Result>(context: Context | undefined, fn: () => Result): Result {
  return storage.run(context, fn);
}

export function applyIn(
  context: Context | undefined,
  fn: (...args: never[]) => unknown,
  self: unknown,
  args: unknown[],
): unknown {
  return storage.run(context, Reflect.apply, fn, self, args);
}

/** Switches context for the rest of the running function and whatever it schedules. */
export function enter(context: Context | undefined): void {
  storage.enterWith(context);
}

export function bindTo<Fn extends (...args: never[]) => unknown>(context: Context | undefined, fn: Fn): Fn {
  return function bound(this: unknown, ...args: unknown[]): unknown {
    return applyIn(context, fn, this, args);
  } as unknown as Fn;
}

/** A context outside any trace. It remembers the request, so that a framework sees that it is deliberate. */
export function untraced(): Context | undefined {
  const context = storage.getStore();
  return context && { request: context.request, foreign: context.foreign, resolve: () => undefined };
}
