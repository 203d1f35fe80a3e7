import { createRequire } from 'node:module';
import * as vitest from 'vitest';
import { lineage, runScript, startMysql, useSdk } from 'waggle-testkit';

export const require = createRequire(import.meta.url);
export const beeline = require('@waggle/core');
export const SECRET = 'hunter2marker';

export const traced = (fn, name = 'root') => beeline.withTrace({ name }, fn);
export const mark = (name) => beeline.withSpan({ name }, () => {});

/** A server and the SDK, for the enclosing suite. */
export function useMysql() {
  const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
  const db = {
    url: '',
    sdk,
    queries: async () => (await sdk.spans()).filter(({ name }) => name === 'query'),
    paths: async () => lineage(await sdk.spans(), (span) => span['db.query'] ?? span.name),
    sent: () => sdk.spans().then(() => sdk.receiver.requests.map(({ body }) => body).join()),
    run: (source, { env = {}, esm = false } = {}) =>
      runScript(source, {
        cwd: `${import.meta.dirname}/..`,
        env: { ...env, MYSQL_URL: db.url, API_HOST: sdk.receiver.url },
        esm,
      }),

    /** Twelve traces at once among untraced callers. `work` runs `sql`, and then calls `mark('after')`. */
    async expectOwnTraces(work, spansEach = 1) {
      sdk.receiver.reset();
      const expected = [];
      const calls = [];
      for (let id = 0; id < 12; id++) {
        calls.push(work('select -1'));
        calls.push(traced(() => work(`select ${id}`), `t${id}`));
        expected.push(`t${id}`, `t${id} > after`, ...Array(spansEach).fill(`t${id} > select ${id}`));
      }
      await Promise.all(calls);
      vitest.expect(await db.paths()).toEqual(expected.sort());
    },
  };
  vitest.beforeAll(async () => {
    const { url, stop } = await startMysql();
    // Old drivers warn about this option, and MySQL needs it only for a user's first sign-in.
    await (await require('mysql2/promise').createConnection(url)).end();
    const plain = new URL(url);
    plain.searchParams.delete('allowPublicKeyRetrieval');
    db.url = plain.href;
    return stop;
  });
  return db;
}
