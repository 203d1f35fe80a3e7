import { createSender } from '@waggle/explicit/send';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { freePort, type Receiver, startReceiver } from 'waggle-testkit';

let receiver: Receiver;
let drops: [number, string][];

beforeEach(async () => {
  receiver = await startReceiver();
  drops = [];
});
afterEach(() => receiver.close());

const sender = (options = {}) =>
  createSender({
    apiHost: receiver.url,
    dataset: 'web app',
    ondrop: (...drop) => drops.push(drop),
    ...options,
  });

test('a trace is one batch, with the fields of a server span', async () => {
  const before = Date.now();
  const root = sender({ writeKey: 'key' }).trace({
    name: 'click',
    data: { 'trace.trace_id': 'forged', n: 1 },
  });
  await root('load', () => Promise.reject(new RangeError('no'))).catch(() => {});
  await root.flush();

  const common = {
    service_name: 'web app',
    'service.name': 'web app',
    'trace.trace_id': root.traceId,
    duration_ms: expect.any(Number),
    n: 1,
  };
  expect(receiver.requests).toHaveLength(1);
  expect(receiver.spans).toEqual([
    {
      ...common,
      name: 'load',
      'trace.span_id': expect.any(String),
      'trace.parent_id': root.id,
      error: 'no',
      'error.type': 'RangeError',
      'error.stack': expect.stringContaining('send.test'),
    },
    { ...common, name: 'click', 'trace.span_id': root.id, 'meta.span_type': 'root' },
  ]);
  expect(receiver.events[0]).toMatchObject({ dataset: 'web app', writeKey: 'key' });
  expect(receiver.events[0].time).toMatch(/\.\d{6}Z$/);
  expect(Math.abs(Date.parse(receiver.events[0].time) - before)).toBeLessThan(30_000);
});

test('spans go by themselves when nobody flushes', async () => {
  sender()
    .trace()
    .sync('alone', () => {});
  expect(await receiver.waitForSpans(1)).toMatchObject([{ name: 'alone' }]);
});

test('a bad value costs only itself, and a huge span only that span', async () => {
  const cycle = {};
  cycle.self = cycle;
  const root = sender().trace({ data: { cycle, big: 2n ** 64n, fine: 'é' } });
  root.sync({ text: 'x'.repeat(3e6) }, () => {});
  await root.flush();
  expect(receiver.spans).toMatchObject([
    { cycle: '[unserializable]', big: '18446744073709551616', fine: 'é' },
  ]);
  expect(drops).toEqual([[1, 'span too large']]);
});

test('onevent scrubs first, and a span on which it throws stays home', async () => {
  const root = sender().trace({
    data: { password: 'hunter2' },
    onevent(event) {
      if (event.name === 'odd') throw new Error('scrubber broke');
      delete event.data.password;
    },
  });
  root.sync('odd', () => {});
  await root.flush();
  expect(receiver.spans).toHaveLength(1);
  expect(JSON.stringify(receiver.spans)).not.toContain('hunter2');
  expect(drops).toEqual([[1, 'Error: scrubber broke']]);
});

test('each span of a burst is delivered or counted, in few requests', async () => {
  const root = sender().trace();
  for (let count = 1; count < 50_000; count++) root.sync('burst', () => {});
  await root.flush();
  expect(receiver.spans.length).toBeGreaterThan(30_000);
  expect(new Set(drops.map(String))).toEqual(new Set(['1,queue full']));
  expect(receiver.spans.length + drops.length).toBe(50_000);
  expect(receiver.requests.length).toBeLessThan(20);
});

test('a 503 and a reset are retried', async () => {
  receiver.intercept = (_, response) => {
    if (receiver.requests.length === 1) response.writeHead(503).end();
    if (receiver.requests.length === 2) response.destroy();
    return receiver.requests.length < 3;
  };
  await sender().trace().flush();
  expect([receiver.spans.length, drops]).toEqual([1, []]);
});

test.each([
  [401, '{"error":"unknown key"}', 'HTTP 401 unknown key'],
  [307, '', 'HTTP 307'],
  [200, '[{"status":400,"error":"too wide"}]', 'too wide'],
])('a %i is reported and not repeated', async (status, body, reason) => {
  receiver.intercept = (_, response) => !!response.writeHead(status, { location: '/elsewhere' }).end(body);
  await sender().trace().flush();
  expect([receiver.requests.length, drops]).toEqual([1, [[1, reason]]]);
});

test('flush resolves when the backend is down', async () => {
  await sender({ apiHost: `http://127.0.0.1:${await freePort()}` })
    .trace()
    .flush();
  expect(drops).toEqual([[1, expect.stringContaining('fetch failed')]]);
});

test('a missing option is named', () => {
  expect(() => createSender({ dataset: 'd' })).toThrow('apiHost or a writeKey');
  expect(() => sender({ dataset: '' })).toThrow('dataset');
});
