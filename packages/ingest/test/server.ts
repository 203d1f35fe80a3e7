import { createServer } from 'node:http';
import { connect } from 'node:net';
import { createIngest, type IngestEvent, type IngestOptions, type Refusal } from '@waggle/ingest';
import { onTestFinished } from 'vitest';
import { closeServer, listen } from 'waggle-testkit';

export const MSGPACK = { 'content-type': 'application/msgpack' };
export const PROTOBUF = { 'content-type': 'application/x-protobuf' };

/** An ingest server on loopback that records all it hears and closes with the test. */
export async function startIngest(options: Partial<IngestOptions> = {}) {
  const events: IngestEvent[] = [];
  const refusals: Refusal[] = [];
  const errors: unknown[] = [];
  const ingest = createIngest({
    onEvents: (received) => {
      for (const event of received) events.push(event);
    },
    onRefusal: (refusal) => refusals.push(refusal),
    onError: (error) => errors.push(error),
    ...options,
  });
  const server = createServer((request, response) => {
    if (!ingest(request, response)) response.writeHead(404).end();
  });
  const port = await listen(server);
  const url = `http://127.0.0.1:${port}`;
  onTestFinished(() => closeServer(server));

  async function post(path: string, body: unknown, headers: Record<string, string> = {}) {
    const response = await fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type') === 'application/json';
    const json = isJson ? JSON.parse(bytes.toString()) : undefined;
    return { status: response.status, headers: response.headers, bytes, json };
  }

  /** Starts a batch on a bare socket, for senders that stall or hang up. */
  function begin(contentLength: number, body = '') {
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    const sender = { socket, reply: '' };
    socket.on('data', (chunk) => {
      sender.reply += chunk;
    });
    socket.write(`POST /1/batch/d HTTP/1.1\r\nHost: x\r\nContent-Length: ${contentLength}\r\n\r\n${body}`);
    onTestFinished(() => void socket.destroy());
    return sender;
  }

  return { url, server, events, refusals, errors, post, begin };
}
