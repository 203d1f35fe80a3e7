import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hrefOf, routeOf, webUrl } from '../page/app/links.js';
import { bucketsOf } from '../page/charts/buckets.js';
import { heatOf } from '../page/charts/heat.js';
import { draftOf, parseQuery, queryOf, withRange } from '../page/query/draft.js';
import { withOtherScale } from '../page/query/scales.js';
import { linesOf } from '../page/query/series.js';
import { formatDuration, formatOffset, formatPercent } from '../page/ui/format.js';
import { criticalPathOf, operationsOf, selfTimeOf, ticksOf } from '../page/waterfall/analysis.js';
import { failureOf, labelOf } from '../page/waterfall/labels.js';
import { buildTree, visibleSpans } from '../page/waterfall/tree.js';
import { toExported } from '../src/exported-event.js';

const SEEDED = { seed: 7, numRuns: 300 };

const eventOf = (time, fields) => ({ dataset: 'd', time, sampleRate: 1, fields });
const spanOf = (id, parent, time, duration_ms, more = {}) =>
  eventOf(time, { name: id, 'trace.span_id': id, 'trace.parent_id': parent, duration_ms, ...more });

describe('the tree of spans', () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd', 'a~1', '~1', '', 7, undefined, { toString: 1 });
  const fields = fc.record({
    'trace.span_id': id,
    'trace.parent_id': id,
    'meta.annotation_type': fc.constantFrom(undefined, undefined, 'span_event'),
    name: fc.jsonValue(),
    duration_ms: fc.oneof(fc.nat(50), fc.jsonValue()),
  });
  const anyEvents = fc.array(fc.tuple(fc.nat(100), fields), { minLength: 1, maxLength: 14 });

  it('shows each event once and each child beneath its parent, whatever the ids', () => {
    fc.assert(
      fc.property(anyEvents, (pairs) => {
        const events = pairs.map(([time, each]) => eventOf(time, each));
        const { spans } = buildTree(events);
        const shown = spans.flatMap(({ event, annotations }) =>
          event ? [event, ...annotations] : annotations,
        );
        expect(shown.map((event) => events.indexOf(event)).sort((a, b) => a - b)).toEqual([...events.keys()]);
        expect(new Set(spans.map(({ key }) => key)).size).toBe(spans.length);
        for (const { parent, index, depth } of spans.filter((span) => span.parent)) {
          expect(depth).toBe(parent.depth + 1);
          expect(index > parent.index && index <= parent.index + parent.descendants).toBe(true);
        }
      }),
      SEEDED,
    );
  });

  it('marks missing parents, repeated ids and loops', () => {
    const { spans } = buildTree([
      spanOf('x', 'gone', 0, 5),
      spanOf('y', 'gone', 10, 5),
      spanOf('p', 'q', 20, 1),
      spanOf('q', 'p', 21, 1),
      spanOf('x', undefined, 30, 1),
    ]);
    const outline = spans.map(({ depth, name, flaw }) => `${depth} ${name} ${flaw ?? ''}`.trim());
    expect(outline).toEqual(['0 Missing span', '1 x', '1 y', '0 p cycle', '1 q', '0 x duplicate']);
    expect(spans[0]).toMatchObject({ id: 'gone', start: 0, end: 15 });
  });

  it('takes a chain far deeper than the call stack', () => {
    const chain = Array.from({ length: 30_000 }, (_, n) =>
      spanOf(`s${n}`, n ? `s${n - 1}` : undefined, 0, 9),
    );
    const tree = buildTree(chain);
    expect(tree.spans.at(-1).depth).toBe(29_999);
    expect(criticalPathOf(tree).get(tree.spans.at(-1))).toEqual([[0, 9]]);
    expect(visibleSpans(tree, new Set(['s2']))).toHaveLength(3);
  });
});

