import type { Batch } from '../batch.js';
import type { Options } from '../options.js';
import type { Destination } from '../outgoing.js';
import { type Protocol, parseJson, type Receipt, readErrorText } from '../protocol.js';
import { isClassic, type Route, resolveRoute } from '../route.js';
import { jsonEncoding } from './json.js';
import { protobufEncoding, readMessage } from './protobuf.js';
import { type Origin, Origins } from './resource.js';
import { toSpan } from './span.js';

/** The specification allows no others. */
const RETRYABLE_STATUSES = [429, 502, 503, 504];

function route(destination: Destination, options: Options): Route {
  const resolved = resolveRoute(destination, '/v1/traces', options);
  const key = resolved.headers['x-honeycomb-team'];
  const { dataset } = destination;
  if (key && isClassic(key) && dataset) {
    if (/\p{Cc}/u.test(dataset)) throw new Error('dataset must not hold control characters');
    resolved.headers['x-honeycomb-dataset'] ??= Buffer.from(dataset).toString('latin1');
    resolved.id += `\n${dataset}`;
  }
  return resolved;
}

/** Neighbours with one origin stay one piece. */
function spansByOrigin(batch: Batch): Map<Origin, Buffer[]> {
  const groups = new Map<Origin, Buffer[]>();
  let start = 0;
  for (const [index, end] of batch.ends.entries()) {
    const origin = batch.details[index]?.group as Origin;
    if (origin === batch.details[index + 1]?.group) continue;
    if (!groups.has(origin)) groups.set(origin, []);
    groups.get(origin)?.push(batch.buffer.subarray(start, end));
    start = end;
  }
  return groups;
}

/** Reads `partial_success` from an ExportTraceServiceResponse. */
function readReceipt(body: Buffer, contentType: string): Receipt {
  if (body.length === 0) return {};
  if (contentType.includes('html')) return { unreadable: true };
  let rejected: unknown;
  let message: unknown;
  if (contentType.includes('protobuf')) {
    const partial = readMessage(body)?.get(1);
    const fields = typeof partial === 'object' ? readMessage(partial) : undefined;
    [rejected, message] = [fields?.get(1), fields?.get(2)];
  } else {
    const reply = Object(parseJson(body));
    const partial = Object(reply.partialSuccess ?? reply.partial_success);
    [rejected, message] = [
      partial.rejectedSpans ?? partial.rejected_spans,
      partial.errorMessage ?? partial.error_message,
    ];
  }
  const count = Number(rejected);
  const text = typeof message === 'string' || Buffer.isBuffer(message) ? message.toString() : '';
  return { refused: Number.isSafeInteger(count) && count > 0 ? count : 0, message: text };
}

/** Reads the message of a google.rpc.Status. */
function readError(body: Buffer, contentType: string): string {
  return contentType.includes('protobuf') ? String(readMessage(body)?.get(2) ?? '') : readErrorText(body);
}

/** OTLP over HTTP, as protobuf or JSON. */
export function otlpProtocol(options: Options): Protocol {
  const encoding = options.protocol === 'otlp-json' ? jsonEncoding : protobufEncoding;
  const origins = new Origins(options.resourceAttributes);
  return {
    contentType: encoding.contentType,
    // The one encoding that every OTLP server must take.
    compression: 'gzip',
    nestsAnnotations: true,
    route: (destination) => route(destination, options),
    encode(out, event, dialect) {
      const span = toSpan(event, dialect, origins);
      encoding.writeSpan(out, span);
      return span.origin;
    },
    frame: (batch) => encoding.frame(spansByOrigin(batch)),
    isRetryable: (status) => RETRYABLE_STATUSES.includes(status),
    readReceipt,
    readError,
  };
}
