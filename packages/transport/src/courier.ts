import { now } from './background.js';
import type { Batch } from './batch.js';
import { available, compress } from './compress.js';
import { debugLog } from './debug-log.js';
import { request } from './http.js';
import type { Compression, Options } from './options.js';
import type { Protocol, Receipt } from './protocol.js';
import { SettingsError } from './proxy.js';
import type { HttpReply } from './reply-parser.js';
import { type Route, redact } from './route.js';
import { describeError, warnOnce } from './warn.js';

/** Why events were not taken. */
export interface Failure {
  /** The drop reason, should it be final. */
  reason: string;
  error: Error;
  status?: number | undefined;
  retryable: boolean;
  retryAfterMs?: number | undefined;
  /** The host is unknown, or nothing listens there. */
  absent?: boolean;
}

/** How one request ended. */
export interface Outcome {
  duration: number;
  /** For every record that `byRecord` does not cover. Undefined means taken. */
  failure?: Failure;
  status?: number;
  byRecord?: (Failure | undefined)[];
  /** That many records were refused, and the server did not say which. */
  partial?: { records: number; failure: Failure };
}

/** Lets the queue abandon a request at any stage. */
export interface Attempt {
  abandoned: boolean;
  abort?: (() => void) | undefined;
}

const MAX_REMEMBERED_HOSTS = 100;

const log = debugLog('transport');

function reasonFor(status: number): string {
  if (status === 401) return 'unauthorized';
  if (status === 413) return 'too_large';
  if (status === 429) return 'rate_limited';
  return status >= 500 ? 'server_error' : 'rejected';
}

/** An app's tests would otherwise wait out every flush. */
function isForbiddenByNock(error: unknown): boolean {
  const { name, code } = Object(error) as NodeJS.ErrnoException;
  return name === 'NetConnectNotAllowedError' || code === 'ERR_NOCK_NO_MATCH';
}

function adviceFor(status: number): string {
  if (status === 401) return '; check that the write key is right, and is for this region';
  return status >= 300 && status < 400
    ? '; redirects are not followed, so set apiHost to the final address'
    : '';
}

/** Milliseconds from a `Retry-After` header, which holds seconds or a date. */
function parseRetryAfter(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const ms = /^\s*\d+(\.\d+)?\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? ms : undefined;
}

/** Takes batches to the network, one request each, and reads the replies. */
export class Courier {
  /** For hosts that refused the preferred one. */
  readonly #encodings = new Map<string, Compression>();

  constructor(
    readonly protocol: Protocol,
    readonly options: Options,
  ) {}

  /** Never rejects. */
  async deliver(batch: Batch, route: Route, attempt: Attempt): Promise<Outcome> {
    const start = now();
    try {
      const reply = await this.#post(this.protocol.frame(batch), route, attempt);
      return { duration: Math.round(now() - start), ...this.#read(reply, batch, route) };
    } catch (cause) {
      const { code, timeout } = Object(cause) as { code?: string; timeout?: number };
      const message = `could not send to ${route.url.host}: ${redact(describeError(cause), route)}`;
      log?.('%s', message);
      const failure = {
        reason: timeout ? 'timeout' : 'network_error',
        error: Object.assign(new Error(message), { code, timeout }),
        retryable: !(cause instanceof SettingsError || isForbiddenByNock(cause)),
        absent: code === 'ECONNREFUSED' || code === 'ENOTFOUND',
      };
      return { duration: Math.round(now() - start), failure };
    }
  }

  async #post(plain: Buffer, { url, headers: routeHeaders }: Route, attempt: Attempt): Promise<HttpReply> {
    const { proxy, timeout = 60_000, compression = this.protocol.compression } = this.options;
    let encoding = this.#encodings.get(url.origin) ?? available(compression);
    for (let isFallback = false; ; isFallback = true) {
      const body = await compress(plain, encoding);
      if (attempt.abandoned) throw new Error('the request was abandoned');
      const headers: Record<string, string> = { ...routeHeaders, 'content-type': this.protocol.contentType };
      if (encoding !== 'none') headers['content-encoding'] = encoding;
      const onStart = (abort: () => void) => {
        attempt.abort = abort;
      };
      const reply = await request({ method: 'POST', url, headers, body, proxy, timeout, onStart });
      log?.('%d bytes (%d as %s) to %s: %d', plain.length, body.length, encoding, url.host, reply.status);
      if (isFallback && reply.status < 300) {
        if (this.#encodings.size >= MAX_REMEMBERED_HOSTS) this.#encodings.clear();
        this.#encodings.set(url.origin, encoding);
      }
      if (reply.status !== 415 || encoding === 'none') return reply;
      encoding = encoding === 'zstd' ? 'gzip' : 'none';
    }
  }

  #read({ status, headers, body }: HttpReply, batch: Batch, route: Route): Omit<Outcome, 'duration'> {
    const contentType = headers['content-type'] ?? '';
    const retryAfterMs = parseRetryAfter(headers['retry-after']);
    const refusal = (code: number, explanation: string | undefined): Failure => {
      const said = explanation ? ` (${redact(explanation, route)})` : '';
      const error = new Error(`${route.url.host} answered ${code}${said}${adviceFor(code)}`);
      const retryable = this.protocol.isRetryable(code);
      return {
        reason: reasonFor(code),
        error: Object.assign(error, { status: code }),
        status: code,
        retryable,
        retryAfterMs,
      };
    };
    if (status >= 300) return { failure: refusal(status, this.protocol.readError(body, contentType)) };

    const receipt: Receipt = this.protocol.readReceipt(body, contentType, batch.ends.length);
    if (receipt.unreadable)
      return { failure: { ...refusal(status, 'not with a receipt for events'), reason: 'bad_reply' } };
    if (receipt.refused) {
      return { status, partial: { records: receipt.refused, failure: refusal(status, receipt.message) } };
    }
    if (receipt.message)
      warnOnce('server-warning', `${route.url.host} warns: ${redact(receipt.message, route)}`);
    // Refusals repeat, and an Error is dear.
    const known = new Map<string, Failure>();
    const byRecord = receipt.statuses?.map(({ status: code, error }) => {
      if (code >= 200 && code < 300) return undefined;
      const key = `${code} ${error}`;
      if (!known.has(key))
        known.set(key, code ? refusal(code, error) : { ...refusal(status, error), reason: 'bad_reply' });
      return known.get(key);
    });
    return { status: this.protocol.nestsAnnotations ? status : 202, byRecord };
  }
}
