import type { ClientRequest, IncomingMessage } from 'node:http';
import type { AnyFunction, Kit, Operation } from '@waggle/core/kit';
import { responseFields, startClientSpan } from './client-span.js';
import { readCall } from './request-arguments.js';
import { withTraceHeaders } from './trace-headers.js';

// Set while Node builds a request, in case another patch makes `get` call `request`, or `https` call `http`.
let isBuildingRequest = false;

/** The span ends at the response's headers, or with whatever keeps them from coming. */
function watchRequest(request: ClientRequest, operation: Operation, kit: Kit): void {
  kit.follow(request, (event, [subject]) => {
    if (event === 'response' || event === 'upgrade' || event === 'connect') {
      const response = subject as IncomingMessage;
      if (event === 'response') kit.follow(response);
      operation.end(() =>
        responseFields(response.httpVersion, response.statusCode, (name) => response.headers[name]),
      );
    } else if (event === 'error') operation.fail(subject);
    else if (event === 'close') operation.end(() => ({ error: 'closed before a response came' }));
  });
}

function tracedRequest(original: AnyFunction, protocol: string, kit: Kit): AnyFunction {
  return function request(this: unknown, ...args: unknown[]): unknown {
    const call = kit.isTracing && !isBuildingRequest ? kit.guard(() => readCall(args, protocol)) : undefined;
    const operation = call && startClientSpan(kit, call.destination);
    if (!call || !operation) return original.apply(this, args);

    const tracedArgs = kit.guard(() =>
      call.withHeaders(withTraceHeaders(call.headers, operation, call.destination)),
    );
    isBuildingRequest = true;
    try {
      const outgoing: ClientRequest = original.apply(this, tracedArgs ?? args);
      watchRequest(outgoing, operation, kit);
      return outgoing;
    } catch (error) {
      operation.fail(error);
      throw error;
    } finally {
      isBuildingRequest = false;
    }
  };
}

export function traceClient(http: object, protocol: string, kit: Kit): void {
  // Node's `get` calls `request` directly, not through the module, so each needs its own patch.
  for (const method of ['request', 'get'])
    kit.wrap(http, method, (original) => tracedRequest(original, protocol, kit));
}
