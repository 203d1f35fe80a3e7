import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { decode } from '@msgpack/msgpack';
import { decompress as unzstd } from 'fzstd';
import { Reader } from 'protobufjs/minimal';
import { closeServer, listen } from 'waggle-testkit';

export interface Receiver {
  url: string;
  spans: number;
  /** Bodies as they crossed the wire. */
  bytes: number;
  /** While true, every request gets a 503. */
  isDown: boolean;
  close(): Promise<void>;
}

/** Counts the messages at the end of a path of protobuf field numbers. */
function countNested(bytes: Uint8Array, [field, ...deeper]: number[]): number {
  if (field === undefined) return 1;
  let count = 0;
  for (const reader = Reader.create(bytes); reader.pos < reader.len; ) {
    const tag = reader.uint32();
    if (tag >>> 3 === field) count += countNested(reader.bytes(), deeper);
    else reader.skipType(tag & 7);
  }
  return count;
}

function countEvents(body: Buffer, encoding: string | undefined): number {
  const plain =
    encoding === 'zstd' ? Buffer.from(unzstd(body)) : encoding === 'gzip' ? zlib.gunzipSync(body) : body;
  let count = 0;
  for (let at = plain.indexOf('"data":{'); at !== -1; at = plain.indexOf('"data":{', at + 8)) count++;
  return count;
}

/** Counts the spans in the Events API, OTLP and Datadog's agent protocol, and answers as each expects. */
export async function startReceiver(): Promise<Receiver> {
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const { url = '', headers } = request;
    if (receiver.isDown) return void response.writeHead(503).end();
    receiver.bytes += body.length;
    if (url.startsWith('/1/batch/')) {
      const count = countEvents(body, headers['content-encoding']);
      receiver.spans += count;
      response.setHeader('content-type', 'application/json').end(`[${Array(count).fill('{"status":202}')}]`);
    } else if (url === '/v1/traces') {
      receiver.spans += countNested(body, [1, 2, 2]);
      response.end();
    } else if (url === '/v0.4/traces') {
      receiver.spans += (decode(body) as unknown[][]).flat().length;
      response.end('{"rate_by_service":{}}');
    } else response.writeHead(404).end();
  });
  server.keepAliveTimeout = 0;
  const url = `http://127.0.0.1:${await listen(server)}`;
  const receiver: Receiver = { url, spans: 0, bytes: 0, isDown: false, close: () => closeServer(server) };
  return receiver;
}
