import type { IncomingMessage } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { HttpError, header } from './http.js';
import { parseJson } from './json.js';
import { BODY_TIMEOUT_MS, bodyTooLarge, MAX_DEPTH, MAX_EVENT_BYTES } from './limits.js';
import { unzstd } from './zstd.js';

export interface BodyLimits {
  maxBytes: number;
  timeoutMs: number;
  /** Told of the bytes as they come to be held; returns a refusal when there is no room for them. */
  hold?(bytes: number): HttpError | undefined;
}

type Decompress = (body: Buffer, maxBytes: number) => Buffer | Promise<Buffer>;

// Synchronous, as parsing is: it takes less time than that, and one inflated body exists at a time.
function gunzip(body: Buffer, maxBytes: number): Buffer {
  try {
    return gunzipSync(body, { maxOutputLength: maxBytes, chunkSize: 64 * 1024 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw bodyTooLarge(maxBytes);
    throw new HttpError(400, `request body is not valid gzip: ${message}`);
  }
}

function decompressorFor(request: IncomingMessage): Decompress | undefined {
  const encoding = header(request, 'content-encoding').toLowerCase();
  if (encoding === '' || encoding === 'identity') return undefined;
  if (encoding === 'gzip' || encoding === 'x-gzip') return gunzip;
  if (encoding === 'zstd') return unzstd;
  throw new HttpError(415, `Content-Encoding ${JSON.stringify(encoding)} is not supported; use gzip or zstd`);
}

const abandoned = (): HttpError => new HttpError(400, 'connection closed before the request body ended');

function collect(request: IncomingMessage, { maxBytes, timeoutMs, hold }: BodyLimits): Promise<Buffer> {
  if (request.readableEnded) throw new Error('The request body has already been read');
  if (request.destroyed) throw abandoned();
  if (Number(request.headers['content-length']) > maxBytes) throw bodyTooLarge(maxBytes);

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const timer = setTimeout(
      () => settle(new HttpError(408, `request body took more than ${timeoutMs} ms to arrive`)),
      timeoutMs,
    );
    const onClose = (): void => settle(abandoned());

    function onData(chunk: Buffer): void {
      length += chunk.length;
      const refusal = length > maxBytes ? bodyTooLarge(maxBytes) : hold?.(chunk.length);
      if (refusal) settle(refusal);
      else keep(chunks, chunk);
    }
    function settle(refusal?: HttpError): void {
      clearTimeout(timer);
      request.off('data', onData).off('end', settle).off('close', onClose);
      if (refusal) reject(refusal);
      else resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks, length));
    }
    request.on('data', onData).on('end', settle).on('close', onClose).resume();
  });
}

/** Joins tiny chunks as they come: each Buffer costs some 200 bytes beyond its content. */
function keep(chunks: Buffer[], chunk: Buffer): void {
  const previous = chunks.at(-1);
  if (previous && previous.length + chunk.length < 512)
    chunks[chunks.length - 1] = Buffer.concat([previous, chunk]);
  else chunks.push(chunk);
}

/** A request's whole body, decompressed. */
export async function readBody(request: IncomingMessage, limits: BodyLimits): Promise<Buffer> {
  const decompress = decompressorFor(request);
  const received = await collect(request, limits);
  if (!decompress || received.length === 0) return received;
  const body = await decompress(received, limits.maxBytes);
  const refusal = limits.hold?.(Math.max(0, body.length - received.length));
  if (refusal) throw refusal;
  return body;
}

/** Reads a JSON body, plain or compressed, of up to `maxBytes` (1,000,000). Fails with an `HttpError`. */
export async function readJson(
  request: IncomingMessage,
  { maxBytes = MAX_EVENT_BYTES }: { maxBytes?: number } = {},
): Promise<unknown> {
  return parseJson(await readBody(request, { maxBytes, timeoutMs: BODY_TIMEOUT_MS }), MAX_DEPTH);
}
