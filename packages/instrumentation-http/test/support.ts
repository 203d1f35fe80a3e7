import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import * as vitest from 'vitest';
import { closeServer, listen, runScript, useSdk } from 'waggle-testkit';

const require = createRequire(import.meta.url);
export const beeline = require('@waggle/core');
export const http = require('node:http');
export const https = require('node:https');

export function useHttp() {
  return useSdk(beeline, vitest, { instrumentations: [require('..')] });
}

export function run(source, options = {}) {
  return runScript(source, { cwd: resolve(import.meta.dirname, '..'), ...options });
}

/** Listens until the test ends. */
export async function serve(server) {
  vitest.onTestFinished(() => closeServer(server));
  return listen(server);
}

/** A server that makes no spans, and keeps each request that it gets. */
export async function serveUntraced(handler = (_request, response) => response.end('ok')) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    handler(request, response);
  });
  server.emit = require('node:events').prototype.emit;
  const port = await serve(server);
  return { port, url: `http://127.0.0.1:${port}`, requests, server };
}

export function bodyOf(request) {
  return new Promise((resolve, reject) =>
    request.on('error', reject).on('response', (response) => resolve(text(response))),
  );
}

/** Sends a request byte for byte, as no client library would. */
export function sendRaw(port, head, headers = []) {
  const socket = connect(port, '127.0.0.1');
  socket.write([head, ...headers, 'Connection: close', '', ''].join('\r\n'));
  return text(socket);
}

export function selfSignedCertificate() {
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const pem = execFileSync('openssl', args.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
  return { key: pem, cert: pem };
}
