import { symbolOn } from '@waggle/core/internal';
import type { AnyFunction, Kit, Operation } from '@waggle/core/kit';
import { call, handingOn, type Runner, takeRedirected } from './undici-redirects.js';

const tracedClasses = new WeakSet<object>();

/**
 * A busy pool queues a call, and dispatches it when another call frees a connection, in that call's context.
 * So the caller is noted on the way into the pool, and restored on the way out.
 */
export function traceUndiciPools(poolPrototype: object, kit: Kit): void {
  const waiting = new WeakMap<object, Runner[]>();
  const queuedRedirects = new WeakMap<object, Set<Operation>>();
  const enqueue = symbolOn(poolPrototype, 'dispatch');
  if (!enqueue) throw new Error('its pools have no dispatch method');
  if (tracedClasses.has(poolPrototype)) return;
  tracedClasses.add(poolPrototype);

  kit.wrap(poolPrototype, enqueue as unknown as string, (original: AnyFunction) => {
    return function noteCaller(this: object, options: unknown, handler: object): unknown {
      const asCaller = kit.bind(call);
      const operation = takeRedirected();
      if (operation) queuedRedirects.set(this, (queuedRedirects.get(this) ?? new Set()).add(operation));
      const resume: Runner = (fn) => {
        if (operation) queuedRedirects.get(this)?.delete(operation);
        return handingOn(
          operation,
          () => asCaller(fn),
          () => operation?.end(),
        );
      };
      // A list, as an app may use one handler for many calls.
      const callers = waiting.get(handler) ?? [];
      callers.push(resume);
      waiting.set(handler, callers);
      return original.call(this, options, handler);
    };
  });
  // A destroyed pool fails its queued calls without dispatching them, and a redirect has its span by then.
  kit.wrap(poolPrototype, symbolOn(poolPrototype, 'destroy') as unknown as string, (original) => {
    return function failQueued(this: object, ...args: unknown[]): unknown {
      for (const operation of queuedRedirects.get(this) ?? []) operation.fail(args[0]);
      queuedRedirects.delete(this);
      return original.apply(this, args);
    };
  });
  kit.wrap(Object.getPrototypeOf(poolPrototype), 'dispatch', (original) => {
    return function restoreCaller(this: unknown, ...args: unknown[]): unknown {
      const resume = waiting.get(args[1] as object)?.shift() ?? call;
      return resume(() => original.apply(this, args));
    };
  });
}
