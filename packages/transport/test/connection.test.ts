import http from 'node:http';
import { createServer } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { closeServer, listen, waitFor } from 'waggle-testkit';
import { expectSettled, runWithClient, useBackend } from './harness.js';

const backend = useBackend();

/** A client of a server that does `reply(socket)` at the first bytes of each connection. */
async function clientOfRawServer(reply, options = {}) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket);
    socket.on('error', () => {}).once('data', () => reply(socket));
  });
  const apiHost = `http://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    return closeServer(server);
  });
  return { sockets, client: backend.client({ apiHost, maxRetryTime: 0, ...options }) };
}

it.each([
  ['is cut short', 'HTTP/1.1 200 OK\r\ncontent-length: 50\r\n\r\n[{"status"', 'closed before a whole reply'],
  ['is not HTTP', 'SSH-2.0-server\r\n', 'not valid HTTP/1'],
  ['never starts', '', 'closed before a whole reply'],
  ['switches protocols', 'HTTP/1.1 101 Go\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n', 'another protocol'],
  ['is too long', `HTTP/1.1 200 OK\r\n\r\n${' '.repeat(17 * 2 ** 20)}`, 'over 16 MiB'],
])('counts a reply that %s as a network error', async (_title, reply, cause) => {
  const { client } = await clientOfRawServer((socket) => socket.end(reply));
  client.sendNow({});
  await client.flush();
  expectSettled(client, 0, { network_error: 1 });
  expect(backend.warnings).toEqual([expect.stringContaining(cause)]);
});

it('reads a reply that follows early hints, and that ends with its connection', async () => {
  const reply = 'HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.0 200 OK\r\n\r\n[{"status":202}]';
  const { client } = await clientOfRawServer((socket) => socket.end(reply));
  for (const _round of [1, 2]) {
    client.sendNow({});
    await client.flush();
  }
  expectSettled(client, 2);
});

it('takes a refusal that comes before the request has been read', async () => {
  const refuse = (socket) => socket.pause().write('HTTP/1.1 401 No\r\ncontent-length: 0\r\n\r\n');
  const { client } = await clientOfRawServer(refuse, { compression: 'none' });
  for (let id = 0; id < 15; id++) client.sendNow({ text: 'x'.repeat(64_000) });
  await client.flush();
  expectSettled(client, 0, { unauthorized: 15 });
});

it('closes an idle connection itself, and opens another for the next batch', async () => {
  const reply = 'HTTP/1.1 200 OK\r\nkeep-alive: timeout=2\r\ncontent-length: 0\r\n\r\n';
  const { client, sockets } = await clientOfRawServer((socket) => socket.write(reply));
  for (const round of [0, 1]) {
    client.sendNow({});
    await client.flush();
    await waitFor(() => sockets[round].destroyed);
  }
  expectSettled(client, 2);
});

const EMPTY_REPLY = 'HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n';

it.each([
  ['closes it', (socket) => socket.end()],
  ['resets it', (socket) => socket.resetAndDestroy()],
  ['speaks unasked', (socket) => socket.write('HTTP/1.1 408 Timeout\r\ncontent-length: 0\r\n\r\n')],
])('gives up an idle connection when the server %s', async (_title, act) => {
  const { client, sockets } = await clientOfRawServer((socket) => socket.write(EMPTY_REPLY));
  for (const round of [0, 1]) {
    client.sendNow({});
    await client.flush();
    act(sockets[round]);
    await waitFor(() => sockets[round].closed);
    // A turn of the event loop, in which the client hears of it.
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  expectSettled(client, 2);
});

it('sends batch after batch on one connection', async () => {
  const answerAll = (socket) => socket.on('data', () => socket.write(EMPTY_REPLY)).write(EMPTY_REPLY);
  const { client, sockets } = await clientOfRawServer(answerAll);
  for (const _round of [1, 2, 3]) {
    client.sendNow({});
    await client.flush();
  }
  expectSettled(client, 3);
  expect(sockets).toHaveLength(1);
});

it("stays out of the app's agent, and of its spies on http.request", async () => {
  const spies = [vi.spyOn(http, 'request'), vi.spyOn(http.globalAgent, 'addRequest')];
  const client = backend.client();
  client.sendNow({});
  await client.flush();
  expectSettled(client, 1);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

it('sends where there is no WebAssembly', async () => {
  const script = 'console.log(typeof WebAssembly); client.sendNow({ id: 1 });';
  const options = { apiHost: backend.receiver.url };
  const { stdout } = await runWithClient(options, script, { NODE_OPTIONS: '--jitless' });
  expect(stdout).toBe('undefined\n');
  expect(backend.receiver.spans).toEqual([{ id: 1 }]);
});
