import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { freePort, useSdk, waitFor } from 'waggle-testkit';

const { expect, onTestFinished } = vitest;
const require = createRequire(import.meta.url);
const Redis = require('ioredis');
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
const host = '127.0.0.1';

// These need servers with settings of their own, which REDIS_URL cannot give.
const major = /v=(\d+)/.exec(spawnSync('redis-server', ['--version']).stdout)?.[1];
const test = vitest.test.runIf(Number(major) >= 7);
if (!(Number(major) >= 7))
  process.stderr.write('Skipping the Cluster and Sentinel tests: no redis-server 7 on PATH.\n');

async function startServer(settings, ...flags) {
  const [cwd, port] = [mkdtempSync(join(tmpdir(), 'waggle-redis-')), await freePort()];
  writeFileSync(join(cwd, 'redis.conf'), [`bind ${host}`, `port ${port}`, ...settings].join('\n'));
  const child = spawn('redis-server', ['redis.conf', ...flags], { cwd, stdio: 'ignore', timeout: 100_000 });
  const exited = once(child, 'exit');
  const admin = new Redis(port, host, { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(async () => {
    admin.disconnect();
    child.kill('SIGKILL');
    await exited;
    rmSync(cwd, { recursive: true });
  });
  await admin.ping();
  return { port, admin };
}

test('a cluster command is one span, with the node that answered it after a redirect', async () => {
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

  const slot = await first.admin.cluster('KEYSLOT', 'bee');
  const cluster = new Redis.Cluster([{ host, port: first.port }]);
  onTestFinished(() => cluster.disconnect());
  await beeline.withTrace({ name: 'root' }, async () => {
    await cluster.set('bee', 'Ada');
    await cluster.multi().get('bee').exec();
    // A stale map, as after a slot has moved.
    cluster.slots[slot] = [`${host}:${second.port}`];
    expect(await cluster.get('bee')).toBe('Ada');
  });
  const spans = await sdk.spans(4);
  expect(spans.map((span) => [span.name, span['db.port'], span.error])).toEqual([
    ...['SET', 'MULTI', 'GET'].map((name) => [name, first.port, undefined]),
    ['root', undefined, undefined],
  ]);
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
