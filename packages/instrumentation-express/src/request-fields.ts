import { addParamFields, type Fields, maskQuery, maskUrl } from '@waggle/core/kit';
import type { App, PathPattern, Request } from './express-types.js';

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

/** Through Express's own getters, which know about `trust proxy`, the query parser and an app's overrides. */
function fieldsFromGetters(request: Request): Fields {
  const { originalUrl, protocol } = request;
  return {
    'request.host': request.hostname,
    'request.remote_addr': request.ip,
    'request.secure': protocol === 'https',
    'request.scheme': protocol,
    'request.query': originalUrl.includes('?') ? maskQuery(request.query) : {},
    'request.original_url': maskUrl(originalUrl),
    'request.path': pathOf(request),
    'request.fresh': request.headers['if-none-match'] !== undefined && request.fresh,
    'request.xhr': request.xhr,
  };
}

/** Express's getters cost more than all else in a span, so they are skipped where plain HTTP says the same. */
export function startFields(request: Request, app: App, plainFields: () => Fields): Fields {
  if (app.settings['trust proxy'] !== false || hasOwnGetters(app)) return fieldsFromGetters(request);
  const { headers } = request;
  const fields = plainFields();
  const url = fields['request.original_url'] as string;
  if (!ORDINARY_URL.test(url)) return fieldsFromGetters(request);
  if (url.includes('?')) fields['request.query'] = maskQuery(request.query);
  // Before any handler has set a validator, nothing but `If-None-Match: *` can be fresh.
  fields['request.fresh'] = headers['if-none-match'] !== undefined && request.fresh;
  fields['request.xhr'] = headers['x-requested-with'] !== undefined && request.xhr;
  return fields;
}

function withoutPatterns(path: PathPattern): unknown {
  if (Array.isArray(path)) return path.map(withoutPatterns);
  return String(path);
}

export function routeFields({ baseUrl, route, params }: Request, template: string | undefined): Fields {
  const fields: Fields = { 'request.base_url': baseUrl };
  if (route) fields['request.route'] = withoutPatterns(route.path);
  if (template !== undefined) fields['http.route'] = template;
  addParamFields(fields, params);
  return fields;
}

/** A JSON parser's message quotes the body, which may hold a password. */
export function safeErrorFields(error: unknown): Fields | undefined {
  const { type, message, stack } = error as Error & { type?: string };
  if (type !== 'entity.parse.failed' || !message.includes('"')) return undefined;
  const safeMessage = 'the request body could not be parsed';
  return { error: safeMessage, 'error.stack': stack?.replace(message, safeMessage) };
}
