import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort, hasServer, named } from 'waggle-testkit';
import { beeline, mark, require, SECRET, traced, useMysql } from './support.js';

/** Makes a call by callback, and then marks the context that the callback ran in. */
const called = (call) => new Promise((done) => call(() => done(mark('after'))));

describe.skipIf(!hasServer('mysql', 'the mysql2 tests'))('mysql2', () => {
  const db = useMysql();
  const { sdk } = db;

  describe.each(['mysql2', 'mysql2-oldest'])('%s', (alias) => {
    const mysql = require(alias);

    function connect(options = {}) {
      const connection = mysql.createConnection({ uri: db.url, ...options });
      onTestFinished(() => connection.destroy());
      return connection;
    }

    function createPool(options = {}) {
      const pool = mysql.createPool({ uri: db.url, connectionLimit: 1, ...options });
      onTestFinished(() => new Promise((done) => pool.end(() => done())));
      return pool;
    }

    it('describes a query by its template, and adds it to the totals', async () => {
      const connection = connect().promise();
      await connection.query('create temporary table users (id int, name text)');
      await traced(() => connection.query('insert into users values (?, "a"), (2, \'b\')', [4711]));
      const spans = await sdk.spans();
      const { pathname, hostname, port } = new URL(db.url);
      expect(named(spans, 'query')).toMatchObject({
        'meta.type': 'mysql2',
        'meta.package_version': require(`../node_modules/${alias}/package.json`).version,
        'db.query': "insert into users values (?, '?'), (2, '?')",
        'db.operation': 'INSERT',
        'db.collection': 'users',
        'db.rows_affected': 2,
        'db.name': pathname.slice(1),
        'db.host': hostname,
        'db.port': Number(port || 3306),
      });
      expect(named(spans, 'query')).not.toHaveProperty(['db.query_args']);
      expect(named(spans, 'root')).toMatchObject({
        'totals.mysql2.count': 1,
        'totals.mysql2.query.count': 1,
      });
    });

    it.each(['connection', 'pool', 'cluster'])('makes one span for each call form of a %s', async (kind) => {
      const cluster = mysql.createPoolCluster();
      cluster.add('only', { uri: db.url });
      onTestFinished(() => new Promise((done) => cluster.end(() => done())));
      const target = { connection: connect, pool: createPool, cluster: () => cluster.of('*') }[kind]();
      const sql = 'select ? as n';
      const forms = ['query', 'execute'].flatMap((method) => [
        (done) => target[method]("select 'a' as n", done),
        (done) => target[method](sql, ['a'], done),
        (done) => target[method]({ sql, values: ['a'] }, done),
        (done) => target[method]({ sql }, ['a'], done),
      ]);
      if (kind === 'connection') forms.push((done) => target.query(mysql.createQuery(sql, ['a'], done, {})));
      await traced(async (root) => {
        for (const form of forms) {
          const seen = await new Promise((done) =>
            form((error, rows) => done([error, rows, beeline.getTraceIds()?.spanId])),
          );
          expect(seen).toEqual([null, [{ n: 'a' }], root.spanId]);
        }
      });
      const each = { 'db.rows_affected': 1, 'db.query': expect.stringMatching(/^select '?\?'? as n$/) };
      expect(await db.queries()).toMatchObject(forms.map(() => each));
    });

    it('spans the preparing of a statement and each run of it', async () => {
      const connection = connect().promise();
      const early = await connection.prepare('select ? + 1');
      await traced(async () => {
        await early.execute([1]);
        const statement = await connection.prepare('select ?');
        await statement.execute([SECRET]);
        await statement.close();
        await expect(connection.prepare('select nope')).rejects.toThrow();
      });
      expect((await sdk.spans()).slice(0, -1)).toMatchObject([
        { name: 'query', 'db.query': 'select ? + 1', 'db.rows_affected': 1 },
        { name: 'prepare', 'db.query': 'select ?' },
        { name: 'query', 'db.query': 'select ?' },
        { name: 'prepare', 'db.error_code': 'ER_BAD_FIELD_ERROR' },
      ]);
      expect(await db.sent()).not.toContain(SECRET);
    });

    it('counts rows as arrays, of several statements, and of a transaction', async () => {
      const connection = connect({ multipleStatements: true });
      const promised = connection.promise();
      await promised.query('create temporary table t (a int)');
      const several = 'insert into t values (1), (2); select 1, 2, 3';
      await traced(async () => {
        await promised.beginTransaction();
        await promised.query({ sql: 'select 1, 2, 3', rowsAsArray: true });
        await promised.query(several);
        await once(connection.query(several), 'end');
        await promised.commit();
      });
      expect((await db.queries()).map((span) => [span['db.operation'], span['db.rows_affected']])).toEqual([
        ['START', 0],
        ['SELECT', 1],
        ['INSERT', 3],
        ['INSERT', 3],
        ['COMMIT', 0],
      ]);
    });

    it('records errors from the server, a throw and a timeout', async () => {
      const connection = connect();
      await traced(async () => {
        await expect(connection.promise().query('select nope')).rejects.toThrow();
        await expect(connection.promise().execute('select nope')).rejects.toThrow();
        await once(connection.query('select nope'), 'error');
        await once(connection.execute('select nope'), 'error');
        expect(() => connection.execute('select ?', [undefined], () => {})).toThrow(TypeError);
        await expect(connection.promise().query({ sql: 'select sleep(5)', timeout: 1 })).rejects.toThrow();
      });
      const unknown = {
        error: expect.stringMatching(/^Unknown column 'nope' in '\w+/),
        'error.stack': expect.stringContaining('\n    at '),
        'db.error_code': 'ER_BAD_FIELD_ERROR',
      };
      expect(await db.queries()).toMatchObject([
        ...Array(4).fill(unknown),
        { 'error.type': 'TypeError' },
        { 'db.error_code': 'PROTOCOL_SEQUENCE_TIMEOUT' },
      ]);
    });

    it('ends the spans of statements that a lost, destroyed or closed connection never answers', async () => {
      const { hostname, port } = new URL(db.url);
      const socket = connectSocket(Number(port || 3306), hostname);
      const [lost, destroyed] = [connect({ stream: socket }), connect()];
      await Promise.all(
        [lost, destroyed].map((each) =>
          each
            .on('error', () => {})
            .promise()
            .ping(),
        ),
      );
      await traced(async () => {
        lost.query('select sleep(5)');
        lost.query('select 2');
        socket.destroy();
        await once(lost, 'error');
        destroyed.query('select sleep(5)', () => {});
        destroyed.destroy();
        destroyed.query('select 3');
      });
      const closed = { error: expect.stringContaining('was closed') };
      const gone = { 'db.error_code': 'PROTOCOL_CONNECTION_LOST' };
      expect(await db.queries()).toMatchObject([gone, gone, closed, closed]);
    });

    it('sends no value, literal or password, though the driver interpolates and the server echoes', async () => {
      const pool = createPool({ namedPlaceholders: true }).promise();
      await pool.query('create temporary table t (a varchar(20), b int, unique key by_a (a))');
      await traced(() => pool.query('insert into t set ?', [{ a: SECRET }]));
      await traced(() => pool.query('select :a', { a: SECRET }));
      await traced(() => once(pool.pool.query('select ?', [SECRET]), 'end'));
      const failing = [
        ['query', 'insert into t (a) values (?)', [SECRET]],
        ['query', 'insert into t (a) select a from (select ? as a) s', [SECRET]],
        ['execute', 'insert into t (b) values (?)', [SECRET]],
        ['query', 'select from ?, ?', [`it's ${SECRET}`, `${'x'.repeat(45)}${SECRET}`]],
        ['query', 'select ??', [SECRET]],
        ['query', `select nope, "a\\"${SECRET}" # '${SECRET}'`],
        ['query', "signal sqlstate '45000' set message_text = ?", [`bad ${SECRET}`]],
      ];
      for (const [method, ...args] of failing)
        await expect(traced(() => pool[method](...args))).rejects.toThrow();
      expect((await db.queries())[3].error).toMatch(/^Duplicate entry '\?' for key '(t\.)?by_a'$/);
      expect(await db.sent()).not.toContain(SECRET.slice(0, 6));
      if (!process.env.MYSQL_URL) expect(await db.sent()).not.toContain(new URL(db.url).password);
    });

    it('records values with includeValues, beside the template', async () => {
      sdk.configure({ mysql2: { includeValues: true } });
      const pool = createPool({ namedPlaceholders: true }).promise();
      await traced(() => pool.query("select ?, 'b'", ['a']).then(() => pool.execute('select :n', { n: 1 })));
      expect(await db.queries()).toMatchObject([
        { 'db.query': "select ?, 'b'", 'db.query_args': ['a'] },
        { 'db.query': 'select :n', 'db.query_args': { n: 1 } },
      ]);
    });

    const borrowing = (giveBack) => (pool, sql) =>
      called((done) => pool.getConnection((_, one) => one.query(sql, () => done(one[giveBack]()))));
    it.each([
      [
        'query by promise',
        (pool, sql) =>
          pool
            .promise()
            .query(sql)
            .then(() => mark('after')),
      ],
      [
        'execute by promise',
        (pool, sql) =>
          pool
            .promise()
            .execute(sql)
            .then(() => mark('after')),
      ],
      ['query by callback', (pool, sql) => called((done) => pool.query(sql, done))],
      ['execute by callback', (pool, sql) => called((done) => pool.execute(sql, done))],
      ['query by events', (pool, sql) => called((done) => pool.query(sql).on('end', done))],
      ['a stream', (pool, sql) => called((done) => pool.query(sql).stream().on('data', done))],
      ['getConnection', borrowing('release')],
      ['getConnection, destroying each', borrowing('destroy')],
    ])('keeps twelve traces apart on a pool of one: %s', async (_, work) => {
      const pool = createPool();
      await db.expectOwnTraces((sql) => {
        const worked = work(pool, sql);
        // A stream gives its row before its statement ends.
        return worked.then(() => beeline.runWithoutTrace(() => pool.promise().query('do 0')));
      });
      for (const span of await db.queries()) expect(span['db.pool_wait_ms']).toBeGreaterThan(0);
    });

    it('keeps them apart on one shared connection', async () => {
      const one = connect();
      await db.expectOwnTraces((sql) => called((done) => one.query(sql, done)));
      await db.expectOwnTraces((sql) => called((done) => one.prepare(sql, (_, it) => it.execute(done))), 2);
      await db.expectOwnTraces(() => called((done) => one.ping(done)), 0);
    });

    it('measures the wait for the pool, once, and takes the parent at the call', async () => {
      const pool = createPool().promise();
      const held = await pool.getConnection();
      const heldFor = await traced(async () => {
        const parent = beeline.startSpan({ name: 'parent' });
        const waiting = Promise.all([pool.execute('select 1'), pool.getConnection()]);
        beeline.finishSpan(parent);
        const start = performance.now();
        const elapsed = await sleep(30).then(() => performance.now() - start);
        held.release();
        const [, connection] = await waiting;
        for (const n of [2, 3]) await connection.query(`select ${n}`);
        connection.release();
        return elapsed;
      });
      const waits = (await db.queries()).map(
        (span) => span['db.pool_wait_ms'] && span['db.pool_wait_ms'] > heldFor,
      );
      expect(waits).toEqual([true, true, undefined]);
      expect(await db.paths()).toContain('root > parent > select 1');
    });

    it("shows a pool that is full or cannot connect, and runs a pool's own listeners in no trace", async () => {
      const port = await freePort();
      const refused = createPool({ uri: `mysql://u:${SECRET}@127.0.0.1:${port}/shop` }).promise();
      const full = createPool({ waitForConnections: false });
      const active = [];
      full.on('connection', () => active.push(beeline.traceActive()));
      await traced(async () => {
        await expect(refused.query('select 1')).rejects.toThrow('ECONNREFUSED');
        await full.promise().getConnection();
        await expect(full.promise().getConnection()).rejects.toThrow();
      });
      expect(await sdk.spans()).toMatchObject([
        { name: 'query', 'db.error_code': 'ECONNREFUSED', 'db.name': 'shop', 'db.port': port },
        { name: 'connect', error: 'No connections available.', 'db.pool_wait_ms': expect.any(Number) },
        { name: 'root' },
      ]);
      expect(active).toEqual([false]);
    });

    it('spans a stream until its last row, and adds no listener', async () => {
      const connection = connect();
      const digits = '(select 1 union select 2 union select 3 union select 4 union select 5)';
      await traced(async () => {
        const query = connection.query(`select 1 from ${digits} a, ${digits} b, ${digits} c`);
        expect(query.eventNames()).toEqual([]);
        const stream = query.stream({ highWaterMark: 2 });
        await once(stream, 'readable');
        mark('paused');
        await once(
          stream.resume().on('data', () => {}),
          'end',
        );
        await once(connection.query('select nope').stream(), 'error');
      });
      expect(await sdk.spans()).toMatchObject([
        { name: 'paused' },
        { 'db.rows_affected': 125 },
        { 'db.error_code': 'ER_BAD_FIELD_ERROR' },
        {},
      ]);
    });
  });

  describe('under libraries that need no patch', () => {
    it('keeps context through knex, and the values that it puts in its errors stay home', async () => {
      const knex = require('knex')({ client: 'mysql2', connection: db.url, pool: { min: 0, max: 1 } });
      onTestFinished(() => knex.destroy());
      await db.expectOwnTraces((sql) => knex.raw(sql).then(() => mark('after')));
      await db.expectOwnTraces((sql) => called((done) => knex.raw(sql).asCallback(done)));
      await db.expectOwnTraces((sql) => called((done) => knex.raw(sql).stream().on('end', done).resume()));
      await expect(traced(async () => knex('no_such_table').where({ a: SECRET }))).rejects.toThrow(SECRET);
      expect(await db.sent()).not.toContain(SECRET);
    });

    it('keeps context through Sequelize, and the values that it inlines stay home', async () => {
      const { Sequelize, STRING } = require('sequelize');
      const sequelize = new Sequelize(db.url, {
        dialectModule: require('mysql2'),
        logging: false,
        pool: { max: 1 },
      });
      onTestFinished(() => sequelize.close());
      await sequelize.query('create temporary table users (name varchar(20) primary key)');
      await db.expectOwnTraces((sql) => sequelize.query(sql).then(() => mark('after')));
      const User = sequelize.define(
        'user',
        { name: { type: STRING, primaryKey: true } },
        { timestamps: false },
      );
      sdk.receiver.reset();
      const twice = async () => {
        await User.create({ name: SECRET });
        await User.findAll({ where: { name: SECRET } });
        await User.create({ name: SECRET });
      };
      await expect(traced(twice)).rejects.toThrow();
      expect((await db.queries()).map((span) => span['db.collection'])).toEqual(['users', 'users', 'users']);
      expect(await db.sent()).not.toContain(SECRET);
    });
  });
});
