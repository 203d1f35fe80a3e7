import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TailSampler } from '@waggle/sampling';
import { expect, onTestFinished } from 'vitest';

export const rulesOf = (sampler, others = {}) => ({
  RulesVersion: 2,
  Samplers: { __default__: sampler, ...others },
});
export const byRules = (Rules, params = {}) => rulesOf({ RulesBasedSampler: { Rules, ...params } });
export const deterministic = (SampleRate) => ({ DeterministicSampler: { SampleRate } });
export const KEEP_ALL = rulesOf(deterministic(1));
export const KEEP_ERRORS = byRules([
  { Name: 'errors', SampleRate: 1, Conditions: [{ Field: 'error', Operator: 'exists' }] },
  { Name: 'rest', Drop: true },
]);

export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
}

export function tempFile(content, name = 'rules.yaml') {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-sampling-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A sampler on a clock that the test moves. Its books must balance when the test ends. */
export function harness(rules, options = {}) {
  const kept = [];
  const warnings = [];
  let now = 0;
  const sampler = new TailSampler({
    rules,
    onKeep: (event) => kept.push(event),
    onWarning: (message) => warnings.push(message),
    now: () => now,
    random: seededRandom(7),
    ...options,
  });
  onTestFinished(() => {
    const stats = sampler.stats();
    sampler.close();
    expect(stats.kept + stats.sampledOut + stats.failed + stats.pending).toBe(stats.received);
    expect(sampler.stats()).toMatchObject({ pending: 0, pendingBytes: 0, pendingTraces: 0 });
  });
  const root = (id, fields = {}, context = undefined) =>
    sampler.add({ fields: { 'trace.trace_id': id, ...fields } }, context);
  return {
    sampler,
    kept,
    warnings,
    root,
    child: (id, fields = {}, context = undefined) => root(id, { 'trace.parent_id': 'p', ...fields }, context),
    column: (name) => kept.map(({ fields }) => fields[name]),
    advance(ms) {
      now += ms;
      sampler.tick();
    },
  };
}
