import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runScript, startScript, waitFor } from 'waggle-testkit';
import { Readers } from '../dist/store/readers.js';
import { Store } from '../dist/store/store.js';
import { clientOf, events, openHive, tempFolder, times } from './support.js';

const cwd = join(__dirname, '..');
const serving = (data) =>
  `require('@waggle/hive').startHive({ port: 0, data: ${JSON.stringify(data)} }).then(({ url }) => console.log(url))`;
const canonical = (fields) => JSON.stringify(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)));
const incoming = (data) => [{ dataset: 'a', time: 1, sampleRate: 1, data }];

async function childHive(data) {
  const app = startScript(serving(data), { cwd });
  return { app, ...clientOf((await app.waitForOutput(/(http\S+)\n/))[1]) };
}

describe('nothing is lost', () => {
  test('any names and JSON values come back, after a restart too', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(
        '',
        '\0',
        '\ud800',
        'x\udc00',
        '__proto__',
        'id',
        'time',
        'rest',
        '*',
        'c0',
        'a',
        'A',
        'a string that is too long to be inlined',
      ),
    );
    const fields = fc
      .array(fc.tuple(text, fc.oneof(text, fc.jsonValue({ maxDepth: 2 }))), { maxLength: 8 })
      .map(Object.fromEntries);
    const sent = JSON.parse(JSON.stringify(fc.sample(fields, { seed: 9, numRuns: 2500 })));
    const first = await openHive();
    for (const part of [sent.slice(0, 30), sent.slice(30)]) {
      await first.send('any', events(...part));
      await first.post('/api/status');
    }
    await first.close();
    const found = await (await openHive({ data: first.data })).exported();
    // The receiving side keeps the digits of large integers by making them text.
    const digits = (json) => json.replace(/"(-?\d{16,20})"/g, '$1');
    expect(found.map(({ data }) => digits(canonical(data)))).toEqual(
      sent.map((data) => digits(canonical(data))),
    );
  });

  test('datasets ignore case, fields do not, and a type may vary', async () => {
    const hive = await openHive();
    await hive.send('My Shop/É', events({ user: 1, User: 'b' }, { user: '1' }));
    await hive.send('my shop/é', [
      { time: '2030-01-01T00:00:00.000123Z', samplerate: 7, data: {} },
      ...events({ user: true }, { user: { id: 1 } }),
    ]);
    expect((await hive.get('/1/datasets')).map(({ name }) => name)).toEqual(['My Shop/É']);
    expect(
      (
        await hive.rows('MY SHOP/É', {
          breakdowns: ['user', 'User'],
          filters: [{ column: 'user', op: 'exists' }],
        })
      ).map(({ user, User }) => [user, User]),
    ).toEqual([
      [1, 'b'],
      ['1', null],
      ['{"id":1}', null],
      [true, null],
    ]);
    expect((await hive.exported())[2]).toEqual({
      dataset: 'My Shop/É',
      time: '2030-01-01T00:00:00.000123Z',
      samplerate: 7,
      data: {},
    });
    expect(await hive.post('/1/batch/__ALL__', events({}))).toMatchObject([{ status: 400 }]);
  });

  test('30,000 names can all be queried, and a field that becomes common keeps its early values', async () => {
    const hive = await openHive();
    const wide = times(20, (row) =>
      Object.fromEntries(times(1500, (index) => [`f${row * 1500 + index}`, index])),
    );
    await hive.send('wide', events({ late: 1 }, ...wide.slice(0, 1)));
    await hive.post('/api/status');
    await hive.send('wide', events(...wide.slice(1)));
    await hive.post('/api/status');
    await hive.send(
      'wide',
      events({ unlisted: 1, f100: 1 }, ...times(1200, () => ({ f100: 1, unlisted: 1 }))),
    );
    await hive.close();

    const again = await openHive({ data: hive.data });
    const calculations = ['f1', 'f100', 'f29999', 'unlisted'].map((column) => ({
      op: 'SUM',
      column,
      name: `${column}.`,
    }));
    expect(await again.rows('wide', { calculations })).toEqual([
      { 'f1.': 1, 'f100.': 1301, 'f29999.': 1499, 'unlisted.': 1201 },
    ]);
    expect((await again.exported()).slice(1, 21).map(({ data }) => canonical(data))).toEqual(
      wide.map(canonical),
    );
    expect((await again.post('/api/columns', { dataset: 'wide' })).truncated).toBe(true);
  });

  test('an acknowledged event is visible at once, while other senders add columns', async () => {
    const hive = await openHive();
    const senders = times(6, async (sender) => {
      for (let round = 1; round <= 6; round++) {
        await hive.send('busy', events({ sender, [`new.${sender}.${round}`]: 1 }));
        expect(await hive.rows('busy', { filters: [{ column: 'sender', op: '=', value: sender }] })).toEqual([
          { COUNT: round },
        ]);
      }
    });
    await Promise.all(senders);
  });

  test('kill -9 neither loses nor repeats an acknowledged event', async () => {
    const data = tempFolder();
    const acknowledged = [];
    let batches = 0;
    for (const killAfter of [1, 25, 70]) {
      const hive = await childHive(data);
      const senders = times(4, async (sender) => {
        for (;;) {
          const batch = batches++;
          await hive.send(
            `set${sender % 2}`,
            times(100, () => ({ data: { batch, [`column${batch}`]: 'x' } })),
          );
          if (acknowledged.push(batch) >= killAfter) hive.app.child.kill('SIGKILL');
          // Reading starts a fold, which the kill may then interrupt.
          if (batch % 5 === 0) await hive.post('/api/status');
        }
      });
      await Promise.allSettled(senders);
      expect((await hive.app.exited).signal).toBe('SIGKILL');
    }
    const rows = await (await openHive({ data })).rows('__all__', { breakdowns: ['batch'] });
    expect(rows.map(({ batch }) => batch)).toEqual(expect.arrayContaining(acknowledged));
    expect(new Set(rows.map(({ COUNT }) => COUNT))).toEqual(new Set([100]));
  }, 180_000);

  test('a journal file that was folded but not yet deleted is not read again; a torn line costs only itself', async () => {
    const data = tempFolder();
    const store = await Store.open(data, console.warn);
    await store.append(incoming({ n: 1 }));
    const line = readFileSync(join(data, 'journal-1.jsonl'), 'utf8');
    await store.close();
    expect(readdirSync(data)).toEqual(['hive.duckdb']);
    writeFileSync(join(data, 'journal-1.jsonl'), line);
    appendFileSync(
      join(data, 'journal-9.jsonl'),
      line.slice(0, 20) + line.replace('"n":1', '"n":2') + line.slice(0, 20),
    );
    const hive = await openHive({ data });
    expect((await hive.exported()).map((event) => event.data)).toEqual([{ n: 1 }, { n: 2 }]);
    expect(hive.warnings).toEqual([expect.stringContaining('damaged line')]);
  });

  test('events outlive a fold that fails', async () => {
    const store = await Store.open(tempFolder(), () => {});
    const run = (sql) => store.database.write((connection) => connection.run(sql));
    await run('ALTER TABLE folded RENAME TO away');
    await store.append(incoming({ n: 1 }));
    await expect(store.settle()).rejects.toThrow('safe in the journal');
    await store.append(incoming({ n: 2 }));
    await run('ALTER TABLE away RENAME TO folded');
    await store.settle();
    expect(await store.readers.all({ sql: 'SELECT id, c0 FROM events_1' })).toEqual([
      [1, 1],
      [2, 2],
    ]);
    await store.close();
  });
});

