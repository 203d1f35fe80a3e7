// How each contender is set up inside the app's process. All send to the loopback receiver at `url`.

export type Fields = Record<string, string | number | boolean>;

export interface Tracer {
  span<Result>(name: string, fields: Fields, work: () => Result): Result;
  flush(): Promise<unknown>;
  sampledOut?(): number;
  /** Beeline's Fastify support always makes a handler span, which then stands for one of the children. */
  makesHandlerSpan?: boolean;
}

const SERVICE = 'bench';
const WRITE_KEY = 'bench-key';

/** The Beeline API takes the name among the fields. An app would write it there, not copy them. */
function named(name: string, fields: Fields): Fields {
  fields.name = name;
  return fields;
}

function untraced(): Tracer {
  return { span: (_name, _fields, work) => work(), flush: async () => {} };
}

/** The floor for any tracer that keeps a context: one store for the request and one for each span. */
function storageAlone(): Tracer {
  const { AsyncLocalStorage }: typeof import('node:async_hooks') = require('node:async_hooks');
  const storage = new AsyncLocalStorage<object>();
  const server = require('node:http').Server.prototype;
  const emit = server.emit;
  server.emit = function (this: unknown, ...args: unknown[]): unknown {
    return args[0] === 'request' ? storage.run({}, () => emit.apply(this, args)) : emit.apply(this, args);
  };
  return { span: (_name, fields, work) => storage.run(fields, work), flush: async () => {} };
}

export function waggle(url: string, options: object = {}): Tracer {
  const beeline: typeof import('@waggle/beeline') = require('@waggle/beeline');
  // The peers make no span for a Fastify handler, so neither may we.
  beeline({
    apiHost: url,
    writeKey: WRITE_KEY,
    serviceName: SERVICE,
    fastify: { handlerSpans: false },
    ...options,
  });
  return {
    span: (name, fields, work) => beeline.withSpan(named(name, fields), work),
    flush: beeline.flush,
    sampledOut: () => beeline.stats().sampledOut,
  };
}

function waggleWithHooks(url: string): Tracer {
  return waggle(url, {
    samplerHook: (fields: Fields) => ({ shouldSample: fields['request.path'] !== '/alive', sampleRate: 1 }),
    presendHook(event: { data: Fields }) {
      if (event.data['user.email']) event.data['user.email'] = 'scrubbed';
    },
  });
}

function beeline(url: string): Tracer {
  // The default queue would drop spans under this load, and such a run does not count.
  const options = { apiHost: url, writeKey: WRITE_KEY, serviceName: SERVICE, pendingWorkCapacity: 1e6 };
  const api = require('honeycomb-beeline')(options);
  return {
    span: (name, fields, work) => api.withSpan(named(name, fields), work),
    flush: api.flush,
    makesHandlerSpan: true,
  };
}

function openTelemetry(url: string): Tracer {
  const { BatchSpanProcessor, NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
  const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-proto');
  const exporter = new OTLPTraceExporter({ url: `${url}/v1/traces`, concurrencyLimit: 1000 });
  const provider = new NodeTracerProvider({
    spanProcessors: [new BatchSpanProcessor(exporter, { maxQueueSize: 1e6 })],
  });
  provider.register();
  new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();
  new (require('@opentelemetry/instrumentation-pg').PgInstrumentation)({
    ignoreConnectSpans: true,
    requireParentSpan: true,
  });
  const tracer: import('@opentelemetry/api').Tracer = provider.getTracer(SERVICE);
  return {
    span: (name, attributes, work) =>
      tracer.startActiveSpan(name, { attributes }, (span) => {
        try {
          return work();
        } finally {
          span.end();
        }
      }),
    flush: () => provider.forceFlush(),
  };
}

function datadog(url: string): Tracer {
  const OFF = [
    'INSTRUMENTATION_TELEMETRY_ENABLED',
    'REMOTE_CONFIGURATION_ENABLED',
    'CRASHTRACKING_ENABLED',
    'FEATURE_FLAGS_ENABLED',
    'EXPERIMENTAL_FLAGGING_PROVIDER_ENABLED',
    'AGENTLESS_ENABLED',
    'TRACE_STARTUP_LOGS',
    'TRACE_GIT_METADATA_ENABLED',
    'TRACE_MIDDLEWARE_TRACING_ENABLED',
    'TRACE_DNS_ENABLED',
    'TRACE_NET_ENABLED',
  ];
  for (const name of OFF) process.env[`DD_${name}`] = 'false';
  process.env.DD_TRACE_AGENT_URL = url;
  const tracer = require('dd-trace').init({ service: SERVICE });
  return {
    span: (name, tags, work) => tracer.trace(name, { tags }, work),
    // It has no public flush; without this, each round would wait for its two-second timer.
    flush: () => new Promise((resolve) => tracer._tracer._exporter.flush(resolve)),
  };
}

export const TRACERS = {
  untraced,
  'AsyncLocalStorage alone': storageAlone,
  Waggle: (url: string) => waggle(url),
  'Waggle, both hooks': waggleWithHooks,
  'Waggle, sampleRate 100': (url: string) => waggle(url, { sampleRate: 100 }),
  OpenTelemetry: openTelemetry,
  'dd-trace': datadog,
  'honeycomb-beeline': beeline,
} satisfies Record<string, (url: string) => Tracer>;

export type Contender = keyof typeof TRACERS;

export const PEERS: Contender[] = ['OpenTelemetry', 'dd-trace', 'honeycomb-beeline'];
