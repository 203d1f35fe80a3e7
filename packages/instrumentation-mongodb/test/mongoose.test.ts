import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { hasServer, lineage, named, startMongo, useSdk, waitFor } from 'waggle-testkit';

const { afterAll, describe, expect, onTestFinished, test } = vitest;
const require = createRequire(import.meta.url);
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
const IDS = [...Array(12).keys()];
const traceId = () => beeline.getTraceContext()?.id;

const server = hasServer('mongo', 'the Mongoose tests') ? await startMongo() : undefined;
afterAll(() => server?.stop());

describe.runIf(server).each([
  ['mongoose5', 5],
  ['mongoose6.0', 6],
  ['mongoose6', 6],
  ['mongoose7', 7],
  ['mongoose8', 8],
  ['mongoose', 9],
])('%s', (alias, major) => {
  const mongoose = require(alias);
  const poolOfOne =
    major === 5 ? { poolSize: 1, useUnifiedTopology: true, useNewUrlParser: true } : { maxPoolSize: 1 };

  /** Runs 12 traces and one untraced caller; gives the places where one found itself in another's context. */
  async function run({ buffered }) {
    const strays = new Set();
    const connection = mongoose.createConnection();
    const schema = new mongoose.Schema({ owner: String }, { autoIndex: false, autoCreate: false });
    const check = (place, owner) => (traceId() ?? 'nobody') !== owner && strays.add(place);
    schema.post('save', (bee) => void check('save hook', bee.owner));
    const Bee = connection.model('Bee', schema);
    // Each buffered aggregation cursor listens here, with or without the SDK.
    Bee.collection.emitter.setMaxListeners(20);
    const dbName = `waggle_${randomUUID().slice(0, 8)}`;
    const open = () => connection.openUri(server.url, { ...poolOfOne, dbName });

    function work(owner) {
      const aggregation = Bee.aggregate([{ $match: { owner } }]).cursor();
      const byCallback = (place, call) =>
        major < 7 && new Promise((done) => call(() => done(check(place, owner))));
      return Promise.all([
        Bee.create({ owner }),
        Bee.findOne({ owner }).then(() => check('then', owner)),
        byCallback('next', (done) => Bee.find({ owner }).cursor().next(done)) ||
          Bee.find({ owner }).cursor().next(),
        (major === 5 ? aggregation.exec() : aggregation).next(),
        byCallback('find', (done) => Bee.find({ owner }, done)),
        byCallback('aggregate', (done) => Bee.aggregate([{ $match: { owner } }], done)),
        byCallback('callback', (done) => Bee.updateOne({ owner }, { owner }, done)),
      ]);
    }

    if (!buffered) await open();
    const all = Promise.all([
      work('nobody'),
      ...IDS.map((id) => beeline.withTrace({ name: `t${id}` }, () => work(`t${id}`), `t${id}`)),
    ]);
    if (buffered) {
      await waitFor(() => Bee.collection.queue.length >= 13 || major > 7);
      await nextTurn();
      await beeline.withTrace({ name: 'connect' }, open);
    }
    await all;
    await connection.dropDatabase();
    await connection.close();
    return [...strays];
  }

  const calls = ['aggregate', 'find', 'findOne', 'insertOne'];
  const expected = IDS.flatMap((id) => calls.map((call) => `t${id} > collection.${call}`)).sort();
  const driverSpans = async () =>
    lineage(await sdk.spans()).filter((path) => path.includes(' > collection.'));

  // A buffered cursor crashes Mongoose 6.0, with or without the SDK.
  const canBuffer = alias !== 'mongoose6.0';

  test.each(canBuffer ? [true, false] : [false])(
    'operations stay in their trace (buffered: %s)',
    async (buffered) => {
      expect(await run({ buffered })).toEqual([]);
      // Mongoose 5 and 6 bring drivers that are not traced.
      expect(await driverSpans()).toEqual(major < 7 ? [] : expected);
    },
  );

  test.runIf(canBuffer)('without the patch, buffered operations leave their trace', async () => {
    sdk.configure({ enabledInstrumentations: ['mongodb'] });
    const strays = await run({ buffered: true });
    if (major < 7) expect(strays).not.toEqual([]);
    else expect(await driverSpans()).not.toContain('t0 > collection.find');
  });

  async function connectedModel(definition) {
    const connection = mongoose.createConnection();
    await connection.openUri(server.url, { ...poolOfOne, dbName: `waggle_${randomUUID().slice(0, 8)}` });
    onTestFinished(() => connection.close());
    return connection.model('Bee', new mongoose.Schema(definition, { autoIndex: false, autoCreate: false }));
  }

  test.runIf(major < 7)('functions that are meant for the server reach the driver as they are', async () => {
    const Bee = await connectedModel({});
    const functions = [function map() {}, function reduce() {}];
    const started = once(Bee.db, 'operation-start');
    await new Promise((done) => Bee.collection.mapReduce(...functions, { out: { inline: 1 } }, done));
    const [{ params }] = await started;
    expect(params.slice(0, 2).map(String)).toEqual(functions.map(String));
  });

  test.runIf(major > 6)("a subdocument's shape has none of Mongoose's own state", async () => {
    const Bee = await connectedModel({
      home: new mongoose.Schema({ hive: String }),
      trips: [{ to: String }],
    });
    const update = { $set: { home: { hive: 'a' } }, $push: { trips: { to: 'b' } } };
    await beeline.withTrace({ name: 'root' }, async () => {
      await Bee.findOneAndUpdate({}, update);
      await Bee.updateOne({}, update);
      await Bee.bulkWrite([{ updateOne: { filter: {}, update } }]);
      await Bee.findOne({ home: { hive: 'a' } });
    });
    const spans = await sdk.spans(5);
    expect(named(spans, 'collection.findOneAndUpdate')['db.update']).toHaveProperty('$set.home');
    expect(JSON.stringify(spans)).not.toMatch(/\$__|_doc"/);
  });

  test.runIf(major > 6)('an operation that timed out in the buffer is never sent', async () => {
    const connection = mongoose.createConnection();
    const Bee = connection.model('Bee', new mongoose.Schema({}, { bufferTimeoutMS: 5, autoCreate: false }));
    await beeline.withTrace({ name: 'root' }, () => expect(Bee.create({})).rejects.toThrow('timed out'));
    expect(Bee.collection.queue).toEqual([]);
  });
});
