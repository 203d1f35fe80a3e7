import type { ServerResponse } from 'node:http';
import { type AnyFunction, addParamFields, type IncomingRequest, type Kit } from '@waggle/core/kit';
import type { App, ExpressOptions, Layer, Next, Position, Request } from './express-types.js';
import { addRouteFields, addStartFields } from './request-fields.js';
import { mountOf, ROOT_MOUNT, routeTemplate } from './route-template.js';

const reportedLayers = new WeakSet<Layer>();

/** One request's way through Express's routers. */
export class Routing {
  #isClaimed = false;
  #mount = ROOT_MOUNT;
  #template: string | undefined;
  /** Kept if a handler replies and then calls `next`, so that the span tells of that handler. */
  #atReply: Position | undefined;
  /** Express takes a route's parameters away on the way to an error handler. */
  #failedParams: Position['params'];

  private constructor(
    private readonly kit: Kit<ExpressOptions>,
    private readonly root: IncomingRequest,
  ) {}

  static of(kit: Kit<ExpressOptions>, request: Request, response: ServerResponse): Routing | undefined {
    const root = kit.enabled ? kit.rootOf(request, response) : undefined;
    if (!root) return undefined;
    if (root.frameworkState instanceof Routing) return root.frameworkState;
    const routing = new Routing(kit, root);
    root.frameworkState = routing;
    return routing;
  }

  /** The same, but it starts the root if no server has. */
  static begin(kit: Kit<ExpressOptions>, request: Request, response: ServerResponse): Routing | undefined {
    const known = Routing.of(kit, request, response);
    // A router also takes plain objects, as when an app dispatches to itself; those are no requests.
    if (known || typeof response?.emit !== 'function') return known;
    return kit.serve(request, response) && Routing.of(kit, request, response);
  }

  /** Brings the request's context back if a callback from a pool or queue has lost it. */
  call(method: AnyFunction, self: unknown, ...args: unknown[]): unknown {
    return this.root.isCurrent ? method.apply(self, args) : this.root.run(() => method.apply(self, args));
  }

  /** Notes the layer that is about to run, and returns the `next` to give it. */
  enter(layer: Layer, request: Request, response: ServerResponse, next: Next): Next {
    this.#claim(request);
    const isRecorded = !this.root.isSampledOut;
    const mount = this.#mount;
    if (layer.route) {
      if (isRecorded && !this.#atReply) this.#template = routeTemplate(mount.template, layer.route.path);
      // Only the route's handlers lead to this `next`, and each has its own.
      return next;
    }
    if (isRecorded && mayMount(layer) && request.baseUrl !== mount.baseUrl) {
      this.#mount = this.kit.guard(() => mountOf(layer, request, mount)) ?? mount;
    }
    const resume = this.kit.bind(next);

    return (...args) => {
      this.#mount = mount;
      if (isError(args[0]) && 'method' in layer) this.#failedParams ??= request.params;
      if (isRecorded && response.headersSent)
        this.#atReply ??= { baseUrl: request.baseUrl, route: request.route, params: request.params };
      if (this.root.isCurrent) return next(...args);
      if (this.kit.options.debugWrapMiddleware) reportLostContext(layer);
      return resume(...args);
    };
  }

  /** For whatever is passed to an error handler, or out of a router. */
  noteOutcome(request: Request, error: unknown): void {
    this.#claim(request);
    if (isError(error)) this.root.recordError(error);
  }

  #claim(request: Request): void {
    if (this.#isClaimed) return;
    const app = appOf(request);
    if (!app) return;
    this.#isClaimed = true;
    this.root.claim(this.kit, {
      request,
      options: this.kit.options,
      start: (_, fields, headers) => addStartFields(request, fields, headers, app),
      end: (_, fields) => {
        addParamFields(fields, this.#failedParams);
        addRouteFields(this.#atReply ?? request, fields, this.#template);
      },
    });
  }
}

/** Express keeps it on the prototype that it gives a request, where V8 finds it far sooner. */
function appOf(request: Request): App | undefined {
  return Object.getPrototypeOf(request)?.app ?? request.app;
}

function isError(passed: unknown): boolean {
  return Boolean(passed) && passed !== 'route' && passed !== 'router';
}

/** False for middleware at `/`, and for a route's own handlers. */
function mayMount(layer: Layer): boolean {
  return !(layer.slash || layer.regexp?.fast_slash || 'method' in layer);
}

function reportLostContext(layer: Layer): void {
  if (reportedLayers.has(layer)) return;
  reportedLayers.add(layer);
  console.warn(
    `waggle: the middleware ${layer.name} called next() outside its request's trace, which is restored`,
  );
}
