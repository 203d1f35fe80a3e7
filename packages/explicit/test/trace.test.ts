import trace from '@waggle/explicit';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';

const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
const PARENT_ID = '00f067aa0ba902b7';
const TRACEPARENT = `00-${TRACE_ID}-${PARENT_ID}-01`;

function record(options = {}) {
  const events = [];
  return { events, span: trace({ onevent: (event) => events.push(event), ...options }) };
}

afterEach(() => vi.restoreAllMocks());

describe('calls', () => {
  test('take a name, data, both or neither', async () => {
    const { span, events } = record();
    const unnamed = () => 1;
    const results = [
      await span(unnamed),
      await span('named', async () => 2),
      await span({ name: 'by data', x: 1 }, () => 3),
      await span('both', { name: 'loses', x: 2 }, () => 4),
      span.sync('sync', { x: 3 }, () => 5),
    ];
    expect(results).toEqual([1, 2, 3, 4, 5]);
    expect(events.map(({ name, data }) => [name, data])).toEqual([
      [String(unnamed), {}],
      ['named', {}],
      ['by data', { x: 1 }],
      ['both', { x: 2 }],
      ['sync', { x: 3 }],
    ]);
  });

  test('run the callback at once, and time it until its promise settles', async () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(1000);
    const { span, events } = record();
    let resolve: (value: string) => void;
    const result = span('slow', () => new Promise((done) => (resolve = done)));
    await span('other', () => {});
    clock.mockReturnValue(1012.5);
    resolve('late');

    expect(await result).toBe('late');
    expect(events.map(({ name, startTime, endTime }) => [name, endTime - startTime])).toEqual([
      ['other', 0],
      ['slow', 12.5],
    ]);
  });

  test('follow the wall clock after the machine has slept', async () => {
    const { span, events } = record();
    const tomorrow = Date.now() + 86_400_000;
    vi.spyOn(Date, 'now').mockReturnValue(tomorrow);
    span.sync(() => {});
    expect(Math.abs(events[0].startTime - tomorrow)).toBeLessThan(60_000);
  });

  test('nest by the tracer that they were given, however they interleave', async () => {
    const { span, events } = record();
    const branch = (name) =>
      span(name, (child) => Promise.resolve().then(() => child(`${name} leaf`, () => {})));
    await Promise.all([branch('a'), branch('b')]);
    await span.flush();

    const byId = new Map(events.map((event) => [event.id, event]));
    expect(events.map(({ name, parentId }) => `${byId.get(parentId)?.name} > ${name}`).sort()).toEqual([
      'a > a leaf',
      'b > b leaf',
      'root > a',
      'root > b',
      'undefined > root',
    ]);
    for (const event of events) {
      expect(event.parent).toBe(byId.get(event.parentId) ?? null);
      expect(`${event.traceId} ${event.id}`).toMatch(new RegExp(`^${span.traceId} [0-9a-f]{16}$`));
    }
    expect(span.traceId).toMatch(/^[0-9a-f]{32}$/);
  });

  test('hand data down, never up or sideways, and leave the given object alone', async () => {
    const { span, events } = record({ data: { app: 1 } });
    await span('outer', Object.freeze({ own: 1 }), async (child) => {
      child.sync('before', () => {});
      child({ later: 1, name: 'renamed' });
      child.sync('after', { own: 2 }, () => {});
    });
    span.sync('sibling', () => {});
    expect(events.map(({ name, data }) => [name, data])).toEqual([
      ['before', { app: 1, own: 1 }],
      ['after', { app: 1, own: 2, later: 1 }],
      ['renamed', { app: 1, own: 1, later: 1 }],
      ['sibling', { app: 1 }],
    ]);
  });
});

