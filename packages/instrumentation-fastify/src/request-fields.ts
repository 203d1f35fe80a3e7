import { addParamFields, type Fields, maskQuery } from '@waggle/core/kit';
import type { Request } from './fastify-types.js';

/** Through Fastify's own getters, which know about `trustProxy` and the query parser. */
export function addStartFields(request: Request, fields: Fields, template: string | undefined): void {
  const { raw, protocol } = request;
  fields['request.host'] = request.hostname;
  fields['request.remote_addr'] = request.ip;
  fields['request.secure'] = protocol === 'https';
  fields['request.scheme'] = protocol;
  if (raw.url?.includes('?')) fields['request.query'] = maskQuery(request.query);
  if (template === undefined) return;
  fields['request.route'] = template;
  fields['http.route'] = template;
}

/** Read at the end, when a schema has given them their types. */
export function addEndFields({ params }: Request, fields: Fields): void {
  addParamFields(fields, params);
}