describe('where the time went', () => {
  const tree = buildTree([
    spanOf('root', undefined, 0, 100),
    spanOf('slow', 'root', 10, 50, { name: 'query' }),
    spanOf('beside', 'root', 9, 20, { name: 'query' }),
    spanOf('after', 'root', 70, 20),
    spanOf('unawaited', 'root', 95, 500),
  ]);

  it('counts parallel children once in self time', () => {
    expect(selfTimeOf(tree.byKey.get('root'))).toBe(100 - 51 - 20 - 5);
    expect(operationsOf(tree)[1]).toMatchObject({ calls: 2, totalMs: 70, slowest: { key: 'slow' } });
  });

  it('keeps parallel and unawaited work off the critical path', () => {
    const path = Object.fromEntries(
      [...criticalPathOf(tree)].map(([span, parts]) => [span.key, parts.join(' ')]),
    );
    expect(path).toEqual({ root: '90,100 60,70 0,10', slow: '10,60', after: '70,90' });
  });

  it('labels ticks distinctly when zoomed far in', () => {
    const { ticks, step } = ticksOf([7777.9, 7778.5], 4);
    expect(ticks.map((tick) => formatOffset(tick, step))).toEqual(['7.778 s', '7.7782 s', '7.7784 s']);
  });
});

describe('labels', () => {
  it("reads Beeline's fields and OpenTelemetry's", () => {
    expect(labelOf({ name: 'request', 'request.method': 'GET', 'http.route': '/a/:b' }).name).toBe(
      'GET /a/:b',
    );
    expect(labelOf({ name: 'GET', 'url.full': 'https://api.test/x' }).detail).toBe('api.test/x');
    const otel = {
      error: true,
      'exception.type': 'E',
      'exception.message': 'm',
      'exception.stacktrace': 's',
    };
    expect(failureOf(otel)).toEqual({ type: 'E', message: 'm', stack: 's' });
    expect(failureOf({ 'response.status_code': '503' }).message).toBe('Status 503');
  });

  it('picks units, and never rounds up to 100%', () => {
    expect([0.25, 12.34, 1500, 90_000].map(formatDuration)).toEqual([
      '250 µs',
      '12.3 ms',
      '1.5 s',
      '1.5 min',
    ]);
    expect(formatDuration(1e300)).toBe('1.16e+292 d');
    expect([formatPercent(99.9999, 2), formatPercent(99.9, 4)]).toEqual(['99.99%', '99.9%']);
  });
});

describe('addresses', () => {
  it('carry any text there and back', () => {
    const text = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.string({ minLength: 1 }));
    fc.assert(
      fc.property(text, text, (id, value) => {
        expect(routeOf(hrefOf(['traces', id], { value }))).toEqual({
          path: ['traces', id],
          params: { value },
        });
      }),
      SEEDED,
    );
    expect(routeOf(hrefOf(['\ud800'])).path).toEqual(['\ufffd']);
    expect(routeOf('#/traces/%zz').path).toEqual(['traces', '%zz']);
  });

  it('become links only for http and https', () => {
    const unsafe = ['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x', '//x.test', 'x'];
    expect(unsafe.filter(webUrl)).toEqual([]);
    expect(webUrl('https://ci.test/1')).toBe('https://ci.test/1');
  });
});

it('an exported event keeps every microsecond to the year 2100', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: Date.UTC(2100, 0) * 1000 }), (microseconds) => {
      const { time } = toExported(eventOf(microseconds / 1000, {}));
      expect(Date.parse(time) * 1000 + Number(time.slice(23, -1))).toBe(microseconds);
    }),
    SEEDED,
  );
});

