import type { RequestOptions } from 'node:http';
import type { CallDestination } from '@waggle/core/kit';
import { defaultPort } from './client-span.js';
import { destinationAt, withoutBrackets } from './schemes.js';

export interface Call {
  destination: CallDestination;
  headers: unknown;
  /** The same call with other headers. The caller's objects are copied, never changed. */
  withHeaders(headers: unknown): unknown[];
}

/** Node's own test: it tells a WHATWG URL from the options that `url.parse` gives. */
function isUrl(value: unknown): value is URL {
  const url = value as (URL & { auth?: unknown; path?: unknown }) | undefined;
  return Boolean(url?.href && url.protocol && url.auth === undefined && url.path === undefined);
}

function destinationOf(options: RequestOptions, moduleProtocol: string): CallDestination {
  const path = String(options.path || '/');
  const method = String(options.method || 'GET');
  // A request to a proxy has the whole URL for its path.
  if (/^https?:/i.test(path) && URL.canParse(path)) return destinationAt(new URL(path), method);
  const protocol = options.protocol || moduleProtocol;
  const agentPort = (options.agent as { defaultPort?: number } | undefined)?.defaultPort;
  return {
    protocol,
    hostname: String(options.hostname || options.host || 'localhost').toLowerCase(),
    port: Number(options.port || options.defaultPort || agentPort || defaultPort(protocol)),
    path,
    method: method.toUpperCase(),
  };
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** What Node takes from a URL, less what a span has no use for. An app may have put options on a URL object too. */
function optionsIn(url: URL, isApps: boolean): RequestOptions {
  const options: RequestOptions = isApps ? { ...(url as object) } : {};
  options.protocol = url.protocol;
  options.hostname = withoutBrackets(url.hostname);
  options.path = `${url.pathname || ''}${url.search || ''}`;
  if (url.port !== '') options.port = url.port;
  return options;
}

/** Reads `([url], [options], [callback])`. Undefined for a call that Node will refuse anyway. */
export function readCall(args: unknown[], moduleProtocol: string): Call | undefined {
  const first = args[0];
  const url = typeof first === 'string' ? parseUrl(first) : isUrl(first) ? first : undefined;
  const optionsAt = url ? 1 : 0;
  const hasOptions = typeof args[optionsAt] !== 'function';
  const given = (hasOptions ? args[optionsAt] : undefined) ?? {};
  if (typeof given !== 'object') return undefined;

  const own: RequestOptions = { ...given };
  const options = url ? Object.assign(optionsIn(url, url === first), own) : own;
  return {
    destination: destinationOf(options, moduleProtocol),
    headers: options.headers,
    withHeaders(headers) {
      if (headers !== options.headers) own.headers = headers as RequestOptions['headers'];
      return args.toSpliced(optionsAt, hasOptions ? 1 : 0, own);
    },
  };
}
