import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runScript } from 'waggle-testkit';
import { KEEP_ERRORS, rig } from './rig.js';

const otel = (exporter) => `
  const { context, trace } = require('@opentelemetry/api');
  const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-${exporter}');
  const { resourceFromAttributes } = require('@opentelemetry/resources');
  const { BasicTracerProvider, BatchSpanProcessor } = require('@opentelemetry/sdk-trace-base');
  const exporter = new OTLPTraceExporter({ url: url + '/v1/traces', headers: { 'x-honeycomb-team': 'key' }, compression: 'gzip', timeoutMillis: 40000 });
  const provider = new BasicTracerProvider({ resource: resourceFromAttributes({ 'service.name': 'shop' }), spanProcessors: [new BatchSpanProcessor(exporter)] });
  const tracer = provider.getTracer('test');
  for (const outcome of ['failed', 'fine']) {
    const root = tracer.startSpan(outcome);
    const child = tracer.startSpan('step', {}, trace.setSpan(context.active(), root));
    if (outcome === 'failed') child.setStatus({ code: 2 });
    child.end();
    root.end();
  }
  provider.shutdown();`;

const CLIENTS = {
  libhoney: `
    const client = new (require('libhoney'))({ apiHost: url, writeKey: 'key', dataset: 'shop' });
    for (const name of ['failed', 'fine']) {
      client.sendNow({ 'trace.trace_id': name, 'trace.parent_id': 'p', name: 'step', ...(name === 'failed' && { error: true }) });
      client.sendNow({ 'trace.trace_id': name, name });
    }
    client.flush();`,
  'honeycomb-beeline': `
    const beeline = require('honeycomb-beeline')({ apiHost: url, writeKey: 'key', serviceName: 'shop', disableInstrumentation: true });
    for (const name of ['failed', 'fine']) {
      beeline.withTrace({ name }, () => beeline.withSpan({ name: 'step', ...(name === 'failed' && { error: true }) }, () => {}));
    }
    beeline.flush();`,
  'OpenTelemetry in JSON': otel('http'),
  'OpenTelemetry in protobuf': otel('proto'),
};

test.each(Object.keys(CLIENTS))('unmodified %s has its failing trace kept whole', async (name) => {
  const { relay, upstream } = await rig({ samplers: { __default__: KEEP_ERRORS } });
  const { code, stderr } = await runScript(`const url = '${relay.url}';${CLIENTS[name]}`, {
    cwd: join(__dirname, '..'),
  });
  expect(code, stderr).toBe(0);
  expect(await relay.close()).toMatchObject({ received: 4, sent: 2, sampledOut: 2 });
  expect(upstream.events).toMatchObject([
    { dataset: 'shop', writeKey: 'key', samplerate: 1, data: { name: 'step', error: true } },
    {
      dataset: 'shop',
      data: { name: 'failed', 'meta.span_count': 2, 'meta.refinery.reason': 'rules/trace/errors' },
    },
  ]);
});
