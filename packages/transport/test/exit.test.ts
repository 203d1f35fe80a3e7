import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { closeServer, freePort, listen, runNode, startReceiver } from 'waggle-testkit';
import { cwd, expectSettled, runWithClient, startWithClient, useBackend } from './harness.js';

const COUNT_ROUNDS = `let rounds = 0;
  process.on('beforeExit', () => rounds++);
  process.on('exit', () => console.log(rounds));`;

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-transport-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe.concurrent('a script that ends while the backend', () => {
  // Without the deadline these would wait for the timeout, and so outlast the test.
  const options = { timeout: 600_000, maxRetryTime: 600_000 };
  async function expectCountedExit(apiHost, body = 'client.sendNow({});', extra = {}) {
    const result = await runWithClient({ apiHost, ...options, ...extra }, `${body} process.exitCode = 3;`);
    expect(result.code).toBe(3);
    expect(result.stderr).toMatch(/^waggle: dropped \d+ events? \(exit\)[^\n]*\n$/);
    return result.stderr;
  }

  it('is down exits, and says why events were lost', async () => {
    expect(await expectCountedExit(`http://127.0.0.1:${await freePort()}`)).toContain('ECONNREFUSED');
  });

  it.for([
    ['never answers', 'http', 1],
    ['never shakes hands', 'https', 1],
    ['never reads', 'http', 200],
  ])('%s exits', async ([_title, scheme, events]) => {
    const sockets = [];
    const server = createServer({ pauseOnConnect: true }, (socket) => sockets.push(socket));
    const body = `const wide = Object.fromEntries([...'abcdefghijklmno'].map((name) => [name, 'x'.repeat(64000)]));
      for (let id = 0; id < ${events / 10}; id++) client.sendNow(wide);`;
    await expectCountedExit(`${scheme}://127.0.0.1:${await listen(server)}`, body, { compression: 'none' });
    for (const socket of sockets) socket.destroy();
    await closeServer(server);
  });

  it('is slow but working delivers everything', async () => {
    const receiver = await startReceiver();
    receiver.intercept = (_request, response) => !!setTimeout(() => response.end(), 1000);
    const result = await runWithClient(
      { apiHost: receiver.url, batchSizeTrigger: 1, maxConcurrentBatches: 1 },
      'for (let id = 0; id < 10; id++) client.sendNow({ id });',
    );
    await receiver.close();
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(receiver.requests).toHaveLength(10);
  });

  it.for([{}, { 'retry-after': '300' }])('keeps answering 503 %o exits', async (headers) => {
    const receiver = await startReceiver();
    receiver.intercept = (_request, response) => !!response.writeHead(503, headers).end();
    expect(await expectCountedExit(receiver.url)).toContain('503');
    await receiver.close();
  });
});

