import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { freePort } from 'waggle-testkit';
import { parseDuration, parseMoment } from '../src/arguments.js';
import { specOf } from '../src/hive/query-flags.js';
import { ESCAPES, folder, hiveWithCommands, scriptedServer, start, UNSAFE } from './hive-support.js';

let hive: Awaited<ReturnType<typeof hiveWithCommands>>;
beforeAll(async () => {
  hive = await hiveWithCommands();
  await hive.post('/1/batch/shop', [
    { samplerate: 10, data: { route: '/a', duration_ms: 5 } },
    { data: { route: '/cart', duration_ms: 120.25 } },
    { data: { duration_ms: 7 } },
    { data: { [ESCAPES]: ESCAPES } },
  ]);
});

test('query prints a table', async () => {
  const flags = [
    '-d',
    'shop',
    '-c',
    'COUNT',
    '-c',
    'P99(duration_ms)',
    '-b',
    'route',
    '-w',
    'duration_ms exists',
    '-o',
    'P99(duration_ms) desc',
  ];
  expect((await hive.waggle('query', ...flags)).stdout.split('\n')).toEqual([
    'route  COUNT  P99(duration_ms)',
    '/cart      1            120.25',
    '-          1                 7',
    '/a        10                 5',
    '',
  ]);
});

test('a table rounds results, but not the numbers that tell groups apart', async () => {
  const { post, waggle } = await hiveWithCommands();
  await post('/1/batch/rates', [{ data: { rate: 0.12341 } }, { data: { rate: 0.12342 } }]);
  const { stdout } = await waggle('query', '-b', 'rate', '-c', 'MAX(rate)');
  expect(stdout).toMatch(/0\.12342 +0\.123\n0\.12341 +0\.123\n/);
});

test('field text cannot steer the terminal, in a table or in JSON', async () => {
  const table = await hive.waggle('query', '--by', ESCAPES, '--series', '--calc', 'HEATMAP(duration_ms)');
  const json = await hive.waggle('query', '--by', ESCAPES, '--json');
  expect(table.stdout).toMatch(/^time +\\u001b.*█/s);
  expect(table.stdout + json.stdout).not.toMatch(UNSAFE);
  expect(JSON.parse(json.stdout).data.results[1]).toEqual({ data: { [ESCAPES]: ESCAPES, COUNT: 1 } });
});

test('failures say what to do', async () => {
  expect(await hive.waggle('query', '-c', 'P42(x)')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('calculations[0].op: must be one of'),
  });
  expect((await hive.waggle('query', '--key', 'wrong')).stderr).toContain('--key');
  expect((await hive.waggle('query', '--api-host', `http://127.0.0.1:${await freePort()}`)).stderr).toContain(
    'waggle serve',
  );
});

test("the default is the local hive, whatever Honeycomb's variables say", async () => {
  const { stdout } = await start(['query', '--help'], { HONEYCOMB_API_HOST: 'http://127.0.0.1:1' }).exited;
  expect(stdout).toMatch(/default:\s+"http:\/\/127\.0\.0\.1:8421"/);
});

test('query polls a server that answers later, as Honeycomb does, and follows no redirect', async () => {
  const done = { id: 'r', complete: true, data: { results: [{ data: { COUNT: 4 } }] } };
  const server = await scriptedServer(
    [200, { id: 'q' }],
    [201, { id: 'r', complete: false }],
    [200, done],
    [307, {}, { location: '/elsewhere' }],
  );
  const run = () => start(['query', '-d', 'my app', '--api-host', `${server.url}/`, '--key', 'k']).exited;
  expect((await run()).stdout).toBe('COUNT\n    4\n');
  expect((await run()).code).toBe(1);
  expect(server.requests.map(({ line, key }) => `${line} ${key}`)).toEqual([
    'POST /1/queries/my%20app k',
    'POST /1/query_results/my%20app k',
    'GET /1/query_results/my%20app/r k',
    'POST /1/queries/my%20app k',
  ]);
});

test.each([
  ['a>=5', 'a', '>=', 5],
  ['a b == x = y', 'a b', '=', 'x = y'],
  ['a != "5"', 'a', '!=', '5'],
  ['id = 12345678901234567890', 'id', '=', '12345678901234567890'],
  ['id = 1234e5', 'id', '=', '1234e5'],
  ['"x in y" does-not-exist', 'x in y', 'does-not-exist', undefined],
  ['url starts-with /a?b=c', 'url', 'starts-with', '/a?b=c'],
  ['a not-in 1, "b,c", true', 'a', 'not-in', [1, 'b,c', true]],
])('--where %s', (text, column, op, value) => {
  expect(specOf({ where: [text] }).filters).toEqual([{ column, op, value }]);
});

test('any column and value can be given in quotes', () => {
  const property = fc.property(fc.string(), fc.string(), (column, value) => {
    expect(specOf({ where: [`${JSON.stringify(column)} = ${JSON.stringify(value)}`] }).filters).toEqual([
      { column, op: '=', value },
    ]);
  });
  fc.assert(property, { seed: 1 });
});

test('flags replace parts of a specification, which may be in a UTF-16 file', () => {
  const spec = join(folder, 'spec.json');
  writeFileSync(spec, Buffer.from('\ufeff{"limit": 5,\r\n"breakdowns": ["é"], "time_range": 60}', 'utf16le'));
  expect(
    specOf({
      spec,
      limit: 7,
      start: 1,
      end: 2,
      any: true,
      having: ['MAX(a) >= 1.5'],
      field: ['slow=$a = 1'],
      order: ['é desc'],
    }),
  ).toEqual({
    limit: 7,
    breakdowns: ['é'],
    start_time: 1,
    end_time: 2,
    filter_combination: 'OR',
    havings: [{ calculate_op: 'MAX', column: 'a', op: '>=', value: 1.5 }],
    calculated_fields: [{ name: 'slow', expression: '$a = 1' }],
    orders: [{ column: 'é', order: 'descending' }],
  });
  expect(() => specOf({ spec: '{nope' })).toThrow('--spec: expected a query as JSON');
});

test('times are unambiguous or refused', () => {
  expect([parseDuration('1.5h'), parseMoment('1970-01-02'), parseMoment('1970-01-01T01:00+01:00')]).toEqual([
    5400, 86_400, 0,
  ]);
  for (const text of ['01/02/2030', '2030-02-30', '2030-01-01T12:00', '1700000000000'])
    expect(() => parseMoment(text)).toThrow();
});
