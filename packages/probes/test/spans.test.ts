import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Receiver, runScript, startReceiver } from 'waggle-testkit';

let receiver: Receiver;
beforeAll(async () => {
  receiver = await startReceiver();
});
afterAll(() => receiver.close());

/** Runs `body` in an app of its own. `tree` has a line of `parent > name` for each event that was sent. */
async function run(body: string, env = {}) {
  receiver.reset();
  const result = await runScript(
    `const beeline = require('@waggle/core')({ apiHost: '${receiver.url}', dataset: 'test' });
     const { traceProbes, traceChannel, traceJob, traceScript } = require('@waggle/probes/spans');
     const { createTracer } = require('@waggle/probes');
     const tx = require('@waggle/probes/transactions');
     const dc = require('node:diagnostics_channel');
     const inTrace = (fn, name = 'root') => beeline.withTrace({ name }, fn);
     const span = (name) => beeline.withSpan({ name }, () => {});
     const tick = () => new Promise(setImmediate);
     (async () => { ${body} })();`,
    { cwd: __dirname, env },
  );
  const { spans } = receiver;
  const names = new Map(
    spans.filter((span) => span['trace.span_id']).map((span) => [span['trace.span_id'], span.name]),
  );
  const tree = spans
    .map((span) => `${names.get(span['trace.parent_id']) ?? ''} > ${span.name}`.trim())
    .sort();
  return { ...result, spans, tree, named: (name) => spans.find((span) => span.name === name) };
}

describe('traceProbes', () => {
  test('makes span events of class probes, once, until stopped', async () => {
    const { tree, named } = await run(`
      const stale = traceProbes();
      const stop = traceProbes();
      stale();
      class Store {
        constructor(parent) { this.tracer = createTracer(this, { parent, props: { table: 'users' } }); }
        get() { this.tracer.trace('read', { row: 7, password: 'hunter2', name: 'mine', socket: new Map() }); }
      }
      const store = new Store(new Store().tracer);
      store.get();
      inTrace(() => { store.get(); stop(); store.get(); });`);

    expect(tree).toEqual(['> root', 'root > Store.get']);
    expect(named('Store.get')).toMatchObject({
      'meta.annotation_type': 'span_event',
      'probe.class': 'Store',
      'probe.object_id': 2,
      'probe.object.table': 'users',
      'probe.parent_class': 'Store',
      'probe.parent_id': 1,
      'probe.id': 'read',
      'code.function.name': 'get',
      'code.line.number': expect.any(Number),
      row: 7,
      password: 'REDACTED',
      'message.name': 'mine',
      socket: '[Map]',
    });
  });

  test('makes spans of transactions, which continue and end from any context', async () => {
    const { tree, named } = await run(`
      const stop = traceProbes();
      tx.end(tx.start('outside'));
      const a = inTrace(() => tx.start({ name: 'query', table: 'users' }), 'one');
      const b = inTrace(() => (tx.start('leaked'), tx.start('upload')), 'two');
      await tick();
      tx.continue(a, 'sent');
      tx.end(b, new RangeError('too big'));
      tx.end(tx.end(a, { rows: 3 }));
      stop();`);

    expect(tree).toEqual(['> one', '> two', 'one > query', 'query > sent', 'two > leaked', 'two > upload']);
    expect(named('query')).toMatchObject({ table: 'users', rows: 3, 'transaction.id': '2' });
    expect(named('upload')).toMatchObject({ error: 'too big', 'error.type': 'RangeError' });
    expect(named('leaked')['meta.unfinished']).toBe(true);
  });

  test('starts traces if asked, and ends the oldest of too many open', async () => {
    const { spans } = await run(`
      traceProbes({ startTrace: true });
      for (let count = 0; count < 10_002; count++) tx.start('t' + count);`);
    expect(spans).toMatchObject(
      ['t0', 't1'].map((name) => ({ name, 'meta.span_type': 'root', 'meta.unfinished': true })),
    );
  });
});

