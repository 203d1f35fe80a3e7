import { describe, expect, it } from 'vitest';
import { hasServer } from 'waggle-testkit';
import { useMysql } from './support.js';

const SETTINGS = "apiHost: process.env.API_HOST, writeKey: 'k', dataset: 'app', serviceName: 'app'";
const start = (options = '') =>
  `const beeline = require('@waggle/core')({ ${SETTINGS}, instrumentations: [require('./dist/index.js')], ${options} });`;

const PROGRAM = `
  const mysql = require(process.env.ALIAS);
  const { once } = require('node:events');
  const print = (...args) => console.log(JSON.stringify(args));
  const shape = (error) => error && [error.name, error.message, error.sql, Object.keys(error)];
  process.on('unhandledRejection', (error) => print('unhandled', shape(error)));
  async function main() {
    const connection = mysql.createConnection(process.env.MYSQL_URL);
    const pool = mysql.createPool({ uri: process.env.MYSQL_URL, connectionLimit: 1 });
    for (const event of ['connection', 'acquire', 'enqueue', 'release']) pool.on(event, () => print(event));
    for (const target of [connection, pool]) {
      for (const method of ['query', 'execute']) {
        print(target[method].name, target[method].length);
        await Promise.all(['select ?', 'select nope, ?'].map((sql) => new Promise((done) => {
          const options = { sql, values: ['a'] };
          const command = target[method](options, (...args) => done(print(args.length, shape(args[0]), args[1], options)));
          print(command && [command.sql, Object.keys(command), command.eventNames()]);
        })));
        target.promise()[method]('select nope');
        print((await target.promise()[method]('select ?', [1]))[0]);
        await new Promise(setImmediate);
      }
      await once(target.query('select 1 union select 2').stream().on('data', print), 'end');
    }
    try { connection.execute('select ?', 'not a list'); } catch (error) { print(shape(error)); }
    await pool.promise().end();
    await pool.promise().query('select 1').catch((error) => print(shape(error)));
    print(Object.keys(connection), Object.keys(pool));
    await flush();
    connection.query('select unheard');
  }`;

describe.skipIf(!hasServer('mysql', 'the mysql2 process tests'))('mysql2 in a process of its own', () => {
  const db = useMysql();

  describe.each(['mysql2', 'mysql2-oldest'])('%s', (ALIAS) => {
    const env = { ALIAS };

    it('behaves the same with the SDK as without', async () => {
      const without = await db.run(`const flush = () => {}; ${PROGRAM} main();`, { env });
      const withSdk = await db.run(
        `${start()} const { flush } = beeline; ${PROGRAM} beeline.withTrace({}, main);`,
        { env },
      );
      expect(without.stdout.match(/unhandled/g)).toHaveLength(4);
      expect(withSdk.stdout).toBe(without.stdout);
      for (const { code, stderr } of [without, withSdk])
        expect([code, stderr]).toEqual([1, expect.stringContaining("column 'unheard'")]);
      expect(await db.queries()).toHaveLength(20);
    });

    const promised = `require('${ALIAS}/promise')`;
    const pool = 'const pool = mysql.createPool(process.env.MYSQL_URL);';
    const handing = start('disableInstrumentationOnLoad: true');
    it.each([
      ['only mysql2/promise', `${start()} const mysql = ${promised}; ${pool}`],
      [
        'a pool in use before the SDK starts',
        `const mysql = ${promised}; ${pool} await pool.query('select 0'); ${start()}`,
      ],
      ['an import before the SDK', `import mysql from '${ALIAS}/promise'; ${pool} ${start()}`],
      ['an import after the SDK', `${start()} const mysql = await import('${ALIAS}/promise'); ${pool}`],
      [
        'mysql2/promise handed over',
        `${handing} const mysql = beeline.instrument('mysql2/promise', ${promised}); ${pool}`,
      ],
      [
        'mysql2 handed over',
        `${handing} beeline.instrument('mysql2', require('${ALIAS}')); const mysql = ${promised}; ${pool}`,
      ],
    ])('traces %s', async (_, setUp) => {
      const source = `
        const require = (await import('node:module')).createRequire(import.meta.url);
        ${setUp}
        await beeline.withTrace({ name: 'root' }, async () => {
          await pool.query('select 1');
          await (await pool.getConnection()).execute('select 2');
        });
        await Promise.all([pool.end(), beeline.flush()]);`;
      expect(await db.run(source, { esm: true })).toMatchObject({ code: 0, stderr: '' });
      expect(await db.paths()).toEqual(['root', 'root > select 1', 'root > select 2']);
    });
  });

  it('leaves mysql2 2 untouched, with one warning', async () => {
    const { stderr } = await db.run(`${start()}
      const connection = require('mysql2-unsupported').createConnection(process.env.MYSQL_URL).promise();
      beeline.withTrace({ name: 'root' }, () => connection.query('select 1')).then(() => connection.end()).then(beeline.flush);`);
    expect(stderr.match(/mysql2 2\.3\.3 is outside/g)).toHaveLength(1);
    expect(await db.paths()).toEqual(['root']);
  });

  it('has every field that Beeline has', async () => {
    const program = `
      const connection = require('mysql2').createConnection(process.env.MYSQL_URL);
      const root = beeline.startTrace({ name: 'root' });
      connection.query('select ?', [1], () => {
        beeline.finishTrace(root);
        connection.end(() => beeline.flush());
      });`;
    await db.run(`const beeline = require('honeycomb-beeline')({ ${SETTINGS} }); ${program}`);
    await db.run(`${start()} ${program}`);
    const [theirs, ours] = await db.queries();
    const types = Object.entries(theirs).map(([key, value]) => [key, expect.any(value.constructor)]);
    expect(ours).toMatchObject(Object.fromEntries(types));
    for (const key of ['name', 'meta.type', 'db.query']) expect(ours[key]).toBe(theirs[key]);
  });
});
