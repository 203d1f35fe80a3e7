import { toSpanId, toTraceId } from '@waggle/transport/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSettled, KEY, outgoing, SPAN_ID, sendSpan, TRACE_ID, useBackend } from './harness.js';
import { CONTENT_TYPES, decodeSpans } from './otlp-decoder.js';

const backend = useBackend();
const IDS = { 'trace.trace_id': TRACE_ID, 'trace.span_id': SPAN_ID };
const constants = Object.freeze({
  'service.name': 'shop',
  service_name: 'shop',
  'meta.local_hostname': 'web-1',
  'meta.node_version': 'v22.1.0',
  'meta.instrumentations': Object.freeze(['http']),
});
const received = () => backend.receiver.requests.flatMap(decodeSpans);

describe.each(CONTENT_TYPES)('%s', (protocol, contentType) => {
  const newClient = (options = {}) => backend.client({ protocol, ...options });
  const noteOn = (client, fields) =>
    outgoing(
      client,
      { 'trace.trace_id': TRACE_ID, 'trace.parent_id': SPAN_ID, parent_name: 'work', ...fields },
      { constants },
    );

  async function roundTrip(fields, rest = {}, client = newClient()) {
    sendSpan(client, { ...IDS, ...fields }, rest);
    await client.flush();
    return received().at(-1);
  }

  it('sends a whole span, with its resource, events and links', async () => {
    const client = newClient({ resourceAttributes: { team: 'pay', 'service.name': 'loses' } });
    const annotations = [
      noteOn(client, { 'meta.annotation_type': 'span_event', name: 'retry', attempt: 2 }),
      noteOn(client, {
        'meta.annotation_type': 'link',
        'trace.link.trace_id': 'job-1',
        'trace.link.span_id': 'step',
        why: 'cause',
      }),
    ];
    const fields = {
      name: 'work',
      duration_ms: 1.000001,
      'trace.parent_id': 'ab'.repeat(8),
      'app.user': 'ann',
    };
    const rest = {
      constants,
      annotations,
      kind: 'consumer',
      traceState: 'a=1',
      sampleRate: 20,
      time: 1_700_000_000_123.456,
    };
    expect(await roundTrip(fields, rest, client)).toEqual({
      group: 0,
      resource: {
        ...constants,
        team: 'pay',
        'host.name': 'web-1',
        'process.runtime.name': 'nodejs',
        'process.runtime.version': '22.1.0',
        'telemetry.sdk.name': 'waggle',
        'telemetry.sdk.language': 'nodejs',
        'telemetry.sdk.version': expect.any(String),
      },
      scope: ['waggle', expect.any(String)],
      traceId: TRACE_ID,
      spanId: SPAN_ID,
      parentId: 'ab'.repeat(8),
      traceState: 'a=1',
      name: 'work',
      kind: 'SPAN_KIND_CONSUMER',
      start: '1700000000123456000',
      end: '1700000000124456001',
      attributes: { 'app.user': 'ann', SampleRate: 20n },
      status: ['STATUS_CODE_UNSET', ''],
      events: [{ name: 'retry', time: '1700000000123000000', attributes: { attempt: 2n } }],
      links: [
        {
          traceId: toTraceId('job-1'),
          spanId: toSpanId('step'),
          traceState: '',
          attributes: { why: 'cause' },
        },
      ],
    });
    const [{ url, headers }] = backend.receiver.requests;
    expect(url).toBe('/v1/traces');
    expect(headers).toMatchObject({
      'content-type': contentType,
      'content-encoding': 'gzip',
      'x-honeycomb-team': KEY,
    });
    expect(headers).not.toHaveProperty('x-honeycomb-dataset');
    expectSettled(client, 3);
  });

  it('carries any scalar or list with its type', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.nat(20_000).map((length) => 'x'.repeat(length)),
    );
    const fraction = fc
      .double({ noNaN: true, noDefaultInfinity: true })
      .filter((value) => !Number.isSafeInteger(value));
    const scalars = [text, fraction, fc.boolean(), fc.maxSafeInteger(), fc.integer({ min: -300, max: 300 })];
    const value = fc.oneof(...scalars, ...scalars.map((scalar) => fc.array(scalar, { maxLength: 3 })));
    const samples = fc.sample(
      fc.dictionary(
        fc.string({ unit: 'binary' }).map((name) => `app.${name}`),
        value,
        { noNullPrototype: true },
      ),
      { seed: 7, numRuns: 300 },
    );
    const client = newClient({ maxConcurrentBatches: 1 });
    for (const fields of samples) sendSpan(client, fields);
    await client.flush();
    const typed = (item) =>
      Array.isArray(item) ? item.map(typed) : Number.isSafeInteger(item) ? BigInt(item) : item;
    expect(received().map((span) => span.attributes)).toEqual(
      samples.map((fields) =>
        Object.fromEntries(Object.entries(fields).map(([name, item]) => [name, typed(item)])),
      ),
    );
  });

  it('sends objects as JSON, leaves out nulls, and contains bad values', async () => {
    const cycle = {};
    cycle.self = cycle;
    const bad = { toJSON: () => JSON.parse('') };
    const fields = {
      cycle,
      bad,
      mixed: [1, 'a'],
      numbers: [1, 1.5],
      none: null,
      nan: Number.NaN,
      lone: '\ud800',
      long: 'x'.repeat(3e6),
    };
    expect((await roundTrip({ ...fields, duration_ms: -5 }, { time: 1e14 })).attributes).toEqual({
      cycle: '{"self":"[Circular]"}',
      bad: '[Unreadable]',
      mixed: '[1,"a"]',
      numbers: [1, 1.5],
      lone: '\ufffd',
      long: `${'x'.repeat(63_986)}...[truncated]`,
    });
    const wide = await roundTrip(
      { ...Object.fromEntries([...Array(3000).keys()].map((id) => [`f${id}`, id])), name: 'kept' },
      { constants },
    );
    expect(wide).toMatchObject({ name: 'kept', traceId: TRACE_ID, resource: { 'service.name': 'shop' } });
    expect(Object.keys(wide.attributes).length - 1 + Number(wide.attributes['meta.dropped_fields'])).toBe(
      3000,
    );
  });

  it('groups spans by resource and scope, from flat fields as from constants', async () => {
    const client = newClient();
    sendSpan(client, { name: 'a' }, { constants });
    sendSpan(client, { name: 'b', 'service.name': 'other' }, { constants });
    sendSpan(client, { name: 'c', 'library.name': 'graphql', 'library.version': '1.0' }, { constants });
    sendSpan(client, { name: 'd', ...constants });
    await client.flush();
    expect(
      received().map(({ name, group, resource, scope }) => [name, group, resource['service.name'], scope[0]]),
    ).toEqual([
      ['a', 0, 'shop', 'waggle'],
      ['d', 0, 'shop', 'waggle'],
      ['b', 1, 'other', 'waggle'],
      ['c', 2, 'shop', 'graphql'],
    ]);
  });

  it('maps ids that are not hex, keeping parentage, and makes a plain event a trace of its own', async () => {
    const parent = await roundTrip({ 'trace.trace_id': 'req-7', 'trace.span_id': 50001 });
    const child = await roundTrip({ 'trace.trace_id': 'req-7', 'trace.parent_id': '50001' });
    expect(child).toMatchObject({
      traceId: parent.traceId,
      parentId: parent.spanId,
      attributes: { 'meta.original_trace_id': 'req-7' },
    });
    const client = newClient({ writeKey: 'ab'.repeat(16) });
    client.sendNow({ rows: 1 });
    await client.flush();
    const plain = received().at(-1);
    expect(plain).toMatchObject({
      name: 'event',
      parentId: '',
      end: plain.start,
      resource: { 'service.name': 'test' },
    });
    expect([parent.traceId, parent.spanId, plain.traceId, plain.spanId].map((id) => id.length)).toEqual([
      32, 16, 32, 16,
    ]);
    expect(backend.receiver.requests.at(-1).headers['x-honeycomb-dataset']).toBe('test');
  });

  it('sends events too large to nest as child spans', async () => {
    const client = newClient();
    const annotations = Array(100).fill(
      noteOn(client, { 'meta.annotation_type': 'span_event', text: 'x'.repeat(60_000) }),
    );
    await roundTrip({}, { annotations }, client);
    expect(received().filter((span) => span.parentId === SPAN_ID)).toHaveLength(100);
    expectSettled(client, 101);
  });

  const server = (status) => ({ 'request.method': 'GET', 'response.status_code': status });
  const call = (status) => ({
    name: 'GET',
    'meta.type': 'http',
    url: 'http://a.test/',
    'response.status_code': status,
  });
  it.each([
    [{ error: 'boom' }, 'INTERNAL', 'ERROR', 'boom'],
    [{ error: true }, 'INTERNAL', 'ERROR', ''],
    [{ error: false, status_code: 2 }, 'INTERNAL', 'UNSET', ''],
    [{ 'meta.type': 'pg', 'db.error': 'deadlock' }, 'CLIENT', 'ERROR', 'deadlock'],
    [server('404'), 'SERVER', 'UNSET', ''],
    [server('500'), 'SERVER', 'ERROR', ''],
    [call(399), 'CLIENT', 'UNSET', ''],
    [call(404), 'CLIENT', 'ERROR', ''],
    [{ 'span.kind': 'producer', status_code: 2, status_message: 'full' }, 'PRODUCER', 'ERROR', 'full'],
    [{ 'span.kind': 'internal', status_code: 1, error: 'handled' }, 'INTERNAL', 'OK', ''],
  ])('gives %j a kind and status', async (fields, kind, code, message) => {
    expect(await roundTrip(fields)).toMatchObject({
      kind: `SPAN_KIND_${kind}`,
      status: [`STATUS_CODE_${code}`, message],
    });
  });

  it.each([
    [
      'server',
      {
        ...server('503'),
        'request.host': '[::1]:8080',
        'request.original_url': '/users/7?tab=a',
        'request.scheme': 'http',
        'request.http_version': 'HTTP/1.1',
        'request.remote_addr': '10.0.0.1',
        'request.header.user_agent': 'curl',
        'request.route': '/:id',
        'http.route': '/users/:id',
      },
      {
        'http.request.method': 'GET',
        'http.response.status_code': 503n,
        'url.path': '/users/7',
        'url.query': 'tab=a',
        'url.scheme': 'http',
        'server.address': '::1',
        'server.port': 8080n,
        'client.address': '10.0.0.1',
        'user_agent.original': 'curl',
        'network.protocol.version': '1.1',
        'error.type': '503',
      },
    ],
    [
      'client',
      {
        name: 'PURGE',
        url: 'https://a.test/x',
        'response.status_code': '200',
        'response.http_version': '2.0',
      },
      {
        'http.request.method': '_OTHER',
        'http.request.method_original': 'PURGE',
        'http.response.status_code': 200n,
        'url.full': 'https://a.test/x',
        'server.address': 'a.test',
        'server.port': 443n,
        'network.protocol.version': '2',
      },
    ],
    [
      'client',
      {
        'meta.type': 'mysql2',
        'db.query': 'select ?',
        'db.name': 'shop',
        'db.host': 'db',
        'db.port': '3306',
        'db.operation': 'SELECT',
        'db.collection': 'users',
      },
      {
        'db.system.name': 'mysql',
        'db.query.text': 'select ?',
        'db.namespace': 'shop',
        'db.operation.name': 'SELECT',
        'db.collection.name': 'users',
        'server.address': 'db',
        'server.port': 3306n,
      },
    ],
    [
      'client',
      { 'aws.service': 'S3', 'aws.operation': 'GetObject', 'aws.region': 'eu-west-1' },
      {
        'rpc.system': 'aws-api',
        'rpc.service': 'S3',
        'rpc.method': 'GetObject',
        'cloud.region': 'eu-west-1',
      },
    ],
  ])('adds the semantic conventions to %s span %#', async (kind, fields, added) => {
    const { name: _name, ...kept } = fields;
    expect((await roundTrip(fields, { kind })).attributes).toEqual({ ...kept, ...added });
  });
});
