import type { CallDestination, Fields, Operation } from '@waggle/core/kit';
import { responseFields } from './client-span.js';
import { destinationAt } from './schemes.js';
import { withTraceHeaders } from './trace-headers.js';

/** One request on the wire, as undici's diagnostics channels show it. */
export interface UndiciRequest {
  origin: string | URL;
  path: string;
  method: string;
  /** A flat list. In undici 5, lines of text, or an object over HTTP/2. */
  headers: unknown[] | string | Record<string, unknown>;
}

export interface UndiciResponse {
  statusCode: number;
  /** A flat list of buffers, or an object over HTTP/2. */
  headers: unknown[] | Record<string, unknown> | null;
}

export function destinationOf({ origin, path, method }: UndiciRequest): CallDestination {
  // A request to a proxy has the whole URL for its path.
  return path.startsWith('/')
    ? destinationAt(new URL(origin), method, path)
    : destinationAt(new URL(path), method);
}

function listOf(lines: string): string[] {
  return lines.split('\r\n').flatMap((line) => /^([^:]+): (.*)$/s.exec(line)?.slice(1) ?? []);
}

function headerIn(headers: UndiciRequest['headers'] | null, lowerCaseName: string): string | undefined {
  if (typeof headers === 'string') return headerIn(listOf(headers), lowerCaseName);
  if (!Array.isArray(headers)) return headers?.[lowerCaseName]?.toString();
  const at = headers.findIndex(
    (name, index) => index % 2 === 0 && String(name).toLowerCase() === lowerCaseName,
  );
  return at === -1 ? undefined : String(headers[at + 1]);
}

/** `fetch` puts this header on each of its requests. */
export function isFromFetch(request: UndiciRequest): boolean {
  return headerIn(request.headers, 'sec-fetch-mode') !== undefined;
}

export function isRedirect({ statusCode, headers }: UndiciResponse): boolean {
  return statusCode >= 300 && statusCode <= 308 && headerIn(headers, 'location') !== undefined;
}

/** These headers are undici's own copy, so a redirect never carries ours on to another host. */
export function addTraceHeaders(
  request: UndiciRequest,
  operation: Operation,
  destination: CallDestination,
): void {
  const { headers } = request;
  if (typeof headers !== 'string') {
    request.headers = withTraceHeaders(headers, operation, destination) as typeof headers;
    return;
  }
  const list = withTraceHeaders(listOf(headers), operation, destination) as string[];
  request.headers = list.map((item, index) => (index % 2 === 0 ? `${item}: ` : `${item}\r\n`)).join('');
}

export function fieldsOf({ statusCode, headers }: UndiciResponse, httpVersion: string): Fields {
  return responseFields(httpVersion, statusCode, (name) => headerIn(headers, name));
}
