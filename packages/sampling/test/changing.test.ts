import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { waitFor } from 'waggle-testkit';
import { harness, KEEP_ALL, KEEP_ERRORS, tempFile } from './harness.js';

describe('reloading', () => {
  test('a broken or missing file keeps the old rules, and a mended one applies to waiting traces', () => {
    const file = tempFile(JSON.stringify(KEEP_ERRORS));
    const { sampler, root, column, warnings } = harness(file);
    expect(sampler.reload()).toBe(true);
    writeFileSync(file, 'RulesVersion: 2\nSamplres: {}');
    expect([sampler.reload(), sampler.reload()]).toEqual([false, false]);
    rmSync(file);
    expect(sampler.reload()).toBe(false);
    expect(warnings).toEqual([
      expect.stringContaining(`${file}:2: error`),
      expect.stringContaining('ENOENT'),
    ]);
    root('dropped');
    sampler.flush();

    root('waiting');
    writeFileSync(file, JSON.stringify(KEEP_ALL));
    expect(sampler.reload()).toBe(true);
    root('dropped');
    sampler.flush();
    expect(column('trace.trace_id')).toEqual(['waiting']);
    expect(sampler.details()).toMatchObject({ reloads: 1, reloadFailures: 2 });
  });

  test('a file renamed into place is noticed', async () => {
    const file = tempFile(JSON.stringify(KEEP_ERRORS));
    const { sampler } = harness(file, { reloadIntervalMs: 10 });
    for (const [at, rules] of [KEEP_ALL, KEEP_ERRORS].entries()) {
      writeFileSync(`${file}.new`, JSON.stringify(rules));
      renameSync(`${file}.new`, file);
      await waitFor(() => sampler.details().reloads > at);
      expect(sampler.rules.definition).toEqual(rules);
    }
  });
});

describe('overrides', () => {
  const canary = {
    Name: 'canary',
    Minutes: 10,
    Conditions: [{ Field: 'version', Operator: '=', Value: 'v2' }],
  };

  test('keep whole traces that match, until their time is up', () => {
    const { sampler, root, child, advance, column } = harness(KEEP_ERRORS);
    sampler.overrides.set(canary);
    root('a');
    child('a', { version: 'v2' });
    root('b', { version: 'v1' });
    advance(599_000);
    expect(sampler.overrides.list()).toMatchObject([{ ...canary, TracesKept: 1 }]);
    root('c', { version: 'v2' });
    advance(2000);
    expect(column('meta.refinery.reason')).toEqual(['override/canary', 'override/canary']);
    expect(sampler.overrides.list()).toEqual([]);
  });

  test('under stress relief, test the first event of a trace', () => {
    const { sampler, root, child, kept } = harness(KEEP_ERRORS, {
      stressRelief: { mode: 'always', samplingRate: 1e9 },
    });
    sampler.overrides.set(canary);
    child('a', { version: 'v2' });
    root('a');
    root('b');
    expect(kept.map(({ sampleRate }) => sampleRate)).toEqual([1, 1]);
    expect([sampler.overrides.delete('canary'), sampler.overrides.delete('canary')]).toEqual([true, false]);
  });

  test('are checked like rules, and limited in number', () => {
    const { overrides } = harness(KEEP_ERRORS).sampler;
    expect(() => overrides.set({ ...canary, Conditions: [{ Field: 'a', Operator: '==' }] })).toThrow(
      'did you mean "="',
    );
    expect(() => overrides.set({ ...canary, Conditions: [] })).toThrow('Conditions is empty');
    expect(() => overrides.set({ ...canary, Minutes: 0 })).toThrow('Minutes must be');
    for (let serial = 0; serial < 100; serial++) overrides.set({ ...canary, Name: `n${serial}` });
    expect(() => overrides.set(canary)).toThrow('at most 100');
  });
});
