import { join } from 'node:path';
import { TailSampler } from '@waggle/sampling';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runScript, waitFor } from 'waggle-testkit';
import { FingerprintSet } from '../src/buffer/fingerprint-set.js';
import { byRules, deterministic, harness, KEEP_ALL, KEEP_ERRORS, rulesOf } from './harness.js';

const SEND_REASON = 'meta.refinery.send_reason';
const MiB = 2 ** 20;

describe('when a trace is decided', () => {
  test('two seconds after its root, with the spans that came meanwhile', () => {
    const { root, child, advance, kept } = harness(KEEP_ERRORS);
    root('t');
    advance(1999);
    child('t', { error: true });
    expect(kept).toEqual([]);
    advance(1);
    const marks = {
      'trace.trace_id': 't',
      'meta.refinery.final_sample_rate': 1,
      'meta.refinery.reason': 'rules/trace/errors',
      [SEND_REASON]: 'trace_send_got_root',
    };
    expect(kept).toEqual([
      { sampleRate: 1, fields: { ...marks, 'meta.span_count': 2 } },
      { sampleRate: 1, fields: { ...marks, 'trace.parent_id': 'p', error: true } },
    ]);
  });

  test('on a time-out, marked as lacking its root even with reasons off; a root never delays it', () => {
    const { root, child, advance, column, sampler } = harness(KEEP_ALL, { addRuleReasonToTrace: false });
    child('orphan');
    child('slow');
    advance(59_999);
    root('slow');
    advance(1);
    expect(column('meta.missing_root')).toEqual([undefined, undefined, true]);
    expect(column(SEND_REASON)).toEqual([undefined, undefined, undefined]);
    expect(sampler.details().traces).toMatchObject({
      withoutRoot: 1,
      events: 3,
      waitedMs: 120_000,
      bySendReason: { expired: 1, got_root: 1 },
    });
  });

  test('past the span limit, after which its root still gets the whole count', () => {
    const { root, child, column } = harness(KEEP_ALL, { spanLimit: 2 });
    for (let span = 0; span < 3; span++) child('t');
    root('t');
    expect(column(SEND_REASON)).toEqual([...Array(3).fill('trace_send_span_limit'), 'trace_send_late_span']);
    expect(column('meta.span_count').at(-1)).toBe(4);
  });

  test('by its own timer, again after it has been idle', async () => {
    const { root, kept } = harness(KEEP_ALL, { now: undefined, sendDelayMs: 1 });
    for (const count of [1, 2]) {
      root(`t${count}`);
      await waitFor(() => kept.length === count);
    }
    expect(kept).toHaveLength(2);
  });

  test('a log line is no root, an empty parent is none, and id fields can be renamed', () => {
    const { sampler, advance, column } = harness(KEEP_ALL, {
      traceIdFields: ['tid'],
      parentIdFields: ['pid'],
    });
    sampler.add({ fields: { tid: 'log', 'meta.signal_type': 'log' } });
    sampler.add({ fields: { tid: 'child', pid: 'p' } });
    sampler.add({ fields: { tid: 'root', pid: '' } });
    advance(2000);
    expect(column('tid')).toEqual(['root']);
  });
});

describe('what is passed on', () => {
  test('events without a trace, at once and untouched', () => {
    const { sampler, kept } = harness(KEEP_ERRORS);
    sampler.add({ fields: { a: 1 }, sampleRate: 3 });
    expect(kept).toEqual([{ fields: { a: 1 }, sampleRate: 3 }]);
  });

  test('late spans follow the decision and its rate, times their own', () => {
    const { sampler, root, kept } = harness(rulesOf(deterministic(50)), {
      additionalAttributes: { zone: 'b' },
    });
    root('trace-3');
    root('unlucky');
    sampler.flush();
    for (const traceId of ['trace-3', 'unlucky'])
      sampler.add({ fields: { traceId, parentId: 'p' }, sampleRate: 4 });
    expect(kept.map(({ sampleRate }) => sampleRate)).toEqual([50, 200]);
    expect(kept[1].fields).toMatchObject({
      zone: 'b',
      'meta.refinery.original_sample_rate': 4,
      'meta.refinery.final_sample_rate': 200,
      'meta.refinery.reason': 'deterministic/chance - late arriving span',
    });
    expect(sampler.details()).toMatchObject({ late: 2, sampledOut: 2, pending: 0 });
  });

  test('a forgotten id starts a new trace', () => {
    const { sampler, root, child } = harness(KEEP_ALL, { keptCacheSize: 2 });
    for (const id of 'abcde') root(id);
    sampler.flush();
    child('e');
    child('a');
    expect(sampler.details()).toMatchObject({ late: 1, pending: 1 });
  });

  test('a dry run passes everything at its own rate, late spans too', () => {
    const { sampler, kept } = harness(rulesOf(deterministic(50)), { dryRun: true });
    for (const _pass of ['first', 'late']) {
      sampler.add({ fields: { traceId: 'unlucky' }, sampleRate: 3 });
      sampler.flush();
    }
    expect(kept).toHaveLength(2);
    for (const { sampleRate, fields } of kept) {
      expect(sampleRate).toBe(3);
      expect(fields).toMatchObject({ 'meta.refinery.dryrun.kept': false, 'meta.dryrun.sample_rate': 150 });
      expect(fields).not.toHaveProperty(['meta.refinery.final_sample_rate']);
    }
  });

  test('rules see constants and annotations, which count as events', () => {
    const Conditions = ['service', 'error'].map((Field) => ({ Field, Operator: 'exists' }));
    const { sampler, child, kept } = harness(byRules([{ SampleRate: 1, Conditions }, { Drop: true }]), {
      addCountsToRoot: true,
    });
    const annotations = [{ fields: { 'meta.annotation_type': 'span_event', error: true } }];
    sampler.add({ fields: { traceId: 't' }, constants: Object.freeze({ service: 's' }), annotations });
    child('t', { 'meta.annotation_type': 'link' });
    expect(sampler.stats().pending).toBe(3);
    sampler.flush();
    expect(kept[0].fields).toMatchObject({
      'meta.span_count': 1,
      'meta.span_event_count': 1,
      'meta.span_link_count': 1,
      'meta.event_count': 3,
    });
    expect(kept[0].annotations[0].sampleRate).toBe(1);
  });

  test('tenants never share a trace or a decision, nor do long ids that begin alike', () => {
    const { sampler, root, column } = harness(KEEP_ERRORS);
    const long = 'x'.repeat(500);
    root('bc', { n: 1, error: true }, { tenant: 'a' });
    root('bc', { n: 2 }, { tenant: 'b' });
    root('c', { n: 3 }, { tenant: 'ab' });
    root(`${long}1`, { n: 4, error: true });
    root(`${long}2`, { n: 5 });
    sampler.flush();
    root('bc', { n: 6 }, { tenant: 'c' });
    sampler.flush();
    expect(column('n')).toEqual([1, 4]);
  });
});

