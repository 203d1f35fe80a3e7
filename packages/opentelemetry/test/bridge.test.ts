import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vitest from 'vitest';
import { describe, expect, it, onTestFinished } from 'vitest';
import { closeServer, lineage, listen, named, useSdk } from 'waggle-testkit';

const require = createRequire(import.meta.url);
const beeline = require('@waggle/core');
const { context, propagation, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } = require('@opentelemetry/api');
const { suppressTracing, W3CTraceContextPropagator } = require('@opentelemetry/core');
const http = require('node:http');

const sdk = useSdk(beeline, vitest, { instrumentations: [require('@waggle/instrumentation-http')] });
// Taken before registering, as a library does when it loads.
const tracer = trace.getTracer('lib', '1.0.0');
require('..').register();

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const PARENT = '00f067aa0ba902b7';
const inSpan = (name, fn) =>
  tracer.startActiveSpan(name, async (span) => {
    await fn(span);
    span.end();
  });
const injected = (from = context.active()) => {
  const carrier = {};
  propagation.inject(from, carrier);
  return carrier;
};

describe('one trace', () => {
  it('has the right parents in both directions', async () => {
    await inSpan('otel root', () =>
      beeline.withSpan({ name: 'waggle' }, () =>
        Promise.all(
          ['a', 'b'].map((name) =>
            inSpan(name, async () => {
              await sleep(1);
              const stacked = beeline.startSpan({ name: 'stacked' });
              tracer.startSpan('leaf').end();
              beeline.finishSpan(stacked);
            }),
          ),
        ),
      ),
    );
    const under = (name) =>
      [name, `${name} > stacked`, `${name} > stacked > leaf`].map((path) => `otel root > waggle > ${path}`);
    expect(lineage(await sdk.spans())).toEqual([
      'otel root',
      'otel root > waggle',
      ...under('a'),
      ...under('b'),
    ]);
  });

  it('lets either API write to whichever span is current', async () => {
    await beeline.withTrace({ name: 'waggle' }, async (root) => {
      expect(trace.getActiveSpan().spanContext()).toEqual({
        traceId: root.traceId,
        spanId: root.spanId,
        traceFlags: 1,
      });
      trace.getActiveSpan().setAttribute('byOtel', 1);
      beeline.addTraceContext({ wide: 3 });
      await inSpan('otel', () => beeline.addContext({ byWaggle: 2 }));
      expect(beeline.runWithoutTrace(() => trace.getActiveSpan())).toBeUndefined();
    });
    expect(await sdk.spans()).toMatchObject([
      { name: 'otel', byWaggle: 2, 'app.wide': 3 },
      { name: 'waggle', byOtel: 1 },
    ]);
  });

  it('passes through the same hooks and sampler', async () => {
    sdk.configure({ sampleRate: 20, presendHook: (event) => delete event.data.secret });
    for (const traceId of [TRACE, '0af7651916cd43dd8448eb211c80319c']) {
      const span = tracer.startSpan(
        's',
        { attributes: { secret: 1 } },
        trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: PARENT, traceFlags: 1 }),
      );
      expect(span.isRecording()).toBe(traceId !== TRACE);
      span.addEvent('e', { secret: 1 }).setStatus({ code: SpanStatusCode.ERROR }).end();
    }
    expect(JSON.stringify(await sdk.spans())).not.toContain('secret');
    expect(beeline.stats()).toMatchObject({ sent: 2, sampledOut: 2 });
  });

  it('takes explicit parents, ended ones too, and root: true', async () => {
    await inSpan('outer', () => {
      const ended = tracer.startSpan('ended');
      ended.end();
      tracer.startSpan('explicit', {}, trace.setSpan(ROOT_CONTEXT, ended)).end();
      context.with(trace.setSpan(ROOT_CONTEXT, ended), () => beeline.withSpan({ name: 'within' }, () => {}));
      tracer.startSpan('fresh', { root: true }).end();
      tracer.startActiveSpan('rootless', {}, ROOT_CONTEXT, (span) => span.end());
      expect(context.with(ROOT_CONTEXT, beeline.traceActive)).toBe(false);
    });
    expect(lineage(await sdk.spans())).toEqual([
      'fresh',
      'outer',
      'outer > ended',
      'outer > ended > explicit',
      'outer > ended > within',
      'rootless',
    ]);
  });

  it('makes nothing, in either API, while tracing is suppressed', async () => {
    await inSpan('outer', () =>
      context.with(suppressTracing(context.active()), async () => {
        await inSpan('hidden', () =>
          beeline.withSpan({ name: 'hidden too' }, () => expect(injected()).toEqual({})),
        );
      }),
    );
    expect(lineage(await sdk.spans())).toEqual(['outer']);
  });

  it('binds functions and emitters', async () => {
    const emitter = new EventEmitter();
    let bound = () => {};
    await inSpan('outer', () => {
      bound = context.bind(context.active(), (_a, _b) => tracer.startSpan('called').end());
      for (let i = 0; i < 20_000; i++) context.bind(context.active(), emitter);
      emitter.on('event', () => tracer.startSpan('heard').end());
    });
    bound();
    emitter.emit('event');
    expect(bound.length).toBe(2);
    expect(lineage(await sdk.spans())).toEqual(['outer', 'outer > called', 'outer > heard']);
  });
});

