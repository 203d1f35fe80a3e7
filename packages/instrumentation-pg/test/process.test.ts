import { describe, expect, it } from 'vitest';
import { hasServer, named } from 'waggle-testkit';
import { CONFIG, paths, queries, run, usePostgres } from './support.js';

const OPTIONS = `{ ...${CONFIG}, instrumentations: [require('./dist/index.js')] }`;
const START = `const beeline = require('@waggle/core')(${OPTIONS});`;
const QUERY = `
  beeline.withTrace({ name: 'root' }, () => pool.query('select 1')).then(() => pool.end()).then(beeline.flush);`;

const PROGRAM = `
  const pg = require(process.env.ALIAS);
  const Cursor = require('pg-cursor');
  const QueryStream = require('pg-query-stream');
  const log = (...args) => console.log(JSON.stringify(args));
  const describe = (error) => [error.constructor.name, error.message, Object.keys(error)];
  process.on('unhandledRejection', (error) => log('unhandled', describe(error)));
  process.once('uncaughtException', (error) => log('uncaught', describe(error)));
  const connectionString = process.env.PG_URL;
  async function main() {
    const client = new pg.Client({ connectionString });
    const pool = new pg.Pool({ connectionString, max: 1 });
    for (const event of ['connect', 'acquire', 'release']) pool.on(event, () => log(event));
    await client.connect();
    log([client.query, client.connect, pool.query, pool.connect].map((fn) => [fn.name, fn.length]));
    for (const target of [client, pool]) {
      const config = { text: 'select $1::int as n', values: [1] };
      log((await target.query(config)).rows, Object.keys(config));
      await Promise.all([1, 2].map((n) => new Promise((done) => {
        log(typeof target.query('select ' + n, (...args) => done(log(args.length, args[0], args[1].rows))));
      })));
      try { await target.query("select 'a'::int"); } catch (error) {
        log(describe(error), error.stack.split('\\n')[0], /async main/.test(error.stack));
      }
      try { await target.query('select $1', 'not a list'); } catch (error) { log(describe(error)); }
      target.query('select nope');
      await target.query('select 1');
    }
    try { client.query(); } catch (error) { log(describe(error)); }
    const cursor = client.query(new Cursor('select generate_series(1, 3)'));
    log(await cursor.read(2), await cursor.read(2), Object.keys(cursor), cursor.eventNames());
    const stream = client.query(new QueryStream('select generate_series(1, 3)'));
    log(await stream.toArray(), Object.keys(stream), Object.keys(client), Object.keys(pool));
    client.query('select 1', () => process.nextTick(() => { throw new Error('from a callback'); }));
    await client.query('select 1');
    await pool.end();
    await flush();
    client.query(new pg.Query('select unheard'));
  }`;

describe.skipIf(!hasServer('postgres', 'the pg process tests'))('pg in a process of its own', () => {
  const db = usePostgres();

  it.each(['pg', 'pg-oldest'])('behaves the same with the SDK as without: %s', async (ALIAS) => {
    const env = { ALIAS };
    const plain = await run(`const flush = async () => {}; ${PROGRAM} main();`, db, { env });
    const traced = await run(
      `${START} const { flush } = beeline; ${PROGRAM} beeline.withTrace({}, main);`,
      db,
      { env },
    );
    expect(plain.stdout).toMatch(/unhandled.*uncaught/s);
    expect([traced.stdout, traced.code]).toEqual([plain.stdout, 1]);
    expect([plain.code, traced.stderr]).toEqual([1, expect.stringContaining('"unheard" does not exist')]);
    expect(queries(db.sdk.receiver.spans)).toHaveLength(19);
  });

  const POOL = 'const pool = new pg.Pool({ connectionString: process.env.PG_URL });';
  const ESM_REQUIRE =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  it.each([
    [
      'a pool in use before the SDK starts',
      `const pg = require('pg'); ${POOL} pool.query('select 0', () => { ${START} ${QUERY} });`,
      false,
    ],
    [
      'an ES module that imports pg first',
      `import * as pg from 'pg'; ${ESM_REQUIRE} ${POOL} ${START} ${QUERY}`,
      true,
    ],
    [
      'an ES module that imports pg later',
      `${ESM_REQUIRE} ${START} const pg = await import('pg'); ${POOL} ${QUERY}`,
      true,
    ],
    [
      'a module handed over',
      `const beeline = require('@waggle/core')({ ...${OPTIONS}, disableInstrumentationOnLoad: true });
       const pg = beeline.instrument('pg', require('pg')); ${POOL} ${QUERY}`,
      false,
    ],
  ])('traces %s', async (_, source, esm) => {
    expect(await run(source, db, { esm })).toMatchObject({ code: 0, stderr: '' });
    expect(paths(db.sdk.receiver.spans)).toEqual(['root', 'root > select 1']);
  });

  it('leaves pg 7 untouched, with one warning', async () => {
    const { stdout, stderr } = await run(
      `const { Client } = require('pg-unsupported'); const { query } = Client.prototype;
       ${START} console.log(query === Client.prototype.query);`,
      db,
    );
    expect([stdout, stderr.match(/pg 7\.18\.2 is outside/g).length]).toEqual(['true\n', 1]);
  });

  it('has every field that Beeline has, with the same value or type', async () => {
    const program = `
      const client = new (require('pg').Client)(process.env.PG_URL);
      client.connect().then(async () => {
        const root = beeline.startTrace({ name: 'root' });
        await client.query({ name: 'one', text: 'select $1::int', values: [1] });
        await client.query('select nope()').catch(() => {});
        beeline.finishTrace(root);
        await Promise.all([client.end(), beeline.flush()]);
      });`;
    await run(`const beeline = require('honeycomb-beeline')(${CONFIG}); ${program}`, db);
    const theirs = queries(db.sdk.receiver.spans);
    db.sdk.receiver.reset();
    await run(
      `const beeline = require('@waggle/core')({ ...${OPTIONS}, pg: { includeValues: true } }); ${program}`,
      db,
    );
    const ours = queries(db.sdk.receiver.spans);
    expect([theirs.length, ours.length]).toEqual([2, 2]);
    for (const [index, span] of theirs.entries()) {
      for (const [key, value] of Object.entries(span).filter(([, each]) => each !== null)) {
        const isExact = /^(?:name|meta\.type|db\.(?!error_stack))/.test(key);
        expect(ours[index][key], key).toEqual(isExact ? value : expect.any(value.constructor));
      }
    }
    expect(named(db.sdk.receiver.spans, 'root')['totals.pg.query.count']).toBe(2);
  });
});
