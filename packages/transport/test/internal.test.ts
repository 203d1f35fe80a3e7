import { AsyncLocalStorage } from 'node:async_hooks';
import { Socket } from 'node:net';
import {
  OPTION_NAMES,
  outletOf,
  setSendContext,
  toSpanId,
  toTraceId,
  warnOnce,
  wrapEvent,
} from '@waggle/transport/internal';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  expectSettled,
  outgoing,
  runWithClient,
  SPAN_ID,
  sendSpan,
  TRACE_ID,
  useBackend,
} from './harness.js';

const backend = useBackend();

it('sends annotations as events of their own, with the constants', async () => {
  const client = backend.client();
  const constants = Object.freeze({ host: 'a' });
  sendSpan(
    client,
    { name: 'span' },
    { constants, annotations: [outgoing(client, { name: 'note' }, { constants })] },
  );
  await client.flush();
  expect(backend.receiver.spans).toEqual([
    { name: 'span', host: 'a' },
    { name: 'note', host: 'a' },
  ]);
  expectSettled(client, 2);
});

it('hands other transmissions what libhoney would, and follows them across flush()', async () => {
  const client = backend.client({ transmission: 'mock' });
  const outlet = outletOf(client);
  await client.flush();
  const rest = {
    constants: { a: 0, b: 2 },
    annotations: [outgoing(client, { name: 'note' })],
    sampleRate: 5,
  };
  const event = outgoing(client, { a: 1, none: undefined }, rest);
  outlet.send(event);
  const [span, note] = client.transmission.events;
  const postData = { a: 1, b: 2, none: null };
  expect({ ...span }).toEqual({
    ...event.destination,
    timestamp: new Date(event.time),
    postData,
    sampleRate: 5,
    metadata: null,
  });
  expect(note.postData).toEqual({ name: 'note' });
});

it('adds what callers count to the totals', () => {
  const client = backend.client({ transmission: 'mock' });
  sendSpan(client, {});
  outletOf(client).countSampledOut(3);
  outletOf(client).countDropped('hook', 2);
  expect(client.stats()).toMatchObject({
    submitted: 6,
    sent: 1,
    sampledOut: 3,
    dropped: 2,
    droppedByReason: { hook: 2 },
  });
});

it('wraps an event around the fields themselves', () => {
  const client = backend.client();
  const event = outgoing(client, { a: 1 }, { sampleRate: 3 });
  const wrapped = wrapEvent(client, event).add({ b: undefined }).addField('__proto__', { polluted: true });
  expect(wrapped.data).toBe(event.fields);
  expect(JSON.stringify(event.fields)).toBe('{"a":1,"b":null,"__proto__":{"polluted":true}}');
  expect(wrapped).toMatchObject({ ...event.destination, sampleRate: 3, timestamp: new Date(event.time) });
});

it('lists the options', () => {
  expect(OPTION_NAMES).toEqual(expect.arrayContaining(['writeKey', 'proxy', 'protocol', 'flushOnSignals']));
});

it('maps ids to valid ones, by fixed rules', () => {
  expect(
    [
      TRACE_ID,
      TRACE_ID.toUpperCase(),
      '4bf92f35-77b3-4da6-a3ce-929d0e0e4736',
      '1-4bf92f35-77b34da6a3ce929d0e0e4736',
    ].map(toTraceId),
  ).toEqual(Array(4).fill(TRACE_ID));
  expect([toSpanId(SPAN_ID), toTraceId(SPAN_ID)]).toEqual([SPAN_ID, SPAN_ID.padStart(32, '0')]);
  // The start of SHA-256's published digest of "abc".
  expect([toTraceId('abc'), toSpanId('abc')]).toEqual([
    'ba7816bf8f01cfea414140de5dae2223',
    'ba7816bf8f01cfea',
  ]);
  const zeros = fc.constantFrom(
    '0'.repeat(16),
    '0'.repeat(32),
    '00000000-0000-0000-0000-000000000000',
    `${TRACE_ID}\n`,
  );
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.uuid(), zeros), (id) => {
      expect(toTraceId(id)).toMatch(/^(?!0+$)[0-9a-f]{32}$/);
      expect(toSpanId(id)).toMatch(/^(?!0+$)[0-9a-f]{16}$/);
    }),
    { seed: 7 },
  );
});

it('warns as plain text, and only so often', () => {
  warnOnce('first', 'red\u001b[31m\nline');
  for (let index = 0; index < 1000; index++) warnOnce(`key ${index}`, 'more');
  expect(backend.warnings[0]).toBe('waggle: red [31m line');
  expect(backend.warnings).toHaveLength(201);
});

it('warns once across two copies', async () => {
  const { stderr } = await runWithClient(
    { disabled: true },
    `for (const copy of [1, 2]) {
       for (const file in require.cache) delete require.cache[file];
       require('@waggle/transport/internal').warnOnce('key', '100%s copy ' + copy);
     }`,
  );
  expect(stderr).toBe('waggle: 100%s copy 1\n');
});

it('makes every request, retry and response in the send context', async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const record = () => seen.push(storage.getStore());
  setSendContext((fn) => storage.run('outside', fn));
  const { write } = Socket.prototype;
  const spy = vi.spyOn(Socket.prototype, 'write').mockImplementation(function (data, ...rest) {
    if (/^(POST|DELETE) /.test(data)) record();
    return write.call(this, data, ...rest);
  });
  onTestFinished(() => {
    setSendContext((fn) => fn());
    spy.mockRestore();
  });
  backend.answer([503]);
  const client = backend.client({ responseCallback: record });
  await storage.run('request', async () => {
    client.sendNow({});
    await client.flush();
    await client.markers.delete('id');
    expect(storage.getStore()).toBe('request');
  });
  expect(seen).toEqual(Array(4).fill('outside'));
});
