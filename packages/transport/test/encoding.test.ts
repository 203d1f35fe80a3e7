import { outletOf } from '@waggle/transport/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSettled, outgoing, SPAN_ID, sendSpan, TRACE_ID, useBackend } from './harness.js';

const backend = useBackend();
const VITAL = { 'trace.trace_id': TRACE_ID, 'trace.span_id': SPAN_ID, name: 'work', duration_ms: 1.5 };
const constants = Object.freeze({ 'service.name': 'shop', list: Object.freeze(['http']) });
const fail = () => {
  throw new Error('no');
};
const many = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, value]));

async function roundTrip(fields, rest = {}) {
  const client = backend.client();
  sendSpan(client, fields, rest);
  await client.flush();
  expectSettled(client, 1);
  return backend.receiver.spans.at(-1);
}

describe('any JSON', () => {
  it('arrives as JSON.stringify would send it, with its time and rate', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 150, size: 'max' }), fc.string());
    const decimal = fc.nat().chain((n) => fc.constantFrom(n, n / 1e3, n / 1e6, n / 1e7, n * 1e3 + 0.5));
    const value = fc.oneof(text, decimal, fc.double(), fc.jsonValue({ maxDepth: 3 }));
    const name = fc.oneof(text, fc.constantFrom('list', 'service.name', '__proto__', 'constructor', '0'));
    const event = fc.tuple(
      fc.dictionary(name, value),
      fc.integer({ min: 0, max: 4e12 }),
      fc.integer({ min: 1 }),
    );
    const samples = fc.sample(event, { seed: 7, numRuns: 2000 });
    const client = backend.client({ maxConcurrentBatches: 1 });
    for (const [fields, time, sampleRate] of samples)
      sendSpan(client, fields, { time, sampleRate, constants });
    await client.flush();
    expect(backend.receiver.events.map(({ data, time, samplerate }) => [data, time, samplerate])).toEqual(
      samples.map(([fields, time, rate]) => [
        JSON.parse(JSON.stringify({ ...constants, ...fields })),
        new Date(time).toISOString(),
        rate,
      ]),
    );
    expect(backend.warnings).toEqual([]);
  });

  it('writes an overridden constant once, even after many other names have passed', async () => {
    const client = backend.client();
    sendSpan(client, {}, { constants });
    for (let index = 0; index < 6000; index++) sendSpan(client, { [`name ${index}`]: 1 });
    await client.flush();
    sendSpan(client, { 'service.name': 'mine' }, { constants });
    await client.flush();
    expect(backend.receiver.requests.at(-1).body.toString()).toContain(
      '"data":{"service.name":"mine","list":["http"]}',
    );
  });

  it('keeps microseconds, rounds the rate, and replaces a time that is none', async () => {
    await roundTrip({}, { time: 1_700_000_000_123.25, sampleRate: 2.6 });
    await roundTrip({}, { time: Number.NaN, sampleRate: Number.NaN });
    const [precise, invalid] = backend.receiver.events;
    expect(precise).toMatchObject({ time: '2023-11-14T22:13:20.123250Z', samplerate: 3 });
    expect(Date.parse(invalid.time)).toBeGreaterThan(1.7e12);
    expect(invalid.samplerate).toBe(1);
  });

  it('shows changes inside a frozen list of objects, and no inherited fields', async () => {
    const list = Object.freeze([{ count: 1 }]);
    await roundTrip({ list });
    list[0].count = 2;
    expect(await roundTrip(Object.assign(Object.create({ inherited: 1 }), { list }))).toEqual({
      list: [{ count: 2 }],
    });
  });
});

