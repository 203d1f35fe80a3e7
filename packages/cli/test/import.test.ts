import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ESCAPES, folder, hiveWithCommands, scriptedServer, start, UNSAFE } from './hive-support.js';

const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
const parsed = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const write = (name, content) => writeFileSync(join(folder, name), content);
const event = (data, dataset = 'Shop', second = 0) => ({
  dataset,
  time: `2030-01-01T00:00:0${second}.000123Z`,
  samplerate: 3,
  data,
});

test('import and export carry events there and back, and show progress', async () => {
  const { waggle } = await hiveWithCommands();
  const events = [
    ...Array.from({ length: 3000 }, (_, n) => event({ n, text: 'é'.repeat(400) })),
    event({ [ESCAPES]: [null] }, 'a/b', 5),
  ];
  write('in.jsonl', Buffer.from(`\ufeff${jsonLines(events).replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(await waggle('import', 'in.jsonl')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^importing: .*%\)\n.*imported 3,001 events\n$/s),
  });
  expect(await waggle('export', 'out.jsonl')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^exporting: .*%\)\n.*exported 3,001 events\n$/s),
  });
  expect(parsed(readFileSync(join(folder, 'out.jsonl'), 'utf8'))).toEqual(events);

  const { stdout } = await waggle('export', '--start', '2030-01-01T00:00:05Z');
  expect(stdout).not.toMatch(UNSAFE);
  expect(parsed(stdout)).toEqual(events.slice(-1));
});

test('a bad line stops a file before anything is sent; a refused event is named, and the rest are kept', async () => {
  const { waggle, env } = await hiveWithCommands();
  write('bad.jsonl', jsonLines([event({ a: 1 }), { data: { a: 2 } }]));
  expect(await waggle('import', 'bad.jsonl')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('bad.jsonl:2: the event names no dataset'),
  });

  const app = start(['import', '-', '--dataset', 'piped'], env);
  app.child.stdin.end(jsonLines([{ time: 'yesterday', data: {} }, event({ a: 3 })]));
  expect(await app.exited).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/-:1: refused: time.*imported 1 event\n.*1 event refused/s),
  });
  expect(parsed((await waggle('export')).stdout)).toEqual([event({ a: 3 }, 'piped')]);
});

test('import keeps every digit of a 64-bit integer', async () => {
  const { waggle } = await hiveWithCommands();
  write('ids.jsonl', '{"dataset":"d","data":{"id":9007199254740993}}\n');
  await waggle('import', 'ids.jsonl');
  expect(parsed((await waggle('export')).stdout)[0].data).toEqual({ id: '9007199254740993' });
});

test('import waits for a busy server', async () => {
  const server = await scriptedServer([429, { error: 'busy' }], [200, [{ status: 202 }]]);
  write('one.jsonl', jsonLines([event({ a: 1 })]));
  expect((await start(['import', 'one.jsonl', '--api-host', server.url]).exited).code).toBe(0);
  expect(server.requests).toHaveLength(2);
});

test('an export that breaks off fails, and leaves the earlier file alone', async () => {
  const server = await scriptedServer([
    200,
    (response) => response.write('{}\n', () => response.socket.end()),
    { 'x-event-count': 9 },
  ]);
  write('kept.jsonl', 'earlier');
  expect(await start(['export', 'kept.jsonl', '--api-host', server.url]).exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('broke off'),
  });
  expect(readFileSync(join(folder, 'kept.jsonl'), 'utf8')).toBe('earlier');
  expect(readdirSync(folder).filter((name) => name.endsWith('.partial'))).toEqual([]);
});
