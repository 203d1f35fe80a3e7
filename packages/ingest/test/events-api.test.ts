import { ExtData, encode } from '@msgpack/msgpack';
import { createIngest, HttpError } from '@waggle/ingest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { waitFor } from 'waggle-testkit';
import { MSGPACK, PROTOBUF, startIngest } from './server.js';

describe('a batch', () => {
  test('becomes flat events', async () => {
    const { post, events } = await startIngest();
    const first = {
      data: { a: 1, b: { c: [true] } },
      time: '2024-05-06T07:08:09.123456+02:00',
      samplerate: 10,
    };
    const before = Date.now();
    const reply = await post('/1/batch/My%20Data?x=1', [first, { data: {} }], {
      'x-honeycomb-team': 'key',
      'user-agent': 'test/1',
    });

    expect([reply.status, reply.json]).toEqual([200, [{ status: 202 }, { status: 202 }]]);
    expect(events[0]).toEqual({
      writeKey: 'key',
      dataset: 'My Data',
      time: Date.UTC(2024, 4, 6, 5, 8, 9) + 123.456,
      sampleRate: 10,
      data: first.data,
      size: JSON.stringify(first).length,
      userAgent: 'test/1',
    });
    expect(events[1].sampleRate).toBe(1);
    expect(events[1].time).toBeGreaterThanOrEqual(before);
  });

  test('keeps outcomes in order when invalid events lie between refused ones', async () => {
    const { post, refusals } = await startIngest({
      onEvents: async (events) => events.map(({ data }) => ({ status: data.want as 202 })),
    });
    const reply = await post('/1/batch/d', [
      null,
      { data: { want: 429 } },
      { data: {}, time: 'yesterday' },
      { data: { want: 202 } },
      { data: {}, samplerate: -1 },
      { data: { want: 400 } },
    ]);

    expect(reply.json).toEqual([
      { status: 400, error: expect.stringContaining('"data"') },
      { status: 429, error: expect.stringContaining('try again') },
      { status: 400, error: expect.stringContaining('time') },
      { status: 202 },
      { status: 400, error: expect.stringContaining('samplerate') },
      { status: 400, error: 'event was refused' },
    ]);
    expect(reply.headers.get('retry-after')).toBe('1');
    expect(refusals.map(({ status }) => status)).toEqual([400, 429, 400, 400, 400]);
  });

  test.each([
    ['/1/batch/d', '', {}, 400, 'empty'],
    ['/1/batch/d', '[{"data":', {}, 400, 'not valid JSON'],
    ['/1/batch/d', '{"data":{}}', {}, 400, 'array'],
    ['/1/batch/d', encode({ data: {} }), MSGPACK, 400, 'array'],
    ['/1/batch/d', Buffer.of(0x91, 0x81), MSGPACK, 400, 'not valid MessagePack'],
    ['/1/batch/d', '[]', PROTOBUF, 415, '/v1/traces'],
    ['/1/batch/d', '[]', { 'content-encoding': 'br' }, 415, '"br"'],
    ['/1/batch/%ff', '[]', {}, 400, 'URL encoding'],
    ['/1/batch/', '[]', {}, 400, 'no dataset'],
    ['/1/events/d', '[]', {}, 400, '/1/batch'],
  ])('%s with %s is refused with its cause', async (path, body, headers, status, cause) => {
    const reply = await (await startIngest()).post(path, body, headers);
    expect([reply.status, reply.json]).toEqual([status, { error: expect.stringContaining(cause) }]);
  });

  test('may be empty, labelled as text, or saved with a byte order mark', async () => {
    const { post, events } = await startIngest();
    const saved = '\ufeff[\r\n{"data":{"city":"Zürich"}}\r\n]\r\n';
    const utf16 = () => Buffer.from(saved, 'utf16le');
    for (const body of [Buffer.from(saved), utf16(), utf16().swap16()])
      await post('/1/batch/d', body, { 'content-type': 'text/plain' });
    expect((await post('/1/batch/d', [])).json).toEqual([]);
    expect(events.map(({ data }) => data.city)).toEqual(['Zürich', 'Zürich', 'Zürich']);
  });
});

test('a single event takes its time and rate from headers, and its outcome is the status', async () => {
  const { post, events } = await startIngest();
  const headers = { 'x-honeycomb-event-time': '1700000000.000125', 'x-honeycomb-samplerate': '4' };
  expect((await post('/1/events/d', { a: 1 }, headers)).status).toBe(200);
  await post('/1/events/d', encode({ a: 2 }), MSGPACK);
  expect(events).toMatchObject([
    { time: 1700000000000.125, sampleRate: 4, data: { a: 1 } },
    { data: { a: 2 } },
  ]);

  const full = await startIngest({ onEvents: () => [{ status: 429, error: 'full' }] });
  const reply = await full.post('/1/events/d', {});
  expect([reply.status, reply.json, reply.headers.get('retry-after')]).toEqual([429, { error: 'full' }, '1']);
});

