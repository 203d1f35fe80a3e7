import { on, once } from 'node:events';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { lineage, named, waitFor } from 'waggle-testkit';
import { beeline, http, serve, useHttp } from './support.js';

const { WebSocket, WebSocketServer } = createRequire(import.meta.url)('ws');
const sdk = useHttp();
const mark = (name) => beeline.withSpan({ name }, () => {});
const UPGRADE = 'GET /chat HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: test\r\n\r\n';

async function send(server, head) {
  const socket = connect(await serve(server), '127.0.0.1');
  socket.write(head);
  return socket;
}

test('the root of a WebSocket covers its handshake, and none of its messages', async () => {
  const server = http.createServer();
  const verifyClient = (_info, accept) => setImmediate(() => accept(mark('verify') ?? true));
  new WebSocketServer({ server, verifyClient }).on('connection', async (socket) => {
    socket.on('message', () => mark('listener'));
    for await (const _ of on(socket, 'message')) socket.send(String(mark('loop') ?? beeline.traceActive()));
  });
  const port = await beeline.withTrace({ name: 'start-up' }, () => serve(server));
  const client = beeline.withTrace({ name: 'root' }, () => new WebSocket(`ws://127.0.0.1:${port}/chat`));
  await once(client, 'open');
  client.send('hello');
  expect(String(await once(client, 'message').then(([message]) => message))).toBe('false');

  const spans = await sdk.spans(5);
  client.terminate();
  expect(lineage(spans)).toEqual([
    'root',
    'root > GET',
    'root > GET > request',
    'root > GET > request > verify',
    'start-up',
  ]);
  expect(named(spans, 'request')).toMatchObject({ 'request.path': '/chat', 'response.status_code': '101' });
});

test.each([
  ['upgrade', UPGRADE],
  ['connect', 'CONNECT a:1 HTTP/1.1\r\nHost: a\r\n\r\n'],
])('a refused %s has its status, and its socket is left as it was', async (event, head) => {
  const reply = 'HTTP/1.1 403 Forbidden\r\n\r\n';
  let ownMethods: string[];
  const server = http.createServer().on(event, (_request, socket) => {
    socket.end(Buffer.from(reply));
    ownMethods = ['write', 'end', 'emit'].filter((method) => Object.hasOwn(socket, method));
  });
  expect(await text(await send(server, head))).toBe(reply);
  expect(ownMethods).toEqual([]);
  expect(named(await sdk.spans(1), 'request')['response.status_code']).toBe('403');
});

test('a handshake that is never answered ends with its socket', async () => {
  let isHeard = false;
  const server = http.createServer().on('upgrade', (_request, socket) => {
    isHeard = true;
    socket.on('error', () => {});
  });
  const socket = await send(server, UPGRADE);
  await waitFor(() => isHeard);
  socket.resetAndDestroy();
  const root = named(await sdk.spans(1), 'request');
  expect(root).toMatchObject({ 'request.aborted': true, error: expect.stringContaining('ECONNRESET') });
  expect(root).not.toHaveProperty('response.status_code');
});
