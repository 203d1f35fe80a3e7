import type { IncomingMessage, ServerResponse } from 'node:http';
import { readBody } from './body.js';
import { batchProtocol, singleEventProtocol } from './events-api.js';
import { HttpError, header, toHttpError, writeKeyOf } from './http.js';
import { BODY_TIMEOUT_MS, MAX_PENDING_BYTES } from './limits.js';
import { otlpProtocol } from './otlp/protocol.js';
import { type Protocol, pathOf, reasonOf } from './protocol.js';
import type { Decoded, IngestEvent, IngestOptions, Outcome } from './types.js';

/** Returns true if the request is for an ingest route, and then answers it; false leaves it untouched. */
export type IngestHandler = (request: IncomingMessage, response: ServerResponse) => boolean;

const ACCEPTED: Outcome = { status: 202 };
const MAX_TIMER_MS = 2 ** 31 - 1;

function protocolFor(path: string): Protocol | undefined {
  if (path.startsWith('/1/batch/')) return batchProtocol;
  if (path.startsWith('/1/events/')) return singleEventProtocol;
  return path === '/v1/traces' || path === '/v1/traces/' ? otlpProtocol : undefined;
}

function checkOptions(options: IngestOptions): void {
  if (typeof options?.onEvents !== 'function') throw new TypeError('onEvents must be a function');
  for (const name of ['maxBodyBytes', 'maxPendingBytes', 'bodyTimeoutMs'] as const) {
    const value = options[name];
    if (value !== undefined && !(Number.isSafeInteger(value) && value > 0))
      throw new TypeError(`${name} must be a positive whole number, not ${String(value)}`);
  }
}

/** One outcome for each decoded event, or undefined when all were taken. */
async function deliver(
  decoded: Decoded,
  request: IncomingMessage,
  options: IngestOptions,
): Promise<Outcome[] | undefined> {
  const events = decoded.filter((event): event is IngestEvent => typeof event !== 'string');
  const { length } = events;
  const result = length > 0 ? await options.onEvents(events, request) : undefined;
  const answers: readonly Outcome[] | undefined = Array.isArray(result) ? result : undefined;
  if (answers && answers.length !== length)
    throw new TypeError(`onEvents returned ${answers.length} outcomes for ${length} events`);
  if (length === decoded.length && (answers?.every(({ status }) => status === 202) ?? true)) return undefined;
  let next = 0;
  return decoded.map((event) =>
    typeof event === 'string' ? { status: 400, error: event } : (answers?.[next++] ?? ACCEPTED),
  );
}

/** Serves `/1/batch/{dataset}`, `/1/events/{dataset}` and `/v1/traces`. */
export function createIngest(options: IngestOptions): IngestHandler {
  checkOptions(options);
  const { maxPendingBytes = MAX_PENDING_BYTES, onError = console.error } = options;
  const timeoutMs = Math.min(options.bodyTimeoutMs ?? BODY_TIMEOUT_MS, MAX_TIMER_MS);
  let pendingBytes = 0;

  function report(status: number, error: string, wholeRequest: boolean): void {
    try {
      options.onRefusal?.({ status, error, wholeRequest });
    } catch (thrown) {
      onError(thrown);
    }
  }

  async function serve(protocol: Protocol, request: IncomingMessage, response: ServerResponse) {
    let heldBytes = 0;
    function hold(bytes: number): HttpError | undefined {
      heldBytes += bytes;
      pendingBytes += bytes;
      // A request on its own always has room, or retrying it could never succeed.
      if (pendingBytes <= maxPendingBytes || pendingBytes === heldBytes) return undefined;
      return new HttpError(429, 'too many requests are in progress; try again later');
    }

    try {
      if (request.method !== 'POST') {
        response.setHeader('allow', 'POST');
        throw new HttpError(405, 'events must be sent with POST');
      }
      const writeKey = writeKeyOf(request);
      if (options.authorize) await options.authorize(writeKey, request);
      const userAgent = header(request, 'user-agent');
      const decode = protocol.prepare(request, { writeKey, userAgent, receivedAt: Date.now() });
      const maxBytes = options.maxBodyBytes ?? protocol.defaultMaxBodyBytes;
      const decoded = decode(await readBody(request, { maxBytes, timeoutMs, hold }), maxBytes);
      const outcomes = await deliver(decoded, request, options);
      for (const outcome of outcomes ?? [])
        if (outcome.status !== 202) report(outcome.status, reasonOf(outcome), false);
      protocol.reply(response, decoded, outcomes);
    } catch (thrown) {
      const error = toHttpError(thrown);
      protocol.refuse(response, error);
      report(error.status, error.message, true);
      if (error !== thrown) onError(thrown);
    } finally {
      pendingBytes -= heldBytes;
    }
  }

  return (request, response) => {
    const protocol = protocolFor(pathOf(request));
    if (protocol) void serve(protocol, request, response);
    return protocol !== undefined;
  };
}
