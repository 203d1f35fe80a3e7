import { encodeEvent } from './events-encoder.js';
import type { Options } from './options.js';
import { type Protocol, parseJson, type Receipt, readErrorText } from './protocol.js';
import { datasetName, pathSegment, resolveRoute } from './route.js';

const ACCEPTED = '{"status":202},';

function readReceipt(body: Buffer, _contentType: string, records: number): Receipt {
  const text = body.toString('latin1').trim();
  // The usual reply, known without making an object for each event.
  if (text === '' || text === `[${ACCEPTED.repeat(records).slice(0, -1)}]`) return {};
  const entries = parseJson(body);
  if (!Array.isArray(entries)) return { unreadable: entries === undefined };
  if (entries.length === 0) return {};
  const statuses = Array.from({ length: records }, (_, index) => {
    const { status, error } = Object(entries[index]) as { status?: unknown; error?: unknown };
    if (typeof status !== 'number') return { status: 0, error: 'the reply has no status for this event' };
    return { status, error: typeof error === 'string' ? error : undefined };
  });
  return { statuses };
}

/** Honeycomb's Events API: a JSON array for each host, key and dataset. */
export function eventsProtocol(options: Options): Protocol {
  return {
    contentType: 'application/json',
    compression: 'zstd',
    nestsAnnotations: false,
    route: (destination) =>
      resolveRoute(destination, `/1/batch/${pathSegment(datasetName(destination), 'dataset')}`, options),
    encode: encodeEvent as Protocol['encode'],
    frame({ buffer, length }) {
      // The first record's comma becomes the opening bracket.
      buffer[0] = 0x5b;
      buffer[length] = 0x5d;
      return buffer.subarray(0, length + 1);
    },
    isRetryable: (status) => status === 408 || status === 429 || status >= 500,
    readReceipt,
    readError: readErrorText,
  };
}
