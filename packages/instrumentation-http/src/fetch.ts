import { type CallDestination, errorWithoutValues, type Kit, type Operation } from '@waggle/core/kit';
import { responseFields, startClientSpan } from './client-span.js';
import { destinationAt, isTracing, kitFor } from './schemes.js';

/** One call of `fetch`, which undici turns into a request for each redirect. */
export interface FetchCall {
  readonly operation: Operation;
  httpVersion?: string;
}

type Input = string | { url?: unknown; href?: unknown; method?: unknown } | undefined;

const calls = new WeakMap<Operation, FetchCall>();
// One `fetch` may call another, as when an app builds the global one on undici's.
let isCalling = false;

export function currentFetch(kit: Kit): FetchCall | undefined {
  const { current } = kit;
  return current && calls.get(current);
}

function destinationOf(input: Input, init: { method?: unknown } | undefined): CallDestination | undefined {
  const request = typeof input === 'string' ? { url: input } : input;
  const url = request?.url ?? request?.href;
  if (typeof url !== 'string' || !URL.canParse(url)) return undefined;
  const method = init?.method ?? request?.method;
  return destinationAt(new URL(url), typeof method === 'string' ? method : 'GET');
}

function startCall([input, init]: unknown[]): FetchCall | undefined {
  const destination = destinationOf(input as Input, init as { method?: unknown } | undefined);
  const kit = destination && kitFor(destination.protocol);
  const operation = kit && startClientSpan(kit, destination);
  if (!operation) return undefined;
  const call = { operation };
  calls.set(operation, call);
  return call;
}

function endOnResponse(call: FetchCall, promise: Promise<Response>): Promise<Response> {
  return promise.then(
    (response) => {
      call.operation.end(() =>
        responseFields(
          call.httpVersion,
          response?.status,
          (name) => response?.headers?.get(name) ?? undefined,
        ),
      );
      return response;
    },
    (error: Error | undefined) => {
      // Every network error is the same "fetch failed"; its cause says which.
      if (error?.message === 'fetch failed') call.operation.fail(error.cause || error);
      // A refused argument is quoted, and may be a token with a line break in it.
      else
        call.operation.fail(error, () => (error?.name === 'TypeError' ? errorWithoutValues(error, []) : {}));
      throw error;
    },
  );
}

/** The arguments pass untouched. Trace headers go on each hop as undici makes it. */
export function traceFetch(holder: object, kit: Kit): void {
  kit.wrap(holder, 'fetch', (fetch) => {
    return function tracedFetch(this: unknown, ...args: unknown[]): unknown {
      const call = isTracing() && !isCalling ? kit.guard(() => startCall(args)) : undefined;
      if (!call) return fetch.apply(this, args);
      isCalling = true;
      try {
        const result = call.operation.run(() => fetch.apply(this, args));
        if (typeof result?.then === 'function') return endOnResponse(call, result);
        call.operation.end();
        return result;
      } catch (error) {
        call.operation.fail(error);
        throw error;
      } finally {
        isCalling = false;
      }
    };
  });
}
