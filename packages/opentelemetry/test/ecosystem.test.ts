import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { createIngest } from '@waggle/ingest';
import { describe, expect, it, onTestFinished } from 'vitest';
import { closeServer, lineage, listen, runScript, startScript, waitFor } from 'waggle-testkit';

const cwd = resolve(import.meta.dirname, '..');

/** Takes the Events API and OTLP alike. */
async function startBackend() {
  const spans = [];
  const requests = [];
  const ingest = createIngest({ onEvents: (events) => void spans.push(...events.map(({ data }) => data)) });
  const server = createServer((request, response) => requests.push(request) && ingest(request, response));
  onTestFinished(() => closeServer(server));
  return { url: `http://127.0.0.1:${await listen(server)}`, spans, requests };
}

const waggle = (options) => `
  const beeline = require('@waggle/core')({ instrumentations: [require('@waggle/instrumentation-http'), require('@waggle/instrumentation-express')], ...${JSON.stringify(options)} });`;

it('runs the unmodified graphql and dataloader instrumentations', async () => {
  const { url, spans } = await startBackend();
  const result = await runScript(
    `${waggle({ apiHost: url, serviceName: 'api' })}
    require('.').register();
    const { GraphQLInstrumentation } = require('@opentelemetry/instrumentation-graphql');
    const { DataloaderInstrumentation } = require('@opentelemetry/instrumentation-dataloader');
    require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [new GraphQLInstrumentation(), new DataloaderInstrumentation()] });
    const { buildSchema, graphql } = require('graphql');
    const names = new (require('dataloader'))((ids) => beeline.withSpan({ name: 'select' }, async () => ids.map((id) => 'user ' + id)));
    const schema = buildSchema('type Query { user(id: Int): String }');
    schema.getQueryType().getFields().user.resolve = (_, { id }) => names.load(id);
    beeline.withTrace({ name: 'request' }, () => graphql({ schema, source: '{ user(id: 1) }' })).then((reply) => console.log(JSON.stringify(reply)));
  `,
    { cwd },
  );
  expect(result).toMatchObject({ stdout: '{"data":{"user":"user 1"}}\n', stderr: '' });
  const paths = lineage(spans.filter((span) => !span['meta.annotation_type']));
  expect(paths).toContain('request > graphql.parse');
  expect(paths).toContainEqual(
    expect.stringMatching(
      /^request > query.* > graphql\.resolve user > dataloader\.load > dataloader\.batch > select$/,
    ),
  );
  expect(spans.filter((span) => span['meta.annotation_type'] === 'link')).toHaveLength(1);
});

it('leaves another provider alone, with one warning', async () => {
  const { url, spans } = await startBackend();
  const { stdout, stderr } = await runScript(
    `
    new (require('@opentelemetry/sdk-trace-node').NodeTracerProvider)().register();
    ${waggle({ apiHost: url, serviceName: 'api' })}
    console.log(require('.').register(), require('.').register());
    require('@opentelemetry/api').trace.getTracer('t').startActiveSpan('theirs', (span) => console.log(span.constructor.name, beeline.traceActive()) ?? span.end());
  `,
    { cwd },
  );
  expect(stdout).toBe('false false\nSpanImpl false\n');
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('another OpenTelemetry provider')]);
  expect(spans).toEqual([]);
});

describe('the OTEL_ variables', () => {
  async function send(options, env) {
    return runScript(`${waggle(options)} beeline.withTrace({ name: 'job' }, () => {});`, { cwd, env });
  }

  it('are enough to configure an app', async () => {
    const { url, spans, requests } = await startBackend();
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: url,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_EXPORTER_OTLP_HEADERS: 'x-token=a%20b',
      OTEL_SERVICE_NAME: 'billing',
      OTEL_RESOURCE_ATTRIBUTES: 'region=eu',
    };
    expect((await send({}, env)).stderr).toBe('');
    expect(requests).toMatchObject([
      { url: '/v1/traces', headers: { 'content-type': 'application/json', 'x-token': 'a b' } },
    ]);
    expect(spans).toMatchObject([{ name: 'job', 'service.name': 'billing', region: 'eu' }]);
  });

  it('never redirect an app that set apiHost, nor get its write key', async () => {
    const [own, theirs] = [await startBackend(), await startBackend()];
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: theirs.url };
    await send({ apiHost: own.url, protocol: 'otlp', writeKey: 'the-key', serviceName: 's' }, env);
    expect([own.spans.length, theirs.spans.length]).toEqual([1, 0]);
    await send({ protocol: 'otlp', serviceName: 's' }, { ...env, HONEYCOMB_WRITEKEY: 'the-key' });
    expect(theirs.requests).toHaveLength(1);
    expect(theirs.requests[0].rawHeaders.join()).not.toContain('the-key');
  });
});

it.each(['events', 'otlp'])(
  'keeps one trace through Waggle (%s), the OpenTelemetry SDK and honeycomb-beeline',
  async (protocol) => {
    const { url, spans } = await startBackend();
    async function startService(setUp, next) {
      const service = startScript(
        `${setUp}
      const http = require('http');
      const app = require('express')().get('/', (_, response) => ${next ? `http.get('${next}', (reply) => reply.pipe(response))` : "response.send('end of the line')"});
      const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));
    `,
        { cwd },
      );
      onTestFinished(() => service.stop());
      return (await service.waitForOutput(/http:\S+/))[0];
    }
    const last = await startService(
      `require('honeycomb-beeline')({ apiHost: '${url}', writeKey: 'key', serviceName: 'beeline' });`,
    );
    const middle = await startService(
      `
    const { NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');
    const exporter = new (require('@opentelemetry/exporter-trace-otlp-proto').OTLPTraceExporter)({ url: '${url}/v1/traces' });
    const resource = require('@opentelemetry/resources').resourceFromAttributes({ 'service.name': 'otel' });
    new NodeTracerProvider({ resource, spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();
  `,
      last,
    );
    const first = await startService(waggle({ apiHost: url, serviceName: 'waggle', protocol }), middle);

    expect(await (await fetch(first)).text()).toBe('end of the line');
    await waitFor(() => spans.length >= 5);
    const paths = lineage(spans, (span) => span['service.name']);
    expect([paths.length, paths.at(-1)]).toEqual([5, 'waggle > waggle > otel > otel > beeline']);
  },
);
