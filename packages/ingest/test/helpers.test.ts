import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { isClassicKey, readJson, sendError, sendJson, writeKeyOf } from '@waggle/ingest/internal';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { closeServer, listen } from 'waggle-testkit';
import { parseTime } from '../dist/time.js';

test.each([
  '2023-11-14T22:13:20.125Z',
  '2023-11-14 17:43:20.125000000-04:30',
  '2023-11-14T22:13:20.125',
  '1700000000.125',
  '1700000000125000000',
  1700000000.125,
  1700000000125,
  1700000000125000,
])('parseTime reads %s', (value) => {
  expect(parseTime(value)).toBe(1700000000125);
});

test.each(['2023-02-29T00:00:00Z', '2023-13-01T00:00:00Z', '01/02/2024', '', -1, 1e30, Number.NaN, {}])(
  'parseTime refuses %s',
  (value) => {
    expect(parseTime(value)).toBeUndefined();
  },
);

test('every microsecond to the year 2100 survives parsing', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: Date.UTC(2100, 0) * 1000 }), (microseconds) => {
      const rest = String(microseconds % 1000).padStart(3, '0');
      const text = new Date(Math.floor(microseconds / 1000)).toISOString().replace('Z', `${rest}Z`);
      expect(parseTime(text)).toBe(microseconds / 1000);
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test('isClassicKey knows both classic forms', () => {
  const keys = ['', 'a1'.repeat(16), `hcaic_${'x'.repeat(58)}`, `hcaik_${'x'.repeat(58)}`, 'Z'.repeat(32)];
  expect(keys.map(isClassicKey)).toEqual([true, true, true, false, false]);
});

test('readJson reads within its limits', async () => {
  const server = createServer((request, response) =>
    readJson(request, { maxBytes: 200 }).then(
      (body) => sendJson(response, 201, { key: writeKeyOf(request), body }),
      (error) => sendError(response, error),
    ),
  );
  const url = `http://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => closeServer(server));
  async function post(body, headers = {}) {
    const response = await fetch(url, { method: 'POST', body, headers });
    return [response.status, await response.json()];
  }

  expect(await post(gzipSync('[1]'), { 'content-encoding': 'gzip', 'x-hny-team': 'k' })).toEqual([
    201,
    { key: 'k', body: [1] },
  ]);
  expect(await post(' '.repeat(201))).toEqual([413, { error: 'request body is larger than 200 bytes' }]);
  expect(await post('['.repeat(65) + ']'.repeat(65))).toEqual([
    400,
    { error: expect.stringContaining('nested') },
  ]);
});
