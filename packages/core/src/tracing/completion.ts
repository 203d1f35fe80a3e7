import { types } from 'node:util';
import { applyIn, type Context } from './context.js';

/**
 * Whether a result is a promise whose work is already under way. A query builder also has `then`,
 * but calling it would run the query.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (types.isPromise(value)) return true;
  try {
    const kind = value.constructor as Partial<PromiseConstructor> | undefined;
    return typeof kind?.resolve === 'function' && typeof (value as Promise<unknown>).then === 'function';
  } catch {
    return false;
  }
}

/** Reports how a promise settles, and returns it as it is. Its rejection then counts as handled. */
function watchPromise<Value>(
  promise: Promise<Value>,
  onValue: (value: Value) => void,
  onError: (error: unknown) => void,
): Promise<Value> {
  // A subclass's own `then` may start its work.
  (types.isPromise(promise) ? Promise.prototype : promise).then.call(promise, onValue, onError);
  return promise;
}

/**
 * Reports how a promise settles, and returns the promise to hand to the app. That is a chained one:
 * a handler on the original alone would hide an unhandled rejection, and so change the exit code.
 */
export function observePromise<Value>(
  promise: Promise<Value>,
  onValue: (value: Value) => void,
  onError: (error: unknown) => void,
): Promise<Value> {
  const isNative = types.isPromise(promise);
  // A subclass has methods that a chained promise would lack.
  if (isNative && promise.constructor.name !== 'Promise') return watchPromise(promise, onValue, onError);
  const chained = promise.then(
    (value) => {
      onValue(value);
      return value;
    },
    (error: unknown) => {
      onError(error);
      throw error;
    },
  );
  if (!isNative) return chained;
  for (const key of Object.getOwnPropertyNames(promise)) {
    Object.defineProperty(chained, key, Object.getOwnPropertyDescriptor(promise, key) as PropertyDescriptor);
  }
  return chained;
}

/** What is told of the end of the app's work. */
export interface Completion {
  recordError(error: unknown): void;
  end(label?: string): void;
}

/**
 * Only an async function's promise is sure to have no other holder. To chain any other would leave a second
 * promise unhandled where the app has handled the first, and crash a correct program.
 */
function endWhenSettled(fn: unknown, promise: Promise<unknown>, work: Completion, label?: string): unknown {
  const observe = types.isAsyncFunction(fn) ? observePromise : watchPromise;
  return observe(
    promise,
    () => work.end(label),
    (error) => {
      work.recordError(error);
      work.end(label);
    },
  );
}

/** Calls the app's `fn` with `argument`, and ends `work` once that returns, throws, or its promise settles. */
export function runToCompletion<Argument, Result>(
  context: Context | undefined,
  fn: (argument: Argument) => Result,
  argument: Argument,
  work: Completion,
  label?: string,
): Result {
  let result: Result;
  try {
    result = applyIn(context, fn, undefined, [argument]) as Result;
  } catch (error) {
    work.recordError(error);
    work.end(label);
    throw error;
  }
  if (isPromise(result)) return endWhenSettled(fn, result, work, label) as Result;
  work.end(label);
  return result;
}
