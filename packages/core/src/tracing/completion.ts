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
  if (isNative && promise.constructor.name !== 'Promise') {
    // A subclass has methods that a chained promise would lack, and its own `then` may start work.
    Promise.prototype.then.call(promise, onValue, onError);
    return promise;
  }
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

/** Runs `fn`, and calls `finish` once it returns, throws, or the promise that it returns settles. */
export function runToCompletion<Result>(
  fn: () => Result,
  finish: (failure?: { error: unknown }) => void,
): Result {
  let result: Result;
  try {
    result = fn();
  } catch (error) {
    finish({ error });
    throw error;
  }
  if (!isPromise(result)) {
    finish();
    return result;
  }
  return observePromise(
    result,
    () => finish(),
    (error) => finish({ error }),
  ) as Result;
}