describe('traceChannel', () => {
  test('maps a message to fields, and keeps secrets and ids safe', async () => {
    const { tree, spans, stdout } = await run(`
      traceChannel('cache');
      const stop = traceChannel('cache');
      const publish = (message) => dc.channel('cache').publish(message);
      publish({ outside: true });
      inTrace(() => {
        publish({
          hit: true, url: new URL('https://u:hunter2@db/?token=hunter2'), apiKey: 'hunter2', at: new Date(0),
          headers: { cookie: 'hunter2' }, 'trace.trace_id': 'forged', error: new Error('stale'),
          get effect() { console.log('getter ran'); },
        });
        publish('just text');
        stop();
        publish({ after: true });
      });
      console.log(dc.hasSubscribers('cache'), dc.hasSubscribers('tracing:cache:start'));`);

    expect(tree).toEqual(['> root', 'root > cache', 'root > cache']);
    expect(spans.slice(0, 2)).toMatchObject([
      { hit: true, at: '1970-01-01T00:00:00.000Z', headers: '[Object]', error: 'stale', duration_ms: 0 },
      { message: 'just text', 'trace.trace_id': spans[0]['trace.trace_id'] },
    ]);
    expect(JSON.stringify(spans)).not.toContain('hunter2');
    expect(stdout).toBe('false false\n');
  });

  test('takes a mapping that names and times the span, and survives one that throws', async () => {
    const { tree, code, stderr, named } = await run(`
      traceChannel('jobs', { fields: ({ job }, name) => ({ name: name + ' ' + job.id, duration_ms: job.ms }) });
      inTrace(() => [{ job: { id: 1, ms: 60000 } }, {}].forEach((message) => dc.channel('jobs').publish(message)));`);

    expect([code, tree]).toEqual([0, ['> root', 'root > jobs', 'root > jobs 1']]);
    expect(named('jobs 1').duration_ms).toBe(60_000);
    const [job, , root] = receiver.events.map(({ time }) => Date.parse(time));
    expect(root - job).toBeGreaterThan(30_000);
    expect(stderr).toContain('tracing the channel jobs');
  });

  test('follows sync, promise and callback operations to their true end, with work nested inside', async () => {
    const { tree, spans, stdout } = await run(`
      traceChannel('db', { fields: ({ op, result }) => ({ name: op, result }) });
      const db = dc.tracingChannel('db');
      await inTrace(async () => {
        const results = [db.traceSync(() => (span('in sync'), 1), { op: 'sync' })];
        db.traceSync(() => {}, { op: 'void' });
        results.push(...await Promise.all(['p1', 'p2'].map((op) =>
          db.tracePromise(async () => (await tick(), span('in ' + op), op), { op }))));
        let pooled;
        db.traceCallback((done) => { pooled = done; }, 0, { op: 'callback' }, null, () => span('after callback'));
        beeline.runWithoutTrace(() => pooled(null, 4));
        console.log(results.join());
      });`);

    expect(stdout).toBe('1,p1,p2\n');
    expect(tree).toEqual([
      '> root',
      'p1 > in p1',
      'p2 > in p2',
      'root > after callback',
      'root > callback',
      'root > p1',
      'root > p2',
      'root > sync',
      'root > void',
      'sync > in sync',
    ]);
    expect(spans.flatMap(({ result }) => result ?? [])).toEqual([1, 'p1', 'p2', 4]);
  });

  test('records each form of failure, and by default no result', async () => {
    const { spans } = await run(`
      traceChannel('db', { startTrace: true });
      const db = dc.tracingChannel('db');
      try { db.traceSync(() => { throw new Error('sync'); }); } catch {}
      await db.tracePromise(() => Promise.reject(new Error('promise'))).catch(() => {});
      db.traceCallback((done) => done(new Error('callback')), 0, {}, null, () => {});
      db.traceSync(() => 'hunter2', { table: 'users' });`);

    expect(spans.map(({ error, table }) => error ?? table)).toEqual(['sync', 'promise', 'callback', 'users']);
    expect(new Set(spans.map((span) => span['trace.trace_id'])).size).toBe(4);
    expect(JSON.stringify(spans)).not.toContain('hunter2');
  });

  test('follows a publisher that only publishes start and end', async () => {
    const { tree } = await run(`
      traceChannel('manual', { sync: true });
      const { start, end } = dc.tracingChannel('manual');
      const message = {};
      inTrace(() => [start, end, start, end].forEach((phase) => phase.publish(message)));`);
    expect(tree).toEqual(['> root', 'root > manual', 'root > manual']);
  });

  test("traces one of Node's own channels, and not the SDK's sends", async () => {
    const { spans, tree } = await run(`
      traceChannel('undici:request:create', { fields: ({ request }) => ({ name: request.path }) });
      await inTrace(async () => (await fetch('${receiver.url}/hello')).text());`);
    expect(tree).toEqual(['> root', 'root > /hello']);
    expect(spans[0]['meta.type']).toBe('diagnostics_channel');
  });
});

