import type { AnyFunction, Kit } from './types.js';

/**
 * Runs a method outside any trace, and its callbacks in their caller's. For one that opens a socket, which
 * outlives the request and would lend that trace to its later events.
 */
export function leaveTrace(target: object, method: string, kit: Kit): void {
  kit.wrap(target, method, (original) => {
    return function untraced(this: unknown, ...args: unknown[]): unknown {
      if (!kit.enabled) return original.apply(this, args);
      const bound = args.map((arg) => (typeof arg === 'function' ? kit.bind(arg as AnyFunction) : arg));
      return kit.untraced(() => original.apply(this, bound));
    };
  });
}
