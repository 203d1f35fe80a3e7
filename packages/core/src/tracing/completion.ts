import { types } from 'node:util';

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

/**
 * Calls `run`, which calls the app's `fn`, and then `finish` once that returns, throws, or its promise settles.
 * Only an async function's promise is sure to have no other holder. To chain any other would leave a second
 * promise unhandled where the app has handled the first, and crash a correct program.
 */
export function runToCompletion<Result>(
  fn: unknown,
  run: () => Result,
  finish: (failure?: { error: unknown }) => void,
): Result {
  let result: Result;
  try {
    result = run();
  } catch (error) {
    finish({ error });
    throw error;
  }
  if (!isPromise(result)) {
    finish();
    return result;
  }
  const observe = types.isAsyncFunction(fn) ? observePromise : watchPromise;
  return observe(
    result,
    () => finish(),
    (error) => finish({ error }),
  ) as Result;
}
