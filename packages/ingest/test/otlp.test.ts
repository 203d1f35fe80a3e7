import { HttpError } from '@waggle/ingest';
import { Writer } from 'protobufjs/minimal';
import { describe, expect, test } from 'vitest';
import {
  exportOf,
  field,
  protobufAttribute,
  protobufExport,
  protobufSpan,
  SPAN_ID,
  span,
  TRACE_ID,
  text,
} from './otlp-messages.js';
import { PROTOBUF, startIngest } from './server.js';

async function translate(body: unknown, headers = {}) {
  const { post, events } = await startIngest();
  const reply = await post('/v1/traces', body, headers);
  return { reply, events, spans: events.map(({ data }) => data) };
}

describe('fields', () => {
  test('no attribute replaces the ids of a span, an event or a link', async () => {
    const forged = ['trace.trace_id', 'trace.span_id', 'trace.parent_id', 'meta.annotation_type'];
    const attributes = forged.map((key) => text(key, 'forged'));
    const links = [
      { traceId: TRACE_ID, spanId: SPAN_ID, attributes: [text('trace.link.span_id', 'forged')] },
    ];
    const { spans } = await translate(
      exportOf([span({ attributes, events: [{ attributes }], links })], attributes),
    );

    expect(JSON.stringify(spans)).not.toContain('forged');
    expect(spans.map((data) => forged.map((key) => data[key]))).toEqual([
      [TRACE_ID, SPAN_ID, undefined, undefined],
      [TRACE_ID, undefined, SPAN_ID, 'span_event'],
      [TRACE_ID, undefined, SPAN_ID, 'link'],
    ]);
  });

  test('every kind of value is kept, in JSON', async () => {
    const map = (...values) => ({ kvlistValue: { values } });
    const attributes = [
      text('__proto__', 'mine'),
      { key: 'big', value: { intValue: '9007199254740993' } },
      { key: 'small', value: { intValue: '-7' } },
      { key: 'nan', value: { doubleValue: 'NaN' } },
      { key: 'no', value: { boolValue: false } },
      { key: 'bytes', value: { bytesValue: 'AP+A' } },
      { key: 'list', value: { arrayValue: { values: [{ intValue: 1 }, {}, map(text('__proto__', 'x'))] } } },
      { key: 'a', value: map({ key: 'b', value: map(text('c', 'deep')) }) },
      { key: 'unset', value: {} },
    ];
    const { spans } = await translate(exportOf([span({ attributes })], [text('__proto__', 'resource')]));

    expect(Object.getOwnPropertyDescriptor(spans[0], '__proto__')?.value).toBe('mine');
    expect(spans[0]).toMatchObject({
      big: '9007199254740993',
      small: -7,
      nan: 'NaN',
      no: false,
      bytes: 'AP+A',
      list: '[1,null,{"__proto__":"x"}]',
      'a.b.c': 'deep',
    });
    expect(spans[0]).not.toHaveProperty('unset');
  });

  test('64-bit integers and bytes are kept, and unknown fields skipped, in protobuf', async () => {
    const integer = (digits) => Writer.create().uint32(24).int64(digits).finish();
    const body = protobufExport(
      protobufSpan(
        protobufAttribute('max', integer('9223372036854775807')),
        protobufAttribute('min', integer('-9223372036854775808')),
        protobufAttribute('edge', integer('-9007199254740993')),
        protobufAttribute('small', integer('-2')),
        protobufAttribute('bytes', field(7, Buffer.of(0, 255, 128))),
        field(99, 'from a later version'),
      ),
    );
    expect((await translate(body, PROTOBUF)).spans).toMatchObject([
      {
        max: '9223372036854775807',
        min: '-9223372036854775808',
        edge: '-9007199254740993',
        small: -2,
        bytes: 'AP+A',
      },
    ]);
  });

  test('looser JSON is read too: numeric times, enum names, base64 and padded ids', async () => {
    const loose = span({
      traceId: '0000000000000000A3CE929D0E0E4736',
      spanId: Buffer.from(SPAN_ID, 'hex').toString('base64'),
      parentSpanId: '0000000000000000',
      kind: 'SPAN_KIND_CONSUMER',
      status: { code: 'STATUS_CODE_ERROR' },
      endTimeUnixNano: '1700000000123456001',
    });
    const { events, spans } = await translate(JSON.stringify(exportOf([loose])).replace(/"(17\d+)"/g, '$1'));
    expect(events[0].time).toBe(1700000000123.456);
    expect(spans[0]).toMatchObject({
      'trace.trace_id': 'a3ce929d0e0e4736',
      'trace.span_id': SPAN_ID,
      'span.kind': 'consumer',
      error: true,
      duration_ms: 0.000001,
    });
    expect(spans[0]).not.toHaveProperty(['trace.parent_id']);
  });

  test('the rate comes from the span, else the resource, else a sampling threshold', async () => {
    const own = span({ attributes: [{ key: 'SampleRate', value: { intValue: 5 } }], events: [{}] });
    const rated = await translate(exportOf([own, span()], [text('SampleRate', '20')]));
    expect(rated.events.map(({ sampleRate }) => sampleRate)).toEqual([5, 5, 20]);
    expect(JSON.stringify(rated.spans)).not.toContain('SampleRate');

    const { events } = await translate(exportOf([span({ traceState: 'a=b,ot=rv:1;th:c' }), span()]));
    expect(events.map(({ sampleRate }) => sampleRate)).toEqual([4, 1]);
  });

  test.each([
    [' shop ', 'modern', '', 'shop'],
    ['shop', 'modern', 'named', 'shop'],
    ['shop', 'a'.repeat(32), 'named', 'named'],
    ['shop', '', 'named', 'named'],
    ['shop', '', '', 'shop'],
    ['unknown_service:node', 'modern', '', 'unknown_service'],
  ])('service %j with key %j and header %j goes to %j', async (service, key, header, dataset) => {
    const headers = { 'x-honeycomb-team': key, 'x-honeycomb-dataset': header };
    const { events } = await translate(exportOf([span()], [text('service.name', service)]), headers);
    expect(events[0].dataset).toBe(dataset);
  });
});

