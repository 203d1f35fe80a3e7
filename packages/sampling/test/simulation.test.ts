import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { deterministic, harness, rulesOf, seededRandom } from './harness.js';

const TRACES = 120_000;
const SECONDS = 300;
const HEAD_RATE = 2;
const FieldList = ['root.route', 'status'];
const dynamic = { EMADynamicSampler: { GoalSampleRate: 8, FieldList } };
const throughput = { GoalThroughputPerSec: 80, FieldList };
const errors = { SampleRate: 1, Conditions: [{ Field: 'status', Operator: '>=', Value: 500 }] };
const home = { SampleRate: 7, Conditions: [{ Field: 'root.route', Operator: '=', Value: '/0' }] };

// Head sampling is the Beelines': by SHA-1 of the same id that DeterministicSampler hashes.
const random = seededRandom(1);
const traffic = Array.from({ length: TRACES }, (_, serial) => {
  const id = createHash('md5').update(String(serial)).digest('hex');
  const passesHead = createHash('sha1').update(id).digest().readUInt32BE() <= 0xffff_ffff / HEAD_RATE;
  // The mix of routes changes half way through.
  const route = `/${Math.floor(random() ** (serial < TRACES / 2 ? 3 : 1.5) * 6)}`;
  return { id, passesHead, route, status: random() < 0.01 ? 500 : 200, spans: 1 + Math.floor(random() * 3) };
});

test.each([
  ['Deterministic', deterministic(8), {}],
  ['Dynamic', { DynamicSampler: { SampleRate: 8, FieldList } }, {}],
  ['EMADynamic', dynamic, {}],
  ['EMAThroughput', { EMAThroughputSampler: throughput }, {}],
  ['TotalThroughput', { TotalThroughputSampler: throughput }, {}],
  ['WindowedThroughput', { WindowedThroughputSampler: throughput }, {}],
  ['RulesBased', { RulesBasedSampler: { Rules: [errors, home, { Sampler: dynamic }] } }, {}],
  ['stress relief', deterministic(1), { stressRelief: { mode: 'always', samplingRate: 8 } }],
])('%s: weighted counts are within 5 percent of the truth after head sampling', (_name, config, options) => {
  const estimate = { events: 0, traces: 0 };
  let keptLately = 0;
  const onKeep = ({ sampleRate, fields }) => {
    estimate.events += sampleRate;
    if (fields.route) estimate.traces += sampleRate;
    keptLately++;
  };
  const { sampler, advance } = harness(rulesOf(config), { onKeep, ...options });
  let events = 0;
  for (const [serial, { id, passesHead, route, status, spans }] of traffic.entries()) {
    events += spans;
    if (serial % 40 === 0) advance((40 * SECONDS * 1000) / TRACES);
    if (serial === (TRACES * 2) / 3) keptLately = 0;
    for (let span = 1; passesHead && span <= spans; span++) {
      const fields = span === spans ? { traceId: id, route, status } : { traceId: id, parentId: 'p' };
      sampler.add({ fields, sampleRate: HEAD_RATE });
    }
  }
  sampler.flush();
  expect(Math.abs(estimate.events / events - 1)).toBeLessThan(0.05);
  expect(Math.abs(estimate.traces / TRACES - 1)).toBeLessThan(0.05);
  // Keeping everything would give true counts too. Of 400 events a second, the goals ask for 50 to 80.
  expect(keptLately / (SECONDS / 3)).toBeGreaterThan(35);
  expect(keptLately / (SECONDS / 3)).toBeLessThan(90);
});