describe('the query being edited', () => {
  it('gives back every filter value with its type', () => {
    const lookalike = fc.constantFrom('200', 'true', '"', ' a', 'a, b', '', '"a"', '1e3', 'null', 'a\\');
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const scalar = fc.oneof(fc.string(), lookalike, number, fc.boolean());
    fc.assert(
      fc.property(scalar, fc.array(scalar), (value, list) => {
        const filters = [
          { column: 'a', op: '=', value },
          { column: 'b', op: 'in', value: list },
        ] as const;
        expect(queryOf(draftOf({ filters: [...filters] })).filters).toEqual(filters);
      }),
      SEEDED,
    );
  });

  it('keeps long ids as text, and drops blank clauses and stale orders', () => {
    const draft = draftOf({ breakdowns: ['', 'a'], orders: [{ column: 'gone' }, { op: 'COUNT' }] });
    draft.filters = [
      { column: 'id', op: '=', text: '12345678901234567891' },
      { column: '', op: '=', text: '' },
    ];
    expect(queryOf(draft)).toEqual({
      calculations: [{ op: 'COUNT' }],
      filters: [{ column: 'id', op: '=', value: '12345678901234567891' }],
      breakdowns: ['a'],
      orders: [{ op: 'COUNT' }],
    });
  });

  it('refuses, or can edit, any JSON in the address', () => {
    const clause = fc.dictionary(
      fc.constantFrom('op', 'column', 'value', 'name'),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const names = fc.constantFrom('calculations', 'filters', 'breakdowns', 'orders', 'formulas', 'limit');
    fc.assert(
      fc.property(fc.dictionary(names, fc.oneof(fc.jsonValue(), fc.array(clause))), (json) => {
        const query = parseQuery(JSON.stringify(json));
        if (query instanceof Error) expect(query.message).toMatch(/must/);
        else expect(queryOf(draftOf(query)).calculations.length).toBeGreaterThan(0);
      }),
      SEEDED,
    );
  });

  it('drops settings that a new range makes invalid, and turns a log scale on and off', () => {
    const short = { time_range: 600, granularity: 1, compare_time_offset_seconds: 1800 };
    expect(withRange(short, { time_range: 86_400 })).toEqual({ time_range: 86_400 });
    const linear = { calculations: [{ op: 'HEATMAP' as const, column: 'a b' }], calculated_fields: [] };
    const log = withOtherScale(linear, 'a b');
    expect(log.calculated_fields).toEqual([{ name: 'LOG10(a b)', expression: 'LOG10($"a b")' }]);
    expect(withOtherScale(log, 'LOG10(a b)')).toEqual(linear);
  });
});

describe('charts', () => {
  const buckets = bucketsOf({ startTime: 10_500, endTime: 13_000 }, 1000);
  const at = (ms, data) => ({ time: new Date(ms).toISOString(), data });

  it('fill gaps in totals only, and lay the earlier period over this one', () => {
    const answer = {
      query: { breakdowns: ['g'], compare_time_offset_seconds: 10 },
      data: {
        results: [{ data: { g: 1 } }, { data: { g: '1' } }],
        series: [at(10_000, { g: 1, n: 5 }), at(12_000, { g: '1', n: 7 })],
        comparison: { results: [], series: [at(1000, { g: 1, n: 3 })] },
      },
    } as never;
    const valuesOf = (lines) => lines.map(({ values }) => values.join());
    expect(valuesOf(linesOf(answer, buckets, 'n', true))).toEqual(['0,3,0', '0,0,0', '5,0,0', '0,0,7']);
    expect(valuesOf(linesOf(answer, buckets, 'n', false, [1]))).toEqual([',3,', '5,,']);
  });

  it("add up the groups' histograms", () => {
    const row = (ok, counts) => at(11_000, { ok, h: { min: 0, step: 5, counts } });
    const heat = heatOf(buckets, [row(true, [1, 2]), row(false, [0, 4])], 'h', ({ ok }) =>
      ok ? 'plain' : 'failing',
    );
    expect([heat.counts.join(), heat.failures.join()]).toEqual(['0,0,1,6,0,0', '0,0,0,4,0,0']);
    expect(heatOf(buckets, [row(true, [])], 'h')).toBeUndefined();
  });
});
