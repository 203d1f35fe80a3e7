import { type Fields, maskQuery, maskUrl } from '@waggle/core/kit';
import type { PathPattern, Request } from './express-types.js';

function pathOf(request: Request): string | undefined {
  try {
    return maskUrl(request.path);
  } catch {
    // Express itself cannot parse this URL, and answers accordingly.
    return undefined;
  }
}

/** Through Express's own getters, which know about `trust proxy` and the query parser. */
export function startFields(request: Request): Fields {
  const { originalUrl, protocol } = request;
  return {
    'request.host': request.hostname,
    'request.original_url': maskUrl(originalUrl),
    'request.remote_addr': request.ip,
    'request.secure': protocol === 'https',
    'request.scheme': protocol,
    'request.path': pathOf(request),
    'request.query': originalUrl.includes('?') ? maskQuery(request.query) : {},
    // Before any handler has set a validator, nothing but `If-None-Match: *` can be fresh.
    'request.fresh': request.headers['if-none-match'] !== undefined && request.fresh,
    'request.xhr': request.xhr,
  };
}

function withoutPatterns(path: PathPattern): unknown {
  if (Array.isArray(path)) return path.map(withoutPatterns);
  return String(path);
}

export function routeFields({ baseUrl, route, params }: Request, template: string | undefined): Fields {
  const fields: Fields = { 'request.base_url': baseUrl };
  if (route) fields['request.route'] = withoutPatterns(route.path);
  if (template !== undefined) fields['http.route'] = template;
  for (const name in params) fields[`request.param.${name}`] = params[name];
  return fields;
}

/** A JSON parser's message quotes the body, which may hold a password. */
export function safeErrorFields(error: unknown): Fields | undefined {
  const { type, message, stack } = error as Error & { type?: string };
  if (type !== 'entity.parse.failed') return undefined;
  const safeMessage = 'the request body could not be parsed';
  return { error: safeMessage, 'error.stack': stack?.replace(message, safeMessage) };
}