describe('hooks', () => {
  test('see each outcome once, and the caller gets what was thrown', async () => {
    const log = [];
    const hook = (name) => (event) =>
      log.push(`${name} ${event.name}${'error' in event ? ` ${event.error}` : ''}`);
    const names = ['onstart', 'onevent', 'onsuccess', 'onerror', 'onflush'];
    const span = trace(Object.fromEntries(names.map((name) => [name, hook(name)])));
    const boom = () => {
      throw 'boom';
    };
    await expect(span('a', boom)).rejects.toBe('boom');
    await expect(span('b', () => Promise.reject(undefined))).rejects.toBeUndefined();
    expect(() => span.sync('c', boom)).toThrow('boom');
    await span.flush();
    await span.flush();

    expect(log.join(', ')).toBe(
      'onstart root, onstart a, onevent a boom, onerror a boom, onstart b, onevent b undefined, onerror b undefined, ' +
        'onstart c, onevent c boom, onerror c boom, onevent root, onsuccess root, onflush root',
    );
  });

  test('hold up flush but not the app, and open spans hold up neither', async () => {
    const releases = [];
    const onflush = vi.fn();
    const span = trace({ onevent: () => new Promise((resolve) => releases.push(resolve)), onflush });
    void span(() => new Promise(() => {}));
    expect(await span(() => 1)).toBe(1);
    const flushed = span.flush();
    await new Promise(setImmediate);
    expect(onflush).not.toHaveBeenCalled();
    for (const release of releases) release();
    await flushed;
    expect(onflush).toHaveBeenCalledOnce();
  });

  test('that fail, like data that cannot be read, are only reported', async () => {
    const console = { error: vi.fn() };
    const fail = () => {
      throw new Error('broken');
    };
    const span = trace({ onevent: fail, onsuccess: async () => fail(), onflush: fail, console });
    expect(span.sync(Object.defineProperty({}, 'x', { get: fail, enumerable: true }), () => 7)).toBe(7);
    await span.flush();
    expect(console.error).toHaveBeenCalledTimes(6);
  });
});

test('call and ensure work with a tracer and without', async () => {
  const { span, events } = record();
  expect(await trace.call(span, 'traced', { x: 1 }, () => 1)).toBe(1);
  expect(await trace.call(null, 'not', (child) => child((inner) => inner.sync(() => 2)))).toBe(2);
  await expect(trace.call(undefined, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect(trace.ensure(span)).toBe(span);
  const inert = trace.ensure(null);
  inert({ x: 1 });
  await inert.flush();
  expect(inert.headers()).toEqual({});
  expect(events.map(({ name }) => name)).toEqual(['traced']);
});

describe('ids and headers', () => {
  const rootOf = (options) => {
    const { span, events } = record(options);
    void span.flush();
    return [events[0].traceId, events[0].parentId];
  };

  test('ids that W3C cannot carry go in the Honeycomb header', () => {
    let count = 0;
    const span = trace({ generateId: () => `id-${++count}` });
    expect(span.headers()).toEqual({ 'x-honeycomb-trace': '1;trace_id=id-1,parent_id=id-2,context=e30=' });
    expect(rootOf({ from: span.headers() })).toEqual(['id-1', 'id-2']);
  });

  test.each([
    { traceId: TRACE_ID, parentId: PARENT_ID, from: `00-${'1'.repeat(32)}-${'1'.repeat(16)}-01` },
    { from: TRACEPARENT },
    { from: `01-${TRACE_ID}-${PARENT_ID}-01-later` },
    { from: new Headers({ TraceParent: TRACEPARENT }) },
    { from: { traceparent: TRACEPARENT, get: 'a header of that name' } },
    { from: `1;parent_id=${PARENT_ID},dataset=d,trace_id=${TRACE_ID},context=e30=` },
  ])('a trace continues from %j', (options) => {
    expect(rootOf(options)).toEqual([TRACE_ID, PARENT_ID]);
  });

  test('W3C flags and state pass on', () => {
    const span = trace({ from: { traceparent: `00-${TRACE_ID}-${PARENT_ID}-00`, tracestate: 'a=b' } });
    expect(span.headers()).toEqual({ traceparent: `00-${TRACE_ID}-${span.id}-00`, tracestate: 'a=b' });
  });

  test('an invalid header starts a new trace', () => {
    const invalid = fc.constantFrom(
      null,
      `00-${'0'.repeat(32)}-${PARENT_ID}-01`,
      `00-${TRACE_ID}-${'0'.repeat(16)}-01`,
      `ff-${TRACE_ID}-${PARENT_ID}-01`,
      `${TRACEPARENT}0`,
      `1;trace_id=${TRACE_ID}`,
    );
    fc.assert(
      fc.property(fc.oneof(invalid, fc.string()), (from) => {
        const [traceId, parentId] = rootOf({ from });
        expect([traceId.length, traceId === TRACE_ID, parentId]).toEqual([32, false, null]);
      }),
      { seed: 8, numRuns: 300 },
    );
  });
});