describe('memory', () => {
  const padding = 'x'.repeat(1000);

  test('when full, the costliest traces are decided early, by the rules', () => {
    const { sampler, child, column } = harness(KEEP_ERRORS, { maxBytes: MiB });
    child('small', { error: true });
    child('large', { error: true, padding: padding.repeat(300) });
    for (let serial = 0; serial < 400; serial++) child(`t${serial}`, { padding });
    expect(column('trace.trace_id')).toEqual(['large']);
    expect(column(SEND_REASON)).toEqual(['trace_send_ejected_memsize']);
    expect(sampler.details().stress.active).toBe(false);
  });

  function load({ sampler, root, advance }, tracesPerSecond, seconds) {
    for (let tick = 0; tick < seconds * 10; tick++) {
      const { received } = sampler.stats();
      for (let serial = 0; serial < tracesPerSecond / 10; serial++) {
        root(`t${received + serial}`, { padding, error: true });
        if (sampler.pending.pendingBytes > MiB) throw new Error('over the cap');
      }
      advance(100);
    }
    return sampler.details();
  }

  test('early decisions come first, then stress relief, which is counted and ends by itself', () => {
    const rig = harness(KEEP_ERRORS, { maxBytes: MiB });
    // The buffer takes about 420 of these, so 210 a second fill it.
    expect(load(rig, 150, 5).traces.bySendReason.ejected_memsize).toBe(0);
    const pressed = load(rig, 400, 10);
    expect(pressed.traces.bySendReason.ejected_memsize).toBeGreaterThan(0);
    expect(pressed).toMatchObject({ sampledOut: 0, stress: { activations: 0 } });

    const { stress } = load(rig, 2100, 25);
    expect(stress).toMatchObject({ active: true, activations: 1 });
    expect(stress.dropped / stress.kept).toBeGreaterThan(80);
    expect(rig.kept.at(-1)).toMatchObject({
      sampleRate: 100,
      fields: { 'meta.stressed': true, 'meta.refinery.reason': 'stress_relief/deterministic/MaxAlloc' },
    });

    expect(load(rig, 50, 9).stress.active).toBe(true);
    const recovered = load(rig, 50, 4);
    expect(recovered.stress.active).toBe(false);
    expect(load(rig, 50, 3).sampledOut).toBe(recovered.sampledOut);
    expect(rig.warnings).toEqual([expect.stringContaining('is on'), expect.stringContaining('is off')]);
  });

  test('with stress relief off, the cap holds and the rules see every trace', () => {
    const rig = harness(KEEP_ERRORS, { maxBytes: MiB, stressRelief: { mode: 'never' } });
    expect(load(rig, 2100, 5)).toMatchObject({ sampledOut: 0, stress: { activations: 0, level: 100 } });
  });

  test('under any mix of sizes, delays and pressure, a trace is kept whole or not at all, at one rate', () => {
    const step = fc.record({ id: fc.nat(7), isRoot: fc.boolean(), size: fc.nat(40), wait: fc.nat(700) });
    fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 80 }), (steps) => {
        const options = {
          maxBytes: 65_536,
          spanLimit: 6,
          stressRelief: { samplingRate: 3, minimumDurationMs: 500 },
        };
        const { sampler, root, child, advance, kept } = harness(byRules([{ SampleRate: 2 }]), options);
        for (const { id, isRoot, size, wait } of steps) {
          (isRoot ? root : child)(`t${id}`, { id, padding: padding.repeat(size * 2) });
          expect(sampler.stats().pendingBytes).toBeLessThan(65_536);
          advance(wait);
        }
        sampler.flush();
        for (const id of new Set(kept.map(({ fields }) => fields.id))) {
          const rates = kept.filter(({ fields }) => fields.id === id).map(({ sampleRate }) => sampleRate);
          expect(rates).toEqual(steps.filter((each) => each.id === id).map(() => rates[0]));
        }
      }),
      { seed: 6, numRuns: 100 },
    );
  });

  test.each([
    ['ordinary spans', "{ name: 'query' + n, duration_ms: n / 7, sql: 'SELECT '.repeat(20) + n }", 60_000],
    ['bare spans', '{}', 100_000],
    ['wide text', "{ text: '語'.repeat(5000) + n }", 8000],
    ['many small objects', '{ list: Array.from({ length: 300 }, () => ({ a: [] })) }', 2000],
    [
      'names that never repeat',
      "Object.fromEntries(Array.from({ length: 30 }, (_, at) => ['f' + n + '_' + at, at + 0.5]))",
      10_000,
    ],
  ])('the real heap stays under the cap with %s', async (_name, fields, count) => {
    const { stdout, stderr } = await runScript(
      `const { TailSampler } = require('@waggle/sampling');
      const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
      const before = used();
      const sampler = new TailSampler({ rules: ${JSON.stringify(rulesOf(deterministic(2)))}, maxBytes: ${16 * MiB}, stressRelief: { mode: 'never' }, onKeep() {} });
      let peak = 0;
      for (let n = 1; n <= ${count}; n++) {
        sampler.add({ fields: JSON.parse(JSON.stringify({ traceId: String(n).padStart(32, 'a'), ...${fields} })) });
        if (n % ${count / 5} === 0) peak = Math.max(peak, used() - before);
      }
      console.log(JSON.stringify({ peak, ejected: sampler.details().traces.bySendReason.ejected_memsize }));`,
      { cwd: join(__dirname, '..'), nodeArgs: ['--expose-gc'] },
    );
    expect(stderr).toBe('');
    const { peak, ejected } = JSON.parse(stdout);
    expect(ejected).toBeGreaterThan(count / 2);
    expect(peak).toBeLessThan(16 * MiB);
  });

  test('dropped ids are remembered up to the capacity, and others are not mistaken for them', () => {
    const set = new FingerprintSet(5000);
    const ids = Array.from({ length: 22_000 }, (_, serial) => `trace-${serial}`);
    for (const id of ids) set.add(id);
    expect(ids.slice(-5000).filter((id) => !set.has(id))).toEqual([]);
    expect(ids.slice(0, -10_000).filter((id) => set.has(id))).toEqual([]);
  });
});

