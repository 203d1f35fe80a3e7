import { addParamFields, type Fields, maskQuery, maskUrl } from '@waggle/core/kit';
import type { Request } from './fastify-types.js';

/** Through Fastify's own getters, which know about `trustProxy` and the query parser. */
export function startFields(request: Request, template: string | undefined): Fields {
  const { raw, protocol } = request;
  const url = maskUrl(raw.originalUrl ?? raw.url ?? '');
  const queryAt = url.indexOf('?');
  const fields: Fields = {
    'request.host': request.hostname,
    'request.original_url': url,
    'request.remote_addr': request.ip,
    'request.secure': protocol === 'https',
    'request.scheme': protocol,
    'request.path': queryAt === -1 ? url : url.slice(0, queryAt),
    'request.query': queryAt === -1 ? {} : maskQuery(request.query),
  };
  if (template !== undefined) {
    fields['request.route'] = template;
    fields['http.route'] = template;
  }
  return fields;
}

/** Read at the end, when a schema has given them their types. */
export function paramFields({ params }: Request): Fields {
  return addParamFields({}, params);
}

/** Fastify 4 passes on the JSON parser's message, which quotes the body. That may hold a password. */
export function safeErrorFields(error: unknown): Fields | undefined {
  const { name, statusCode, message, stack } = (error ?? {}) as Error & { statusCode?: number };
  if (name !== 'SyntaxError' || statusCode !== 400 || !message.includes('"')) return undefined;
  const safeMessage = 'the request body could not be parsed';
  return { error: safeMessage, 'error.stack': stack?.replace(message, safeMessage) };
}
