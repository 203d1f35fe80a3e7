import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { hasServer, lineage, named, useRedis, useSdk, waitFor } from 'waggle-testkit';

const { afterAll, beforeAll, describe, expect, onTestFinished, test } = vitest;
const require = createRequire(import.meta.url);
const SECRET = 'hunter2-marker';
const traced = (fn, name = 'root') => beeline.withTrace({ name }, fn);
const EXPIRING = { EX: 60 };

describe.skipIf(!hasServer('redis', 'the node-redis tests'))('node-redis', () => {
  const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
  const server = useRedis(vitest, `${import.meta.dirname}/..`);
  const { newKey, run } = server;

  const sdkOptions = () =>
    `apiHost: '${sdk.receiver.url}', serviceName: 'test', instrumentations: [instrumentation]`;

  describe.each([
    ['redis4-oldest', 4],
    ['redis4', 4],
    ['redis5', 5],
    ['redis', 6],
  ])('%s', (alias, major) => {
    const redis = require(alias);
    let client: ReturnType<typeof redis.createClient>;
    // The first of these connects before the SDK is first configured.
    beforeAll(async () => {
      client = redis.createClient({ url: server.url });
      await client.connect();
    });
    afterAll(() => client.disconnect());

    async function connected(options = {}) {
      const other = redis.createClient({ url: server.url, ...options });
      await other.connect();
      onTestFinished(() => other.disconnect());
      return other;
    }

    test('a command has its name and place, and rolls up', async () => {
      const key = newKey();
      const replies = await traced(async () => [
        await client.set(key, 'v', EXPIRING),
        await client.GET(key),
        await client.zRangeWithScores(newKey(), 0, -1),
        await client.sendCommand(['echo', 'hi']),
      ]);
      expect(replies).toEqual(['OK', 'v', [], 'hi']);
      const spans = await sdk.spans(5);
      expect(lineage(spans)).toEqual(['root', 'root > ECHO', 'root > GET', 'root > SET', 'root > ZRANGE']);
      const { hostname, port } = new URL(server.url);
      expect(named(spans, 'SET')).toMatchObject({
        'meta.type': 'redis',
        'db.operation': 'SET',
        'db.name': '0',
        'db.host': hostname,
        'db.port': Number(port || 6379),
      });
      expect(named(spans, 'root')).toMatchObject({
        'totals.redis.count': 4,
        'totals.redis.command.count': 4,
      });
    });

    test('db.name follows SELECT', async () => {
      const other = await connected({ database: 2 });
      await traced(async () => [await other.ping(), await other.select(3), await other.dbSize()]);
      const spans = await sdk.spans(4);
      expect(spans.map((span) => `${span.name} ${span['db.name']}`)).toEqual([
        'PING 2',
        'SELECT 2',
        'DBSIZE 3',
        'root undefined',
      ]);
    });

    test('a transaction or a pipeline is one span', async () => {
      const key = newKey();
      await traced(async () => {
        expect(await client.multi().set(key, '1', EXPIRING).incr(key).incr(key).exec()).toEqual(['OK', 2, 3]);
        expect(await client.multi().get(key).del(key).execAsPipeline()).toEqual(['3', 1]);
      });
      expect(await sdk.spans(3)).toMatchObject([
        { name: 'MULTI', 'db.commands': 'SET INCR', 'db.commands_count': 3, 'db.name': '0' },
        { name: 'PIPELINE', 'db.commands': 'GET DEL', 'db.commands_count': 2 },
        { name: 'root', 'totals.redis.batch.count': 2 },
      ]);
    });

    test('a transaction that fails in part, or is aborted, has the error', async () => {
      const [key, rival] = [newKey(), await connected()];
      await traced(() =>
        client
          .multi()
          .set(key, 'text', EXPIRING)
          .incr(key)
          .exec()
          .catch(() => {}),
      );
      await client.watch(key);
      await rival.del(key);
      await traced(() => expect(client.multi().get(key).exec()).rejects.toThrow());
      expect((await sdk.spans(4)).filter((span) => span.name === 'MULTI')).toMatchObject([
        { error: expect.stringContaining('not an integer') },
        { 'error.type': 'WatchError' },
      ]);
    });

    test('a script that the server lacks is one span with no error', async () => {
      const answer = redis.defineScript({
        NUMBER_OF_KEYS: 0,
        SCRIPT: `return 42 -- ${randomUUID()}`,
        transformArguments: () => [],
        parseCommand() {},
      });
      const other = await connected({ scripts: { answer } });
      expect(await traced(() => other.answer())).toBe(42);
      expect((await sdk.spans(2)).map((span) => [span.name, span.error])).toEqual([
        ['EVALSHA', undefined],
        ['root', undefined],
      ]);
    });

    test("a module's command", async () => {
      const other = await connected();
      // It fails on a server without the module, and is traced all the same.
      await traced(() => other.json.get(newKey()).catch(() => {}));
      expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > JSON.GET']);
    });

    test('no key or value is sent, even where the server repeats it', async () => {
      const failures = [
        () => client.sendCommand(['NOPE', SECRET]),
        () => client.sendCommand([`SET key ${SECRET}`]),
        () => client.sendCommand(['EXPIRE', 'key', '1', SECRET]),
        () => client.eval('return redis.error_reply("ERR bad " .. ARGV[1])', { arguments: [SECRET] }),
        () => client.multi().addCommand(['NOPE', SECRET]).execAsPipeline(),
      ];
      await traced(() => client.set(`${newKey()}${SECRET}`, SECRET, EXPIRING));
      for (const fail of failures) await expect(traced(fail)).rejects.toThrow(SECRET);
      await traced(() =>
        client
          .multi()
          .addCommand(['EXPIRE', 'key', '1', SECRET])
          .exec()
          .catch(() => {}),
      );
      const spans = await sdk.spans(14);
      expect(named(spans, 'MULTI').error).toMatch(/^ERR /);
      expect(spans[2]).toMatchObject({ name: 'NOPE', error: 'ERR unknown command ?' });
      expect(spans[4].name).toBe('UNKNOWN');
      expect(
        sdk.receiver.requests
          .map(({ body }) => body)
          .join()
          .toLowerCase(),
      ).not.toContain(SECRET);
    });

    test('a command on a closed client ends its span', async () => {
      await traced(() => expect(redis.createClient({ url: server.url }).get('a')).rejects.toThrow('closed'));
      expect(named(await sdk.spans(2), 'GET')['error.type']).toBe('ClientClosedError');
    });

    test('12 traces and untraced callers share a pool of one', async () => {
      let execute: (task: unknown) => Promise<unknown>;
      if (major === 4) {
        const owner = await connected({ isolationPoolOptions: { max: 1 } });
        execute = (task) => owner.executeIsolated(task);
      } else {
        const pool = redis.createClientPool({ url: server.url }, { maximum: 1, acquireTimeout: 0 });
        await pool.connect();
        onTestFinished(() => pool.destroy());
        execute = (task) => pool.execute(task);
      }
      const names = Array.from({ length: 12 }, (_, id) => `t${id}`);
      await Promise.all(
        names.flatMap((name) => [
          traced(() => execute((one) => one.echo('a')), name),
          execute((one) => one.ping()),
        ]),
      );
      expect(lineage(await sdk.spans(24))).toEqual(names.flatMap((name) => [name, `${name} > ECHO`]).sort());
    });

    test('messages are no part of the trace that connected and subscribed', async () => {
      const channel = newKey();
      const active = [];
      await traced(async () => {
        await (await connected()).subscribe(channel, () => active.push(beeline.traceActive()));
        await client.publish(channel, 'hi');
        await waitFor(() => active.length);
      });
      expect(active).toEqual([false]);
      expect(lineage(await sdk.spans(3))).toEqual(['root', 'root > PUBLISH', 'root > SUBSCRIBE']);
    });

    test.runIf(alias !== 'redis4-oldest')('callbacks of the legacy interface keep their trace', async () => {
      const legacy = major === 4 ? await connected({ legacyMode: true }) : client.legacy();
      const ask = (method) =>
        new Promise((done) => legacy[method](newKey(), () => done(beeline.getTraceContext()?.id)));
      const both = () => Promise.all([ask('get'), ask('hGetAll')]);
      const ids = Array.from({ length: 12 }, (_, id) => `t${id}`);
      const seen = await Promise.all([...ids.map((id) => beeline.withTrace({ name: id }, both, id)), both()]);
      expect(seen).toEqual([...ids, undefined].map((id) => [id, id]));
      expect(lineage(await sdk.spans(36))).toEqual(
        ids.flatMap((id) => [id, `${id} > GET`, `${id} > HGETALL`]).sort(),
      );
    });

    test.runIf(alias !== 'redis4-oldest')('a program sees the same with and without the SDK', async () => {
      const program = `
        const instrumentation = require('./dist');
        const beeline = process.env.SDK && require('@waggle/core')({ ${sdkOptions()} });
        const client = require('${alias}').createClient({ url: process.env.URL });
        const show = (value) => console.log(value instanceof Error ? value.constructor.name + value.message : value);
        async function main() {
          for (const event of ['connect', 'ready', 'end']) client.on(event, () => show(event));
          show((await client.connect()) === client);
          const key = 'waggle:' + Math.random();
          await Promise.all([client.set(key, 'a'), client.incr(key), client.get(key), client.del(key)].map((each) => each.then(show, show)));
          await client.multi().echo('a').addCommand(['NOPE']).exec().then(show, show);
          await client.get({}).then(show, show);
          await client.select(99).then(show, show);
          show([Object.keys(client), client.get.name, client.sendCommand.length]);
          process.once('unhandledRejection', (error) => { show(error); process.exitCode = 6; client.quit(); });
          client.sendCommand(['NOPE', 'value']);
        }
        beeline ? beeline.withTrace({ name: 'root' }, main) : main();`;
      const bare = await run(program);
      expect(bare).toMatchObject({ code: 6, stdout: expect.stringContaining("'value'") });
      expect(await run(program, { env: { SDK: '1' } })).toEqual(bare);
      expect(sdk.receiver.spans.length).toBeGreaterThan(6);
    });
  });

  test.each([
    ['redis4', '', ''],
    ['redis', '', ''],
    ['redis5-oldest', 'disableInstrumentationOnLoad: true', `beeline.instrument('redis', redis);`],
    ['redis', 'disableInstrumentationOnLoad: true', `beeline.instrument('redis', redis);`],
  ])('an ES module connects %s first and configures later (%s)', async (alias, option, handOver) => {
    const source = `
      import * as redis from '${alias}';
      import beeline from '@waggle/core';
      import instrumentation from '@waggle/instrumentation-redis';
      const client = await redis.createClient({ url: process.env.URL }).connect();
      beeline({ ${sdkOptions()}, ${option} }); ${handOver}
      await beeline.withTrace({ name: 'root' }, () => Promise.all([client.ping(), client.multi().ping().exec()]));
      await client.quit();`;
    expect(await run(source, { esm: true })).toMatchObject({ code: 0, stderr: '' });
    expect(lineage(sdk.receiver.spans)).toEqual(['root', 'root > MULTI', 'root > PING']);
  });

  test('version 3 runs untouched, with one warning', async () => {
    const { stdout, stderr } = await run(`
      const instrumentation = require('./dist');
      const beeline = require('@waggle/core')({ ${sdkOptions()} });
      const client = require('redis3').createClient(process.env.URL);
      beeline.withTrace({ name: 'root' }, () => client.ping((_, reply) => { console.log(reply); client.quit(); }));`);
    expect(stdout).toBe('PONG\n');
    expect(stderr.match(/redis 3\.\S+ is outside the supported versions/g)).toHaveLength(1);
    expect(lineage(sdk.receiver.spans)).toEqual(['root']);
  });
});
