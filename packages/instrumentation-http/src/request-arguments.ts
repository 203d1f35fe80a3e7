import type { RequestOptions } from 'node:http';
import { urlToHttpOptions } from 'node:url';
import type { CallDestination } from '@waggle/core/kit';
import { defaultPort } from './client-span.js';
import { destinationAt } from './schemes.js';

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

/** Reads `([url], [options], [callback])`. Undefined for a call that Node will refuse anyway. */
export function readCall(args: unknown[], moduleProtocol: string): Call | undefined {
  const [first] = args;
  if (typeof first === 'string' && !URL.canParse(first)) return undefined;
  const url = typeof first === 'string' ? new URL(first) : isUrl(first) ? first : undefined;
  const rest = args.slice(url ? 1 : 0);
  const given = (typeof rest[0] === 'function' ? undefined : rest.shift()) ?? {};
  if (typeof given !== 'object') return undefined;

  const own: RequestOptions = { ...given };
  let options = own;
  try {
    if (url) options = { ...urlToHttpOptions(url), ...own };
  } catch {
    // Credentials that cannot be decoded; Node throws the same error.
    return undefined;
  }
  return {
    destination: destinationOf(options, moduleProtocol),
    headers: options.headers,
    withHeaders: (headers) => [
      ...(url ? [first] : []),
      headers === options.headers ? own : { ...own, headers },
      ...rest,
    ],
  };
}
