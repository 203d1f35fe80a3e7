import { HttpError } from './http.js';
import type { Fields } from './types.js';

export const MAX_EVENTS_BODY_BYTES = 5_000_000;
export const MAX_OTLP_BODY_BYTES = 20 * 1024 * 1024;
export const MAX_PENDING_BYTES = 128 * 1024 * 1024;
export const BODY_TIMEOUT_MS = 30_000;

export const MAX_EVENT_BYTES = 1_000_000;
export const MAX_FIELDS = 2000;
export const MAX_DATASET_LENGTH = 1024;
export const MAX_EVENTS = 100_000;
/** Levels of arrays and objects inside one field. */
export const MAX_DEPTH = 64;
/** An empty object takes a byte or two to send and some sixty to hold, so bytes alone do not bound memory. */
export const MAX_CONTAINERS = 2_000_000;

export const TOO_DEEP = `a value is nested more than ${MAX_DEPTH} levels deep`;
export const DATASET_TOO_LONG = `the dataset name is longer than ${MAX_DATASET_LENGTH} characters`;
export const TOO_LARGE = `event is larger than ${MAX_EVENT_BYTES} bytes`;

export const tooManyEvents = (): HttpError =>
  new HttpError(413, `request holds more than ${MAX_EVENTS} events`);

export const tooManyContainers = (): HttpError =>
  new HttpError(413, `request holds more than ${MAX_CONTAINERS} arrays and objects`);

export const bodyTooLarge = (maxBytes: number): HttpError =>
  new HttpError(413, `request body is larger than ${maxBytes} bytes`);

/** Says which limit an event is over, if any. */
export function exceededLimit(data: Fields, size: number): string | undefined {
  if (size > MAX_EVENT_BYTES) return TOO_LARGE;
  // A field takes at least two bytes, so small events need no counting.
  if (size > 2 * MAX_FIELDS && Object.keys(data).length > MAX_FIELDS)
    return `event has more than ${MAX_FIELDS} fields`;
  return undefined;
}
