import { gzipSync } from 'node:zlib';
import { compress, init } from '@bokuweb/zstd-wasm';
import { encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type App, startScript } from 'waggle-testkit';
import {
  exportOf,
  field,
  protobufAttribute,
  protobufExport,
  protobufSpan,
  span,
  text,
} from './otlp-messages.js';
import { MSGPACK, PROTOBUF } from './server.js';

const MAX_RSS_BYTES = 600e6;
const JSON_TYPE = { 'content-type': 'application/json' };
const GZIP = { 'content-encoding': 'gzip' };
const ZSTD = { 'content-encoding': 'zstd' };

// In a process of its own with a small heap: running out of memory kills it, and a hang times the test out.
// Events that break the contract make it answer 500.
const SERVER = `
  const assert = require('node:assert');
  const { createIngest } = require('@waggle/ingest');
  const ingest = createIngest({
    onEvents(events) {
      for (const { data, time, sampleRate, dataset } of events) {
        assert(Object.getPrototypeOf(data) === Object.prototype && JSON.stringify(data) && new Date(time).toISOString());
        assert(Number.isSafeInteger(sampleRate) && sampleRate >= 1 && dataset);
      }
      assert.deepEqual(Object.keys(Object.prototype), []);
    },
  });
  const server = require('node:http').createServer((request, response) => {
    if (!ingest(request, response)) response.end(String(process.resourceUsage().maxRSS * 1024));
  });
  server.keepAliveTimeout = 0;
  server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

let app: App;
let url: string;

beforeAll(async () => {
  await init();
  app = startScript(SERVER, { cwd: __dirname, nodeArgs: ['--max-old-space-size=256'] });
  url = `http://127.0.0.1:${(await app.waitForOutput(/\d+/))[0]}`;
});

afterAll(async () => {
  const peak = await (await fetch(url)).json();
  await app.stop();
  expect(peak).toBeLessThan(MAX_RSS_BYTES);
});

async function post(path: string, body: Uint8Array | string, headers: object) {
  const response = await fetch(url + path, { method: 'POST', body, headers: { ...headers } });
  const reply = await response.text();
  expect(response.status, app.output.stderr).toBeLessThan(500);
  return { status: response.status, reply };
}

const batch = [{ time: new Date(1e12), samplerate: 2, data: { a: [1, -300, 0.5, null], b: { c: 'text' } } }];
const otlp = exportOf([
  span({
    kind: 2,
    traceState: 'ot=th:8',
    status: { code: 2, message: 'bad' },
    attributes: [
      { key: 'list', value: { arrayValue: { values: [{ intValue: '1' }, { doubleValue: 1.5 }] } } },
    ],
    events: [{ name: 'exception', timeUnixNano: '5', attributes: [text('exception.type', 'E')] }],
    links: [span()],
  }),
]);
const protobuf = protobufExport(
  protobufSpan(protobufAttribute('a', field(6, field(1, field(1, 'b'), field(2, field(1, 'c'))))), field(11)),
);

test.each([
  ['JSON', '/1/batch/d', () => JSON.stringify(batch), JSON_TYPE],
  ['MessagePack', '/1/batch/d', () => encode(batch), MSGPACK],
  ['gzip', '/1/batch/d', () => gzipSync(JSON.stringify(batch)), GZIP],
  ['zstd', '/1/batch/d', () => compress(Buffer.from(JSON.stringify(Array(9).fill(batch[0])))), ZSTD],
  ['protobuf', '/v1/traces', () => protobuf, PROTOBUF],
])('damaged %s is answered, never with a 500', async (_, path, valid, headers) => {
  const edit = fc.record({ at: fc.nat(), remove: fc.nat(2), insert: fc.uint8Array({ maxLength: 2 }) });
  let refused = 0;
  for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed: 6, numRuns: 250 })) {
    const bytes = [...Buffer.from(valid())];
    for (const { at, remove, insert } of edits) bytes.splice(at % bytes.length, remove, ...insert);
    if ((await post(path, Buffer.from(bytes), headers)).status !== 200) refused++;
  }
  expect(refused).toBeGreaterThan(0);
  expect((await post(path, valid(), headers)).status).toBe(200);
});

