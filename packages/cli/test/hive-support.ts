import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startHive } from '@waggle/hive';
import { afterAll } from 'vitest';
import { closeServer, listen, startScript } from 'waggle-testkit';

const BIN = join(__dirname, '..', 'bin', 'waggle.js');
export const KEY = 'test-key';
export const ESCAPES = '\x1b]0;title\x07\x9b2J\u202e';
export const UNSAFE = /[^\P{Cc}\n]|\u202e/u;

export const folder = mkdtempSync(join(tmpdir(), 'waggle-cli-hive-'));
const closers = [];
afterAll(async () => {
  for (const close of closers) await close();
  rmSync(folder, { recursive: true, force: true });
});

export const start = (args, env = {}) => startScript([BIN, ...args], { cwd: folder, env });

/** A hive with a key, and a way to run commands against it. */
export async function hiveWithCommands() {
  const hive = await startHive({ port: 0, data: mkdtempSync(join(folder, 'data-')), key: KEY });
  closers.push(hive.close);
  const env = { WAGGLE_API_HOST: hive.url, WAGGLE_KEY: KEY };
  return {
    url: hive.url,
    env,
    waggle: (...args) => start(args, env).exited,
    async post(path, body) {
      const response = await fetch(hive.url + path, {
        method: 'POST',
        headers: { 'x-honeycomb-team': KEY },
        body: JSON.stringify(body),
      });
      return response.json();
    },
  };
}

/** A server that answers each request with the next `[status, body]`. */
export async function scriptedServer(...replies) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({
      line: `${request.method} ${request.url}`,
      key: request.headers['x-honeycomb-team'],
      body: await text(request),
    });
    const [status, body, headers] = replies.shift();
    response.writeHead(status, headers);
    if (typeof body === 'function') body(response);
    else response.end(JSON.stringify(body));
  });
  closers.push(() => closeServer(server));
  return { url: `http://127.0.0.1:${await listen(server)}`, requests };
}
