import { EventEmitter } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { closeServer, listen, waitFor } from './loopback.js';

export interface ReceivedRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  /** Decompressed. */
  body: Buffer;
}

export interface ReceivedEvent {
  dataset: string;
  writeKey: string | undefined;
  time: string;
  samplerate: number | undefined;
  data: Record<string, unknown>;
}

export interface Receiver {
  url: string;
  requests: ReceivedRequest[];
  /** The events of every batch that was answered with 202s. */
  events: ReceivedEvent[];
  /** Each event's fields. */
  readonly spans: Record<string, unknown>[];
  /** Return true after taking over the reply; that request's events are then not recorded. */
  intercept?: (request: ReceivedRequest, response: ServerResponse) => boolean;
  waitForSpans(count: number): Promise<Record<string, unknown>[]>;
  reset(): void;
  close(): Promise<void>;
}

function decompress(body: Buffer, encoding: string | undefined): Buffer {
  if (encoding === 'gzip') return zlib.gunzipSync(body);
  if (encoding !== 'zstd') return body;
  return (zlib as unknown as { zstdDecompressSync(body: Buffer): Buffer }).zstdDecompressSync(body);
}

/** A loopback stand-in for the Events API that shares no code with the packages under test. */
export async function startReceiver(): Promise<Receiver> {
  const server = createServer(async (incoming, response) => {
    const raw = await buffer(incoming).catch(() => undefined);
    if (!raw) return;
    const { method = '', url = '', headers } = incoming;
    const request = { method, url, headers, body: decompress(raw, headers['content-encoding']) };
    receiver.requests.push(request);
    if (receiver.intercept?.(request, response)) return;

    const dataset = /^\/1\/batch\/(.+)$/.exec(url)?.[1];
    if (dataset === undefined) return void response.end();
    const batch: ReceivedEvent[] = JSON.parse(request.body.toString());
    const writeKey = headers['x-honeycomb-team'] as string | undefined;
    for (const event of batch)
      receiver.events.push({ ...event, dataset: decodeURIComponent(dataset), writeKey });
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(batch.map(() => ({ status: 202 }))));
  });

  // Steps around the HTTP instrumentation: a span for each batch received would make more batches for ever.
  server.emit = EventEmitter.prototype.emit;

  const receiver: Receiver = {
    url: `http://127.0.0.1:${await listen(server)}`,
    requests: [],
    events: [],
    get spans() {
      return receiver.events.map((event) => event.data);
    },
    async waitForSpans(count) {
      await waitFor(() => receiver.events.length >= count);
      return receiver.spans;
    },
    reset() {
      receiver.requests.length = 0;
      receiver.events.length = 0;
      receiver.intercept = undefined;
    },
    close: () => closeServer(server),
  };
  return receiver;
}
