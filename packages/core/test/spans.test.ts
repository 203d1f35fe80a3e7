import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { lineage, named } from 'waggle-testkit';
import { beeline, useCore } from './support.js';

const sdk = useCore();

describe('a span', () => {
  it("has Beeline's fields, and is timed at its start", async () => {
    const before = Date.now();
    const root = beeline.startTrace({ name: 'root', missing: undefined, nested: { list: [1] } });
    const started = root.startTime;
    await sleep(20);
    beeline.finishTrace(root);

    expect(await sdk.spans()).toEqual([
      {
        name: 'root',
        missing: null,
        nested: { list: [1] },
        'trace.trace_id': expect.stringMatching(/^[0-9a-f]{32}$/),
        'trace.span_id': expect.stringMatching(/^[0-9a-f]{16}$/),
        duration_ms: expect.toSatisfy((ms) => ms >= 15),
        service_name: 'test',
        'service.name': 'test',
        'meta.span_type': 'root',
        'meta.local_hostname': hostname(),
        'meta.beeline_version': expect.any(String),
        'meta.node_version': process.version,
        'meta.instrumentations': [],
        'meta.instrumentation_count': 0,
      },
    ]);
    expect(started).toBeGreaterThanOrEqual(before);
    expect(Date.parse(sdk.receiver.events[0].time)).toBe(started);
  });

  it('keeps its duration when the wall clock jumps back', async () => {
    const root = beeline.startTrace({ name: 'root' });
    const clock = vi.spyOn(Date, 'now').mockReturnValue(1_000_000);
    beeline.withSpan({ name: 'after' }, () => {});
    beeline.finishTrace(root);
    clock.mockRestore();
    expect(named(await sdk.spans(), 'root').duration_ms).toBeGreaterThan(0);
    expect(Date.parse(sdk.receiver.events[0].time)).toBe(1_000_000);
  });

  it("continues a caller's trace, dataset and fields", async () => {
    beeline.finishTrace(beeline.startTrace({ name: 'a' }, 'trace-1', 'parent-1', 'other', { user: 7 }));
    const [span] = await sdk.spans();
    expect(span).toMatchObject({
      'trace.trace_id': 'trace-1',
      'trace.parent_id': 'parent-1',
      'meta.span_type': 'subroot',
      user: 7,
    });
    expect(sdk.receiver.events[0].dataset).toBe('other');
  });

  it("is not changed by a caller's trace fields, nor changes them", async () => {
    const forged = JSON.parse(
      '{"__proto__":{"x":1},"name":"x","trace.trace_id":"x","trace.span_id":"x","trace.parent_id":"x","service_name":"x","service.name":"x","duration_ms":-1,"meta.annotation_type":"link"}',
    );
    beeline.withTrace(
      { name: 'root' },
      () => beeline.addTraceContext({ a: 1 }),
      undefined,
      undefined,
      undefined,
      Object.freeze(forged),
    );
    const [span] = await sdk.spans();
    expect(Object.values(span)).not.toContain('x');
    expect(span).not.toHaveProperty('x');
    expect(span).not.toHaveProperty(['meta.annotation_type']);
    expect(span.duration_ms).toBeGreaterThan(0);
    expect(span['app.a']).toBe(1);
  });

  it('has a live payload, and only its ids once it has ended', async () => {
    const fields = Object.freeze({ name: 'root' });
    const root = beeline.startTrace(fields);
    root.payload.direct = true;
    expect(root.finalizePayload()).toMatchObject({ name: 'root', duration_ms: expect.any(Number) });
    expect(JSON.parse(JSON.stringify(root)).payload.name).toBe('root');
    beeline.finishTrace(root);
    expect(root.payload).toEqual({ 'trace.trace_id': root.traceId, 'trace.span_id': root.spanId });
    expect((await sdk.spans())[0].direct).toBe(true);
  });

  it('can be backdated', async () => {
    beeline.withTrace({}, (root) =>
      Object.assign(root, { startTime: 5000, startTimeHR: [root.startTimeHR[0] - 60, root.startTimeHR[1]] }),
    );
    expect((await sdk.spans())[0].duration_ms).toBeGreaterThan(59_999);
    expect(Date.parse(sdk.receiver.events[0].time)).toBe(5000);
  });

  it('loses nothing but the bad value', async () => {
    const cycle = { label: 'loop' };
    cycle.self = cycle;
    const throwing = {
      before: 1,
      get bad() {
        throw new Error('no');
      },
      after: 2,
    };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    beeline.withTrace({ name: 'root', cycle, big: 10n ** 30n, long: 'x'.repeat(3_000_000) }, () => {
      for (const fields of [throwing, proxy, null, 'text', new Map([['mapped', 3]])])
        beeline.addContext(fields);
      beeline.addTraceContext(throwing);
    });
    const [span] = await sdk.spans();
    expect(span).toMatchObject({
      name: 'root',
      before: 1,
      after: 2,
      'app.after': 2,
      mapped: 3,
      bad: '[unreadable: no]',
    });
    expect(span.long.length).toBeLessThanOrEqual(65_536);
  });
});

