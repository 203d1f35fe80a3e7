import type { IncomingMessage } from 'node:http';
import { parse } from 'node:querystring';
import type { TLSSocket } from 'node:tls';
import { maskQuery, maskUrl } from '../mask.js';
import type { Fields } from './types.js';

const RECORDED_HEADERS = [
  'x-forwarded-for',
  'x-forwarded-proto',
  'x-forwarded-port',
  'user-agent',
  'content-type',
  'accept',
].map((name) => [name, `request.header.${name.replaceAll('-', '_')}`] as const);

/** By hand, because a URL parser throws on a malformed Host header. */
function hostnameOf(host: string | undefined): string | undefined {
  if (!host) return undefined;
  const portAt = host.indexOf(':', host.startsWith('[') ? host.indexOf(']') : 0);
  return portAt === -1 ? host : host.slice(0, portAt);
}

/** What every request's root has, whichever framework serves it. */
export function addProtocolFields(fields: Fields, request: IncomingMessage): void {
  const { headers } = request;
  fields['request.method'] = request.method;
  fields['request.http_version'] = `HTTP/${request.httpVersion}`;
  for (const [header, field] of RECORDED_HEADERS) {
    const value = headers[header];
    if (value !== undefined) fields[field] = value;
  }
}

/** Where a request came from and what it asked for, when no framework says. */
export function addressFields(
  request: IncomingMessage,
  url: string,
  remoteAddress: string | undefined,
): Fields {
  const { headers, socket } = request;
  const secure = (socket as TLSSocket | undefined)?.encrypted === true;
  const queryAt = url.indexOf('?');
  return {
    'request.host': hostnameOf(headers.host ?? (headers[':authority'] as string | undefined)),
    'request.original_url': maskUrl(url),
    'request.remote_addr': remoteAddress,
    'request.secure': secure,
    'request.scheme': secure ? 'https' : 'http',
    'request.path': maskUrl(queryAt === -1 ? url : url.slice(0, queryAt)),
    'request.query': queryAt === -1 ? {} : maskQuery(parse(url.slice(queryAt + 1))),
  };
}