describe('errors stay inside', () => {
  test('throwing callbacks and frozen events are counted, with one warning', () => {
    const fail = () => {
      throw new Error('boom');
    };
    const { sampler, root, warnings } = harness(KEEP_ERRORS, { onKeep: fail, onSampledOut: fail });
    root('a', { error: true });
    root('b');
    sampler.add({ fields: Object.freeze({ traceId: 'c', error: true }) });
    sampler.flush();
    expect(sampler.stats()).toMatchObject({ failed: 2, sampledOut: 1 });
    expect(warnings).toEqual([expect.stringContaining('boom')]);
  });

  test('an event that cannot be read or judged is kept', () => {
    const { sampler, root, kept } = harness(
      byRules([{ Drop: true, Conditions: [{ Field: 'a', Operator: 'contains', Value: 'x' }] }]),
    );
    const circular = {};
    Object.assign(circular, { left: circular, right: circular });
    root('t', { a: circular });
    sampler.add({ fields: null });
    sampler.flush();
    expect(kept).toHaveLength(2);
    expect(sampler.details().bySampler.error.kept).toBe(1);
  });

  test('onKeep may add and flush', () => {
    const seen = [];
    const onKeep = ({ fields }) => {
      if (seen.push(fields.n) > 1) return;
      child('a', { n: 3 });
      sampler.flush();
    };
    const { sampler, root, child } = harness(KEEP_ALL, { onKeep });
    root('a', { n: 1 });
    root('b', { n: 2 });
    sampler.flush();
    expect(seen).toEqual([1, 3, 2]);
  });

  test.each([
    [{ rules: undefined }, 'needs rules'],
    [{ sendDelay: 5 }, 'unknown option "sendDelay"; did you mean "sendDelayMs"?'],
    [{ maxBytes: '1MB' }, 'maxBytes must be a whole number'],
    [{ stressRelief: { mode: 'on' } }, 'stressRelief.mode: error'],
    [{ stressRelief: { activationLevel: 50 } }, 'must not be above'],
    [{ onKeep: undefined }, 'onKeep must be a function'],
  ])('but the option %j throws at once', (options, message) => {
    expect(() => new TailSampler({ rules: KEEP_ALL, onKeep() {}, ...options })).toThrow(message);
  });
});