describe('parents', () => {
  it('follow the stack', async () => {
    const root = beeline.startTrace({ name: 'root' });
    const a = beeline.startSpan({ name: 'a' });
    await sleep(1);
    beeline.withSpan({ name: 'b' }, () => {
      expect(beeline.getTraceContext().stack.map((span) => span.payload.name)).toEqual(['root', 'a', 'b']);
    });
    beeline.finishSpan(a);
    beeline.finishSpan(beeline.startSpan({ name: 'c' }));
    beeline.finishTrace(root);
    expect(beeline.traceActive()).toBe(false);
    expect(lineage(await sdk.spans())).toEqual(['root', 'root > a', 'root > a > b', 'root > c']);
  });

  it('survive spans that end out of order, twice, or from another context', async () => {
    const root = beeline.startTrace({ name: 'root' });
    const [a, b, c] = ['a', 'b', 'c'].map((name) => beeline.startSpan({ name }));
    beeline.finishSpan(b);
    beeline.finishSpan(b);
    beeline.addContext({ onA: true });
    beeline.runWithoutTrace(() => beeline.finishSpan(c));
    beeline.finishTrace(root);
    beeline.finishSpan(a);
    const spans = await sdk.spans();
    expect(lineage(spans)).toEqual(['root', 'root > a', 'root > a > b', 'root > a > b > c']);
    expect(named(spans, 'a').onA).toBe(true);
  });

  it('are found past any depth of ended spans', async () => {
    const open = [];
    await beeline.withTrace({ name: 'root' }, async () => {
      const deepest = await new Promise((resolve) => {
        const nest = (span) =>
          open.push(span) < 20_000
            ? queueMicrotask(() => beeline.startAsyncSpan({}, nest))
            : resolve(beeline.bindFunctionToTrace(beeline.addContext));
        beeline.startAsyncSpan({}, nest);
      });
      for (const span of open) beeline.finishSpan(span);
      deepest({ reached: true });
    });
    expect(named(await sdk.spans(), 'root').reached).toBe(true);
  });

  it('are right for parallel async spans', async () => {
    await beeline.withTrace({ name: 'root' }, () =>
      Promise.all([
        beeline.withSpan({ name: 'slow' }, async () => {
          await sleep(10);
          beeline.withSpan({ name: 'in slow' }, () => {});
        }),
        beeline.startAsyncSpan({ name: 'quick' }, async (span) => {
          await sleep(1);
          beeline.withSpan({ name: 'in quick' }, () => {});
          beeline.finishSpan(span);
          beeline.withSpan({ name: 'after quick' }, () => {});
        }),
      ]),
    );
    expect(lineage(await sdk.spans())).toEqual([
      'root',
      'root > after quick',
      'root > quick',
      'root > quick > in quick',
      'root > slow',
      'root > slow > in slow',
    ]);
  });

  it('are right for traces started inside async functions', async () => {
    async function job(name, waitsFirst) {
      if (waitsFirst) await sleep(1);
      const root = beeline.startTrace({ name });
      await sleep(5);
      beeline.withSpan({ name: `in ${name}` }, () => {});
      beeline.finishTrace(root);
      return beeline.traceActive();
    }
    expect(await Promise.all([job('a', true), job('b', false), job('c', false)])).toEqual([
      false,
      false,
      false,
    ]);
    expect(lineage(await sdk.spans())).toEqual(['a', 'a > in a', 'b', 'b > in b', 'c', 'c > in c']);
  });

  it('do not include a finished start-up trace', async () => {
    const later = await new Promise((resolve) => {
      beeline.withTrace(
        { name: 'boot' },
        () => void setTimeout(() => resolve(beeline.startSpan({ name: 'job' })), 1),
      );
    });
    expect(later).toBeUndefined();
  });

  it('include an async span that outlives its root', async () => {
    let background = Promise.resolve();
    beeline.withTrace({ name: 'root' }, () => {
      background = beeline.withSpan({ name: 'background' }, async () => {
        await sleep(2);
        beeline.withSpan({ name: 'late' }, () => {});
      });
    });
    await background;
    expect(lineage(await sdk.spans())).toEqual(['root', 'root > background', 'root > background > late']);
  });
});

