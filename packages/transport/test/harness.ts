import { resolve } from 'node:path';
import Libhoney from '@waggle/transport';
import { outletOf } from '@waggle/transport/internal';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { runScript, startReceiver, startScript } from 'waggle-testkit';

export const KEY = 'secret-write-key-0123';
export const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
export const SPAN_ID = '00f067aa0ba902b7';
export const cwd = resolve(__dirname, '..');

/** A fresh receiver and an empty record of warnings for each test. */
export function useBackend() {
  const backend = {
    receiver: undefined,
    warnings: [],
    client: (options = {}) =>
      new Libhoney({ apiHost: backend.receiver.url, writeKey: KEY, dataset: 'test', ...options }),
    /** Answers the next requests with these [status, body, headers], and later ones as usual. */
    answer(...replies) {
      backend.receiver.intercept = (_request, response) => {
        if (replies.length === 0) return false;
        const [status, body = '', headers = {}] = replies.shift();
        response.writeHead(status, headers).end(Array.isArray(body) ? JSON.stringify(body) : body);
        return true;
      };
    },
    /** Leaves requests unanswered, and returns their responses. */
    hang() {
      const held = [];
      backend.receiver.intercept = (_request, response) => held.push(response) > 0;
      return held;
    },
  };
  beforeEach(async () => {
    backend.receiver = await startReceiver();
    backend.warnings = [];
    globalThis[Symbol.for('waggle.transport.v1')].warned.clear();
    vi.spyOn(console, 'warn').mockImplementation((_format, text) => backend.warnings.push(text));
  });
  afterEach(async () => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    await backend.receiver.close();
  });
  return backend;
}

export function outgoing(client, fields, rest = {}) {
  const destination = {
    apiHost: client.apiHost,
    writeKey: client.writeKey ?? '',
    dataset: client.dataset ?? '',
  };
  return { destination, time: 1_700_000_000_123, sampleRate: 1, fields, ...rest };
}

export function sendSpan(client, fields, rest = {}) {
  outletOf(client).send(outgoing(client, fields, rest));
}

/** Checks the counters, and that nothing is left in the queue. */
export function expectSettled(client, sent, droppedByReason = {}) {
  expect(client.stats()).toMatchObject({ sent, pending: 0, pendingBytes: 0 });
  expect(client.stats().droppedByReason).toEqual(droppedByReason);
}

const withClient = (options, body) => `
  const Libhoney = require('@waggle/transport');
  const client = new Libhoney(${JSON.stringify({ writeKey: KEY, dataset: 'test', ...options })});
  ${body}`;

/** Runs `body` in a new process that has a `client`. */
export const runWithClient = (options, body, env = {}) => runScript(withClient(options, body), { cwd, env });
export const startWithClient = (options, body) => startScript(withClient(options, body), { cwd });
