import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { normalizeTracestate, parseTraceparent } from '../dist/propagation/trace-context.js';
import { beeline, useCore } from './support.js';

const sdk = useCore();
const { honeycomb, w3c, aws } = beeline;
const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
const parentSpanId = '00f067aa0ba902b7';
const ids = { traceId, parentSpanId };
const seeded = { seed: 2, numRuns: 300 };
const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 20 });

describe('X-Honeycomb-Trace', () => {
  it('is written as Beeline writes it', () => {
    expect(honeycomb.marshalTraceContext(ids)).toBe(
      `1;trace_id=${traceId},parent_id=${parentSpanId},context=e30=`,
    );
    expect(
      honeycomb.httpTracePropagationHook({
        traceId: 't',
        parentSpanId: 's',
        dataset: 'a b',
        customContext: { tracestate: 'k=v' },
      }),
    ).toEqual({
      'X-Honeycomb-Trace': `1;trace_id=t,parent_id=s,dataset=a%20b,context=${btoa('{"tracestate":"k=v"}')}`,
      tracestate: 'k=v',
    });
    beeline.withTrace({}, (root) => {
      expect(beeline.marshalTraceContext(beeline.getTraceContext())).toContain(
        `trace_id=${root.traceId},parent_id=${root.spanId},`,
      );
    });
  });

  it('is read in any order, skipping unknown keys', () => {
    expect(
      honeycomb.unmarshalTraceContext(
        `1;x=y,context=${btoa('{"a":1}')},parent_id=s,dataset=a%20b,trace_id=t`,
      ),
    ).toEqual({
      traceId: 't',
      parentSpanId: 's',
      dataset: 'a b',
      customContext: { a: 1 },
    });
    expect(honeycomb.httpTraceParserHook({ headers: {} })).toBeNull();
  });

  it.each([
    '',
    '2;trace_id=t,parent_id=s',
    '1;trace_id=t',
    '1;parent_id=s',
    '1;trace_id=t,parent_id=s,context=!!',
    `1;trace_id=t,parent_id=s,context=${btoa('"text"')}`,
    undefined,
  ])('is void as %j', (header) => expect(honeycomb.unmarshalTraceContext(header)).toBeUndefined());

  it('carries a dataset only with a classic key', () => {
    sdk.configure({ writeKey: 'environment-key' });
    expect(honeycomb.marshalTraceContext({ ...ids, dataset: 'd' })).not.toContain('dataset');
    expect(honeycomb.unmarshalTraceContext('1;trace_id=t,parent_id=s,dataset=d').dataset).toBeUndefined();
  });

  it('leaves out only the fields that cannot travel', () => {
    const cycle = {};
    cycle.self = cycle;
    const header = honeycomb.marshalTraceContext({
      ...ids,
      customContext: { huge: 'x'.repeat(3e6), cycle, big: 5n, fine: 'é' },
    });
    expect(honeycomb.unmarshalTraceContext(header).customContext).toEqual({ big: '5', fine: 'é' });
  });

  it('round-trips any dataset and fields', () => {
    fc.assert(
      fc.property(
        text,
        fc.dictionary(text, fc.oneof(text, fc.integer(), fc.boolean()), { maxKeys: 5 }),
        (dataset, customContext) => {
          const header = honeycomb.marshalTraceContext({ ...ids, dataset, customContext });
          expect(header).toMatch(/^[\x20-\x7e]+$/);
          expect(honeycomb.unmarshalTraceContext(header)).toEqual({ ...ids, dataset, customContext });
        },
      ),
      seeded,
    );
  });
});

describe('X-Amzn-Trace-Id', () => {
  it('is written with trace fields, and null without an id', () => {
    expect(
      aws.httpTracePropagationHook({
        traceId: 't',
        parentSpanId: 's',
        customContext: { a: 1, root: 'forged' },
      }),
    ).toEqual({ 'X-Amzn-Trace-Id': 'Root=t;Parent=s;a=1' });
    expect([aws.marshalTraceContext({ traceId: 't' }), aws.httpTracePropagationHook({})]).toEqual([
      null,
      null,
    ]);
  });

  it.each([
    [
      'ROOT=r;self=s;Parent=p;Sampled=1',
      { traceId: 'r', parentSpanId: 'p', customContext: { Sampled: '1' } },
    ],
    ['Self=s;Root=r', { traceId: 'r', parentSpanId: 's' }],
    ['Root=r', { traceId: 'r', parentSpanId: 'r' }],
    ['Parent=p', undefined],
  ])('reads %s', (header, context) =>
    expect(aws.httpTraceParserHook({ headers: { 'x-amzn-trace-id': header } })).toEqual(context),
  );
});

describe("Beeline's W3C hooks", () => {
  it('carry trace fields in tracestate', () => {
    const headers = w3c.httpTracePropagationHook({
      ...ids,
      customContext: { 'app.a': 1, b: 'x y' },
      traceState: 'b=old,vendor=1',
    });
    expect(headers).toEqual({
      traceparent: `00-${traceId}-${parentSpanId}-01`,
      tracestate: 'app.a=1,b=x y,vendor=1',
    });
    expect(w3c.httpTraceParserHook({ headers })).toEqual({
      ...ids,
      customContext: { 'app.a': '1', b: 'x y', vendor: '1' },
    });
    expect(w3c.marshalTraceContext({ traceId: 'not hex', parentSpanId })).toBe('');
  });

  it.each([
    ['w3c', w3c],
    ['aws', aws],
  ])('%s round-trips any text as a legal header', (_, format) => {
    fc.assert(
      fc.property(
        text.filter((value) => value === value.trim() && !value.includes('%')),
        (value) => {
          const sent = Object.entries(
            format.httpTracePropagationHook({ ...ids, customContext: { key: value } }),
          );
          expect(sent.join()).toMatch(/^[\x20-\x7e]+$/);
          const headers = Object.fromEntries(sent.map(([name, each]) => [name.toLowerCase(), each]));
          expect(format.httpTraceParserHook({ headers }).customContext).toEqual({ key: value });
        },
      ),
      seeded,
    );
  });
});

describe('every parser', () => {
  const fragment = fc.constantFrom(
    '1;',
    'trace_id=',
    'parent_id=',
    'context=',
    'dataset=',
    '%',
    '%ff',
    ',',
    ';',
    '=',
    'Root=',
    '00-',
    traceId,
    `-${parentSpanId}`,
    '-01',
    ' ',
    '\t',
    '@',
    '__proto__',
  );
  const header = fc
    .array(fc.oneof(fragment, fc.string({ unit: 'binary', maxLength: 4 })), { maxLength: 12 })
    .map((parts) => parts.join(''));

  it('gives a context with ids, or nothing', () => {
    fc.assert(
      fc.property(header, header, (first, second) => {
        for (const format of [honeycomb, w3c, aws]) {
          const context = format.unmarshalTraceContext(first, second);
          if (context) expect(context.traceId && context.parentSpanId).toBeTruthy();
        }
        const state = normalizeTracestate(first);
        expect(normalizeTracestate(state)).toBe(state);
      }),
      { seed: 3, numRuns: 5000 },
    );
  });

  it('finds no traceparent in one with a character changed to a non-hex one', () => {
    const valid = `00-${traceId}-${parentSpanId}-01`;
    fc.assert(
      fc.property(fc.nat(54), fc.constantFrom('g', 'A', '.', '\n'), (at, char) => {
        expect(parseTraceparent(valid.slice(0, at) + char + valid.slice(at + 1))).toBeUndefined();
      }),
      seeded,
    );
  });
});
