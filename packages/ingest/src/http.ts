import type { IncomingMessage, ServerResponse } from 'node:http';

/** How long a refused sender may go on sending. Closing at once would reset the reply away. */
const DRAIN_MS = 5000;
const CLASSIC_KEY = /^(?:[a-f0-9]{32}|hc[a-z]ic_[a-z0-9]{58})?$/;

/** A refusal whose message is meant for the sender. */
export class HttpError extends Error {
  override name = 'HttpError';
  readonly status: number;
  /** Sent as `Retry-After`. 1 by default for 429 and 503. */
  readonly retryAfterSeconds: number | undefined;

  constructor(status: number, message: string, options: { retryAfterSeconds?: number } = {}) {
    super(message);
    this.status = status;
    this.retryAfterSeconds = options.retryAfterSeconds ?? (status === 429 || status === 503 ? 1 : undefined);
  }
}

/** Anything but an `HttpError` may hold internals, so the sender learns nothing of it. */
export function toHttpError(error: unknown): HttpError {
  return error instanceof HttpError ? error : new HttpError(500, 'internal error');
}

export function header(request: IncomingMessage, name: string): string {
  const value = request.headers[name];
  return typeof value === 'string' ? value : '';
}

/** The key in `X-Honeycomb-Team` or its short form `X-Hny-Team`; empty when there is none. */
export function writeKeyOf(request: IncomingMessage): string {
  return header(request, 'x-honeycomb-team') || header(request, 'x-hny-team');
}

/** Whether a key belongs to Honeycomb Classic. As in libhoney, an empty key does. */
export function isClassicKey(key: string): boolean {
  return CLASSIC_KEY.test(key);
}

function discardRestOfBody(request: IncomingMessage): void {
  const timer = setTimeout(() => request.complete || request.destroy(), DRAIN_MS).unref();
  request.once('close', () => clearTimeout(timer)).resume();
}

export function send(
  response: ServerResponse,
  status: number,
  contentType: string,
  body: string | Uint8Array,
): void {
  if (response.headersSent) return void response.destroy();
  response.writeHead(status, {
    'content-type': contentType,
    'content-length': Buffer.byteLength(body),
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
  if (!response.req.complete && !response.req.destroyed) discardRestOfBody(response.req);
}

export function setRetryAfter(response: ServerResponse, seconds: number | undefined): void {
  if (seconds !== undefined && !response.headersSent) response.setHeader('retry-after', Math.ceil(seconds));
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  send(response, status, 'application/json', JSON.stringify(body) ?? 'null');
}

/** Replies `{ error }` with an `HttpError`'s status and message, or with a bare 500 for anything else. */
export function sendError(response: ServerResponse, error: unknown): void {
  const { status, message, retryAfterSeconds } = toHttpError(error);
  setRetryAfter(response, retryAfterSeconds);
  sendJson(response, status, { error: message });
}
