import { beforeEach, expect, it } from 'vitest';
import { beeline } from './support.js';

const options = { impl: 'mock', instrumentations: [], presendHook: () => expect.unreachable() };

beforeEach(() => {
  beeline._resetForTesting();
  beeline(options);
});

it('numbers traces and spans as Beeline does', () => {
  for (const _ of [0, 1]) {
    const root = beeline.startTrace({ name: 'root' });
    beeline.withSpan({ name: 'a' }, () => {}, 'rollup');
    beeline.startAsyncSpan({ name: 'async' }, (span) => {
      beeline.finishSpan(beeline.startSpan({ name: 'inner' }));
      beeline.finishSpan(span);
    });
    beeline.finishSpan(beeline.startSpan({ name: 'b' }));
    beeline.finishTrace(root);
  }
  const { sentEvents, traceId } = beeline._apiForTesting();
  expect(
    sentEvents.map((event) => [
      event.name,
      event['trace.trace_id'],
      event['trace.span_id'],
      event['trace.parent_id'],
    ]),
  ).toEqual([
    ['a', 0, 50002, 50001],
    ['inner', 0, 51004, 51003],
    ['async', 0, 51003, 50001],
    ['b', 0, 50003, 50001],
    ['root', 0, 50001, undefined],
    ['a', 1, 50001, 1],
    ['inner', 1, 51003, 51002],
    ['async', 1, 51002, 1],
    ['b', 1, 50002, 1],
    ['root', 1, 1, undefined],
  ]);
  expect(traceId).toBe(2);
});

it('keeps bare payloads, and trace fields apart', async () => {
  beeline._apiForTesting().sentEvents = [];
  const root = beeline.startTrace({ name: 'root' }, 'given');
  beeline.addContext({ own: 1 });
  beeline.addTraceContext({ wide: 2 });
  beeline.finishTrace(root);
  await beeline.flush();
  expect(beeline._apiForTesting()).toEqual({
    constructorArg: options,
    traceId: 1,
    traceContext: { 'app.wide': 2 },
    sentEvents: [
      {
        name: 'root',
        own: 1,
        duration_ms: 0,
        'trace.trace_id': 'given',
        'trace.span_id': 50001,
        'meta.beeline_version': expect.any(String),
      },
    ],
  });
  expect(root.payload.own).toBe(1);
});

it("gives the real implementation's libhoney, whose mock transmission has the events", () => {
  beeline._resetForTesting();
  beeline({ writeKey: 'key', serviceName: 'svc', transmission: 'mock', instrumentations: [] });
  beeline.withTrace({ name: 'root' }, () => {});
  expect(beeline._apiForTesting().honey.transmission.events).toMatchObject([
    { dataset: 'svc', writeKey: 'key', postData: { name: 'root', service_name: 'svc' } },
  ]);
});
