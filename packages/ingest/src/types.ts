import type { IncomingMessage } from 'node:http';

/** JSON values by field name. `__proto__` may be an own property, so copy by spread, not by assignment. */
export type Fields = Record<string, unknown>;

export interface IngestEvent {
  /** Empty when the request carried none. */
  writeKey: string;
  dataset: string;
  /** Milliseconds since the epoch; the fraction holds microseconds. */
  time: number;
  /** A whole number, at least 1. */
  sampleRate: number;
  data: Fields;
  /** Roughly the bytes that the event takes when encoded, uncompressed. */
  size: number;
  /** Empty when the request carried none. */
  userAgent: string;
}

/** What became of one event: taken, refused for good, or refused for now. */
export interface Outcome {
  status: 202 | 400 | 429;
  error?: string;
}

export interface Limits {
  /** A body's size, before and after decompression. Default: 5,000,000, or 20 MiB for OTLP. */
  maxBodyBytes?: number;
  /** The bodies of all unanswered requests together; past it, new ones get 429. Default: 128 MiB. */
  maxPendingBytes?: number;
  /** How long a body may take to arrive. Default: 30,000. */
  bodyTimeoutMs?: number;
}

export interface Refusal {
  status: number;
  error: string;
  /** True for a whole request, false for one event in it. */
  wholeRequest: boolean;
}

export interface IngestOptions extends Limits {
  /** Runs before the body is read. Throw an `HttpError` to refuse the request. */
  authorize?(writeKey: string, request: IncomingMessage): void | Promise<void>;
  /**
   * Takes a request's valid events, of which there is at least one. Return nothing to accept them all, or one
   * outcome for each; throw an `HttpError` to refuse the request. The reply waits for it.
   */
  onEvents(
    events: IngestEvent[],
    request: IncomingMessage,
  ): void | readonly Outcome[] | Promise<void> | Promise<readonly Outcome[] | undefined>;
  /** Hears of every refusal, yours included, for counting. */
  onRefusal?(refusal: Refusal): void;
  /** Hears what was thrown whenever the reply is a 500. Default: `console.error`. */
  onError?(error: unknown): void;
}

/** What every event of one request has in common. */
export interface Origin {
  writeKey: string;
  userAgent: string;
  receivedAt: number;
}

/** A request's events, in order. A string stands for an invalid event, and says what is wrong with it. */
export type Decoded = (IngestEvent | string)[];
