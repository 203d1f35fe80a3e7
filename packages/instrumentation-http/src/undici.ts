import { subscribe } from 'node:diagnostics_channel';
import type { Kit, Operation } from '@waggle/core/kit';
import { startClientSpan } from './client-span.js';
import { currentFetch, type FetchCall } from './fetch.js';
import { isTracing, kitFor } from './schemes.js';
import { call, handingOn, type Runner, takeRedirected } from './undici-redirects.js';
import {
  addTraceHeaders,
  destinationOf,
  fieldsOf,
  isFromFetch,
  isRedirect,
  type UndiciRequest,
  type UndiciResponse,
} from './undici-request.js';

/** One request of a call. A redirect that is followed makes another. */
interface Hop {
  asCaller: Runner;
  httpVersion: string;
  /** The span that this hop is to end. A `fetch` ends its own. */
  operation?: Operation | undefined;
  fetch?: FetchCall;
  /** A response that ends the span only if nothing follows it. */
  redirect?: UndiciResponse;
}

const hops = new WeakMap<UndiciRequest, Hop>();
const tracedClasses = new WeakSet<object>();
let isSubscribed = false;

function onCreate(request: UndiciRequest, kit: Kit): void {
  traceRequestClass(Object.getPrototypeOf(request), kit);
  // Kept outside a trace too: the connection may belong to one.
  const hop: Hop = { asCaller: kit.bind(call), httpVersion: '2.0' };
  hops.set(request, hop);
  // A proxy's tunnel is part of the call that needed it.
  if (request.method === 'CONNECT') return;
  hop.operation = takeRedirected();
  if (!hop.operation && !isTracing()) return;

  const destination = destinationOf(request);
  const fetch = currentFetch(kit);
  const schemeKit = kitFor(destination.protocol);
  if (fetch && isFromFetch(request)) hop.fetch = fetch;
  else hop.operation ??= schemeKit && startClientSpan(schemeKit, destination);
  const operation = hop.fetch?.operation ?? hop.operation;
  if (operation) addTraceHeaders(request, operation, destination);
}

function onResponse(hop: Hop, response: UndiciResponse): void {
  if (response.statusCode < 200 && response.statusCode !== 101) return;
  if (hop.fetch) hop.fetch.httpVersion = hop.httpVersion;
  else if (hop.operation && isRedirect(response)) hop.redirect = response;
  else hop.operation?.end(() => fieldsOf(response, hop.httpVersion));
}

function complete({ operation, redirect, httpVersion }: Hop, proceed: () => unknown): unknown {
  if (!redirect) return proceed();
  return handingOn(operation, proceed, () => operation?.end(() => fieldsOf(redirect, httpVersion)));
}

function onError({ operation, redirect, httpVersion }: Hop, error: unknown): void {
  // The app had its response, and threw the body away.
  if (redirect) operation?.end(() => fieldsOf(redirect, httpVersion));
  else operation?.fail(error);
}

/** undici calls these from the connection, which is in the context of whichever call opened it. */
function traceRequestClass(prototype: object, kit: Kit): void {
  if (tracedClasses.has(prototype)) return;
  tracedClasses.add(prototype);
  function around(
    methods: string[],
    run: (hop: Hop, proceed: () => unknown, args: unknown[]) => unknown,
  ): void {
    for (const method of methods) {
      kit.wrap(prototype, method, (original) => {
        return function asCaller(this: UndiciRequest, ...args: unknown[]): unknown {
          const hop = hops.get(this);
          const proceed = (): unknown => original.apply(this, args);
          return hop ? hop.asCaller(() => run(hop, proceed, args)) : proceed();
        };
      });
    }
  }
  // Each has two names: undici 8 changed them.
  around(
    ['onHeaders', 'onResponseStart', 'onUpgrade', 'onRequestUpgrade'],
    (hop, proceed, [statusCode, headers]) => {
      kit.guard(() => onResponse(hop, { statusCode, headers } as UndiciResponse));
      return proceed();
    },
  );
  around(['onData', 'onResponseData'], (_hop, proceed) => proceed());
  around(['onComplete', 'onResponseEnd'], complete);
  around(['onError', 'onResponseError'], (hop, proceed, [error]) => {
    onError(hop, error);
    return proceed();
  });
}

/** Every copy of undici publishes on these channels, Node's own too, and listening loads none of them. */
export function traceUndiciRequests(kit: Kit): void {
  if (isSubscribed) return;
  isSubscribed = true;
  subscribe('undici:request:create', (message) =>
    kit.guard(() => onCreate((message as { request: UndiciRequest }).request, kit)),
  );
  subscribe('undici:client:sendHeaders', (message) => {
    const { request, headers } = message as { request: UndiciRequest; headers?: unknown };
    const hop = hops.get(request);
    if (hop && typeof headers === 'string' && /^\S+ \S+ HTTP\/1\.1\r/.test(headers)) hop.httpVersion = '1.1';
  });
}
