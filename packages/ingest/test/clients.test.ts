import { HttpError } from '@waggle/ingest';
import { describe, expect, test } from 'vitest';
import { runScript } from 'waggle-testkit';
import { startIngest } from './server.js';

async function run(source: string) {
  const result = await runScript(source, { cwd: __dirname });
  expect(result.code, result.stderr).toBe(0);
  return result.stdout;
}

test('libhoney hears the outcome of each event', async () => {
  const received = [];
  const { url } = await startIngest({
    onEvents(events) {
      received.push(...events);
      return events.map(({ data }) => (data.n === 1 ? { status: 202 } : { status: 429, error: 'full' }));
    },
  });
  const output = await run(`
    const honey = new (require('libhoney'))({
      apiHost: '${url}', writeKey: 'key', dataset: 'café orders', sampleRate: 3,
      responseCallback: (all) => console.log(JSON.stringify(all.map((r) => r.status_code))),
    });
    for (const n of [1, 2]) Object.assign(honey.newEvent().add({ n }), { timestamp: 1700000000123 }).sendPresampled();
    honey.flush();`);

  expect(JSON.parse(output)).toEqual([202, 429]);
  expect(received[0]).toMatchObject({
    writeKey: 'key',
    dataset: 'café orders',
    time: 1700000000123,
    sampleRate: 3,
  });
  expect(received[0].userAgent).toMatch(/^libhoney-js\//);
});

test('honeycomb-beeline sends a trace', async () => {
  const { url, events } = await startIngest();
  await run(`
    const beeline = require('honeycomb-beeline')({ apiHost: '${url}', writeKey: 'key', serviceName: 'shop' });
    beeline.withTrace({ name: 'root' }, () => beeline.withSpan({ name: 'child' }, () => {}));
    beeline.flush();`);

  expect(events.map(({ dataset, data }) => `${dataset} ${data.name}`)).toEqual(['shop child', 'shop root']);
  expect(events[0].data['trace.parent_id']).toBe(events[1].data['trace.span_id']);
});

describe.each([
  ['proto', 'none'],
  ['proto', 'gzip'],
  ['http', 'none'],
  ['http', 'gzip'],
])('exporter-trace-otlp-%s, compression %s', (flavour, compression) => {
  const exportTrace = (url: string) =>
    run(`
      const api = require('@opentelemetry/api');
      const { BasicTracerProvider, BatchSpanProcessor } = require('@opentelemetry/sdk-trace-base');
      const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-${flavour}');
      api.diag.setLogger({ warn: console.log, error: console.log }, api.DiagLogLevel.WARN);
      const provider = new BasicTracerProvider({
        resource: require('@opentelemetry/resources').resourceFromAttributes({ 'service.name': 'shop' }),
        spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter({
          url: '${url}/v1/traces', compression: '${compression}', headers: { 'x-honeycomb-team': 'key' },
          timeoutMillis: 30000,
        }))],
      });
      const remote = (id) => ({ traceId: id.repeat(32), spanId: id.repeat(16), traceFlags: 1 });
      const span = provider.getTracer('@opentelemetry/instrumentation-http', '1.2.3').startSpan('GET /', {
        kind: api.SpanKind.SERVER, startTime: [1700000000, 123456000],
        attributes: { n: -5, ratio: 0.5, ok: true, list: ['a', 'é'], SampleRate: 8 },
        links: [{ context: remote('b'), attributes: { why: 'retry' } }],
      }, api.trace.setSpanContext(api.ROOT_CONTEXT, remote('a')));
      span.recordException({ name: 'Oops', message: 'broke' }, [1700000000, 124456000]);
      span.setStatus({ code: api.SpanStatusCode.ERROR, message: 'failed' });
      span.end([1700000000, 125956000]);
      provider.shutdown();`);

  test('gives the fields that Honeycomb would, after obeying a Retry-After', async () => {
    let requests = 0;
    const { url, events } = await startIngest({
      authorize() {
        if (++requests === 1) throw new HttpError(429, 'full');
      },
    });
    expect(await exportTrace(url)).toBe('');

    const common = {
      'trace.trace_id': 'a'.repeat(32),
      'service.name': 'shop',
      'library.name': '@opentelemetry/instrumentation-http',
      'library.version': '1.2.3',
      'telemetry.instrumentation_library': true,
      'meta.signal_type': 'trace',
      error: true,
    };
    const exception = { 'exception.type': 'Oops', 'exception.message': 'broke' };
    const annotation = {
      ...common,
      parent_name: 'GET /',
      'trace.parent_id': events[0].data['trace.span_id'],
    };
    expect(events.map(({ data }) => data)).toEqual([
      {
        ...common,
        ...exception,
        name: 'GET /',
        'trace.span_id': expect.stringMatching(/^[0-9a-f]{16}$/),
        'trace.parent_id': 'a'.repeat(16),
        duration_ms: 2.5,
        type: 'server',
        'span.kind': 'server',
        status_code: 2,
        status_message: 'failed',
        'span.num_events': 1,
        'span.num_links': 1,
        n: -5,
        ratio: 0.5,
        ok: true,
        list: '["a","é"]',
      },
      {
        ...annotation,
        ...exception,
        name: 'exception',
        'meta.annotation_type': 'span_event',
        'meta.time_since_span_start_ms': 1,
      },
      {
        ...annotation,
        'meta.annotation_type': 'link',
        'trace.link.trace_id': 'b'.repeat(32),
        'trace.link.span_id': 'b'.repeat(16),
        why: 'retry',
      },
    ]);
    expect(events.map(({ time }) => time)).toEqual([1700000000123.456, 1700000000124.456, 1700000000123.456]);
    for (const event of events)
      expect(event).toMatchObject({ writeKey: 'key', dataset: 'shop', sampleRate: 8 });
  });

  test('understands a partial success', async () => {
    const { url } = await startIngest({
      onEvents: (events) => events.map(() => ({ status: 400, error: 'too old' })),
    });
    expect(await exportTrace(url)).toMatch(/Partial Success.*"rejectedSpans":"?1.*too old/);
  });
});