describe('values', () => {
  test('any JSON comes through both encodings unchanged', async () => {
    const { post, events } = await startIngest();
    const key = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('__proto__', 'constructor', '"\\]'),
    );
    const samples = fc.sample(fc.dictionary(key, fc.jsonValue({ maxDepth: 4 })), { seed: 6, numRuns: 500 });
    const batch = samples.map((data) => ({ data }));
    await post('/1/batch/d', batch);
    await post('/1/batch/d', encode(batch), MSGPACK);

    expect(events.map(({ data }) => JSON.stringify(data))).toEqual(
      [...samples, ...samples].map((data) => JSON.stringify(data)),
    );
    expect(events.map(({ size }) => size)).toEqual([
      ...batch.map((event) => Buffer.byteLength(JSON.stringify(event))),
      ...batch.map((event) => encode(event).length),
    ]);
    expect(events.some(({ data }) => Object.hasOwn(data, '__proto__'))).toBe(true);
    expect(events.every(({ data }) => Object.getPrototypeOf(data) === Object.prototype)).toBe(true);
  });

  test('a JSON number too large for a double travels by name, as other infinities do', async () => {
    const { post, events } = await startIngest();
    await post('/1/events/d', Buffer.from(`{"a":[1e999,-2.5E+400,${'9'.repeat(309)},1e308,1e-999]}`));
    expect(events[0].data.a).toEqual(['Infinity', '-Infinity', 'Infinity', 1e308, 0]);
    expect((await post('/1/events/d', Buffer.from('{"a":01e999}'))).status).toBe(400);
  });

  test('MessagePack keeps 64-bit integers, binary, timestamps and NaN', async () => {
    const { post, events } = await startIngest();
    const stamp = Buffer.alloc(12);
    stamp.writeUInt32BE(123456789);
    stamp.writeBigInt64BE(1700000000n, 4);
    const data = {
      small: 2n ** 53n - 1n,
      unsigned: 2n ** 64n - 1n,
      signed: -(2n ** 63n),
      negative: [-1, -100, -1000, -100000],
      binary: Buffer.of(0, 255, 128),
      seconds: new Date(1700000000000),
      millis: new Date(1700000000120),
      nanos: new ExtData(-1, stamp),
      other: new ExtData(7, Buffer.of(1, 2, 3)),
      odd: [Number.NaN, Number.NEGATIVE_INFINITY],
      long: ['x'.repeat(200), 'y'.repeat(300), 'z'.repeat(70000)],
    };
    await post('/1/batch/d', encode([{ data, time: data.nanos }], { useBigInt64: true }), MSGPACK);

    expect(events[0].time).toBe(1700000000123.457);
    expect(events[0].data).toEqual({
      ...data,
      small: 9007199254740991,
      unsigned: '18446744073709551615',
      signed: '-9223372036854775808',
      binary: 'AP+A',
      seconds: '2023-11-14T22:13:20.000Z',
      millis: '2023-11-14T22:13:20.120Z',
      nanos: '2023-11-14T22:13:20.123456789Z',
      other: { type: 7, data: 'AQID' },
      odd: ['NaN', '-Infinity'],
    });
  });

  test('JSON keeps the digits of integers that a double cannot hold', async () => {
    const { post, events } = await startIngest();
    await post(
      '/1/events/d',
      '{"é":9007199254740993,"b":[-9223372036854775807],"c":0.12345678901234567,"d":1e3}',
    );
    expect(events[0].data).toEqual({
      é: '9007199254740993',
      b: ['-9223372036854775807'],
      c: Number('0.12345678901234567'),
      d: 1000,
    });
  });
});

describe('the caller', () => {
  test('refuses a key before any of the body has been sent', async () => {
    const { begin, events } = await startIngest({
      async authorize(key) {
        throw new HttpError(401, `unknown key "${key}"`);
      },
    });
    const sender = begin(100);
    await waitFor(() => sender.reply.includes('unknown key'));
    expect(sender.reply).toMatch(/^HTTP\/1.1 401/);
    expect(events).toEqual([]);
  });

  test('refuses a whole request, with its own Retry-After', async () => {
    const { post, refusals } = await startIngest({
      onEvents: () => Promise.reject(new HttpError(503, 'closing', { retryAfterSeconds: 7 })),
    });
    const reply = await post('/1/batch/d', [{ data: {} }]);
    expect([reply.status, reply.json, reply.headers.get('retry-after')]).toEqual([
      503,
      { error: 'closing' },
      '7',
    ]);
    expect(refusals).toEqual([{ status: 503, error: 'closing', wholeRequest: true }]);
  });

  test.each([
    ['throws', () => Promise.reject(new Error('/secret/path')), '/secret/path'],
    ['miscounts', () => [], '0 outcomes for 1 events'],
  ])('hears of it when it %s, and the sender gets a bare 500', async (_, onEvents, message) => {
    const { post, errors } = await startIngest({ onEvents });
    const reply = await post('/1/batch/d', [{ data: {} }]);
    expect([reply.status, reply.json]).toEqual([500, { error: 'internal error' }]);
    expect(String(errors)).toContain(message);
  });

  test('keeps other routes, and is told of bad options', async () => {
    const { post, url } = await startIngest();
    expect((await post('/1/markers/d', {})).status).toBe(404);
    const get = await fetch(`${url}/1/batch/d`);
    expect([get.status, get.headers.get('allow')]).toEqual([405, 'POST']);
    expect(() => createIngest({ onEvents() {}, maxBodyBytes: 0 })).toThrow('maxBodyBytes');
  });
});
