import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { closeServer, freePort, listen, runNode, startScript, waitFor } from 'waggle-testkit';

const cwd = resolve(import.meta.dirname, '..');
const WAGGLE = resolve(cwd, '../cli/bin/waggle.js');
const REQUESTS = 400;
const FAULTS = ['reset', 'lose the reply', 'stall', 429, 503, 400];

/** A proxy that meets each batch with the next fault of a seeded list, or none. */
async function startFaultyLink(target, seed) {
  const [shuffled] = fc.sample(
    fc.shuffledSubarray([...FAULTS, ...FAULTS], { minLength: FAULTS.length * 2 }),
    { seed, numRuns: 1 },
  );
  const link = { upcoming: shuffled.flatMap((fault) => [undefined, fault]), refused: [] };
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const fault = request.url.startsWith('/1/batch/') ? link.upcoming.shift() : undefined;
    if (fault === 'stall') await sleep(2500);
    if (fault === 'reset' || fault === 'stall') return request.socket.destroy();
    if (fault === 400) {
      const plain =
        request.headers['content-encoding'] === 'zstd'
          ? zlib.zstdDecompressSync(body)
          : zlib.gunzipSync(body);
      link.refused.push(...JSON.parse(plain).map(({ data }) => data.step));
    }
    if (typeof fault === 'number')
      return response.writeHead(fault, { 'retry-after': '1' }).end('{"error":"by the link"}');
    forward(
      target + request.url,
      { method: request.method, headers: { ...request.headers, host: new URL(target).host }, agent: false },
      (reply) => {
        if (fault === 'lose the reply') request.socket.destroy();
        else
          reply
            .on('error', () => response.destroy())
            .pipe(response.writeHead(reply.statusCode, reply.headers));
      },
    )
      .on('error', () => response.destroy())
      .end(body);
  });
  onTestFinished(() => closeServer(server));
  return Object.assign(link, { url: `http://127.0.0.1:${await listen(server)}` });
}

async function start(script) {
  const child = startScript(script, { cwd });
  onTestFinished(() => child.stop('SIGKILL'));
  return Object.assign(child, { url: (await child.waitForOutput(/http:\/\/[\d.:]+/))[0] });
}

it('answers as ever, and stores or counts every span, while links fail and the hive is killed', {
  timeout: 110_000,
}, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-faults-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const rules = join(folder, 'rules.yaml');
  writeFileSync(
    rules,
    'RulesVersion: 2\nSamplers:\n  __default__:\n    DeterministicSampler:\n      SampleRate: 1\n',
  );

  const serve = [WAGGLE, 'serve', '--port', String(await freePort()), '--data', join(folder, 'data')];
  let hive = await start(serve);
  const toHive = await startFaultyLink(hive.url, 1);
  const relay = await start([WAGGLE, 'relay', '--rules', rules, '--upstream', toHive.url, '--port', '0']);
  const toRelay = await startFaultyLink(relay.url, 2);
  const app = await start(`
    const beeline = require('@waggle/beeline')({ apiHost: '${toRelay.url}', writeKey: '${'c'.repeat(32)}', dataset: 'faults', timeout: 2000, batchSizeTrigger: 20 });
    const app = require('express')().set('env', 'test');
    app.get('/:n', ({ params: { n } }, response) => {
      beeline.addRootContext({ step: n + ' root' });
      beeline.withSpan({ name: 'square', step: n + ' child' }, () => response.status(n % 7 ? 200 : 500).send(String(n * n)));
    });
    const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));
    process.on('SIGUSR2', () => console.log(JSON.stringify(beeline.stats())));
  `);

  const made = [];
  async function visit() {
    const n = made.length / 2;
    made.push(`${n} root`, `${n} child`);
    const reply = await fetch(`${app.url}/${n}`);
    expect([reply.status, await reply.text()]).toEqual([n % 7 ? 200 : 500, String(n * n)]);
    await sleep(15);
  }
  async function restartHive(faultsLeft) {
    await waitFor(() => toHive.upcoming.length <= faultsLeft, 60_000);
    await hive.stop('SIGKILL');
    hive = await start(serve);
  }
  const restarts = restartHive(18).then(() => restartHive(8));
  while (made.length < REQUESTS * 2 || toRelay.upcoming.length + toHive.upcoming.length > 0) await visit();
  await restarts;

  const sdk = await waitFor(async () => {
    app.output.stdout = '';
    app.child.kill('SIGUSR2');
    const stats = JSON.parse((await app.waitForOutput(/\{.*\}/))[0]);
    return stats.submitted === made.length && stats.pending === 0 && stats;
  }, 40_000);
  const { stderr: relayLog } = await relay.stop();
  const { stdout } = await runNode([WAGGLE, 'export', '--api-host', hive.url], { cwd });
  const stored = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).data.step);

  expect(sdk).toMatchObject({
    droppedByReason: { rejected: toRelay.refused.length },
    dropped: toRelay.refused.length,
  });
  expect(relayLog).toContain(` ${toHive.refused.length} lost`);
  expect([...new Set([...stored, ...toRelay.refused, ...toHive.refused])].sort()).toEqual(made.sort());
  // A lost reply makes the sender try again, which is the one source of duplicates.
  expect(stored.length).toBeGreaterThan(new Set(stored).size);
});
