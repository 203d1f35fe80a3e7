import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { parse } from 'node:querystring';
import { maskQuery, maskUrl } from '../mask.js';
import type { Span } from '../tracing/span.js';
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

  /**
   * The root's fields, as plain HTTP has them. They are one literal with named additions, because V8 turns an
   * object that grows this large by computed keys into a dictionary, which is slow to fill and to encode.
   */
  rootFields({ traceId, spanId, parentId, fields: given }: Span, source: string | undefined): Fields {
    const { url, headers, httpVersion, isSecure } = this;
    const queryAt = url.indexOf('?');
    const maskedUrl = maskUrl(url);
    const fields: Fields = {
      'trace.trace_id': traceId,
      'trace.span_id': spanId,
      name: 'request',
      'meta.span_type': given?.['meta.span_type'],
      'meta.type': '',
      'meta.package_version': '',
      'trace.trace_id_source': source,
      'request.http_version': httpVersion === '1.1' ? 'HTTP/1.1' : `HTTP/${httpVersion}`,
      'request.secure': isSecure,
      'request.scheme': isSecure ? 'https' : 'http',
      'request.host': hostnameOf(headers.host ?? (headers[':authority'] as string | undefined)),
      'request.remote_addr': this.remoteAddress,
      'request.method': this.method,
      'request.query': {},
      'request.original_url': maskedUrl,
      'request.path': queryAt === -1 ? maskedUrl : maskUrl(url.slice(0, queryAt)),
    };
    if (parentId !== undefined) fields['trace.parent_id'] = parentId;
    this.#addHeaders(fields);
    return fields;
  }

  /** For when no framework parses it. */
  query(): unknown {
    const queryAt = this.url.indexOf('?');
    return queryAt === -1 ? {} : maskQuery(parse(this.url.slice(queryAt + 1)));
  }

  #addHeaders(fields: Fields): void {
    const { 'x-forwarded-for': sender, 'x-forwarded-proto': scheme, 'x-forwarded-port': port } = this.headers;
    const { 'user-agent': agent, 'content-type': contentType, accept } = this.headers;
    if (scheme !== undefined) fields['request.header.x_forwarded_proto'] = scheme;
    if (port !== undefined) fields['request.header.x_forwarded_port'] = port;
    if (accept !== undefined) fields['request.header.accept'] = accept;
    if (contentType !== undefined) fields['request.header.content_type'] = contentType;
    if (agent !== undefined) fields['request.header.user_agent'] = agent;
    if (sender !== undefined) fields['request.header.x_forwarded_for'] = sender;
  }
}
