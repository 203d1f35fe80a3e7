import { subscribe } from 'node:diagnostics_channel';
import { Carrier, readHidden, symbolOn } from '@waggle/core/internal';
import type { Kit } from '@waggle/core/kit';
import type { FastifyOptions, RequestClass, RouteContext } from './fastify-types.js';
import { traceRoute } from './route.js';

/**
 * An app is a closure with no shared prototype, but each request is given its route as it is constructed.
 * Meeting routes there covers apps made before the SDK was configured, and leaves what plugins see in
 * `onRoute`, and Fastify's own checks of hooks, as they are.
 */
export function watchRequests(Request: RequestClass, kit: Kit<FastifyOptions>): void {
  const sample = new Request();
  // A plain property in the first releases of Fastify 4.
  const key = symbolOn(sample, 'fastify.context') ?? 'context';
  if (!Object.hasOwn(sample, key)) throw new Error('its requests do not hold their route');
  if (Object.hasOwn(Request.prototype, key)) return;

  // A class field passes the setter by, as `Object.defineProperty` would, at a fraction of the cost.
  class Routed extends Carrier {
    constructor(request: object, route: RouteContext | undefined) {
      super(request);
      (this as Record<PropertyKey, unknown>)[key] = route;
    }

    [key]: unknown;
  }

  const known = new WeakSet<RouteContext>();
  Object.defineProperty(Request.prototype, key, {
    configurable: true,
    set(this: object, route: RouteContext | undefined) {
      new Routed(this, route);
      if (!route || known.has(route) || !kit.enabled) return;
      kit.guard(() => {
        known.add(route);
        traceRoute(route, kit);
      });
    },
  });
}

/** For a bundle that hands over only the main export, from which the request class cannot be reached. */
export function watchNewApps(kit: Kit<FastifyOptions>): void {
  subscribe('fastify.initialization', (message) =>
    kit.guard(() => {
      const app = (message as { fastify: { version?: string } }).fastify;
      // Every copy of Fastify publishes here, unsupported ones too.
      const isOurs =
        kit.version === 'unknown' ? /^[45]\./.test(app.version ?? '') : app.version === kit.version;
      const Request = readHidden<RequestClass>(app, 'fastify.Request');
      if (isOurs && Request) watchRequests(Request.parent ?? Request, kit);
    }),
  );
}
