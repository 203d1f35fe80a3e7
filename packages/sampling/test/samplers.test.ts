import { describe, expect, test } from 'vitest';
import { wyhash } from '../src/buffer/wyhash.js';
import { shareByLogarithm } from '../src/samplers/share.js';
import { byRules, deterministic, harness, rulesOf } from './harness.js';

/** Gives the decision for one trace of `events` events at a time. */
function probe(rules) {
  const { sampler, root, child, kept, advance } = harness(rules, { dryRun: true });
  let serial = 0;
  const decide = (spans, id = `t${serial++}`, context = undefined) => {
    kept.length = 0;
    for (const [at, fields] of spans.entries()) (at === 0 ? root : child)(id, fields, context);
    sampler.flush();
    return kept[0].fields;
  };
  const rate = (k, events = 1, context = undefined) =>
    decide(Array(events).fill({ k }), undefined, context)['meta.dryrun.sample_rate'];
  return { decide, rate, advance };
}

const keyed = (type, params) => probe(rulesOf({ [type]: { FieldList: ['k'], ...params } }));

test.each([
  ['4bf92f3577b34da6a3ce929d0e0e4736', 1],
  ['0af7651916cd43dd8448eb211c80319c', 6],
  ['trace-3', 53],
])('DeterministicSampler keeps %s up to a rate of %i, as Refinery does', (id, highest) => {
  const keeps = (rate) => probe(rulesOf(deterministic(rate))).decide([{}], id)['meta.refinery.dryrun.kept'];
  expect([keeps(highest), keeps(highest + 1)]).toEqual([true, false]);
});

// From the test vectors of github.com/zeebo/wyhash 0.0.1, a Go port of the same edition.
test.each([
  [1, 0x5d82bd5a3b138a63n],
  [3, 0x1d9e97773c4c28e1n],
  [8, 0xbac1d2ef199ea79an],
  [16, 0x4c8587bfa95e2230n],
  [24, 0xc2515f6b20926b77n],
  [32, 0xd7d02b1e8a711b65n],
  [36, 0xad06504b3f1b1c4dn],
  [256, 0xe669a5fa53ad4400n],
  [257, 0x634c882fa91e082fn],
  [300, 0xb265b75069c7214bn],
])('wyhash of %i bytes', (length, hash) => {
  expect(wyhash(Buffer.from(Array.from({ length }, (_, at) => at)), 0x0102030405060708n)).toBe(hash);
});

test('shares go by the logarithm of the counts', () => {
  const share = (counts, goal) => Object.fromEntries(shareByLogarithm(new Map(Object.entries(counts)), goal));
  expect(share({ d: 1, b: 100, a: 1000, c: 10 }, 111.1)).toEqual({ a: 19, b: 3, c: 1, d: 1 });
  expect(share({ a: 1, b: 1 }, 0.2)).toEqual({ a: 1, b: 1 });
});

