import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import {
  type AnyFunction,
  addParamFields,
  type Fields,
  type IncomingRequest,
  type Kit,
} from '@waggle/core/kit';
import type { App, ExpressOptions, Layer, Next, Position, Request } from './express-types.js';
import { addRouteFields, addStartFields } from './request-fields.js';
import { mountOf, ROOT_MOUNT, routeTemplate } from './route-template.js';

const reportedLayers = new WeakSet<Layer>();

/**
 * One request's way through Express's routers, and the facts that its root is claimed with. Closures are
 * made in methods of their own: a function that holds one allocates on every call, whichever branch it takes.
 */
export class Routing {
  /** These two are set when the root is claimed. */
  request!: Request;
  #app: App | undefined;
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

  get options(): Partial<ExpressOptions> {
    return this.kit.options;
  }

  start(request: Request, fields: Fields, headers: IncomingHttpHeaders): void {
    addStartFields(request, fields, headers, this.#app as App);
  }

  end(request: Request, fields: Fields): void {
    addParamFields(fields, this.#failedParams);
    addRouteFields(this.#atReply ?? request, fields, this.#template);
  }

  /** Brings the request's context back if a callback from a pool or queue has lost it. */
  call(method: AnyFunction, self: unknown, ...args: unknown[]): unknown {
    return this.root.isCurrent ? method.apply(self, args) : this.#callInRoot(method, self, ...args);
  }

  /** Notes the layer that is about to run, and returns the `next` to give it. */
  enter(layer: Layer, request: Request, response: ServerResponse, next: Next): Next {
    this.#claim(request);
    if (!layer.route) return this.#watch(layer, request, response, next);
    if (!this.root.isSampledOut && !this.#atReply)
      this.#template = routeTemplate(this.#mount.template, layer.route.path);
    // Only the route's handlers lead to this `next`, and each has its own.
    return next;
  }

  /** For whatever is passed to an error handler, or out of a router. */
  noteOutcome(request: Request, error: unknown): void {
    this.#claim(request);
    if (isError(error)) this.root.recordError(error);
  }

  #callInRoot(method: AnyFunction, self: unknown, ...args: unknown[]): unknown {
    return this.root.run(() => method.apply(self, args));
  }

  #watch(layer: Layer, request: Request, response: ServerResponse, next: Next): Next {
    const isRecorded = !this.root.isSampledOut;
    const mount = this.#mount;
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

  #claim(request: Request): void {
    if (this.#app) return;
    this.#app = appOf(request);
    if (!this.#app) return;
    this.request = request;
    this.root.claim(this.kit, this);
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
