import { expect, it } from 'vitest';
import { openHive, times } from './support.js';

const DAY = 86_400_000;

it("gives an SLO's graphs for any last stretch of its period, as a plain count does", async () => {
  const hive = await openHive();
  const now = Date.now();
  // Dense near now and near a period ago, where the points of a short range lie.
  const ages = times(600, (n) => [0, DAY, 0][n % 3] + 2000 + n * (n % 3 === 2 ? 290_001 : 7001));
  const events = ages.map((age, n) => ({ time: now - age, rate: 1 + (n % 4), ok: n % 7 !== 0 }));
  await hive.send(
    'd',
    events.map(({ time, rate, ok }) => ({ time: new Date(time), samplerate: rate, data: { ok } })),
  );
  await hive.post('/1/derived_columns/d', { alias: 'sli', expression: '$ok' });
  const goal = { name: 'n', sli: { alias: 'sli' }, time_period_days: 1, target_per_million: 500_000 };
  const { id } = await hive.post('/1/slos/d', goal);
  const weigh = (from, to, kinds = [true, false]) =>
    events.reduce(
      (sum, { time, rate, ok }) => sum + (time >= from && time < to && kinds.includes(ok) ? rate : 0),
      0,
    );

  for (const timeRange of [1, 300, 4001, 86_399, 86_400, 1e9]) {
    const { burndown, history } = await hive.post('/api/slo', { id, timeRange });
    const end = burndown.at(-1).time;
    expect((end - burndown[0].time) / Math.min(timeRange * 1000, DAY)).toBeCloseTo(1, 1);
    burndown.forEach(({ time, budgetRemaining }, index) => {
      expect(budgetRemaining).toBeCloseTo(
        100 - (200 * weigh(end - DAY, time, [false])) / weigh(end - DAY, end),
      );
      expect(history[index].compliance).toBeCloseTo(
        (100 * weigh(time - DAY, time, [true])) / weigh(time - DAY, time),
      );
    });
  }
  expect((await hive.call('POST', '/api/slo', { id, timeRange: 0 })).status).toBe(422);
});