describe('with a backend', () => {
  const backend = useBackend();
  const run = (body, options = {}) => runWithClient({ apiHost: backend.receiver.url, ...options }, body);

  it('a script that ends delivers, with its own exit code and one beforeExit', async () => {
    const result = await run(`${COUNT_ROUNDS} client.sendNow({}); process.exitCode = 3;`);
    expect(result).toMatchObject({ code: 3, stdout: '1\n', stderr: '' });
    expect(backend.receiver.events).toHaveLength(1);
  });

  it('a script that ends does not wait for a long batch timer, and retries', async () => {
    backend.answer([503], [503]);
    expect(await run('client.sendNow({});', { batchTimeTrigger: 600_000 })).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect(backend.receiver.events).toHaveLength(1);
  });

  it('a script that sends and flushes from every beforeExit still ends', async () => {
    const { code } = await run(`process.on('beforeExit', () => { client.sendNow({}); client.flush(); });`);
    expect(code).toBe(0);
    expect(backend.receiver.events.length).toBeGreaterThan(0);
  });

  it('process.exit() is not delayed, and the loss is reported', async () => {
    const result = await run('client.sendNow({}); client.sendNow({}); process.exit(4);');
    expect(result).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/2 events \(exit\).*await flush/),
    });
  });

  describe('on a signal', () => {
    async function signalled(flushOnSignals, body = '', signal = 'SIGTERM') {
      const app = startWithClient(
        { apiHost: backend.receiver.url, batchTimeTrigger: 600_000, flushOnSignals },
        `const work = setInterval(() => {}, 1000); client.sendNow({}); ${body}; console.log('ready');`,
      );
      await app.waitForOutput(/ready/);
      return app.stop(signal);
    }

    it.each([
      [undefined, 'SIGTERM', 0],
      [true, 'SIGTERM', 1],
      [true, 'SIGINT', 1],
      [['SIGHUP'], 'SIGHUP', 1],
    ])('flushOnSignals: %j dies of %s having sent %i', async (option, signal, sent) => {
      expect(await signalled(option, '', signal)).toMatchObject({ code: null, signal });
      expect(backend.receiver.events).toHaveLength(sent);
    });

    it("the app's own handler runs once, seems alone, and sets the exit code", async () => {
      const handler = `process.on('SIGTERM', () => {
        console.log(process.listenerCount('SIGTERM')); clearInterval(work); process.exitCode = 7;
      })`;
      expect(await signalled(true, handler)).toMatchObject({ code: 7, stdout: 'ready\n1\n' });
      expect(backend.receiver.events).toHaveLength(1);
    });

    it('two clients both flush', async () => {
      const second = `new Libhoney({ apiHost: client.apiHost, dataset: 'b', batchTimeTrigger: 6e5, flushOnSignals: true }).sendNow({})`;
      expect(await signalled(true, second)).toMatchObject({ signal: 'SIGTERM' });
      expect(backend.receiver.events).toHaveLength(2);
    });
  });

  it("sends under Vitest's fake timers", async () => {
    const client = backend.client();
    backend.answer([503]);
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    for (const id of [1, 2]) {
      client.sendNow({ id });
      await client.flush();
    }
    expectSettled(client, 2);
  });

  it("sends when fakes replace the timers module's functions before the first event", async () => {
    const script = `const timers = require('node:timers');
      timers.setTimeout = globalThis.setTimeout = () => ({ ref() {}, unref() { return this; } });
      client.sendNow({});`;
    expect(await runWithClient({ apiHost: backend.receiver.url }, script)).toMatchObject({ stderr: '' });
    expect(backend.receiver.events).toHaveLength(1);
  });

  it('is seen by nock, and does not retry what that forbids', async () => {
    const script = `const nock = require('nock');
      nock.disableNetConnect();
      nock(client.apiHost).post('/1/batch/test').reply(200, [{ status: 202 }]);
      const send = () => client.sendNow({}) ?? client.flush();
      send().then(send).then(() => console.log(JSON.stringify(client.stats())));`;
    const { stdout } = await runWithClient({ apiHost: backend.receiver.url }, script);
    expect(JSON.parse(stdout)).toMatchObject({ sent: 1, dropped: 1, pending: 0 });
    expect(backend.receiver.requests).toEqual([]);
  });

  it('gets through where nock allows it, and exits', async () => {
    const script = "require('nock')('http://other.test').get('/').reply(200); client.sendNow({ id: 1 });";
    expect(await runWithClient({ apiHost: backend.receiver.url }, script)).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect(backend.receiver.spans).toEqual([{ id: 1 }]);
  });

  it('refuses a reply that is too long under nock too', async () => {
    const script = `require('nock')(client.apiHost).post('/1/batch/test').reply(200, ' '.repeat(17 * 2 ** 20));
      client.sendNow({});`;
    const { stderr } = await runWithClient({ apiHost: backend.receiver.url, maxRetryTime: 0 }, script);
    expect(stderr).toContain('over 16 MiB');
  });

  it('is seen by nock over TLS', async () => {
    const script = `const nock = require('nock');
      nock.disableNetConnect();
      nock(client.apiHost).post('/1/batch/test').reply(200, [{ status: 202 }]);
      client.sendNow({});
      client.flush().then(() => console.log(client.stats().sent));`;
    const apiHost = `https://127.0.0.1:${await freePort()}`;
    expect(await runWithClient({ apiHost }, script)).toMatchObject({ stdout: '1\n', stderr: '' });
  });

  it('sends under Jest, with fake timers, and after a test file has ended', async () => {
    const rootDir = temporaryFolder();
    const head = `const client = new (require(${JSON.stringify(cwd)}))({ apiHost: '${backend.receiver.url}', dataset: 'd' });`;
    writeFileSync(join(rootDir, 'ends.test.js'), `${head} test('ends', () => client.sendNow({ id: 0 }));`);
    writeFileSync(
      join(rootDir, 'late.test.js'),
      `${head} test('late', () => {});
       const { setInterval, clearInterval } = require('node:timers');
       const { existsSync } = require('node:fs');
       const timer = setInterval(() => {
         if (!existsSync(${JSON.stringify(join(rootDir, 'ended'))})) return;
         clearInterval(timer);
         client.sendNow({ id: 3 });
       }, 10);`,
    );
    writeFileSync(
      join(rootDir, 'teardown.js'),
      "module.exports = () => require('node:fs').writeFileSync(__dirname + '/ended', '');",
    );
    writeFileSync(
      join(rootDir, 'fake.test.js'),
      `jest.useFakeTimers(); ${head}
       test('fake', async () => {
         for (const id of [1, 2]) { client.sendNow({ id }); await client.flush(); }
         expect(client.stats().sent).toBe(2);
       }, 40000);`,
    );
    const config = JSON.stringify({
      rootDir,
      transform: {},
      cacheDirectory: join(rootDir, 'cache'),
      watchman: false,
      globalTeardown: './teardown.js',
    });
    const result = await runNode(['node_modules/jest/bin/jest.js', '--runInBand', '--config', config], {
      cwd,
    });
    expect(result).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/torn down|Error/) });
    expect(backend.receiver.spans.map(({ id }) => id).sort()).toEqual([0, 1, 2, 3]);
  });

  it('retries a batch for which the network code could not be read', async () => {
    const script = `const fs = require('node:fs');
      client.sendNow({});
      const taken = [];
      try { for (;;) taken.push(fs.openSync(process.execPath)); } catch {}
      client.flush().then(() => console.log(JSON.stringify(client.stats())));
      setTimeout(() => taken.forEach(fs.closeSync), 50);`;
    const { stdout } = await runWithClient({ apiHost: backend.receiver.url }, script);
    expect(JSON.parse(stdout)).toMatchObject({ sent: 1, dropped: 0, pending: 0 });
  });

  it('sends from a bundle, in both protocols', async () => {
    const folder = temporaryFolder();
    const contents = `const Libhoney = require('@waggle/transport');
      for (const protocol of ['events', 'otlp']) new Libhoney({ apiHost: '${backend.receiver.url}', dataset: 'd', protocol }).sendNow({});`;
    buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      platform: 'node',
      outfile: join(folder, 'app.js'),
    });
    expect(await runNode(['app.js'], { cwd: folder })).toMatchObject({ code: 0, stderr: '' });
    expect(backend.receiver.requests.map(({ url }) => url).sort()).toEqual(['/1/batch/d', '/v1/traces']);
  });
});
