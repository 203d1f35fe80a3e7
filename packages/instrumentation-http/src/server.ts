import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Kit } from '@waggle/core/kit';

// A server with a listener for one of the last two gets that event in place of `request`.
const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue', 'checkExpectation']);

/** One root span for each request, in a context of its own whatever the connection's was. */
export function traceServer(serverPrototype: object, kit: Kit): void {
  kit.wrap(serverPrototype, 'emit', (emit) => {
    return function tracedEmit(this: unknown, ...args: unknown[]): unknown {
      const isRequest = REQUEST_EVENTS.has(args[0]) && typeof args[1] === 'object' && args[2] !== undefined;
      const request = isRequest && kit.serve(args[1] as IncomingMessage, args[2] as ServerResponse);
      return request ? request.run(() => emit.apply(this, args)) : emit.apply(this, args);
    };
  });
}