test('events too large for one page of an export all come out, in order', async () => {
  const hive = await openHive();
  for (let first = 0; first < 20; first += 5)
    await hive.send(
      'large',
      times(5, (index) => ({ data: { n: first + index, text: 'x'.repeat(900_000) } })),
    );
  expect((await hive.exported()).map(({ data }) => [data.n, data.text.length])).toEqual(
    times(20, (n) => [n, 900_000]),
  );
});

test('OTLP and single events are stored', async () => {
  const hive = await openHive();
  const span = {
    traceId: 'ab'.repeat(16),
    spanId: 'cd'.repeat(8),
    name: 'work',
    startTimeUnixNano: '1700000000000000000',
    endTimeUnixNano: '1700000000250000000',
  };
  const resource = { attributes: [{ key: 'service.name', value: { stringValue: 'otel' } }] };
  const body = JSON.stringify({ resourceSpans: [{ resource, scopeSpans: [{ spans: [span] }] }] });
  await fetch(`${hive.url}/v1/traces`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  await hive.post('/1/events/single', { a: 1 });
  expect(await hive.exported()).toMatchObject([
    { dataset: 'otel', data: { name: 'work', duration_ms: 250 } },
    { dataset: 'single', data: { a: 1 } },
  ]);
});

test('a second hive on the folder is refused, in this process and in another', async () => {
  const first = await openHive();
  await expect(openHive({ data: join(first.data, '.') })).rejects.toThrow(
    /Another hive \(in this process\) is using/,
  );
  expect((await runScript(serving(first.data), { cwd })).stderr).toContain(
    `Another hive (process ${process.pid}) is using`,
  );
  await first.send('still', events({ working: true }));
  await first.close();
  expect(await (await openHive({ data: first.data })).exported()).toHaveLength(1);
});

test('a port in use is named, and frees the folder', async () => {
  const [data, port] = [tempFolder(), Number(new URL((await openHive()).url).port)];
  await expect(openHive({ data, port })).rejects.toThrow(
    `Cannot listen on port ${port} of 127.0.0.1: it is in use`,
  );
  await openHive({ data });
});

test('a newer format, and a file that is no store, are refused', async () => {
  const { data, close } = await openHive();
  await close();
  const instance = await DuckDBInstance.create(join(data, 'hive.duckdb'));
  const connection = await instance.connect();
  await connection.run("UPDATE meta SET value = '2' WHERE key = 'format'");
  connection.closeSync();
  instance.closeSync();
  await expect(openHive({ data })).rejects.toThrow(/has format 2, and this hive reads up to 1\. Upgrade/);
  writeFileSync(join(data, 'hive.duckdb'), 'my notes');
  await expect(openHive({ data })).rejects.toThrow('Cannot open the store');
  expect(readFileSync(join(data, 'hive.duckdb'), 'utf8')).toBe('my notes');
});

test('retention counts from arrival, and applies while the hive runs', async () => {
  const lasting = await openHive({ retentionDays: 1 });
  await lasting.send('old', [{ time: '2001-01-01T00:00:00Z', data: { a: 1 } }]);
  await lasting.close();
  const again = await openHive({ data: lasting.data, retentionDays: 1 });
  expect(await again.exported()).toHaveLength(1);
  await again.close();

  const brief = await openHive({ data: lasting.data, retentionDays: 0.2 / 86_400 });
  await brief.send('old', events({ a: 2 }));
  await waitFor(async () => (await brief.post('/api/status')).datasets[0].events === 0);
  expect(await brief.exported()).toEqual([]);
});

test('a dataset can be deleted, and its name used again', async () => {
  const hive = await openHive();
  await hive.send('gone', events({ a: 1 }));
  expect(await hive.get('/1/columns/gone')).toEqual([{ key_name: 'a', type: 'float' }]);
  expect((await hive.call('DELETE', '/1/datasets/GONE')).status).toBe(204);
  expect((await hive.call('GET', '/1/datasets/gone')).status).toBe(404);
  await hive.send('gone', events({ b: 'x' }));
  expect(await hive.exported()).toMatchObject([{ data: { b: 'x' } }]);
});

test('DuckDB may not load extensions or touch other files', async () => {
  const outside = join(tempFolder(), 'outside.csv');
  const store = await Store.open(tempFolder(), console.warn);
  const all = (sql) => store.readers.all({ sql });
  const settings = ['autoinstall_known_extensions', 'autoload_known_extensions', 'enable_external_access'];
  expect(await all(`SELECT ${settings.map((name) => `current_setting('${name}')`)}`)).toEqual([
    [false, false, false],
  ]);
  await expect(all(`COPY (SELECT 1) TO '${outside}'`)).rejects.toThrow('disabled by configuration');
  await expect(all('SET autoload_known_extensions = true')).rejects.toThrow('locked');
  expect(existsSync(outside)).toBe(false);
  await store.close();
});

describe('endless queries', () => {
  const endless = { sql: 'SELECT sum(hash(range)) FROM range(1000000000000000)' };

  test('do not hold up ingest, or stopping', async () => {
    const store = await Store.open(tempFolder(), console.warn);
    const queries = Promise.allSettled(times(6, () => store.readers.all(endless)));
    await store.append(incoming({ n: 1 }));
    await store.settle();
    expect(store.datasets.get('a').extent.events).toBe(1);
    await store.close();
    expect((await queries).map(({ reason }) => reason.status)).toEqual(times(6, () => 503));
  });

  test('end at their deadline', async () => {
    const instance = await DuckDBInstance.create();
    const readers = await Readers.open(instance, 20);
    await expect(readers.all(endless)).rejects.toMatchObject({ status: 504 });
    await readers.close();
    instance.closeSync();
  });
});
