import type { AnyFunction, Kit } from '@waggle/core/kit';

export interface Bluebird {
  prototype: { reflect: AnyFunction };
}

/** Calls a function in the context that it was made in. */
type Runner = (fn: AnyFunction, self: unknown, args: unknown[]) => unknown;

const RUNNER = Symbol('runner');

type Handler = AnyFunction & { [RUNNER]?: Runner };

/** These call the app's function directly, not through `_then`. */
const COLLECTION_METHODS = ['map', 'filter', 'reduce', 'each', 'mapSeries', 'join'];

function bindHandlers({ prototype }: Bluebird, kit: Kit): void {
  // On cancellation bluebird knows this handler by its identity, so it must stay as it is.
  const reflectHandler: unknown = prototype.reflect.call({ _then: (handler: unknown) => handler });

  function inContext(handler: unknown, run: Runner): unknown {
    if (typeof handler !== 'function' || handler === reflectHandler) return handler;
    const bound: Handler = function boundHandler(this: unknown, ...args: unknown[]): unknown {
      return run(handler as AnyFunction, this, args);
    };
    bound[RUNNER] = run;
    return bound;
  }

  // `then`, `catch`, `finally`, `tap`, `spread`, `asCallback` and the rest all come here.
  kit.wrap(prototype, '_then', (then) => {
    return function thenInContext(
      this: unknown,
      onValue: unknown,
      onError: unknown,
      ...rest: unknown[]
    ): unknown {
      if (!kit.enabled) return then.call(this, onValue, onError, ...rest);
      const run: Runner = kit.bind(Reflect.apply);
      return then.call(this, inContext(onValue, run), inContext(onError, run), ...rest);
    };
  });

  // A handler may return a query builder, which starts its work only when bluebird calls its `then`.
  kit.wrap(prototype, '_settlePromiseFromHandler', (settle) => {
    return function settleInContext(this: unknown, ...args: [Handler, ...unknown[]]): unknown {
      const run = args[0][RUNNER];
      return run ? run(settle, this, args) : settle.apply(this, args);
    };
  });
}

/**
 * A query builder starts its work when its `then` is called. Bluebird does that to a callback's result or a
 * yielded value only after our context has been left, so it is given a stand-in whose `then` is bound.
 */
function withBoundThen(value: unknown, kit: Kit): unknown {
  const isPromise = (object: object): boolean => object instanceof Promise || '_promise0' in object;
  if (Object(value) !== value || isPromise(value as object)) return value;
  const { then } = value as { then?: unknown };
  // biome-ignore lint/suspicious/noThenProperty: it stands in for a thenable
  return typeof then === 'function' ? { then: kit.bind(then.bind(value)) } : value;
}

/** Resumes a generator in the context in which it last yielded, as `await` does. */
function resumable(generator: Generator, kit: Kit): object {
  let run: Runner = kit.bind(Reflect.apply);
  function step(method: 'next' | 'throw' | 'return', value: unknown): unknown {
    try {
      const result = generator[method](value);
      return { done: result.done, value: withBoundThen(result.value, kit) };
    } finally {
      run = kit.bind(Reflect.apply);
    }
  }
  return {
    next: (value: unknown) => run(step, undefined, ['next', value]),
    throw: (error: unknown) => run(step, undefined, ['throw', error]),
    return: (value: unknown) => run(step, undefined, ['return', value]),
  };
}

/** Bluebird runs the callbacks of all promises from one queue, in the context of whichever came first. */
export function keepContext(Bluebird: Bluebird, kit: Kit): void {
  bindHandlers(Bluebird, kit);
  for (const method of COLLECTION_METHODS) {
    kit.wrap(Bluebird, method, (original) => bindingArgument(original, method === 'join' ? -1 : 1, kit));
    kit.wrap(Bluebird.prototype, method, (original) => bindingArgument(original, 0, kit));
  }
  kit.wrap(Bluebird, 'coroutine', (coroutine) => {
    return function coroutineInContext(this: unknown, start: unknown, ...rest: unknown[]): unknown {
      if (typeof start !== 'function') return coroutine.call(this, start, ...rest);
      function startResumable(this: unknown, ...args: unknown[]): unknown {
        const generator = (start as AnyFunction).apply(this, args);
        return kit.enabled && typeof generator?.throw === 'function' ? resumable(generator, kit) : generator;
      }
      return coroutine.call(this, startResumable, ...rest);
    };
  });
  kit.wrap(Bluebird, 'getNewLibraryCopy', (makeCopy) => {
    return function patchedCopy(this: unknown): unknown {
      const copy = makeCopy.call(this);
      kit.guard(() => keepContext(copy, kit));
      return copy;
    };
  });
}

/** Binds only the callback: another argument, such as the first value of a `reduce`, may be a function too. */
function bindingArgument(original: AnyFunction, position: number, kit: Kit): AnyFunction {
  return function withBoundCallback(this: unknown, ...args: unknown[]): unknown {
    const callback = args.at(position);
    if (!kit.enabled || typeof callback !== 'function') return original.apply(this, args);
    const bound = kit.bind(function boundCallback(this: unknown, ...values: unknown[]): unknown {
      return withBoundThen(callback.apply(this, values), kit);
    });
    return original.apply(this, args.with(position, bound));
  };
}
