import type { IncomingHttpHeaders } from 'node:http';
import { addParamFields, type Fields, maskQuery, maskUrl } from '@waggle/core/kit';
import type { App, PathPattern, Position, Request } from './express-types.js';

/** Express hands any other to a parser that escapes or cuts it. */
const ORDINARY_URL = /^\/[!"$-~]*$/;
const GETTER_NAMES = ['hostname', 'ip', 'protocol', 'path', 'xhr'];

const stockGetters = new WeakSet<object>();
const overridesByApp = new WeakMap<App, boolean>();

function getterOf(holder: object | null, name: string): object | undefined {
  if (!holder) return undefined;
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own ? own.get : getterOf(Object.getPrototypeOf(holder), name);
}

export function rememberStockGetters(requestPrototype: object): void {
  for (const name of GETTER_NAMES) stockGetters.add(getterOf(requestPrototype, name) ?? {});
}

function hasOwnGetters(app: App): boolean {
  let hasOwn = overridesByApp.get(app);
  if (hasOwn === undefined) {
    hasOwn = GETTER_NAMES.some((name) => !stockGetters.has(getterOf(app.request, name) ?? {}));
    overridesByApp.set(app, hasOwn);
  }
  return hasOwn;
}

function pathOf(request: Request): string | undefined {
  try {
    return maskUrl(request.path);
  } catch {
    // Express itself cannot parse this URL, and answers accordingly.
    return undefined;
  }
}

/** Through Express's own getters, which know about `trust proxy` and an app's overrides. */
function correctAddress(request: Request, fields: Fields): void {
  const { protocol } = request;
  fields['request.host'] = request.hostname;
  fields['request.remote_addr'] = request.ip;
  fields['request.secure'] = protocol === 'https';
  fields['request.scheme'] = protocol;
  fields['request.path'] = pathOf(request);
}

/** Express's getters cost more than all else in a span, so they are skipped where plain HTTP says the same. */
export function addStartFields(
  request: Request,
  fields: Fields,
  headers: IncomingHttpHeaders,
  app: App,
): void {
  const url = fields['request.original_url'] as string;
  const needsGetters = app.settings['trust proxy'] !== false || hasOwnGetters(app) || !ORDINARY_URL.test(url);
  if (needsGetters) correctAddress(request, fields);
  if (url.includes('?')) fields['request.query'] = maskQuery(request.query);
  // Before any handler has set a validator, nothing but `If-None-Match: *` can be fresh.
  fields['request.fresh'] = headers['if-none-match'] !== undefined && request.fresh;
  fields['request.xhr'] = (needsGetters || headers['x-requested-with'] !== undefined) && request.xhr;
}

function withoutPatterns(path: PathPattern): unknown {
  if (Array.isArray(path)) return path.map(withoutPatterns);
  return String(path);
}

export function addRouteFields(
  { baseUrl, route, params }: Position,
  fields: Fields,
  template: string | undefined,
): void {
  fields['request.base_url'] = baseUrl;
  if (route) fields['request.route'] = withoutPatterns(route.path);
  if (template !== undefined) fields['http.route'] = template;
  addParamFields(fields, params);
}