describe('replies', () => {
  test('success is an empty message', async () => {
    expect((await translate(exportOf([span()]))).reply.json).toEqual({});
    const { reply } = await translate(Buffer.alloc(0), PROTOBUF);
    expect([reply.status, reply.bytes.length]).toEqual([200, 0]);
  });

  test('an invalid span costs only itself', async () => {
    const { reply, spans } = await translate(
      exportOf([span({ traceId: 'zz' }), span(), span({ spanId: '' })]),
    );
    expect(spans).toHaveLength(1);
    expect(reply.json.partialSuccess).toEqual({
      rejectedSpans: '2',
      errorMessage: 'traceId is not an id in hexadecimal; a span has no spanId',
    });
  });

  test.each([64, 65, 3000])('a value nested %i deep in protobuf', async (levels) => {
    let value = field(1, 'x');
    for (let level = 0; level < levels; level++) value = field(5, field(1, value));
    const body = protobufExport(protobufSpan(protobufAttribute('a', value)), protobufSpan());
    const { reply, spans } = await translate(body, PROTOBUF);
    expect(spans).toHaveLength(levels > 64 ? 1 : 2);
    expect(reply.bytes.includes('nested more than 64')).toBe(levels > 64);
  });

  test('429 is only for a request of which nothing was taken', async () => {
    const { post } = await startIngest({
      onEvents: (events) =>
        events.map(({ data }) => ({ status: data.name === 'fits' ? 202 : 429, error: 'full' })),
    });
    const none = await post('/v1/traces', exportOf([span()]));
    expect([none.status, none.headers.get('retry-after'), none.json]).toEqual([
      429,
      '1',
      { code: 8, message: 'full' },
    ]);
    const some = await post('/v1/traces', exportOf([span({ name: 'fits' }), span({ events: [{}] })]));
    expect([some.status, some.json]).toEqual([
      200,
      { partialSuccess: { rejectedSpans: '1', errorMessage: 'full' } },
    ]);
  });

  test('a refusal is a Status in the encoding of the request', async () => {
    const { post } = await startIngest({ authorize: () => Promise.reject(new HttpError(401, 'no')) });
    const reply = await post('/v1/traces', protobufExport(protobufSpan()), PROTOBUF);
    expect([reply.status, reply.headers.get('content-type')]).toEqual([401, 'application/x-protobuf']);
    expect([...reply.bytes]).toEqual([0x08, 16, 0x12, 2, ...Buffer.from('no')]);
  });

  test.each([
    [exportOf([span()], [text('service.name', 'x'.repeat(1025))]), {}, 200, 'dataset name is longer'],
    [{ resourceSpans: 1 }, {}, 400, 'resourceSpans is not an array'],
    ['{}', { 'content-type': 'text/plain' }, 415, 'Content-Type'],
    [protobufExport(protobufSpan()).subarray(0, 20), PROTOBUF, 400, 'not valid OTLP protobuf'],
    [exportOf(Array(200).fill(span()), [text('a', 'x'.repeat(500_000))]), {}, 413, 'once flattened'],
  ])('bad request %# names its cause', async (body, headers, status, cause) => {
    const { reply, spans } = await translate(body, headers);
    expect([reply.status, reply.bytes.toString(), spans]).toEqual([
      status,
      expect.stringContaining(cause),
      [],
    ]);
  });
});
