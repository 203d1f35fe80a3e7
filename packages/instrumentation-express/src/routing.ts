import type { ServerResponse } from 'node:http';
import type { Fields, IncomingRequest, Kit } from '@waggle/core/kit';
import type { ExpressOptions, Layer, Next, Request } from './express-types.js';
import { routeFields, safeErrorFields, startFields } from './request-fields.js';
import { mountOf, ROOT_MOUNT, routeTemplate } from './route-template.js';

const routings = new WeakMap<Request, Routing>();
const reportedLayers = new WeakSet<Layer>();

/** One request's way through Express's routers. */
export class Routing {
  #isClaimed = false;
  #mount = ROOT_MOUNT;
  #template: string | undefined;
  /** Kept if a handler replies and then calls `next`, so that the span tells of that handler. */
  #atReply: Fields | undefined;

  private constructor(
    private readonly kit: Kit<ExpressOptions>,
    private readonly root: IncomingRequest,
    private readonly request: Request,
    private readonly response: ServerResponse,
  ) {}

  static of(request: Request): Routing | undefined {
    return routings.get(request);
  }

  static begin(kit: Kit<ExpressOptions>, request: Request, response: ServerResponse): Routing | undefined {
    const known = routings.get(request);
    // A router also takes plain objects, as when an app dispatches to itself; those are no requests.
    if (known || typeof request?.emit !== 'function' || typeof response?.emit !== 'function') return known;
    const root = kit.serve(request, response);
    if (!root) return undefined;
    const routing = new Routing(kit, root, request, response);
    routings.set(request, routing);
    return routing;
  }

  /** Brings the request's context back if a callback from a pool or queue has lost it. */
  run<Result>(fn: () => Result): Result {
    return this.root.isCurrent ? fn() : this.root.run(fn);
  }

  /** Notes the layer that is about to run, and returns the `next` to give it. */
  enter(layer: Layer, next: Next): Next {
    this.#claim();
    const mount = this.#mount;
    if (layer.route) this.#template = routeTemplate(mount.template, layer.route.path);
    else if (this.request.baseUrl !== mount.baseUrl) {
      this.#mount = this.kit.guard(() => mountOf(layer, this.request, mount)) ?? mount;
    }
    const resume = this.kit.bind(next);

    return (...args) => {
      this.#claim();
      this.#mount = mount;
      if (this.response.headersSent)
        this.#atReply ??= this.kit.guard(() => routeFields(this.request, this.#template));
      if (this.root.isCurrent) return next(...args);
      if (this.kit.options.debugWrapMiddleware) this.#reportLostContext(layer);
      return resume(...args);
    };
  }

  /** For whatever is passed to an error handler, or out of a router. */
  noteOutcome(error: unknown): void {
    this.#claim();
    if (error && error !== 'route' && error !== 'router')
      this.root.recordError(error, () => safeErrorFields(error));
  }

  /** Express 4 gives a request its getters only in its second middleware. */
  #claim(): void {
    if (this.#isClaimed || !this.request.app) return;
    this.#isClaimed = true;
    this.root.claim(this.kit, {
      request: this.request,
      options: this.kit.options,
      start: startFields,
      end: (request) => this.#atReply ?? routeFields(request, this.#template),
    });
  }

  #reportLostContext(layer: Layer): void {
    if (reportedLayers.has(layer)) return;
    reportedLayers.add(layer);
    console.warn(
      `waggle: the middleware ${layer.name} called next() outside its request's trace, which is restored`,
    );
  }
}
