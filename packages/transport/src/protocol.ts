import type { Batch } from './batch.js';
import type { ByteWriter } from './byte-writer.js';
import type { Compression } from './options.js';
import type { Destination, OutgoingEvent } from './outgoing.js';
import type { Route } from './route.js';
import type { Dialect } from './values.js';

/** What a reply with a 2xx status says about a batch's events. Empty when all were taken. */
export interface Receipt {
  /** One for each record, in order. */
  statuses?: { status: number; error?: string | undefined }[];
  /** How many records were refused, when the server does not say which. */
  refused?: number;
  message?: string;
  /** The reply is not one that this protocol gives. */
  unreadable?: boolean;
}

/** A wire format. The queue, retries and counters are the same for all. */
export interface Protocol {
  contentType: string;
  compression: Compression;
  /** Whether a span's events and links travel inside it. */
  nestsAnnotations: boolean;
  /** Throws if the destination cannot be used. */
  route(destination: Destination): Route;
  /** Writes one record into an empty writer. Records with the same result are framed together. */
  encode(out: ByteWriter, event: OutgoingEvent, dialect: Dialect): object | undefined;
  /** The request's body; it may share memory with the batch. */
  frame(batch: Batch): Buffer;
  isRetryable(status: number): boolean;
  readReceipt(body: Buffer, contentType: string, records: number): Receipt;
  /** The explanation in a reply with any other status. */
  readError(body: Buffer, contentType: string): string;
}

export function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** The `error` or `message` of a JSON body, or else its text. */
export function readErrorText(body: Buffer): string {
  const { error, message } = Object(parseJson(body)) as { error?: unknown; message?: unknown };
  const text = error ?? message;
  return typeof text === 'string' ? text : body.toString();
}
