import { describe, expect, it, vi } from 'vitest';
import { named } from 'waggle-testkit';
import { beeline, run, useCore } from './support.js';

const sdk = useCore();

function trace(id, fields = {}) {
  beeline.withTrace(
    { name: 'root', ...fields },
    () => beeline.withSpan({ name: 'child' }, () => beeline.addSpanEvent('tick')),
    id,
  );
}

describe('the deterministic sampler', () => {
  it.each([
    ['4bf92f3577b34da6a3ce929d0e0e4736', 14],
    ['0af7651916cd43dd8448eb211c80319c', 25],
    ['trace-1', 2],
    ['abc', 1],
  ])('keeps %s up to a rate of %i', async (id, highestRate) => {
    sdk.configure({ sampleRate: highestRate });
    trace(id);
    await sdk.spans();
    expect(sdk.receiver.events.map((event) => event.samplerate ?? 1)).toEqual(Array(3).fill(highestRate));

    sdk.configure({ sampleRate: highestRate + 1 });
    trace(id);
    expect(await sdk.spans()).toHaveLength(3);
    expect(beeline.stats()).toMatchObject({ submitted: 3, sampledOut: 3, sent: 0 });
  });

  it('reads no field of a trace that is sampled out, yet gives it ids', () => {
    const presendHook = vi.fn();
    sdk.configure({ sampleRate: 2, presendHook });
    const read = vi.fn();
    const fields = Object.defineProperty({}, 'dear', { get: read, enumerable: true });
    beeline.withTrace(
      fields,
      () =>
        beeline.withSpan(fields, (span) => {
          beeline.addContext(fields);
          expect(beeline.getPropagationContext()).toMatchObject({
            traceId: 'abc',
            parentSpanId: span.payload['trace.span_id'],
            traceFlags: 0,
          });
        }),
      'abc',
    );
    expect([read.mock.calls, presendHook.mock.calls]).toEqual([[], []]);
  });
});

describe('samplerHook', () => {
  it('decides each span from its flat fields, outside the trace, before presendHook', async () => {
    const calls = [];
    sdk.configure({
      sampleRate: 5,
      samplerHook(data) {
        calls.push(['sampler', data.name, data.service_name, beeline.traceActive()]);
        return { shouldSample: data.name === 'root', sampleRate: data.rate };
      },
      presendHook: (event) =>
        calls.push(['presend', event.data.name, event.sampleRate, beeline.traceActive()]),
    });
    trace('abc', { rate: 9 });
    trace('abc');
    await sdk.spans();
    expect(calls.slice(0, 3)).toEqual([
      ['sampler', 'child', 'test', false],
      ['sampler', 'root', 'test', false],
      ['presend', 'root', 9, false],
    ]);
    expect(sdk.receiver.events.map((event) => event.samplerate)).toEqual([9, 5]);
    expect(beeline.stats()).toMatchObject({ submitted: 6, sent: 2, sampledOut: 4 });
  });

  it.each([
    [
      'throws',
      () => {
        throw new Error('no');
      },
    ],
    ['returns nothing', () => {}],
    ['rejects', () => Promise.reject(new Error('no'))],
  ])('gives way to the default sampler when it %s', async (_, samplerHook) => {
    sdk.configure({ sampleRate: 2, samplerHook });
    trace('trace-1');
    trace('abc');
    expect((await sdk.spans()).map((span) => span['trace.trace_id'])).toEqual(Array(3).fill('trace-1'));
  });
});

describe('presendHook', () => {
  it('can change or delete any field, of span events too, for that event alone', async () => {
    sdk.configure({
      presendHook(event) {
        delete event.data.secret;
        if (event.data.name !== 'scrubbed') return;
        delete event.data['meta.local_hostname'];
        event.add({ added: 1 }).addField('name', 'renamed');
      },
    });
    beeline.withTrace({ name: 'root' }, () =>
      beeline.withSpan({ name: 'scrubbed', secret: 's3' }, () =>
        beeline.addSpanEvent('tick', { secret: 's3' }),
      ),
    );
    const spans = await sdk.spans();
    expect(JSON.stringify(spans)).not.toMatch(/s3"|scrubbed/);
    expect(named(spans, 'renamed').added).toBe(1);
    expect(named(spans, 'renamed')).not.toHaveProperty(['meta.local_hostname']);
    expect(named(spans, 'root')).toHaveProperty(['meta.local_hostname']);
  });

  it('sends the same fields as no hook does, if it changes nothing', async () => {
    beeline.withTrace({}, () => {});
    await sdk.spans();
    sdk.configure({ presendHook() {} });
    beeline.withTrace({}, () => {});
    const [plain, hooked] = await sdk.spans();
    expect(Object.keys(hooked).sort()).toEqual(Object.keys(plain).sort());
  });

  it('can replace the data, dataset, rate and time', async () => {
    sdk.configure({
      presendHook: (event) =>
        Object.assign(event, {
          data: { only: 1 },
          dataset: 'moved',
          sampleRate: 3,
          timestamp: new Date(5000),
        }),
    });
    beeline.withTrace({}, () => {});
    expect(await sdk.spans()).toEqual([{ only: 1 }]);
    expect(sdk.receiver.events[0]).toMatchObject({ dataset: 'moved', samplerate: 3 });
    expect(Date.parse(sdk.receiver.events[0].time)).toBe(5000);
  });

  it('drops the event when it throws, counts it, and warns once', async () => {
    const { stdout, stderr, code } = await run(`
      const beeline = require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', presendHook(event) {
        if (event.data.name === 'bad') throw new Error('scrubber broke');
      } });
      for (const name of ['bad', 'good', 'bad']) beeline.withTrace({ name }, () => {});
      beeline.flush().then(() => console.log(JSON.stringify(beeline.stats())));
    `);
    expect(code).toBe(0);
    expect(sdk.receiver.spans.map((span) => span.name)).toEqual(['good']);
    expect(JSON.parse(stdout)).toMatchObject({
      submitted: 3,
      sent: 1,
      droppedByReason: { presend_hook_threw: 2 },
    });
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('scrubber broke')]);
  });
});
