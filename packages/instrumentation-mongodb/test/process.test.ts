import { afterAll, test as anywhere, beforeEach, expect } from 'vitest';
import { hasServer, lineage, runScript, startMongo, startReceiver } from 'waggle-testkit';

const server = hasServer('mongo', 'the MongoDB programs') ? await startMongo() : undefined;
const test = anywhere.runIf(server);
const receiver = await startReceiver();
beforeEach(() => receiver.reset());
afterAll(() => Promise.all([server?.stop(), receiver.close()]));

const run = (source, env = {}, esm = false) =>
  runScript(source, {
    cwd: `${import.meta.dirname}/..`,
    esm,
    env: { URL: server.url, HOST: receiver.url, ...env },
  });
const configure = (more = '') =>
  `({ apiHost: process.env.HOST, serviceName: 'test', instrumentations: [instrumentation], ${more} })`;

const program = (alias) => `
  const { MongoClient, Collection } = require('${alias}');
  const instrumentation = require('./dist');
  const beeline = process.env.SDK && require('@waggle/core')${configure()};
  const log = (label) => (value) => console.log(label, value instanceof Error ? value.name + value.code : value);
  async function main() {
    const client = new MongoClient(process.env.URL, { maxPoolSize: 1 });
    const db = client.db('waggle_' + require('crypto').randomUUID().slice(0, 8));
    const bees = db.collection('bees');
    let reads = 0;
    const document = { _id: 1, get name() { return 'read ' + ++reads; } };
    log('inserted')([await bees.insertOne(document), Object.keys(document), reads]);
    await Promise.all([2, 3, 4, 2].map((_id) => bees.insertOne({ _id }).then(log('ok'), log('failed'))));
    await bees.insertMany('no list').catch(log('refused'));
    try { bees.aggregate('no list'); } catch (error) { log('threw')(error); }
    const cursor = bees.find({}, { batchSize: 2 }).sort({ _id: -1 }).on('close', log('closed'));
    log('cursor')([await cursor.next(), cursor.bufferedCount(), await cursor.toArray(), Reflect.ownKeys(cursor)]);
    log('methods')([bees.findOne.name, bees.updateOne.length, Object.keys(Collection.prototype)]);
    process.once('unhandledRejection', async (error) => {
      log('unhandled')(error);
      process.exitCode = 7;
      await db.dropDatabase();
      await client.close();
    });
    bees.insertOne({ _id: 1 });
  }
  beeline ? beeline.withTrace({ name: 'root' }, main) : main();`;

test.each(['mongodb5', 'mongodb'])('a program sees the same with and without the SDK (%s)', async (alias) => {
  const bare = await run(program(alias));
  expect(bare).toMatchObject({ code: 7, stdout: expect.stringContaining('unhandled MongoServerError11000') });
  expect(await run(program(alias), { SDK: '1' })).toEqual(bare);
  expect(receiver.spans.length).toBeGreaterThan(8);
});

const query = `beeline.withTrace({ name: 'root' }, async () => {
  const client = new mongodb.MongoClient(process.env.URL);
  console.log(await client.db('waggle_none').collection('none').findOne());
  await client.close();
});`;

test.each([
  ['an ES module', `beeline${configure()};`],
  [
    'instrument()',
    `beeline${configure('disableInstrumentationOnLoad: true')}; beeline.instrument('mongodb', mongodb);`,
  ],
])('the driver is traced through %s', async (_, setUp) => {
  const imports = `import * as mongodb from 'mongodb'; import beeline from '@waggle/core';
    import instrumentation from '@waggle/instrumentation-mongodb';`;
  expect(await run(`${imports} ${setUp} ${query}`, {}, true)).toMatchObject({ code: 0, stderr: '' });
  expect(lineage(receiver.spans)).toEqual(['root', 'root > collection.findOne']);
});

test('version 4 runs untouched, with one warning', async () => {
  const { stdout, stderr } = await run(`const instrumentation = require('./dist');
    const beeline = require('@waggle/core')${configure()}; const mongodb = require('mongodb4'); ${query}`);
  expect(stdout).toBe('null\n');
  expect(stderr.match(/mongodb 4\.\S+ is outside the supported versions/g)).toHaveLength(1);
  expect(lineage(receiver.spans)).toEqual(['root']);
});