test('OTLP/JSON with any value in any place is answered, never with a 500', async () => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(-1, 0.5, 1e19, 1e300, '9'.repeat(20), ''),
  );
  let places = 0;
  JSON.stringify(otlp, (_, value) => (++places ? value : undefined));
  for (const [index, replacement] of fc.sample(odd, { seed: 6, numRuns: places * 12 }).entries()) {
    let place = 0;
    const body = JSON.stringify(otlp, (_, value) => (place++ === index % places ? replacement : value));
    await post('/v1/traces', body, JSON_TYPE);
  }
});

const repeat = (bytes: Uint8Array | number[], times: number) =>
  Buffer.alloc(bytes.length * times, Buffer.from(bytes));
const zstdHeader = (...rest: number[]) => Buffer.of(0x28, 0xb5, 0x2f, 0xfd, ...rest);
const resourceAttribute = (_, index) => field(1, field(1, `k${index}`), field(2, field(1, '')));
const wideResource = () =>
  field(
    1,
    field(1, ...Array.from({ length: 1900 }, resourceAttribute)),
    field(2, repeat(protobufSpan(), 90_000)),
  );
const longKeys = () =>
  field(9, field(1, 'k'.repeat(900_000)), field(2, field(6, repeat(field(1, field(1, 'a')), 5e5))));

test.each([
  ['a gigabyte of gzip', () => repeat(gzipSync(Buffer.alloc(1e7)), 100), GZIP, 'larger than'],
  [
    '100 gigabytes of zstd',
    () => Buffer.concat([zstdHeader(0, 88), repeat([2, 0, 16, 0], 8e5), Buffer.of(1, 0, 0)]),
    ZSTD,
    'larger than',
  ],
  ['a declared terabyte', () => zstdHeader(0xe0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0), ZSTD, 'larger than'],
  ['a window of terabytes', () => zstdHeader(0, 0xff, 0x11, 0, 0, 0x5b, 0x5d), ZSTD, 'not valid zstd'],
  ['endless JSON nesting', () => '['.repeat(4_900_000), JSON_TYPE, 'arrays and objects'],
  ['a million levels of JSON', () => '['.repeat(1e6) + ']'.repeat(1e6), JSON_TYPE, 'nested'],
  [
    'a million levels of MessagePack',
    () => Buffer.concat([repeat([0x91], 1e6), Buffer.of(0)]),
    MSGPACK,
    'nested',
  ],
  ['a declared array of billions', () => Buffer.of(0x91, 0xdd, 255, 255, 255, 255), MSGPACK, 'length'],
  ['a declared string of gigabytes', () => Buffer.of(0x91, 0xdb, 255, 255, 255, 255), MSGPACK, 'ends in'],
  [
    'millions of empty maps',
    () => Buffer.concat([Buffer.of(0x91, 0xdd, 0, 0x40, 0, 0), repeat([0x80], 2 ** 22)]),
    MSGPACK,
    'arrays and objects',
  ],
  ['millions of empty spans', () => protobufExport(repeat(field(2), 9e6)), PROTOBUF, '100000 events'],
  [
    'millions of empty attributes',
    () => protobufExport(protobufSpan(repeat(field(9), 9e6))),
    PROTOBUF,
    'arrays and objects',
  ],
  ['a wide resource over many spans', wideResource, PROTOBUF, 'once flattened'],
  ['nested protobuf groups', () => repeat([0x7b], 1e6), PROTOBUF, 'not valid OTLP'],
  ['a long name over a long list', () => protobufExport(protobufSpan(longKeys())), PROTOBUF, /^$/],
])('%s stays within the memory cap', async (_, body, headers, cause) => {
  const { reply } = await post(headers === PROTOBUF ? '/v1/traces' : '/1/batch/d', body(), headers);
  expect(reply).toMatch(cause);
});