describe('one bad value costs only itself', () => {
  const cycle = { kept: 1 };
  cycle.self = cycle;
  const shared = { a: 1 };
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  let deep = {};
  let wide = {};
  for (let level = 0; level < 50_000; level++) deep = { deep };
  for (let level = 0; level < 30; level++) wide = [wide, wide, wide];
  const cut = expect.stringMatching(/\.\.\.\[truncated\]$/);

  it.each([
    ['a cycle', cycle, { kept: 1, self: '[Circular]' }],
    ['an object met twice', [shared, shared], [shared, shared]],
    ['BigInts', [5n, 2n ** 64n], [5, '18446744073709551616']],
    [
      'a nested getter',
      Object.defineProperty({ b: 1 }, 'a', { get: fail, enumerable: true }),
      { a: '[Unreadable]', b: 1 },
    ],
    ['a throwing toJSON', { toJSON: fail }, '[Unreadable]'],
    ['a revoked proxy', { proxy: revoked.proxy }, { proxy: '[Unreadable]' }],
    ['an Error', new RangeError('far'), 'RangeError: far'],
    ['a Symbol', Symbol('id'), 'Symbol(id)'],
    ['a function', fail, '[Function]'],
    ['undefined', undefined, null],
    ['a Set and a Map', [new Set([1]), new Map([['a', 2]])], [[1], [['a', 2]]]],
    ['a lone surrogate', 'a\ud800b', 'a\ufffdb'],
    ['a large Buffer', Buffer.alloc(5e6), '[5000000 bytes]'],
    ['a 3 MB string', 'x'.repeat(3e6), cut],
    ['an object of 3^30 parts', wide, cut],
    ['a vast sparse array', new Array(2 ** 31), cut],
  ])('%s', async (_title, bad, expected) => {
    expect(await roundTrip({ bad, ...VITAL })).toEqual({ bad: expected, ...VITAL });
  });

  it('a very deep object', async () => {
    expect(JSON.stringify(await roundTrip({ deep }))).toMatch(/^(\{"deep":){33}"\[Too deep\]"\}{33}$/);
    expect(backend.warnings).toEqual([expect.stringContaining('[Too deep]')]);
  });

  it('a getter among the fields, and a very long name', async () => {
    const fields = Object.defineProperty({ ...VITAL }, 'bad', { get: fail, enumerable: true });
    expect(await roundTrip(fields, { constants })).toEqual({ ...VITAL, ...constants, bad: '[Unreadable]' });
    const [name] = Object.keys(await roundTrip({ ['n'.repeat(1e6)]: 1 }));
    expect(name).toMatch(/^n{1010}\.\.\.\[truncated\]$/);
  });

  it('through the libhoney API too', async () => {
    const client = backend.client().addDynamicField('dynamic', fail);
    client.sendNow(Object.defineProperty({ cycle, big: 1n, ['__proto__']: 2 }, 'getter', { get: fail }));
    await client.flush();
    expect(backend.receiver.requests[0].body.toString()).toContain(
      '{"dynamic":"[Unreadable]","cycle":{"kept":1,"self":"[Circular]"},"big":1,"__proto__":2,"getter":"[Unreadable]"}',
    );
  });

  it('a toJSON that sends and flushes', async () => {
    const client = backend.client();
    const toJSON = () => {
      client.sendNow({ inner: true });
      void client.flush();
      return 'outer';
    };
    sendSpan(client, { before: 1, value: { toJSON }, after: 2 });
    await client.flush();
    expect(backend.receiver.spans).toEqual(
      expect.arrayContaining([{ inner: true }, { before: 1, value: 'outer', after: 2 }]),
    );
  });

  it('an event that is no event', () => {
    const client = backend.client();
    for (const event of [
      null,
      {},
      outgoing(client, {}, { destination: { apiHost: 'nowhere', dataset: 'd' } }),
    ]) {
      outletOf(client).send(event);
    }
    expectSettled(client, 0, { invalid: 3 });
  });
});

describe('ingest limits', () => {
  it('cuts strings by bytes, between characters, and leaves one that just fits', async () => {
    const { emoji, exact } = await roundTrip({ emoji: `a${'😀'.repeat(20_000)}`, exact: 'é'.repeat(32_000) });
    expect(emoji).toBe(`a${'😀'.repeat(15_996)}...[truncated]`);
    expect(exact).toHaveLength(32_000);
    expect(backend.warnings).toEqual([expect.stringContaining('too long')]);
  });

  it('sends 2,000 fields whole; past that, keeps those that make a trace', async () => {
    expect(await roundTrip(many(1998, 1), { constants })).not.toHaveProperty(['meta.dropped_fields']);
    const data = await roundTrip({ ...many(2500, 1), ...VITAL }, { constants });
    expect(Object.keys(data)).toHaveLength(2000);
    expect(data).toMatchObject({ ...VITAL, 'service.name': 'shop', 'meta.dropped_fields': 507 });
  });

  it.each([
    ['shortens the longest values', many(40, 'x'.repeat(60_000)), undefined],
    ['counts escapes', many(5, '\u0001'.repeat(60_000)), undefined],
    ['drops fields when none is long', many(1900, 'x'.repeat(900)), expect.any(Number)],
  ])('keeps an event under 1 MB: %s', async (_title, fields, dropped) => {
    const data = await roundTrip({ ...fields, ...VITAL });
    expect(backend.receiver.requests[0].body.length).toBeLessThan(1e6);
    expect(backend.receiver.requests[0].body.length).toBeGreaterThan(7e5);
    expect(data).toMatchObject(VITAL);
    expect(data['meta.dropped_fields']).toEqual(dropped);
  });

  it('splits batches well under 5 MB', async () => {
    const client = backend.client({ batchSizeTrigger: 1000 });
    for (let index = 0; index < 12; index++) sendSpan(client, many(15, 'x'.repeat(60_000)));
    await client.flush();
    expectSettled(client, 12);
    expect(Math.max(...backend.receiver.requests.map(({ body }) => body.length))).toBeLessThan(3_100_000);
  });
});
