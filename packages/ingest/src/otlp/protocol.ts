import type { IncomingMessage, ServerResponse } from 'node:http';
import { HttpError, header, send, sendJson, setRetryAfter } from '../http.js';
import { parseJson } from '../json.js';
import { MAX_DEPTH, MAX_OTLP_BODY_BYTES } from '../limits.js';
import { mediaType, type Protocol, reasonOf } from '../protocol.js';
import type { Decoded, Outcome } from '../types.js';
import { translate } from './translate.js';

const PROTOBUF = 'application/x-protobuf';
/** Each level of a value is up to four of JSON, and a span event's attributes start twelve down. */
const MAX_JSON_DEPTH = 4 * MAX_DEPTH + 16;
const MAX_EXPANDED_BYTES = 4 * MAX_OTLP_BODY_BYTES;
/** gRPC's codes, which OTLP also uses in the body of an HTTP error. */
const RPC_CODES: Record<number, number> = {
  400: 3,
  401: 16,
  403: 7,
  408: 4,
  413: 8,
  415: 3,
  429: 8,
  503: 14,
};
const RPC_UNKNOWN = 2;

/** Loaded on first use, so that a server that never meets protobuf does not wait for it to start. */
const protobuf = (): typeof import('./protobuf.js') => require('./protobuf.js');

function isProtobuf(request: IncomingMessage): boolean {
  const type = mediaType(request);
  return type === PROTOBUF || type === 'application/protobuf';
}

function refuse(response: ServerResponse, { status, message, retryAfterSeconds }: HttpError): void {
  const code = RPC_CODES[status] ?? RPC_UNKNOWN;
  setRetryAfter(response, retryAfterSeconds);
  if (isProtobuf(response.req)) send(response, status, PROTOBUF, protobuf().encodeStatus(code, message));
  else sendJson(response, status, { code, message });
}

function replyInPart(response: ServerResponse, decoded: Decoded, outcomes: readonly Outcome[]): void {
  const refused = outcomes.filter(({ status }) => status !== 202);
  const deferred = refused.find(({ status }) => status === 429);
  // An exporter repeats the whole request after a 429, so that is only right when nothing was taken.
  if (deferred && refused.length === outcomes.length) {
    refuse(response, new HttpError(429, reasonOf(deferred)));
    return;
  }

  const rejectedSpans = decoded.filter(
    (event, index) =>
      outcomes[index]?.status !== 202 && (typeof event === 'string' || !event.data['meta.annotation_type']),
  ).length;
  const errorMessage = [...new Set(refused.map(reasonOf))].slice(0, 5).join('; ');
  if (isProtobuf(response.req))
    send(response, 200, PROTOBUF, protobuf().encodePartialSuccess(rejectedSpans, errorMessage));
  else sendJson(response, 200, { partialSuccess: { rejectedSpans: String(rejectedSpans), errorMessage } });
}

export const otlpProtocol: Protocol = {
  defaultMaxBodyBytes: MAX_OTLP_BODY_BYTES,
  prepare(request, origin) {
    const binary = isProtobuf(request);
    if (!binary && mediaType(request) !== 'application/json')
      throw new HttpError(415, `Content-Type must be ${PROTOBUF} or application/json`);
    const datasetHeader = header(request, 'x-honeycomb-dataset').trim();
    return (body, maxBytes) => {
      const message = binary ? protobuf().decodeExportRequest(body) : parseJson(body, MAX_JSON_DEPTH);
      const maxExpandedBytes = Math.max(MAX_EXPANDED_BYTES, 4 * maxBytes);
      return translate(message, { origin, datasetHeader, maxExpandedBytes });
    };
  },
  reply(response, decoded, outcomes) {
    if (outcomes) replyInPart(response, decoded, outcomes);
    else if (isProtobuf(response.req)) send(response, 200, PROTOBUF, '');
    else sendJson(response, 200, {});
  },
  refuse,
};
