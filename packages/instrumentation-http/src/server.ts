import { IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { IncomingRequest, Kit } from '@waggle/core/kit';
import { serveUpgrade } from './upgrade.js';

/** A server with a listener for one of the others gets that event in place of `request`. */
function isRequestEvent(event: unknown): boolean {
  return (
    event === 'request' || event === 'checkContinue' || event === 'checkExpectation' || takesSocket(event)
  );
}

function takesSocket(event: unknown): boolean {
  return event === 'upgrade' || event === 'connect';
}

function serve(kit: Kit, event: unknown, request: unknown, reply: unknown): IncomingRequest | undefined {
  const incoming = request as IncomingMessage | undefined;
  // Other protocols over TLS have events of the same names.
  if (!incoming?.httpVersion || typeof reply !== 'object' || reply === null) return undefined;
  // HTTP/2 answers a CONNECT with a response; HTTP/1 hands over the socket.
  return takesSocket(event) && incoming instanceof IncomingMessage
    ? serveUpgrade(incoming, reply as Duplex, kit)
    : kit.serve(incoming, reply as ServerResponse);
}

/** One root span for each request, in a context of its own whatever the connection's was. */
export function traceServer(serverPrototype: object, kit: Kit): void {
  kit.wrap(serverPrototype, 'emit', (emit) => {
    return function tracedEmit(this: unknown, ...args: unknown[]): unknown {
      const request = isRequestEvent(args[0]) && serve(kit, args[0], args[1], args[2]);
      return request ? request.run(() => emit.apply(this, args)) : emit.apply(this, args);
    };
  });
}
