import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { freePort, hasServer, lineage, named, startMongo, useSdk } from 'waggle-testkit';

const { afterAll, beforeAll, beforeEach, describe, expect, test } = vitest;
const require = createRequire(import.meta.url);
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
const SECRET = 'hunter2-marker';

const traced = (fn, name = 'root') => beeline.withTrace({ name }, fn);
const numbered = (count) => Array.from({ length: count }, (_, n) => ({ _id: n, n }));

const server = hasServer('mongo', 'the MongoDB driver tests') ? await startMongo() : undefined;
afterAll(() => server?.stop());

describe.runIf(server).each(['mongodb5-oldest', 'mongodb5', 'mongodb6', 'mongodb'])('%s', (alias) => {
  const { MongoClient, ObjectId } = require(alias);
  const { version } = require(`${alias}/package.json`);
  const dbName = `waggle_${randomUUID().slice(0, 8)}`;
  // Made before the SDK is first configured.
  const client = new MongoClient(server?.url ?? 'mongodb://127.0.0.1', { maxPoolSize: 1 });
  const db = client.db(dbName);
  let bees = db.collection('bees');

  beforeAll(() => client.connect());
  beforeEach(() => {
    bees = db.collection(`bees_${randomUUID().slice(0, 8)}`);
  });
  afterAll(async () => {
    await db.dropDatabase();
    await client.close();
  });

  test('an update has its place, shape, options and counts, and rolls up', async () => {
    await bees.insertOne({ name: 'Ada', age: 3 });
    const update = { $set: { role: 'queen' } };
    await traced(() => bees.updateOne({ name: 'Ada', age: { $in: [1, 2, 3] } }, update, { upsert: true }));
    const spans = await sdk.spans(2);
    const [seed] = client.options.hosts;
    expect(named(spans, 'collection.updateOne')).toMatchObject({
      'meta.type': 'mongodb',
      'meta.package_version': version,
      'db.name': dbName,
      'db.collection': bees.collectionName,
      'db.host': seed.host,
      'db.port': seed.port,
      'db.operation': 'updateOne',
      'db.filter': { name: '?', age: { $in: ['?'] } },
      'db.update': { $set: { role: '?' } },
      'db.options.upsert': true,
      'db.matched_count': 1,
      'db.modified_count': 1,
    });
    expect(named(spans, 'root')).toMatchObject({
      'totals.mongodb.count': 1,
      'totals.mongodb.collection.updateOne.count': 1,
      'totals.mongodb.collection.updateOne.duration_ms': expect.any(Number),
    });
  });

  test('each call is one span, though the driver calls its own methods', async () => {
    const calls = {
      insertOne: [{ _id: 100 }],
      insertMany: [numbered(5)],
      findOne: [{ n: 1 }],
      count: [{}],
      countDocuments: [{ n: 1 }],
      estimatedDocumentCount: [],
      distinct: ['n', {}],
      updateMany: [{}, { $inc: { visits: 1 } }],
      replaceOne: [{ _id: 1 }, { n: 9 }],
      findOneAndUpdate: [{ _id: 1 }, { $set: { n: 8 } }],
      findOneAndReplace: [{ _id: 1 }, { n: 7 }],
      findOneAndDelete: [{ _id: 1 }],
      deleteOne: [{ _id: 2 }],
      deleteMany: [{ _id: { $gt: 3 } }],
      createIndex: [{ n: 1 }],
      createIndexes: [[{ key: { m: 1 } }]],
      indexes: [],
      indexExists: ['n_1'],
      indexInformation: [],
      dropIndex: ['n_1'],
      dropIndexes: [],
      options: [],
      isCapped: [],
      drop: [],
    };
    await traced(async () => {
      for (const [method, args] of Object.entries(calls)) await bees[method](...args);
    });
    const expected = Object.keys(calls).map((method) => `root > collection.${method}`);
    const spans = await sdk.spans(expected.length + 1);
    expect(lineage(spans)).toEqual(['root', ...expected].sort());
    expect(spans.filter((span) => span.error || Object.values(span).includes(null))).toEqual([]);
    expect(named(spans, 'collection.createIndex')['db.fieldOrSpec']).toEqual({ n: 1 });
    expect(named(spans, 'collection.distinct')['db.key']).toBe('n');
    expect(named(spans, 'collection.insertMany')).toMatchObject({
      'db.documents_count': 5,
      'db.inserted_count': 5,
    });
  });

  test('database methods and listing cursors', async () => {
    const name = `${bees.collectionName}_made`;
    await traced(async () => {
      await db.command({ ping: 1 });
      await db.createCollection(name);
      await db.listCollections().toArray();
      await db.collection(name).listIndexes().toArray();
      await db.dropCollection(name);
    });
    const spans = await sdk.spans(6);
    expect(spans.map((span) => [span.name, span['db.name']])).toEqual([
      ...['db.command', 'db.createCollection', 'db.listCollections'].map((each) => [each, dbName]),
      ...['collection.listIndexes', 'db.dropCollection'].map((each) => [each, dbName]),
      ['root', undefined],
    ]);
    expect(spans[0]['db.command']).toEqual({ ping: '?' });
    expect(spans[1]['db.collection']).toBe(name);
  });

  test('bulk writes', async () => {
    await traced(async () => {
      await bees.bulkWrite([
        { insertOne: { document: { _id: 1 } } },
        { updateOne: { filter: { _id: 2 }, update: { $set: { a: 1 } }, upsert: true } },
        { deleteOne: { filter: { _id: 1 } } },
      ]);
      await bees.initializeOrderedBulkOp().insert({ _id: 3 }).insert({ _id: 4 }).execute();
      await bees.initializeUnorderedBulkOp().insert({ _id: 5 }).execute();
    });
    const common = { name: 'bulk.execute', 'db.collection': bees.collectionName };
    expect(await sdk.spans(4)).toMatchObject([
      { 'db.operations_count': 3, 'db.inserted_count': 1, 'db.upserted_count': 1, 'db.deleted_count': 1 },
      { ...common, 'db.operations_count': 2, 'db.inserted_count': 2 },
      { ...common, 'db.operations_count': 1, 'db.inserted_count': 1 },
      { name: 'root' },
    ]);
  });

  test.runIf(MongoClient.prototype.bulkWrite)('a bulk write across collections', async () => {
    await traced(() =>
      client.bulkWrite([{ namespace: bees.namespace, name: 'insertOne', document: { a: 1 } }]),
    );
    expect(await sdk.spans(2)).toMatchObject([
      { name: 'client.bulkWrite', 'db.operations_count': 1, 'db.inserted_count': 1 },
      { name: 'root' },
    ]);
  });

  test('the end of a transaction', async () => {
    const session = client.startSession();
    // With nothing sent, the driver needs no replica set.
    await traced(async () => {
      for (const end of ['commitTransaction', 'abortTransaction']) {
        session.startTransaction();
        await session[end]();
      }
    });
    await session.endSession();
    expect(lineage(await sdk.spans(3))).toEqual([
      'root',
      'root > session.abortTransaction',
      'root > session.commitTransaction',
    ]);
  });

  test('toArray is one span over all batches, with what the builder methods set', async () => {
    await bees.insertMany(numbered(9));
    await traced(async () => {
      await bees
        .find({}, { batchSize: 2 })
        .filter({ n: { $gt: 1 } })
        .limit(5)
        .project({ n: 1 })
        .toArray();
      await bees
        .aggregate([{ $match: { n: 3 } }], { allowDiskUse: true })
        .limit(1)
        .toArray();
    });
    expect(await sdk.spans(3)).toMatchObject([
      {
        name: 'collection.find',
        'db.collection': bees.collectionName,
        'db.query': { n: { $gt: '?' } },
        'db.options.limit': 5,
        'db.options.projection': { n: 1 },
        'db.returned_count': 5,
      },
      {
        name: 'collection.aggregate',
        'db.pipeline': [{ $match: { n: '?' } }, { $limit: '?' }],
        'db.pipeline_count': 2,
        'db.options.allowDiskUse': true,
      },
      { name: 'root' },
    ]);
  });

  test.each([
    [
      'for await',
      async (cursor, each) => {
        for await (const document of cursor) each(document);
      },
    ],
    ['forEach', (cursor, each) => cursor.forEach(each)],
    ['a stream', (cursor, each) => new Promise((done) => cursor.stream().on('data', each).on('end', done))],
    [
      'hasNext and next',
      async (cursor, each) => {
        while (await cursor.hasNext()) each(await cursor.next());
      },
    ],
  ])('a cursor read by %s has a span for each batch, and the reader keeps its place', async (_, read) => {
    await bees.insertMany(numbered(5));
    await traced(() =>
      read(bees.find({}, { batchSize: 2 }), () => beeline.withSpan({ name: 'each' }, () => {})),
    );
    expect(lineage(await sdk.spans(9))).toEqual([
      'root',
      'root > collection.find',
      ...Array(2).fill('root > cursor.getMore'),
      ...Array(5).fill('root > each'),
    ]);
  });

  test('a cursor that is dropped leaves no span open, and one never read makes none', async () => {
    await bees.insertMany(numbered(5));
    const cursor = bees.find({}, { batchSize: 2 });
    await traced(() => bees.find() && cursor.next());
    expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > collection.find']);
    await cursor.close();
  });

  test('a tailable cursor has a span for its first batch only', async () => {
    // A real server tails only a capped collection.
    await db.createCollection(bees.collectionName, { capped: true, size: 4096 });
    await bees.insertMany(numbered(3));
    const cursor = bees.find({}, { tailable: true, batchSize: 2 });
    await traced(async () => [await cursor.next(), await cursor.next(), await cursor.next()]);
    await cursor.close();
    expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > collection.find']);
  });

  test('a callback, which the driver ignores, does not keep a span open', async () => {
    await traced(() => bees.find().toArray(() => {}));
    expect(lineage(await sdk.spans(1))).toEqual(['root', 'root > collection.find']);
  });

  test("a client's monitoring is no part of the trace that connected it", async () => {
    const late = new MongoClient(server.url, { heartbeatFrequencyMS: 20, minHeartbeatFrequencyMS: 10 });
    const active = await traced(async () => {
      await late.db(dbName).collection('bees').findOne();
      return new Promise((done) => late.once('serverHeartbeatSucceeded', () => done(beeline.traceActive())));
    });
    await late.close();
    expect(active).toBe(false);
    expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > collection.findOne']);
  });

  test("queries in a cursor's transform are traced", async () => {
    await bees.insertMany(numbered(2));
    await traced(async () =>
      Promise.all(
        await bees
          .find()
          .map(({ n }) => bees.findOne({ n }))
          .toArray(),
      ),
    );
    expect(lineage(await sdk.spans(4))).toEqual([
      'root',
      'root > collection.find',
      ...Array(2).fill('root > collection.findOne'),
    ]);
  });

  test('12 traces and untraced callers share one connection', async () => {
    await bees.insertMany(numbered(3));
    async function work(id) {
      await bees.findOne({}, { maxTimeMS: 60_000 + id });
      for await (const _ of bees.find({}, { batchSize: 2, maxTimeMS: 60_000 + id }));
      return beeline.traceActive();
    }
    const ids = [...Array(12).keys()];
    const active = await Promise.all(ids.flatMap((id) => [traced(() => work(id), `t${id}`), work(99)]));
    expect(active).toEqual(ids.flatMap(() => [true, false]));
    const label = (span) =>
      span['db.name'] ? `${span.name} ${span['db.options.maxTimeMS'] - 60_000}` : span.name;
    const children = ['collection.findOne', 'collection.find', 'cursor.getMore'];
    expect(lineage(await sdk.spans(48), label)).toEqual(
      ids.flatMap((id) => [`t${id}`, ...children.map((name) => `t${id} > ${name} ${id}`)]).sort(),
    );
  });

  test('no value is sent, even where the server quotes it in an error', async () => {
    const id = new ObjectId();
    const errors = [];
    await traced(async () => {
      await bees.insertOne({ _id: SECRET, id, pin: 7654321 }, { comment: SECRET });
      await bees.insertOne({ _id: SECRET }).catch((error) => errors.push(error));
      await bees.insertMany([{ _id: 1 }, { _id: SECRET }]).catch((error) => errors.push(error));
      await bees.findOne({ id, pin: 7654321, name: new RegExp(SECRET), raw: Buffer.from(SECRET) });
      await bees.find(new Map([['name', SECRET]]), { projection: { tag: { $literal: SECRET } } }).toArray();
      await bees.findOne({}, { projection: new Map([['tag', { $literal: SECRET }]]) });
      await bees.findOneAndReplace({ a: SECRET }, { b: SECRET });
      await bees.aggregate([{ $match: { a: { $in: [SECRET] } } }], { let: { b: SECRET } }).toArray();
    });
    const spans = await sdk.spans(9);
    expect(errors.map((error) => error.message.includes(SECRET))).toEqual([true, true]);
    expect(spans[1]).toMatchObject({
      error: expect.stringMatching(/^E11000 duplicate key error .* index: _id_ dup key: \?$/),
      'error.type': 'MongoServerError',
      'error.stack': expect.stringContaining('\n    at '),
      'db.error_code': 11000,
    });
    expect(spans[2]).toMatchObject({ 'error.type': 'MongoBulkWriteError', 'db.inserted_count': 1 });
    const sent = sdk.receiver.requests.map(({ body }) => body).join();
    for (const value of [SECRET, String(id), '"pin":7654321']) expect(sent).not.toContain(value);
  });

  test('includeDocuments records values as they were at the call', async () => {
    sdk.configure({ mongodb: { includeDocuments: true } });
    const id = new ObjectId();
    await traced(async () => {
      const document = { _id: id, name: 'Ada' };
      const inserted = bees.insertOne(document);
      document.name = 'changed';
      await inserted;
      await bees.find({ name: 'Ada' }).toArray();
      await bees.insertMany([{ _id: id }]).catch(() => {});
    });
    expect(await sdk.spans(4)).toMatchObject([
      { 'db.document': { _id: String(id), name: 'Ada' } },
      { 'db.query': { name: 'Ada' } },
      { 'db.documents': [{ _id: String(id) }], error: expect.stringContaining(String(id)) },
      { name: 'root' },
    ]);
  });

  test('a refused query and an unreachable server end their spans with the error', async () => {
    const absent = new MongoClient(`mongodb://user:${SECRET}@127.0.0.1:${await freePort()}`, {
      serverSelectionTimeoutMS: 20,
    });
    await traced(async () => {
      await expect(bees.find({ a: { $nope: 1 } }).next()).rejects.toThrow('unknown operator');
      await expect(absent.db('x').collection('y').findOne()).rejects.toThrow();
    });
    await absent.close();
    const spans = await sdk.spans(3);
    expect(spans).toMatchObject([
      { name: 'collection.find', error: 'unknown operator: $nope', 'db.error_code': 2 },
      { name: 'collection.findOne', 'error.type': 'MongoServerSelectionError' },
      { name: 'root' },
    ]);
    expect(JSON.stringify(spans)).not.toContain(SECRET);
  });

  test('a sampled-out trace does not look at the filter', async () => {
    async function looks(run) {
      let count = 0;
      const filter = new Proxy({ a: 1 }, { ownKeys: (target) => ++count && Reflect.ownKeys(target) });
      await run(() => bees.findOne(filter));
      return count;
    }
    const byDriver = await looks((fn) => fn());
    expect(await looks(traced)).toBeGreaterThan(byDriver);
    await sdk.spans(2);
    sdk.configure({ sampleRate: 4_000_000_000 });
    expect(await looks(traced)).toBe(byDriver);
  });
});
