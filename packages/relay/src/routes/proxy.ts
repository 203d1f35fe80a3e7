import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { HttpError } from '@waggle/ingest';
import { sendJson, writeKeyOf } from '@waggle/ingest/internal';
import type { Context } from '../context.js';

const TIMEOUT_MS = 30_000;
const PROBE_TIMEOUT_MS = 5000;
const BODY_HEADERS = ['content-type', 'content-encoding', 'content-length'];
const REQUEST_HEADERS = [...BODY_HEADERS, 'accept', 'user-agent', 'x-honeycomb-dataset'];
const REPLY_HEADERS = [...BODY_HEADERS, 'retry-after', 'ratelimit', 'ratelimit-policy'];
const PROXIED = /^\/(?:1\/markers\/[^/]+(?:\/[^/]*)?|1\/auth|v1\/logs|v1\/metrics)$/;
/** An upstream that decodes these would see another path than the one that was checked. */
const ENCODED_SEPARATOR = /%2f|%5c/i;

function pick(headers: IncomingHttpHeaders, names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.flatMap((name) => (name in headers ? [[name, String(headers[name])]] : [])),
  );
}

export function isProxied(path: string): boolean {
  return PROXIED.test(path) && !ENCODED_SEPARATOR.test(path);
}

/** Passes a request to the upstream, and its reply back. */
export async function proxy(
  context: Context,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const givenKey = writeKeyOf(request);
  const sendingKey = await context.gate.keyFor(givenKey);
  // The relay's own key is lent for adding data, never for reading or erasing it.
  const key = request.method === 'POST' ? sendingKey : givenKey;
  const hasBody = 'content-length' in request.headers || 'transfer-encoding' in request.headers;
  context.requests.proxied++;
  const reply = await context.upstream
    .request(url.pathname + url.search, {
      method: request.method,
      headers: { ...pick(request.headers, REQUEST_HEADERS), ...(key !== '' && { 'x-honeycomb-team': key }) },
      // A failed call destroys its body, and the request itself must live to be answered.
      body: hasBody ? request.pipe(new PassThrough()) : undefined,
      timeoutMs: TIMEOUT_MS,
    })
    .catch(() => {
      throw new HttpError(502, 'the upstream did not answer');
    });
  response.writeHead(reply.statusCode, pick(reply.headers, REPLY_HEADERS));
  // If either side hangs up, `pipeline` closes the other, which is all there is to do.
  await pipeline(reply.body, response).catch(() => {});
}

/** `/x/alive`. An upstream that lacks the route still shows that it is there. */
export async function probeUpstream({ upstream }: Context, response: ServerResponse): Promise<void> {
  const reply = await upstream.request('/x/alive', { timeoutMs: PROBE_TIMEOUT_MS }).catch(() => undefined);
  await reply?.body.dump().catch(() => {});
  const isAlive = reply !== undefined && reply.statusCode < 500;
  sendJson(response, isAlive ? 200 : 503, { source: 'upstream', alive: isAlive ? 'yes' : 'no' });
}