describe('withSpan, withTrace and withTimer', () => {
  it('pass the span, return the value and wait for a promise', async () => {
    const value = await beeline.withTrace({ name: 'root' }, (root) =>
      beeline.withTimer('wait', async (span) => {
        expect(span).toBe(root);
        await sleep(20);
        return beeline.withSpan({ name: 'child' }, (child) => child.payload.name);
      }),
    );
    expect(value).toBe('child');
    const root = named(await sdk.spans(), 'root');
    expect(root.wait_ms).toBeGreaterThan(15);
    expect(root.duration_ms).toBeGreaterThanOrEqual(root.wait_ms);
  });

  it('record and rethrow whatever is thrown', async () => {
    class QuotaError extends Error {}
    const error = new QuotaError('GET https://bob:hunter2@host/?token=hunter2 failed');
    await beeline.withTrace({ name: 'root' }, async () => {
      await expect(beeline.withSpan({ name: 'async' }, () => Promise.reject(error))).rejects.toBe(error);
      expect(() =>
        beeline.withSpan({ name: 'sync' }, () => {
          throw 'plain';
        }),
      ).toThrow('plain');
      await beeline
        .withSpan({ name: 'several' }, () => Promise.reject(new AggregateError([new Error('refused')])))
        .catch(() => {});
      await beeline.withSpan({ name: 'nothing' }, () => Promise.reject()).catch(() => {});
    });
    const spans = await sdk.spans();
    expect(named(spans, 'async')).toMatchObject({
      error: 'GET https://REDACTED@host/?token=REDACTED failed',
      'error.type': 'QuotaError',
      'error.stack': expect.stringContaining('spans.test.ts'),
    });
    expect(JSON.stringify(spans)).not.toContain('hunter2');
    expect(named(spans, 'sync')).toMatchObject({ error: 'plain', 'error.type': 'string' });
    expect(named(spans, 'several').error).toBe('refused');
    expect(named(spans, 'nothing').error).toBe('undefined');
    expect(named(spans, 'root')).not.toHaveProperty('error');
  });

  it('leave lazy queries and decorated promises usable', async () => {
    class Cancellable extends Promise {
      cancel() {}
    }
    const subclassed = Cancellable.resolve(1);
    const then = vi.fn();
    const query = { then };
    await beeline.withTrace({ name: 'root' }, async () => {
      expect(beeline.withSpan({}, () => query) === query).toBe(true);
      expect(beeline.withSpan({}, () => subclassed)).toBe(subclassed);
      expect(beeline.withSpan({}, () => Object.assign(Promise.resolve(), { child: 7 })).child).toBe(7);
    });
    expect(then).not.toHaveBeenCalled();
    expect(await sdk.spans()).toHaveLength(4);
  });
});

describe('fields', () => {
  it('go to the current span, the root, or every later span', async () => {
    beeline.withTrace({ name: 'root', gone: 1 }, () => {
      beeline.withSpan({ name: 'early' }, () => {});
      beeline.withSpan({ name: 'child' }, () => {
        beeline.addContext({ own: 1 });
        beeline.addRootContext({ rooted: 2 });
        beeline.addTraceContext({ wide: 3 });
        beeline.customContext.add('pair', 4);
        beeline.customContext.add({ mapped: 5, dropped: 6 });
        beeline.customContext.remove('dropped');
        beeline.removeContext('gone');
        beeline.finishTimer(beeline.startTimer('step'));
      });
    });
    const spans = await sdk.spans();
    const own = (name) =>
      Object.keys(named(spans, name))
        .filter((key) => !/^(trace|meta|service|name|duration)/.test(key))
        .sort();
    expect(own('early')).toEqual([]);
    expect(own('child')).toEqual(['app.mapped', 'app.pair', 'app.wide', 'own', 'step_ms']);
    expect(own('root')).toEqual(['app.mapped', 'app.pair', 'app.wide', 'rooted']);
  });

  it('roll up to the root from nested and async spans', async () => {
    await beeline.withTrace({ name: 'root' }, async () => {
      beeline.withSpan({ name: 'a', 'meta.type': 'db' }, () => {}, 'query');
      await beeline.startAsyncSpan({ name: 'b', 'meta.type': 'db' }, async (span) => {
        await sleep(1);
        beeline.finishSpan(beeline.startSpan({ name: 'c', 'meta.type': 'db' }), 'query');
        beeline.finishSpan(span, 'connect');
      });
    });
    const spans = await sdk.spans();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => named(spans, name).duration_ms);
    expect(named(spans, 'root')).toMatchObject({
      'totals.db.count': 3,
      'totals.db.query.count': 2,
      'totals.db.connect.count': 1,
      'totals.db.query.duration_ms': expect.closeTo(a + c),
      'totals.db.duration_ms': expect.closeTo(a + b + c),
    });
  });
});

