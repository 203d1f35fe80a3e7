import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort, hasServer, named } from 'waggle-testkit';
import {
  beeline,
  expectOwnTraces,
  mark,
  paths,
  queries,
  require,
  SECRET,
  sent,
  traced,
  usePostgres,
} from './support.js';

describe.skipIf(!hasServer('postgres', 'the pg tests'))('pg', () => {
  const db = usePostgres();
  const { sdk } = db;

  describe.each(['pg', 'pg-oldest'])('%s', (alias) => {
    const pg = require(alias);

    async function connect(options = {}) {
      const client = new pg.Client({ connectionString: db.url, ...options });
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    }

    function createPool(options = {}, Pool = pg.Pool) {
      const pool = new Pool({ connectionString: db.url, max: 1, ...options });
      onTestFinished(() => pool.end());
      return pool;
    }

    it('describes a query and its server, and adds it to the totals', async () => {
      const client = await connect();
      await client.query('create temp table users (id int, name text)');
      await traced(() => client.query("insert into users values ($1, 'a'), (2, 'b')", [1]));
      const spans = await sdk.spans();
      expect(named(spans, 'query')).toMatchObject({
        'meta.type': 'pg',
        'meta.package_version': require(`${alias}/package.json`).version,
        'db.query': "insert into users values ($1, '?'), (2, '?')",
        'db.operation': 'INSERT',
        'db.collection': 'users',
        'db.rows_affected': 2,
        'db.name': new URL(db.url).pathname.slice(1),
        'db.host': new URL(db.url).hostname,
        'db.port': Number(new URL(db.url).port || 5432),
      });
      expect(named(spans, 'query')).not.toHaveProperty(['db.query_args']);
      expect(named(spans, 'query')).not.toHaveProperty(['db.pool_wait_ms']);
      expect(named(spans, 'root')).toMatchObject({ 'totals.pg.count': 1, 'totals.pg.query.count': 1 });
    });

    it.each(['client', 'pool'])('makes one span for each call form of a %s', async (kind) => {
      const target = kind === 'pool' ? createPool() : await connect();
      const text = 'select $1::int as n';
      const forms = [
        (done) => target.query('select 7 as n', done),
        (done) => target.query(text, [7], done),
        (done) => target.query('select 7 as n', undefined, done),
        (done) => target.query({ text, values: [7] }, done),
        (done) => target.query({ text }, [7], done),
        (done) => target.query(text, [7]).then((result) => done(null, result)),
        (done) => target.query({ text, values: [7] }).then((result) => done(null, result)),
      ];
      if (kind === 'client' || alias === 'pg')
        forms.push((done) => target.query(new pg.Query(text, [7]), done));
      if (kind === 'client') {
        forms.push((done) => target.query(Object.freeze({ text, values: [7], callback: done })));
        forms.push((done) => target.query(new pg.Query(text, [7], done)));
      }
      await traced(async (root) => {
        for (const form of forms) {
          const seen = await new Promise((done) =>
            form((_, { rows }) => done([rows, beeline.getTraceIds().spanId])),
          );
          expect(seen).toEqual([[{ n: 7 }], root.spanId]);
        }
      });
      expect(queries(await sdk.spans()).map((span) => span['db.rows_affected'])).toEqual(forms.map(() => 1));
    });

    it('names a prepared statement, and counts the rows of several statements', async () => {
      const client = await connect();
      await traced(async () => {
        await client.query({ name: 'one', text: 'select $1::int', values: [1] });
        await client.query({ name: 'one', values: [2] });
        await client.query('select 1; select generate_series(1, 3)');
      });
      const prepared = { 'db.query_name': 'one', 'db.query': 'select $1::int' };
      expect(queries(await sdk.spans())).toMatchObject([prepared, prepared, { 'db.rows_affected': 4 }]);
    });

    it('records errors from the server, a throw, a timeout, a parser and a closed client', async () => {
      const client = await connect();
      const hasty = await connect({ query_timeout: 1 });
      const unparsable = () => () => JSON.parse('');
      await traced(async () => {
        await expect(client.query('select nope()')).rejects.toMatchObject({ code: '42883' });
        expect(() => client.query(null)).toThrow(TypeError);
        await expect(hasty.query('select pg_sleep(5)')).rejects.toThrow('timeout');
        if (alias === 'pg')
          await once(
            client.query(new pg.Query({ text: 'select 1', types: { getTypeParser: unparsable } })),
            'error',
          );
        const closed = new pg.Client(db.url);
        await closed.connect();
        await closed.end();
        await expect(closed.query('select 1')).rejects.toThrow('not queryable');
      });
      const [first, ...others] = queries(await sdk.spans());
      expect(first).toMatchObject({
        error: 'function nope() does not exist',
        'db.error': 'function nope() does not exist',
        'db.error_code': '42883',
        'db.error_hint': expect.stringContaining('No function matches'),
        'error.stack': expect.stringMatching(/does not exist\n {4}at /),
        'db.error_stack': first['error.stack'],
      });
      const types = ['TypeError', 'Error', ...(alias === 'pg' ? ['SyntaxError'] : []), 'Error'];
      expect(others.map((span) => span['error.type'])).toEqual(types);
    });

    it('sends no value, literal or password, even where the server echoes it and the app rethrows', async () => {
      const pool = createPool();
      const client = await connect();
      await client.query('create temp table t (a text primary key)');
      await client.query('insert into t values ($1)', [SECRET]);
      await client.query(`create function pg_temp.refuse(a text) returns int language plpgsql
        as $$ begin raise exception 'no funds for %', a using hint = 'ask ' || a; end $$`);
      const failing = [
        [pool, 'select $1::int', [SECRET]],
        [pool, 'select $1::int', [`a" ${SECRET}\n    at ${SECRET}`]],
        [pool, `select E'\\'${SECRET}'::int, $x$${SECRET}$x$ -- '${SECRET}'`],
        [pool, `select 1 '${SECRET}'`],
        [pool, `select 'O'Brien', '${SECRET}'`],
        [pool, 'select $1::regclass', [SECRET]],
        [pool, `do $$ begin raise exception 'bad ${SECRET}'; end $$`],
        [client, 'select a::int from t'],
        [client, 'select pg_temp.refuse($1)', [SECRET]],
      ];
      for (const [target, ...args] of failing)
        await expect(traced(() => target.query(...args))).rejects.toThrow();
      await expect(traced(() => client.query('insert into t values ($1)', [SECRET]))).rejects.toThrow();
      const errors = queries(await sdk.spans()).map((span) => span.error);
      expect(errors[0]).toBe("invalid input syntax for type integer: '?'");
      expect(errors.slice(-2)).toEqual([
        'no funds for ?',
        'duplicate key value violates unique constraint "t_pkey"',
      ]);
      expect(sent(sdk)).not.toContain(SECRET);
      if (!process.env.PG_URL) expect(sent(sdk)).not.toContain(new URL(db.url).password);
    });

    it('records values, literals and whole messages with includeValues', async () => {
      sdk.configure({ pg: { includeValues: true } });
      await traced(() =>
        createPool()
          .query("select $1::int, 'b'", ['a'])
          .catch(() => {}),
      );
      expect(named(await sdk.spans(), 'query')).toMatchObject({
        'db.query': "select $1::int, 'b'",
        'db.query_args': ['a'],
        error: 'invalid input syntax for type integer: "a"',
      });
    });

    it('reads nothing of a query in a trace that is sampled out', async () => {
      const client = await connect();
      let reads = 0;
      const config = () => Object.defineProperty({}, 'text', { get: () => `select ${++reads}` });
      await client.query(config());
      const untraced = reads;
      sdk.configure({ sampleRate: 2 });
      await beeline.withTrace({ name: 'root' }, () => client.query(config()), 'abc');
      expect([reads, await sdk.spans()]).toEqual([untraced * 2, []]);
    });

    const after = (done) => () => done(mark('after'));
    it.each([
      ['query by promise', (pool, sql) => pool.query(sql).then(() => mark('after'))],
      ['query by callback', (pool, sql) => new Promise((done) => pool.query(sql, after(done)))],
      [
        'connect by promise',
        async (pool, sql) => {
          const client = await pool.connect();
          await client.query(sql);
          client.release();
          mark('after');
        },
      ],
      [
        'connect by callback, with the client destroyed each time',
        (pool, sql) =>
          new Promise((done) =>
            pool.connect((_, client, release) => client.query(sql, () => after(done)(release(true)))),
          ),
      ],
    ])('keeps twelve traces apart on a pool of one: %s', async (_, work) => {
      const pool = createPool();
      const spans = await expectOwnTraces(sdk, (sql) => work(pool, sql));
      for (const span of queries(spans)) expect(span['db.pool_wait_ms']).toBeGreaterThan(0);
    });

    it('keeps them apart on pg-pool used directly, and on one shared client', async () => {
      const pool = createPool({ Client: pg.Client }, Object.getPrototypeOf(pg.Pool));
      await expectOwnTraces(sdk, (sql) => new Promise((done) => pool.query(sql, after(done))));
      sdk.receiver.reset();
      const client = await connect();
      await expectOwnTraces(sdk, (sql) => new Promise((done) => client.query(sql, after(done))));
    });

    it('measures the wait for the pool, once, and takes the parent at the call', async () => {
      const pool = createPool();
      const held = await pool.connect();
      let heldFor = 0;
      await traced(async () => {
        const parent = beeline.startSpan({ name: 'parent' });
        const waiting = [pool.query('select 1'), pool.connect()];
        beeline.finishSpan(parent);
        const start = performance.now();
        await sleep(30);
        heldFor = performance.now() - start;
        held.release();
        const [, client] = await Promise.all(waiting);
        await client.query('select 2');
        await client.query('select 3');
        client.release();
      });
      const spans = await sdk.spans();
      const [pooled, first, second] = queries(spans);
      expect(paths(spans)).toContain('root > parent > select 1');
      expect(pooled['db.pool_wait_ms']).toBeGreaterThan(heldFor);
      expect(pooled.duration_ms).toBeGreaterThan(pooled['db.pool_wait_ms']);
      expect(first['db.pool_wait_ms']).toBeGreaterThan(heldFor);
      expect(second).not.toHaveProperty(['db.pool_wait_ms']);
    });

    it('shows a pool that is exhausted or cannot connect', async () => {
      const port = await freePort();
      const refused = createPool({ connectionString: `postgres://u:${SECRET}@127.0.0.1:${port}/shop` });
      const full = createPool();
      const held = await full.connect();
      full.options.connectionTimeoutMillis = 5;
      await traced(async () => {
        await expect(refused.query('select 1')).rejects.toThrow('ECONNREFUSED');
        await expect(full.connect()).rejects.toThrow('timeout');
      });
      held.release();
      const spans = await sdk.spans();
      const waited = { 'db.pool_wait_ms': expect.any(Number) };
      expect(named(spans, 'query')).toMatchObject({
        'db.error_code': 'ECONNREFUSED',
        'db.name': 'shop',
        'db.port': port,
        ...waited,
      });
      expect(named(spans, 'connect')).toMatchObject({
        error: 'timeout exceeded when trying to connect',
        ...waited,
      });
      expect(sent(sdk)).not.toContain(SECRET);
    });

    it("does not lend the trace that opened a socket to the socket's later events", async () => {
      const pool = createPool();
      const active = [];
      pool.on('connect', (client) => client.on('notice', () => active.push(beeline.traceActive())));
      const notice = "do $$ begin raise notice 'a'; end $$";
      await traced(async () => {
        await pool.query(notice);
        const client = await connect();
        client.on('notice', () => active.push(beeline.traceActive()));
        await client.query(notice);
      });
      expect(active).toEqual([false, false]);
    });

    describe('cursors and streams', () => {
      const Cursor = require('pg-cursor');
      const QueryStream = require('pg-query-stream');
      const series = 'select generate_series(1, $1::int)';

      it('spans a cursor until it is drained, closed or fails, with callbacks in context', async () => {
        const client = await connect();
        await traced(async () => {
          const drained = client.query(new Cursor(series, [25]));
          while ((await drained.read(10)).length > 0);
          const closed = client.query(new Cursor(series, [25]));
          await new Promise((done) => closed.read(10, after(done)));
          await new Promise((done) => closed.close(after(done)));
          await expect(client.query(new Cursor(series, [SECRET])).read(1)).rejects.toThrow(SECRET);
        });
        const spans = await sdk.spans();
        expect(queries(spans)).toMatchObject([
          { 'db.query': series, 'db.rows_affected': 25 },
          { 'db.rows_affected': 10 },
          { 'db.error_code': '22P02' },
        ]);
        expect(paths(spans).filter((path) => path === 'root > after')).toHaveLength(2);
        expect(sent(sdk)).not.toContain(SECRET);
      });

      it('spans a stream until it ends, is abandoned or fails, and neither reads nor listens', async () => {
        const client = await connect();
        await traced(async () => {
          const whole = new QueryStream(series, [250]);
          const events = whole.eventNames();
          expect(client.query(whole)).toBe(whole);
          expect([whole.eventNames(), whole.readableFlowing]).toEqual([events, null]);
          expect(await whole.toArray()).toHaveLength(250);
          const abandoned = client.query(new QueryStream(series, [1e5], { batchSize: 5 }));
          for await (const _ of abandoned) break;
          await expect(client.query(new QueryStream('select 1/0')).toArray()).rejects.toThrow('zero');
        });
        const spans = queries(await sdk.spans());
        expect(spans).toMatchObject([
          { 'db.query': series, 'db.rows_affected': 250 },
          {},
          { error: 'division by zero' },
        ]);
        expect(spans[1]['db.rows_affected']).toBeLessThan(1e5);
      });

      it.each([
        ['stream', 'data', (sql) => new QueryStream(sql)],
        ['pg.Query', 'row', (sql) => new pg.Query(sql)],
      ])("runs a %s's listeners in its own trace", async (_, event, create) => {
        const client = await connect();
        await expectOwnTraces(sdk, (sql) =>
          once(
            client.query(create(sql)).on(event, () => mark('after')),
            'end',
          ),
        );
      });
    });
  });
});
