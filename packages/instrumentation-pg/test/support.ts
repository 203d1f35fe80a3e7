import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as vitest from 'vitest';
import { lineage, runScript, startPostgres, useSdk } from 'waggle-testkit';

export const require = createRequire(import.meta.url);
export const beeline = require('@waggle/core');
export const SECRET = 'hunter2marker';
export const CALLERS = Array.from({ length: 12 }, (_, id) => id);

/** A server and the SDK, for the enclosing suite. */
export function usePostgres() {
  const db = { url: '', sdk: useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] }) };
  vitest.beforeAll(async () => {
    const server = await startPostgres();
    db.url = server.url;
    return server.stop;
  });
  return db;
}

export const traced = (fn, name = 'root') => beeline.withTrace({ name }, fn);
export const queries = (spans) => spans.filter((span) => span.name === 'query');
export const paths = (spans) => lineage(spans, (span) => span['db.query'] ?? span.name);
export const mark = (name) => beeline.withSpan({ name }, () => {});
export const sent = (sdk) => Buffer.concat(sdk.receiver.requests.map(({ body }) => body)).toString();

/** Twelve traces at once, each after an untraced caller. `work` runs `sql`, and then calls `mark('after')`. */
export async function expectOwnTraces(sdk, work) {
  await Promise.all(
    CALLERS.flatMap((id) => [
      setImmediate().then(() => work('select -1')),
      setImmediate().then(() => traced(() => work(`select ${id}`), `trace ${id}`)),
    ]),
  );
  const spans = await sdk.spans();
  const expected = CALLERS.flatMap((id) => [
    `trace ${id}`,
    `trace ${id} > after`,
    `trace ${id} > select ${id}`,
  ]);
  vitest.expect(paths(spans)).toEqual(expected.sort());
  return spans;
}

export function run(source, db, options = {}) {
  const env = { PG_URL: db.url, API_HOST: db.sdk.receiver.url, ...options.env };
  return runScript(source, { cwd: resolve(import.meta.dirname, '..'), ...options, env });
}

export const CONFIG = `{ apiHost: process.env.API_HOST, writeKey: 'k', dataset: 'app', serviceName: 'app' }`;
