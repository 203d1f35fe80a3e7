import { once } from 'node:events';
import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { freePort, hasServer, lineage, named, useRedis, useSdk } from 'waggle-testkit';

const { describe, expect, onTestFinished, test } = vitest;
const require = createRequire(import.meta.url);
const SECRET = 'hunter2-marker';
const IDS = Array.from({ length: 12 }, (_, id) => `t${id}`);
const inTrace = (fn, id = 'root') => beeline.withTrace({ name: id }, fn, id);

describe.skipIf(!hasServer('redis', 'the ioredis tests'))('ioredis', () => {
  const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
  const server = useRedis(vitest, `${import.meta.dirname}/..`);
  const { newKey, run } = server;

  const setUp = (more = '') => `require('@waggle/core')({
    apiHost: '${sdk.receiver.url}', serviceName: 'test', instrumentations: [require('./dist')], ${more} })`;

  describe.each(['ioredis4-oldest', 'ioredis4', 'ioredis5', 'ioredis'])('%s', (alias) => {
    const Redis = require(alias);

    function open(options = {}, url = server.url) {
      const client = new Redis(url, options);
      onTestFinished(() => client.disconnect());
      return client;
    }

    test('a command sent before the connection is ready is one span, and the handshake none', async () => {
      const key = newKey();
      await inTrace(async () => {
        const client = open({ db: 2, lazyConnect: true });
        await client.set(key, 'v', 'EX', 60);
        await client.select(3);
        expect(await client.getBuffer(key)).toBe(null);
      });
      const spans = await sdk.spans(4);
      expect(lineage(spans)).toEqual(['root', 'root > GET', 'root > SELECT', 'root > SET']);
      const address = new URL(server.url);
      expect(named(spans, 'SET')).toMatchObject({
        'meta.type': 'ioredis',
        'meta.package_version': require(`${alias}/package.json`).version,
        'db.operation': 'SET',
        'db.name': '2',
        'db.host': address.hostname,
        'db.port': Number(address.port || 6379),
      });
      expect(named(spans, 'GET')['db.name']).toBe('3');
      expect(named(spans, 'root')['totals.ioredis.command.count']).toBe(3);
    });

    test('a pipeline or a transaction is one span, with the first error among its commands', async () => {
      const [client, key] = [open(), newKey()];
      await inTrace(async () => {
        await client.pipeline().set(key, 'text', 'EX', 60).get(key).get(key).exec();
        await new Promise((done) => client.multi().get(key).ttl(key).exec(done));
        await client.pipeline([['incr', key]]).exec();
        await client.multi().incr(key).del(key).exec();
        await client.pipeline().exec();
      });
      const spans = await sdk.spans(5);
      const failed = { error: expect.stringContaining('not an integer'), 'error.type': 'ReplyError' };
      expect(spans).toMatchObject([
        { name: 'PIPELINE', 'db.commands': 'SET GET', 'db.commands_count': 3 },
        { name: 'MULTI', 'db.commands': 'GET TTL', 'db.commands_count': 2 },
        { name: 'PIPELINE', ...failed },
        { name: 'MULTI', ...failed },
        { name: 'root', 'totals.ioredis.batch.count': 4 },
      ]);
      expect(spans.filter((span) => span.error)).toHaveLength(2);
    });

    test.each([false, true])(
      '12 traces and untraced callers share a connection (auto-pipelining: %s)',
      async (auto) => {
        const client = open({ enableAutoPipelining: auto });
        const here = () => beeline.getTraceContext()?.id;
        const work = () =>
          Promise.all([
            new Promise((done) => client.echo('a', () => done(here()))),
            client.get('a').then(here),
          ]);
        const seen = await Promise.all(IDS.flatMap((id) => [inTrace(work, id), work()]));
        expect(seen).toEqual(
          IDS.flatMap((id) => [
            [id, id],
            [undefined, undefined],
          ]),
        );
        expect(lineage(await sdk.spans(36))).toEqual(
          IDS.flatMap((id) => [id, `${id} > ECHO`, `${id} > GET`]).sort(),
        );
      },
    );

    test('a command that is sent again after a reconnect is still one span', async () => {
      const [client, rival, key] = [open(), open(), newKey()];
      await client.ping();
      const popped = inTrace(() => client.blpop(key, 0));
      client.disconnect(true);
      await once(client, 'ready');
      await rival.rpush(key, 'job');
      expect(await popped).toEqual([key, 'job']);
      expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > BLPOP']);
    });

    test('a timeout and a refused connection end their spans', async () => {
      const slow = open();
      await slow.ping();
      slow.options.commandTimeout = 10;
      const absent = open({ maxRetriesPerRequest: 0 }, `redis://:${SECRET}@127.0.0.1:${await freePort()}`);
      absent.on('error', () => {});
      await inTrace(() => Promise.allSettled([slow.blpop(newKey(), 0), absent.get('a')]));
      const spans = await sdk.spans(3);
      expect(named(spans, 'BLPOP').error).toBe('Command timed out');
      expect(named(spans, 'GET')['error.type']).toBe('MaxRetriesPerRequestError');
      expect(JSON.stringify(spans)).not.toContain(SECRET);
    });

    test('no key or value is sent, even where the server repeats it', async () => {
      const client = open();
      await inTrace(() => client.set(newKey() + SECRET, SECRET, 'EX', 60));
      for (const fail of [
        () => client.call('NOPE', SECRET),
        () => client.call(`GET ${SECRET}`),
        () => client.expire('key', 1, SECRET),
        () =>
          client.eval('return redis.error_reply("ERR bad " .. ARGV[1])', 0, Buffer.from(`${SECRET}\nmore`)),
        () =>
          client
            .pipeline()
            .call('NOPE', SECRET)
            .exec()
            .then(([[error]]) => Promise.reject(error)),
      ])
        await expect(inTrace(fail)).rejects.toThrow(SECRET);
      expect(named(await sdk.spans(12), 'EVAL').error).toBe('ERR bad ?');
      for (const { body } of sdk.receiver.requests) expect(String(body).toLowerCase()).not.toContain(SECRET);
    });

    test("messages are outside the trace that connected, and connect's callback is inside", async () => {
      const channel = newKey();
      const active = await inTrace(async () => {
        const subscriber = open({ lazyConnect: true });
        const onConnect = await new Promise((done) => subscriber.connect(() => done(beeline.traceActive())));
        await subscriber.subscribe(channel);
        const onMessage = new Promise((done) => subscriber.on('message', () => done(beeline.traceActive())));
        await open().publish(channel, 'hi');
        return [onConnect, await onMessage];
      });
      expect(active).toEqual([true, false]);
    });

    test.skipIf(alias === 'ioredis4-oldest')('a program sees the same with and without the SDK', async () => {
      const program = `
        const client = new (require('${alias}'))(process.env.URL);
        const print = (...values) => console.log(JSON.stringify(values, (_, value) => value?.message ?? value));
        client.defineCommand('twice', { numberOfKeys: 0, lua: 'return ARGV[1] * 2 -- ' + Math.random() });
        async function main() {
          client.echo('a', print);
          await client.echo('d').then(print);
          await client.multi().echo('b', print).call('NOPE').exec().catch((error) => print(error, error.previousErrors));
          await client.pipeline().echo('c').call('NOPE').exec(print);
          await client.twice(4).then(print);
          print(Object.keys(client));
          process.once('unhandledRejection', (error) => { print(error); process.exitCode = 6; client.quit(); });
          client.call('NOPE', 'value');
        }`;
      const bare = await run(`${program} main();`);
      expect(bare).toMatchObject({ code: 6, stdout: expect.stringContaining("'value'") });
      expect(await run(`${program} ${setUp()}.withTrace({ name: 'root' }, main);`)).toEqual(bare);
      expect(sdk.receiver.spans).toSatisfy((spans) => spans.length >= 7);
    });
  });

  test.each([
    ['', ''],
    ['disableInstrumentationOnLoad: true', `beeline.instrument('ioredis', Redis);`],
  ])('an ES module connects first and configures later (%s)', async (option, handOver) => {
    const result = await run(
      `import Redis from 'ioredis';
      const require = (await import('node:module')).createRequire(process.cwd() + '/');
      const client = new Redis(process.env.URL);
      await client.ping();
      const beeline = ${setUp(option)}; ${handOver}
      await beeline.withTrace({ name: 'root' }, () => client.echo('a'));
      client.disconnect();`,
      { esm: true },
    );
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(lineage(sdk.receiver.spans)).toEqual(['root', 'root > ECHO']);
  });

  test('version 3 runs untouched, with one warning', async () => {
    const { stdout, stderr } = await run(`${setUp()}.withTrace({ name: 'root' }, async () => {
      const client = new (require('ioredis3'))(process.env.URL);
      console.log(await client.ping());
      client.disconnect();
    });`);
    expect([stdout, stderr.match(/ioredis 3\.\S+ is outside/g)?.length]).toEqual(['PONG\n', 1]);
    expect(sdk.receiver.spans.map((span) => span.name)).toEqual(['root']);
  });
});