describe('jobs and scripts', () => {
  test('each run of a job is its own trace, linked to its cause', async () => {
    const { spans, stdout, named } = await run(`
      const queue = { base: 10, run: traceJob('resize', async function (n) {
        await tick();
        if (n < 0) throw new Error('negative');
        span('step');
        return this.base + n;
      }) };
      console.log(await inTrace(() => queue.run(1)), await queue.run(-1).catch(String), queue.run.length);`);

    expect(stdout).toBe('11 Error: negative 1\n');
    const runs = spans.filter(({ name }) => name === 'resize');
    expect(runs).toMatchObject([{ 'meta.span_type': 'root', 'meta.type': 'job' }, { error: 'negative' }]);
    expect(new Set([...runs, named('root')].map((span) => span['trace.trace_id'])).size).toBe(3);
    expect(named('step')['trace.parent_id']).toBe(runs[0]['trace.span_id']);
    expect(named(undefined)['trace.link.span_id']).toBe(named('root')['trace.span_id']);
  });

  test.each([
    ['an async job', `traceJob('job', async () => { throw new Error('bad row'); })();`],
    ['a script', `traceScript(() => Promise.reject(new Error('bad row')));`],
  ])('%s whose failure nobody handles still fails the process', async (_kind, body) => {
    const { code, stderr } = await run(body);
    expect([code, stderr]).toEqual([1, expect.stringContaining('bad row')]);
  });

  test('a job that returns a promise which the app handles elsewhere does not', async () => {
    const { code, named } = await run(`
      const shared = Promise.reject(new Error('bad row'));
      shared.catch(() => {});
      if (traceJob('job', () => shared)() !== shared) process.exitCode = 2;`);
    expect([code, named('job').error]).toEqual([0, 'bad row']);
  });

  const NPM = { npm_lifecycle_event: 'db:migrate', npm_package_name: 'shop', npm_package_version: '1.2.3' };

  test('a script that crashes is delivered first, and still crashes', async () => {
    const { code, tree, named } = await run(
      `traceScript(() => { span('step'); throw new Error('bad row'); });`,
      NPM,
    );
    expect([code, tree]).toEqual([1, ['> db:migrate', 'db:migrate > step']]);
    expect(named('db:migrate')).toMatchObject({ error: 'bad row', 'npm.package.name': 'shop' });
  });

  test('a script may exit as soon as it has its result', async () => {
    const { code, spans } = await run(`process.exit(await traceScript(() => (process.exitCode = 3)));`, {
      npm_lifecycle_event: undefined,
    });
    expect([code, spans]).toMatchObject([3, [{ name: 'node', 'script.exit_code': 3, error: 'exit code 3' }]]);
  });
});

test('a library that leaves probes in loads nothing else', async () => {
  const { stdout } = await runScript(
    `require('@waggle/probes'); require('@waggle/probes/transactions');
     console.log(Object.keys(require.cache).filter((file) => !/probes.dist/.test(file)));`,
    { cwd: __dirname },
  );
  expect(stdout).toBe('[]\n');
});
