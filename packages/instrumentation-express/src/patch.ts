import type { ServerResponse } from 'node:http';
import type { Kit } from '@waggle/core/kit';
import type { Express, ExpressOptions, Layer, Next, Request, Router } from './express-types.js';
import { rememberStockGetters } from './request-fields.js';
import { rememberMountPath } from './route-template.js';
import { Routing } from './routing.js';

function traceRouters(routerMethods: object, kit: Kit<ExpressOptions>): void {
  kit.wrap(routerMethods, 'handle', (handle) => {
    return function tracedHandle(
      this: Router,
      request: Request,
      response: ServerResponse,
      done: Next,
    ): unknown {
      const routing = typeof done === 'function' && Routing.begin(kit, request, response);
      if (!routing) return handle.call(this, request, response, done);
      // An error that no handler takes shows only here, as it leaves the router.
      const leave = (...results: [unknown?]): unknown => {
        routing.noteOutcome(request, results[0]);
        return done(...results);
      };
      return routing.call(handle, this, request, response, leave);
    };
  });

  kit.wrap(routerMethods, 'use', (use) => {
    return function tracedUse(this: Router, ...args: unknown[]): unknown {
      const known = this.stack?.length;
      const result = use.apply(this, args);
      kit.guard(() => rememberMountPath(this.stack.slice(known), args[0]));
      return result;
    };
  });
}

/** Express 4's own first two middlewares, which give a request its query, app and getters. */
function isSetUp({ name }: Layer, request: Request): boolean {
  return name === 'expressInit' || (name === 'query' && request.app === undefined);
}

/** Every middleware, router and route handler is a layer. Express 5 spells the methods in camel case. */
function traceLayers(layerPrototype: object, kit: Kit<ExpressOptions>): void {
  for (const method of ['handle_request', 'handleRequest']) {
    kit.wrap(layerPrototype, method, (handle) => {
      return function tracedLayer(
        this: Layer,
        request: Request,
        response: ServerResponse,
        next: Next,
      ): unknown {
        const routing = isSetUp(this, request) ? undefined : Routing.of(kit, request, response);
        if (!routing) return handle.call(this, request, response, next);
        const onward = routing.enter(this, request, response, next);
        // A route only calls its handlers, which are layers too, and bring the context back themselves.
        return this.route
          ? handle.call(this, request, response, onward)
          : routing.call(handle, this, request, response, onward);
      };
    });
  }
  for (const method of ['handle_error', 'handleError']) {
    kit.wrap(layerPrototype, method, (handle) => {
      return function tracedErrorLayer(
        this: Layer,
        ...args: [unknown, Request, ServerResponse, Next]
      ): unknown {
        const [error, request, response, next] = args;
        const routing = Routing.of(kit, request, response);
        if (!routing) return handle.apply(this, args);
        routing.noteOutcome(request, error);
        return routing.call(
          handle,
          this,
          error,
          request,
          response,
          routing.enter(this, request, response, next),
        );
      };
    });
  }
}

/** Shared prototypes only, so that apps and routers made before the SDK was configured are traced too. */
export function patchExpress(express: Express, kit: Kit<ExpressOptions>): void {
  rememberStockGetters(express.request);
  const [sampleLayer] = express.Router().use(() => {}).stack;
  traceLayers(Object.getPrototypeOf(sampleLayer), kit);
  // Express 4 keeps a router's methods on the Router function itself.
  traceRouters('handle' in express.Router ? express.Router : express.Router.prototype, kit);
}
