import type { ClientHttp2Stream, IncomingHttpHeaders } from 'node:http2';
import { readHidden, symbolOn } from '@waggle/core/internal';
import type { CallDestination, Kit, Operation } from '@waggle/core/kit';
import { responseFields, startClientSpan } from './client-span.js';
import { destinationAt, isTracing, kitFor } from './schemes.js';
import { withTraceHeaders } from './trace-headers.js';

function pseudoHeader(headers: object, name: string): string | undefined {
  const value: unknown = Array.isArray(headers)
    ? headers.find((_, index) => index % 2 === 1 && headers[index - 1] === name)
    : (headers as Record<string, unknown>)[name];
  return value === undefined ? undefined : String(value);
}

function destinationOf(session: object, headers: unknown): CallDestination | undefined {
  // Node refuses such headers; and a session that undici owns has its spans from there.
  if (typeof headers !== 'object' || headers === null || symbolOn(session, 'client')) return undefined;
  const origin = `${readHidden(session, 'protocol')}//${readHidden(session, 'authority')}`;
  if (!URL.canParse(origin)) return undefined;
  return destinationAt(
    new URL(origin),
    pseudoHeader(headers, ':method') ?? 'GET',
    pseudoHeader(headers, ':path'),
  );
}

function tracedHeaders(headers: object, operation: Operation, destination: CallDestination): unknown {
  const traced = withTraceHeaders(headers, operation, destination) as object;
  // `http2.sensitiveHeaders` is a symbol.
  if (traced !== headers)
    for (const key of Object.getOwnPropertySymbols(headers))
      Reflect.set(traced, key, Reflect.get(headers, key));
  return traced;
}

/** The span ends at the response's headers, or with whatever keeps them from coming. */
function watchStream(stream: ClientHttp2Stream, operation: Operation, kit: Kit): void {
  kit.follow(stream, (event, [subject]) => {
    if (event === 'response') {
      const headers = subject as IncomingHttpHeaders;
      operation.end(() => responseFields('2.0', Number(headers[':status']), (name) => headers[name]));
    } else if (event === 'error') operation.fail(subject);
    else if (event === 'close') operation.end(() => ({ error: 'closed before a response came' }));
  });
}

export function traceHttp2Client(sessionPrototype: object, kit: Kit): void {
  kit.wrap(sessionPrototype, 'request', (request) => {
    return function tracedRequest(this: object, ...args: unknown[]): unknown {
      const [headers = {}, ...rest] = args;
      const destination = isTracing() ? kit.guard(() => destinationOf(this, headers)) : undefined;
      const schemeKit = destination && kitFor(destination.protocol);
      const operation = schemeKit && startClientSpan(schemeKit, destination);
      if (!operation) {
        const stream: ClientHttp2Stream = request.apply(this, args);
        // The session may have been opened in a trace, which must not adopt this call's listeners.
        kit.follow(stream);
        return stream;
      }

      const traced = kit.guard(() => tracedHeaders(headers as object, operation, destination));
      try {
        const stream: ClientHttp2Stream = request.call(this, traced ?? headers, ...rest);
        watchStream(stream, operation, kit);
        return stream;
      } catch (error) {
        operation.fail(error);
        throw error;
      }
    };
  });
}
