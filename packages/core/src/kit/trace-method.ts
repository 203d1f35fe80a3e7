import { isPromise, observePromise } from '../tracing/completion.js';
import type { AnyFunction, Kit, MethodFacts, Operation } from './types.js';

/** Wraps `original` in a span that ends with its return, its promise or its callback. */
export function traced<Self, Args extends unknown[], Result>(
  kit: Kit,
  original: AnyFunction,
  facts: MethodFacts<Self, Args, Result>,
): AnyFunction {
  const { name, completes, type, rollup, kind, outermost } = facts;
  const takesCallback = completes === 'callback' || completes === 'promise-or-callback';
  const givesPromise = completes === 'promise' || completes === 'promise-or-callback';

  function start(self: Self, args: Args): Operation | undefined {
    const spanName = typeof name === 'string' ? name : kit.guard(() => name(self, args));
    if (spanName === undefined) return undefined;
    return kit.start({ name: spanName, type, rollup, kind, outermost }, () => facts.start?.(self, args));
  }

  return function tracedMethod(this: Self, ...args: Args): unknown {
    if (!kit.enabled) return original.apply(this, args);
    const operation = start(this, args);
    const succeed = (result: unknown): void => operation?.end(() => facts.end?.(result as Result, this));
    const fail = (error: unknown): void => operation?.fail(error, () => facts.fail?.(error, this, args));

    const callback = args.at(-1);
    const hasCallback = takesCallback && typeof callback === 'function';
    if (hasCallback) {
      // Bound even without a span: a pooled connection would otherwise lend it another request's trace.
      const bound = kit.bind(callback as AnyFunction);
      args[args.length - 1] = function completed(this: unknown, ...results: unknown[]): unknown {
        if (results[0]) fail(results[0]);
        else succeed(results[1]);
        return bound.apply(this, results);
      };
    }
    if (!operation) return original.apply(this, args);

    let result: unknown;
    try {
      result = operation.run(() => original.apply(this, args));
    } catch (error) {
      fail(error);
      throw error;
    }
    if (hasCallback) return result;
    if (givesPromise && isPromise(result)) return observePromise(result, succeed, fail);
    succeed(result);
    return result;
  };
}
