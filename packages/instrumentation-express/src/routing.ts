import type { ServerResponse } from 'node:http';
import type { AnyFunction, Fields, IncomingRequest, Kit } from '@waggle/core/kit';
import type { ExpressOptions, Layer, Next, Request } from './express-types.js';
import { routeFields, safeErrorFields, startFields } from './request-fields.js';
import { mountOf, ROOT_MOUNT, routeTemplate } from './route-template.js';

const routings = new WeakMap<Request, Routing>();
const reportedLayers = new WeakSet<Layer>();

/** One request's way through Express's routers. It holds no request: that would keep each from young collection. */
export class Routing {
  #isClaimed = false;
  #mount = ROOT_MOUNT;
  #template: string | undefined;
  /** Kept if a handler replies and then calls `next`, so that the span tells of that handler. */
  #atReply: Fields | undefined;

  private constructor(
    private readonly kit: Kit<ExpressOptions>,
    private readonly root: IncomingRequest,
  ) {}

  static of(request: Request): Routing | undefined {
    return routings.get(request);
  }

  static begin(kit: Kit<ExpressOptions>, request: Request, response: ServerResponse): Routing | undefined {
    const known = routings.get(request);
    // A router also takes plain objects, as when an app dispatches to itself; those are no requests.
    if (known || typeof response?.emit !== 'function') return known;
    const root = kit.serve(request, response);
    if (!root) return undefined;
    const routing = new Routing(kit, root);
    routings.set(request, routing);
    return routing;
  }

  /** Brings the request's context back if a callback from a pool or queue has lost it. */
  call(method: AnyFunction, self: unknown, args: unknown[]): unknown {
    return this.root.isCurrent ? method.apply(self, args) : this.root.run(() => method.apply(self, args));
  }

  /** Notes the layer that is about to run, and returns the `next` to give it. */
  enter(layer: Layer, request: Request, response: ServerResponse, next: Next): Next {
    this.#claim(request);
    const mount = this.#mount;
    if (layer.route) this.#template = routeTemplate(mount.template, layer.route.path);
    else if (mayMount(layer) && request.baseUrl !== mount.baseUrl) {
      this.#mount = this.kit.guard(() => mountOf(layer, request, mount)) ?? mount;
    }
    const resume = this.kit.bind(next);

    return (...args) => {
      this.#mount = mount;
      if (this.#isClaimed && response.headersSent) {
        this.#atReply ??= this.kit.guard(() => routeFields(request, this.#template));
      }
      if (this.root.isCurrent) return next(...args);
      if (this.kit.options.debugWrapMiddleware) reportLostContext(layer);
      return resume(...args);
    };
  }

  /** For whatever is passed to an error handler, or out of a router. */
  noteOutcome(request: Request, error: unknown): void {
    this.#claim(request);
    if (error && error !== 'route' && error !== 'router')
      this.root.recordError(error, () => safeErrorFields(error));
  }

  /** Express 4 gives a request its app and getters only in its second middleware. */
  #claim(request: Request): void {
    const app = this.#isClaimed ? undefined : request.app;
    if (!app) return;
    this.#isClaimed = true;
    this.root.claim(this.kit, {
      request,
      options: this.kit.options,
      start: (_, plainFields) => startFields(request, app, plainFields),
      end: () => this.#atReply ?? routeFields(request, this.#template),
    });
  }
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