describe('a span', () => {
  it('has its attributes, kind, scope and latest name', async () => {
    const list = [1];
    const span = tracer.startSpan('first', {
      kind: SpanKind.PRODUCER,
      attributes: { a: 1, none: undefined, name: 'not the name' },
    });
    span.setAttributes({ list, 'url.full': 'https://a:pw@host/?token=t' }).updateName('second');
    list.push(2);
    span.end();
    span.setAttribute('late', 1).end();
    const spans = await sdk.spans();
    expect(spans).toMatchObject([
      {
        name: 'second',
        'attribute.name': 'not the name',
        a: 1,
        list: [1],
        'span.kind': 'producer',
        'library.name': 'lib',
        'library.version': '1.0.0',
        'url.full': 'https://REDACTED@host/?token=REDACTED',
      },
    ]);
    expect(['none', 'late'].filter((key) => key in spans[0])).toEqual([]);
  });

  it('records exceptions and status', async () => {
    const failed = tracer.startSpan('failed');
    failed.recordException(new RangeError('too far'));
    failed.setStatus({ code: SpanStatusCode.ERROR }).setStatus({ code: SpanStatusCode.UNSET }).end();
    tracer.startSpan('told').setStatus({ code: SpanStatusCode.ERROR, message: 'why' }).end();
    tracer
      .startSpan('fine')
      .setStatus({ code: SpanStatusCode.ERROR })
      .setStatus({ code: SpanStatusCode.OK })
      .setStatus({ code: SpanStatusCode.ERROR })
      .end();
    const spans = await sdk.spans();
    expect(named(spans, 'failed')).toMatchObject({
      status_code: 2,
      error: 'too far',
      'error.type': 'RangeError',
    });
    expect(named(spans, 'exception')).toMatchObject({
      'meta.annotation_type': 'span_event',
      'exception.type': 'RangeError',
      'exception.message': 'too far',
      'exception.stacktrace': expect.stringContaining('bridge.test.ts'),
    });
    expect(named(spans, 'told')).toMatchObject({ error: 'why', status_message: 'why' });
    expect(named(spans, 'fine').status_code).toBe(1);
    expect(named(spans, 'fine')).not.toHaveProperty('error');
  });

  it('keeps the exception of a span that Waggle ends', async () => {
    beeline.withTrace({}, () =>
      trace
        .getActiveSpan()
        .setStatus({ code: SpanStatusCode.ERROR })
        .recordException(new RangeError('too far')),
    );
    expect((await sdk.spans())[0]).toMatchObject({ error: 'too far', 'error.type': 'RangeError' });
  });

  it('has links and events', async () => {
    const other = { traceId: TRACE, spanId: PARENT, traceFlags: 1 };
    tracer
      .startSpan('s', { links: [{ context: other, attributes: { n: 1 } }] })
      .addLink({ context: other })
      .addEvent('e', { n: 2 })
      .end();
    const link = {
      'meta.annotation_type': 'link',
      'trace.link.trace_id': TRACE,
      'trace.link.span_id': PARENT,
    };
    expect(await sdk.spans()).toMatchObject([{ name: 's' }, { ...link, n: 1 }, link, { name: 'e', n: 2 }]);
  });

  it('takes explicit times in every form', async () => {
    const start = 1_700_000_000_000;
    tracer
      .startSpan('s', { startTime: new Date(start) })
      .addEvent('e', [1_700_000_001, 0])
      .addEvent('f', {}, start + 1200)
      .end([1_700_000_001, 500_250_000]);
    const reading = performance.now();
    tracer.startSpan('relative', { startTime: reading - 50 }).end();
    tracer.startSpan('backwards', { startTime: start }).end(start - 1);
    const spans = await sdk.spans();
    expect(sdk.receiver.events.slice(0, 3).map(({ time }) => Date.parse(time) - start)).toEqual([
      0, 1000, 1200,
    ]);
    expect([named(spans, 's').duration_ms, named(spans, 'backwards').duration_ms]).toEqual([1500.25, 0]);
    expect(named(spans, 'relative').duration_ms).toSatisfy((ms) => ms > 45 && ms < 60_000);
  });
});