describe('beyond Beeline', () => {
  it('ends a span at the end of a using block', async () => {
    beeline.withTrace({ name: 'root' }, () => {
      {
        using span = beeline.startSpan({ name: 'block' });
        expect(beeline.getTraceIds()).toEqual({ traceId: span.traceId, spanId: span.spanId });
      }
      beeline.withSpan({ name: 'after' }, () => {});
    });
    expect(lineage(await sdk.spans())).toEqual(['root', 'root > after', 'root > block']);
  });

  it('sends span events and links as Honeycomb knows them', async () => {
    beeline.withTrace({ name: 'root' }, () => {
      beeline.addSpanEvent('cache miss', { key: 'k' });
      beeline.addLink({ traceId: 't', spanId: 's' }, { why: 'retry' });
    });
    const spans = await sdk.spans();
    const root = named(spans, 'root');
    const owned = {
      'trace.trace_id': root['trace.trace_id'],
      'trace.parent_id': root['trace.span_id'],
      parent_name: 'root',
      service_name: 'test',
    };
    const [event, link] = spans.filter((span) => span !== root);
    expect(event).toMatchObject({
      ...owned,
      'meta.annotation_type': 'span_event',
      name: 'cache miss',
      key: 'k',
    });
    expect(link).toMatchObject({
      ...owned,
      'meta.annotation_type': 'link',
      'trace.link.trace_id': 't',
      'trace.link.span_id': 's',
      why: 'retry',
    });
    for (const key of ['trace.span_id', 'duration_ms']) expect(event).not.toHaveProperty([key]);
  });

  it('counts span events that it cannot keep', async () => {
    const root = beeline.startTrace({ name: 'root' });
    for (let i = 0; i < 1005; i++) root.addEvent('tick');
    beeline.finishTrace(root);
    root.addEvent('late');
    expect(await sdk.spans()).toHaveLength(1001);
    expect(beeline.stats()).toMatchObject({
      submitted: 1007,
      sent: 1001,
      droppedByReason: { too_many_span_events: 5, span_already_ended: 1 },
    });
  });

  it('delivers a burst of 30,000 spans made in one tick', async () => {
    beeline.withTrace({ name: 'root' }, () => {
      const open = Array.from({ length: 29_999 }, (_, index) => beeline.startSpan({ name: 'step', index }));
      for (const span of open) beeline.finishSpan(span);
    });
    expect(new Set((await sdk.spans(30_000)).map((span) => span['trace.span_id'])).size).toBe(30_000);
    expect(beeline.stats()).toMatchObject({ sent: 30_000, dropped: 0, pending: 0 });
  });
});

describe('context', () => {
  it('is carried by bindFunctionToTrace, with this, arguments, result and length', () => {
    const [bound, id] = beeline.withTrace({}, (root) => {
      const fn = beeline.bindFunctionToTrace(function (a, b) {
        return [this, a, b, beeline.getTraceIds().traceId];
      });
      expect(beeline.runWithoutTrace(() => fn.call('self', 1, 2))).toEqual(['self', 1, 2, root.traceId]);
      expect(beeline.runWithoutTrace(beeline.traceActive)).toBe(false);
      expect(beeline.bindFunctionToTrace(5)).toBe(5);
      return [fn, root.traceId];
    });
    expect([bound.length, id.length]).toEqual([2, 32]);
  });

  it('is forgotten by clearTrace, with nothing sent', async () => {
    beeline.startTrace({ name: 'root' });
    expect(beeline.getPropagationContext()).toEqual({
      traceId: expect.any(String),
      parentSpanId: expect.any(String),
      dataset: 'nodejs',
      customContext: {},
    });
    beeline.clearTrace();
    expect(beeline.traceActive()).toBe(false);
    expect(await sdk.spans()).toEqual([]);
  });

  it('is not needed for any call to be safe', async () => {
    for (const name of ['startSpan', 'getTraceContext', 'getPropagationContext', 'getTraceIds'])
      expect(beeline[name]()).toBeUndefined();
    for (const name of [
      'finishSpan',
      'finishTrace',
      'finishTimer',
      'addContext',
      'addRootContext',
      'addTraceContext',
      'addLink',
    ]) {
      for (const argument of [undefined, null, {}]) expect(beeline[name](argument)).toBeUndefined();
    }
    expect(beeline.withSpan({}, (span) => span.addContext({ a: 1 }) ?? 'ran')).toBe('ran');
    expect(beeline.withTimer('t', () => 'ran')).toBe('ran');
    expect(beeline.startAsyncSpan({}, (span) => span)).toEqual({});
    expect(await sdk.spans()).toEqual([]);
  });
});
