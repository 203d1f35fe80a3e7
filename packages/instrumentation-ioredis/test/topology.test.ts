import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { freePort, useSdk, waitFor } from 'waggle-testkit';

const { afterAll, describe, expect, onTestFinished } = vitest;
const require = createRequire(import.meta.url);
const Redis = require('ioredis');
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
const host = '127.0.0.1';

// These need servers with settings of their own, which REDIS_URL cannot give.
const major = /v=(\d+)/.exec(spawnSync('redis-server', ['--version']).stdout)?.[1];
const test = vitest.test.runIf(Number(major) >= 7);
if (!(Number(major) >= 7))
  process.stderr.write('Skipping the Cluster and Sentinel tests: no redis-server 7 on PATH.\n');

const stops = [];
afterAll(() => Promise.all(stops.map((stop) => stop())));

async function startServer(settings, ...flags) {
  const [cwd, port] = [mkdtempSync(join(tmpdir(), 'waggle-redis-')), await freePort()];
  writeFileSync(join(cwd, 'redis.conf'), [`bind ${host}`, `port ${port}`, ...settings].join('\n'));
  const child = spawn('redis-server', ['redis.conf', ...flags], { cwd, stdio: 'ignore', timeout: 200_000 });
  const exited = once(child, 'exit');
  const admin = new Redis(port, host, { maxRetriesPerRequest: null }).on('error', () => {});
  stops.push(async () => {
    admin.disconnect();
    child.kill('SIGKILL');
    await exited;
    rmSync(cwd, { recursive: true });
  });
  await admin.ping();
  return { port, admin };
}

/** Two nodes, of which the first has every slot that the tests use. */
async function startCluster() {
  const nodes = [];
  for (const _ of [0, 1]) {
    const bus = await freePort();
    nodes.push({ bus, ...(await startServer(['cluster-enabled yes', `cluster-port ${bus}`])) });
  }
  const [first, second] = nodes;
  await first.admin.cluster('ADDSLOTSRANGE', 0, 16382);
  await second.admin.cluster('ADDSLOTS', 16383);
  await first.admin.cluster('MEET', host, second.port, second.bus);
  for (const { admin } of nodes)
    await waitFor(async () => (await admin.cluster('INFO')).includes('state:ok'), 45_000);
  return { first, second, slot: await first.admin.cluster('KEYSLOT', 'bee') };
}

let starting: ReturnType<typeof startCluster> | undefined;

describe.each(['ioredis4', 'ioredis5', 'ioredis'])('a cluster under %s', (alias) => {
  async function open(options) {
    starting ??= startCluster();
    const { first, second, slot } = await starting;
    const cluster = new (require(alias).Cluster)([{ host, port: first.port }], options);
    onTestFinished(() => cluster.disconnect());
    // As after a slot has moved.
    const makeStale = () => cluster.slots.splice(slot, 1, [`${host}:${second.port}`]);
    return { cluster, port: first.port, makeStale };
  }

  test.each([false, true])(
    'a call is one span, before it is ready and after a redirect (auto-pipelining: %s)',
    async (enableAutoPipelining) => {
      const { cluster, port, makeStale } = await open({ enableAutoPipelining });
      await beeline.withTrace({ name: 'root' }, async () => {
        await Promise.all([cluster.set('bee', 'Ada'), cluster.multi().get('bee').exec()]);
        makeStale();
        expect(await cluster.get('bee')).toBe('Ada');
      });
      const spans = await sdk.spans(1);
      expect(spans.map((span) => [span.name, span['db.port'], span.error]).sort()).toEqual([
        ...['GET', 'MULTI', 'SET'].map((name) => [name, port, undefined]),
        ['root', undefined, undefined],
      ]);
    },
  );

  test('an automatic pipeline that is refused ends the spans of its commands', async () => {
    const { cluster } = await open({ enableAutoPipelining: true });
    await once(cluster, 'ready');
    await beeline.withTrace({ name: 'root' }, () =>
      Promise.allSettled([cluster.get('bee'), cluster.mget('bee', 'wasp')]),
    );
    const error = expect.stringContaining('same slot');
    expect(await sdk.spans(1)).toMatchObject([
      { name: 'GET', error },
      { name: 'MGET', error },
      { name: 'root' },
    ]);
  });
});

test('behind a sentinel, the host is the primary', async () => {
  const primary = await startServer([]);
  const { port } = await startServer([`sentinel monitor hive ${host} ${primary.port} 1`], '--sentinel');
  await beeline.withTrace({ name: 'root' }, async () => {
    const client = new Redis({ sentinels: [{ host, port }], name: 'hive' });
    onTestFinished(() => client.disconnect());
    await client.get('bee');
  });
  expect(await sdk.spans(2)).toMatchObject([
    { name: 'GET', 'db.host': host, 'db.port': primary.port },
    { name: 'root' },
  ]);
});