describe('rates', () => {
  test('DynamicSampler counts events, uses the last interval, and forgets after an empty one', () => {
    const { rate, advance } = keyed('DynamicSampler', { SampleRate: 10 });
    expect([rate('a', 1000), rate('b', 100), rate('c', 10), rate('d')]).toEqual([10, 10, 10, 10]);
    advance(30_000);
    expect([rate('a', 500), rate('b'), rate('c'), rate('new')]).toEqual([19, 3, 1, 1]);
    advance(60_000);
    expect(rate('a')).toBe(1);
  });

  test('keys past MaxKeys go uncounted', () => {
    const { rate, advance } = keyed('DynamicSampler', { SampleRate: 10, MaxKeys: 1 });
    for (const key of ['a', 'b', 'a']) rate(key, 50);
    advance(30_000);
    expect([rate('a'), rate('b')]).toEqual([10, 1]);
  });

  test('TotalThroughputSampler gives each key an equal part', () => {
    const { rate, advance } = keyed('TotalThroughputSampler', {
      GoalThroughputPerSec: 2,
      ClearFrequency: '10s',
    });
    expect([rate('a', 205), rate('b', 5)]).toEqual([1, 1]);
    advance(10_000);
    expect([rate('a'), rate('b')]).toEqual([20, 1]);
  });

  test('EMAThroughputSampler averages, skips empty intervals and ages keys out', () => {
    const { rate, advance } = keyed('EMAThroughputSampler', {
      GoalThroughputPerSec: 1,
      AdjustmentInterval: '10s',
      AgeOutValue: 30,
    });
    expect(rate('a', 198)).toBe(10);
    advance(10_000);
    // The average is 99, for a goal of 10 events.
    expect(rate('a', 299)).toBe(10);
    advance(10_000);
    expect(rate('other')).toBe(1);
    advance(1e6);
    expect(rate('a')).toBe(10);
    advance(10_000);
    expect(rate('a')).toBe(6);
    advance(10_000);
    expect(rate('a')).toBe(1);
  });

  test('an EMA sampler meets a burst at once, but only after BurstDetectionDelay', () => {
    const rateInBurst = (quietIntervals) => {
      const { rate, advance } = keyed('EMADynamicSampler', { GoalSampleRate: 5 });
      for (let interval = 0; interval < quietIntervals; interval++) {
        rate('a', 20);
        advance(15_000);
      }
      rate('burst', 400);
      return rate('burst');
    };
    expect(rateInBurst(2)).toBe(1);
    expect(rateInBurst(3)).toBeGreaterThan(5);
  });

  test('WindowedThroughputSampler sums the finished updates in its lookback', () => {
    const { rate, advance } = keyed('WindowedThroughputSampler', {
      GoalThroughputPerSec: 5,
      LookbackFrequency: '2500ms',
    });
    const rates = [100, 200, 1, 1, 1].map((events) => {
      const seen = rate('a', events);
      advance(1000);
      return seen;
    });
    expect(rates).toEqual([1, 10, 30, 20, 1]);
  });

  test('a full window gives even its known keys 1', () => {
    const { rate, advance } = keyed('WindowedThroughputSampler', { GoalThroughputPerSec: 1, MaxKeys: 2 });
    rate('a', 300);
    advance(1000);
    expect([rate('a'), rate('b'), rate('a')]).toEqual([10, 1, 1]);
  });

  test('like samplers under one name share counts, and names count apart', () => {
    const Sampler = { TotalThroughputSampler: { GoalThroughputPerSec: 1, FieldList: ['k'] } };
    const big = { Conditions: [{ Field: '?.NUM_DESCENDANTS', Operator: '>', Value: 1 }], Sampler };
    const { rate, advance } = probe(byRules([big, { Sampler }]));
    rate('a', 300, { samplerName: 'x' });
    advance(30_000);
    expect([rate('a', 1, { samplerName: 'x' }), rate('a', 1, { samplerName: 'y' })]).toEqual([10, 1]);
  });
});

describe('keys and reasons', () => {
  const keyOf = (spans, params) =>
    keyed('DynamicSampler', { SampleRate: 1, ...params }).decide(spans)['meta.refinery.sample_key'];

  test('a key holds the distinct values of sorted fields, then root fields, then the length', () => {
    const spans = [{ status: 500, path: '/a' }, { status: 200, path: '/b' }, { status: '200' }];
    expect(keyOf(spans, { FieldList: ['status', 'root.path', 'absent'] })).toBe('200•500•,/a,');
    expect(keyOf(spans, { FieldList: ['status', 'path'], UseTraceLength: true })).toBe('/a•/b•,200•500•,3');
    expect(keyOf([{ k: 1e21 }, { k: null }, { k: '' }, { k: true }])).toBe(
      '1000000000000000000000•<nil>•true•,',
    );
    expect(keyOf(Array.from({ length: 150 }, (_, k) => ({ k }))).split('•')).toHaveLength(100);
  });

  test('the first rule wins, Sampler comes before Drop and Drop before SampleRate', () => {
    const when = (Value) => [{ Field: 'k', Operator: '=', Value }];
    const { decide } = probe(
      byRules([
        { Name: 'one', Conditions: when(1), Sampler: deterministic(1), Drop: true },
        { Name: 'two', Conditions: when(2), Drop: true, SampleRate: 1, Scope: 'span' },
        { Name: 'again', Conditions: when(2), SampleRate: 1 },
        { Name: 'omitted', Conditions: when(3) },
      ]),
    );
    const outcomes = [1, 2, 3, 4].map((k) => decide([{ k }]));
    expect(
      outcomes.map((fields) => [fields['meta.refinery.reason'], fields['meta.refinery.dryrun.kept']]),
    ).toEqual([
      ['rules/trace/one:deterministic/always', true],
      ['rules/span/two', false],
      ['rules/trace/omitted', false],
      ['no rule matched', true],
    ]);
  });

  test('a name is looked up exactly, however many names there have been', () => {
    const { rate } = probe(rulesOf(deterministic(2), { prod: deterministic(3) }));
    for (let name = 0; name < 300; name++) expect(rate('a', 1, { samplerName: `n${name}` })).toBe(2);
    expect(['prod', 'Prod', 'constructor'].map((samplerName) => rate('a', 1, { samplerName }))).toEqual([
      3, 2, 2,
    ]);
  });
});
