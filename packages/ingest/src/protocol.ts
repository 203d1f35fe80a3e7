import type { IncomingMessage, ServerResponse } from 'node:http';
import { type HttpError, header } from './http.js';
import type { Decoded, Origin, Outcome } from './types.js';

/** How one route reads its requests and words its replies. */
export interface Protocol {
  defaultMaxBodyBytes: number;
  /** Checks the path and headers, and returns what will decode the body. */
  prepare(request: IncomingMessage, origin: Origin): (body: Buffer, maxBytes: number) => Decoded;
  /** There is an outcome for each of `decoded`. They are undefined when every event was taken. */
  reply(response: ServerResponse, decoded: Decoded, outcomes: readonly Outcome[] | undefined): void;
  refuse(response: ServerResponse, error: HttpError): void;
}

export function mediaType(request: IncomingMessage): string {
  return (header(request, 'content-type').split(';', 1)[0] as string).trim().toLowerCase();
}

export function pathOf(request: IncomingMessage): string {
  return (request.url ?? '').split('?', 1)[0] as string;
}

export function reasonOf({ status, error }: Outcome): string {
  return error ?? (status === 429 ? 'too many events; try again later' : 'event was refused');
}