describe('propagation', () => {
  it('continues a remote parent from either API, and passes its state on', async () => {
    const remote = propagation.extract(ROOT_CONTEXT, {
      traceparent: Buffer.from(`00-${TRACE}-${PARENT}-01`),
      tracestate: ['a=1', 'b=2'],
    });
    expect(trace.getSpanContext(remote)).toMatchObject({ traceId: TRACE, spanId: PARENT, isRemote: true });
    await context.with(remote, async () => {
      beeline.withSpan({ name: 'waggle' }, () => {});
      await inSpan('otel', (span) =>
        expect(injected()).toEqual({
          traceparent: `00-${TRACE}-${span.spanContext().spanId}-01`,
          tracestate: 'a=1,b=2',
        }),
      );
    });
    expect(await sdk.spans()).toMatchObject(
      Array(2).fill({ 'trace.trace_id': TRACE, 'trace.parent_id': PARENT, 'meta.span_type': 'subroot' }),
    );
  });

  it("carries trace fields and ids that are not hex, in a form that OpenTelemetry's own propagator reads", async () => {
    const carrier = beeline.withTrace(
      { name: 'producer' },
      () => beeline.addTraceContext({ user: 7 }) ?? injected(),
      'order-42',
    );
    tracer.startSpan('consumer', {}, propagation.extract(ROOT_CONTEXT, carrier)).end();
    const spans = await sdk.spans();
    expect(lineage(spans)).toEqual(['producer', 'producer > consumer']);
    expect(named(spans, 'consumer')).toMatchObject({ 'trace.trace_id': 'order-42', 'app.user': 7 });
    const theirs = new W3CTraceContextPropagator().extract(ROOT_CONTEXT, carrier, {
      get: (from, key) => from[key],
    });
    expect(trace.getSpanContext(theirs).spanId).toBe(spans[0]['trace.span_id']);
  });

  it('ignores a bad header, and keeps the good members of baggage within its limits', () => {
    const extracted = propagation.extract(ROOT_CONTEXT, {
      traceparent: 'junk',
      baggage: `a=1;p=q, bad, b=%zz, huge=${'x'.repeat(9000)}, c = Z%C3%BC%2C`,
    });
    expect(injected(extracted)).toEqual({ baggage: 'a=1;p=q,c=Z%C3%BC%2C' });
    expect(propagation.getBaggage(extracted).getEntry('c').value).toBe('Zü,');
  });

  it("carries baggage through Waggle's spans and HTTP calls, and into no field", async () => {
    const server = http.createServer((_, response) =>
      response.end(propagation.getActiveBaggage().getEntry('tenant').value),
    );
    onTestFinished(() => closeServer(server));
    const port = await listen(server);
    const withBaggage = propagation.setBaggage(
      ROOT_CONTEXT,
      propagation.createBaggage({ tenant: { value: 'acme' } }),
    );
    const reply = await context.with(withBaggage, () =>
      beeline.withTrace(
        { name: 'root' },
        () =>
          new Promise((resolve) =>
            http.get({ host: '127.0.0.1', port }, (response) => response.on('data', resolve)),
          ),
      ),
    );
    expect(String(reply)).toBe('acme');
    expect(JSON.stringify(await sdk.spans(3))).not.toContain('acme');
  });
});
