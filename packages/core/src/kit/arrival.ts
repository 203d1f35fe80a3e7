import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { parse } from 'node:querystring';
import { maskQuery, maskUrl } from '../mask.js';
import type { Fields } from './types.js';

/** By hand, because a URL parser throws on a malformed Host header. */
function hostnameOf(host: string | undefined): string | undefined {
  if (!host) return undefined;
  const portAt = host.indexOf(':', host.startsWith('[') ? host.indexOf(']') : 0);
  return portAt === -1 ? host : host.slice(0, portAt);
}

/**
 * A request as it came in. Routers rewrite the URL and a closed socket forgets its address; and once
 * Express has swapped a request's prototype, every read from it misses V8's caches.
 */
export class Arrival {
  readonly url: string;
  readonly method: string | undefined;
  readonly httpVersion: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket: (Socket & { encrypted?: boolean }) | undefined;
  readonly remoteAddress: string | undefined;
  readonly isSecure: boolean;

  constructor(request: IncomingMessage) {
    this.url = request.url ?? '';
    this.method = request.method;
    this.httpVersion = request.httpVersion;
    this.headers = request.headers ?? {};
    this.socket = request.socket;
    this.remoteAddress = this.socket?.remoteAddress;
    this.isSecure = this.socket?.encrypted === true;
  }

  /** Where the request came from and what it asked for, unless a framework knows better. */
  addressFields(): Fields {
    const { url, headers, isSecure } = this;
    const queryAt = url.indexOf('?');
    const maskedUrl = maskUrl(url);
    return {
      'request.host': hostnameOf(headers.host ?? (headers[':authority'] as string | undefined)),
      'request.remote_addr': this.remoteAddress,
      'request.secure': isSecure,
      'request.scheme': isSecure ? 'https' : 'http',
      'request.query': queryAt === -1 ? {} : maskQuery(parse(url.slice(queryAt + 1))),
      'request.original_url': maskedUrl,
      'request.path': queryAt === -1 ? maskedUrl : maskUrl(url.slice(0, queryAt)),
    };
  }

  /** What every request's root has. Spelled out, since a store under a computed key is far slower. */
  addProtocolFields(fields: Fields): void {
    const { headers, httpVersion } = this;
    const { 'x-forwarded-for': sender, 'x-forwarded-proto': scheme, 'x-forwarded-port': port } = headers;
    const { 'user-agent': agent, 'content-type': contentType, accept } = headers;
    fields['request.method'] = this.method;
    fields['request.http_version'] = httpVersion === '1.1' ? 'HTTP/1.1' : `HTTP/${httpVersion}`;
    if (scheme !== undefined) fields['request.header.x_forwarded_proto'] = scheme;
    if (port !== undefined) fields['request.header.x_forwarded_port'] = port;
    if (accept !== undefined) fields['request.header.accept'] = accept;
    if (contentType !== undefined) fields['request.header.content_type'] = contentType;
    if (agent !== undefined) fields['request.header.user_agent'] = agent;
    if (sender !== undefined) fields['request.header.x_forwarded_for'] = sender;
  }
}
