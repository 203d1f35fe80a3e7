import { expect, test } from 'vitest';
import { hiveWithCommands, scriptedServer, start } from './hive-support.js';

test('slo gates on the budget: 0 when some is left, 2 when not, and 1 when it cannot tell', async () => {
  const { waggle, post } = await hiveWithCommands();
  const create = (...more) =>
    waggle('slo', 'create', 'Fast', '-d', 'shop', '--sli', '$ms < 100', '--target', '99', ...more);
  expect((await waggle('slo')).code).toBe(1);
  expect((await create('--days', '0')).stderr).toContain('time_period_days');
  expect((await create()).code).toBe(0);

  await post('/1/batch/shop', [
    { samplerate: 995, data: { ms: 5 } },
    { samplerate: 5, data: { ms: 500 } },
  ]);
  expect(await waggle('slo')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Fast +30 +99 +99\.5 +50 +ok/),
  });
  expect((await waggle('slo', 'Fast', '--min-budget', '50')).code).toBe(2);
  expect((await waggle('slo', 'Fsat')).code).toBe(1);

  await post('/1/batch/shop', [{ samplerate: 100, data: { ms: 500 } }]);
  expect(await waggle('slo', '-d', 'shop')).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('FAILED'),
  });
  await waggle('slo', 'reset', 'Fast');
  expect(JSON.parse((await waggle('slo', '--json')).stdout)).toMatchObject([
    { budget_remaining: 100, passed: true },
  ]);
}, 120_000);

test("with only Honeycomb's routes, a firing alert can close the gate, and a missing budget never opens it", async () => {
  const slo = { id: 's', name: 'a', target_per_million: 0 };
  const burning = [
    [200, [slo]],
    [200, { ...slo, budget_remaining: 80 }],
    [200, [{ triggered: true }]],
  ];
  const server = await scriptedServer(...burning, ...burning, [200, [slo]], [200, slo]);
  const run = (...more) => start(['slo', '--api-host', server.url, ...more]).exited;
  expect(await run()).toMatchObject({ code: 0, stdout: expect.stringContaining('ok, burning') });
  expect((await run('--fail-on-alert')).code).toBe(2);
  expect((await run()).code).toBe(1);
  expect(server.requests.slice(0, 3).map(({ line }) => line)).toEqual([
    'GET /1/slos/__all__',
    'GET /1/slos/__all__/s?detailed=true',
    'GET /1/burn_alerts/__all__?slo_id=s',
  ]);
});

test('a compliance just short of 100 is not shown as 100', async () => {
  const slo = { id: 's', name: 'a', time_period_days: 30, target_per_million: 999_999 };
  const detailed = { ...slo, compliance: 99.9996, budget_remaining: -300 };
  const server = await scriptedServer([200, [slo]], [200, detailed], [200, []]);
  const { stdout } = await start(['slo', '--api-host', server.url]).exited;
  expect(stdout).toMatch(/99\.9999 +99\.999 +-300 +FAILED/);
});
