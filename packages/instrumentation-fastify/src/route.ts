import { readHidden } from '@waggle/core/internal';
import type { AnyFunction, Fields, Kit } from '@waggle/core/kit';
import {
  type FastifyOptions,
  HOOK_NAMES,
  type Reply,
  type Request,
  type RouteContext,
} from './fastify-types.js';
import { addEndFields, addStartFields } from './request-fields.js';
import { tracedHandler, tracedHook } from './steps.js';

// A route shares some of its lists with its not-found handler.
const tracedLists = new WeakSet<AnyFunction[]>();

function claimingHook(template: string | undefined, kit: Kit<FastifyOptions>): AnyFunction {
  const start = (request: Request, fields: Fields) => addStartFields(request, fields, template);
  return function waggleOnRequest(request: Request, reply: Reply, done: () => void): void {
    const root = kit.serve(request.raw, reply.raw);
    root?.claim(kit, { request, options: kit.options, start, end: addEndFields });
    // `inject()` comes by no server, so nothing has entered the request's context yet.
    if (!root || root.isCurrent) done();
    else root.run(done);
  };
}

function recordingHook(kit: Kit<FastifyOptions>): AnyFunction {
  return function waggleOnError(request: Request, reply: Reply, error: unknown, done: () => void): void {
    kit.serve(request.raw, reply.raw)?.recordError(error);
    done();
  };
}

function traceHooks(route: RouteContext, kit: Kit<FastifyOptions>): void {
  route.onRequest ??= [];
  route.onError ??= [];
  for (const name of HOOK_NAMES) {
    const hooks = route[name];
    if (!hooks || tracedLists.has(hooks)) continue;
    tracedLists.add(hooks);
    for (const [index, hook] of hooks.entries()) {
      // Fastify's own, on the HEAD route that it derives from a GET.
      if (hook.name !== 'bound headRouteOnSendHandler') hooks[index] = tracedHook(name, hook, kit);
    }
    if (name === 'onRequest') hooks.unshift(claimingHook(route.config?.url, kit));
    if (name === 'onError') hooks.unshift(recordingHook(kit));
  }
}

/** Runs once for each route, on its first request. */
export function traceRoute(route: RouteContext, kit: Kit<FastifyOptions>): void {
  traceHooks(route, kit);
  const template = route.config?.url;
  if (template !== undefined) kit.wrap(route, 'handler', (handler) => tracedHandler(template, handler, kit));
  // Where `reply.callNotFound()` leads.
  const notFound = readHidden<RouteContext | null>(route, 'fastify.404ContextKey');
  if (notFound) traceHooks(notFound, kit);
}
