import type { Operation } from '@waggle/core/kit';

export type Runner = (fn: () => unknown) => unknown;

/** Set while a redirect completes, which is when undici dispatches the next hop. That hop takes it. */
let redirected: Operation | undefined;

export const call: Runner = (fn) => fn();

export function takeRedirected(): Operation | undefined {
  const operation = redirected;
  redirected = undefined;
  return operation;
}

/** Offers a span to whatever `fn` dispatches, and calls `otherwise` if nothing takes it. */
export function handingOn(
  operation: Operation | undefined,
  fn: () => unknown,
  otherwise: () => void,
): unknown {
  const outer = redirected;
  redirected = operation;
  try {
    return fn();
  } finally {
    if (redirected) otherwise();
    redirected = outer;
  }
}
