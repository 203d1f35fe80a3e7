import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { closeServer, listen, waitFor } from 'waggle-testkit';
import { shouldBeTriggered } from '../dist/slo/alerts.js';
import { events, openHive, rounded, times } from './support.js';

const HOUR = 3_600_000;
let shared: Awaited<ReturnType<typeof openHive>>;
beforeAll(async () => {
  shared = await openHive();
});

const outcome = (ok, samplerate, hoursAgo = 0) => ({
  time: Date.now() - hoursAgo * HOUR,
  samplerate,
  data: { ok },
});

/** 99% over a day, of events with `ok`. */
async function createSlo(dataset, hive = shared, more = {}) {
  const alias = `sli.${dataset}`;
  await hive.post(`/1/derived_columns/${dataset}`, { alias, expression: 'IF(EXISTS($ok), $ok)' });
  const body = { name: dataset, sli: { alias }, time_period_days: 1, target_per_million: 990_000, ...more };
  const slo = await hive.post(`/1/slos/${dataset}`, body);
  const path = `/1/slos/${dataset}/${slo.id}`;
  return {
    ...slo,
    body,
    path,
    detailed: async () => rounded(await hive.get(`${path}?detailed`)),
    alert: (fields, ...targets) =>
      hive.post(`/1/burn_alerts/${dataset}`, {
        slo: { id: slo.id },
        recipients: targets.map((target) => ({ type: 'webhook', target })),
        ...fields,
      }),
  };
}

async function webhook(answer = (response, _count) => response.end()) {
  const calls = [];
  const server = createServer(async (request, response) => answer(response, calls.push(await json(request))));
  onTestFinished(() => closeServer(server));
  const url = `http://127.0.0.1:${await listen(server)}/secret-path`;
  return {
    url,
    calls,
    statuses: (count) => waitFor(() => calls.length >= count && calls.map(({ status }) => status), 50_000),
  };
}

test('compliance and budget are weighted, ignore null, and roll', async () => {
  const slo = await createSlo('figures');
  expect(await slo.detailed()).toMatchObject({
    compliance: 100,
    budget_remaining: 100,
    good_events: 0,
    dataset_slugs: ['figures'],
    reset_at: null,
  });
  await shared.send('figures', [
    outcome(true, 996),
    outcome(false, 1, 18.1),
    outcome(false, 3, 6.1),
    outcome(null, 500),
    outcome(false, 50, 30),
  ]);
  expect(await slo.detailed()).toMatchObject({ compliance: 99.6, budget_remaining: 60 });

  const points = rounded(await shared.get(`${slo.path}/history`));
  const at = (hours) => points[hours * 6];
  expect(points).toHaveLength(145);
  expect([0, 12, 20, 24].map((hours) => at(hours).budget_remaining)).toEqual([100, 90, 60, 60]);
  expect([0, 24].map((hours) => at(hours).compliance)).toEqual([0, 99.6]);
  expect(at(24).timestamp - at(0).timestamp).toBe(86_400);

  await shared.send('figures', [outcome(false, 1000)]);
  expect((await slo.detailed()).budget_remaining).toBe(-4920);
});

test('a reset erases the failures so far, and later ones count', async () => {
  const slo = await createSlo('reset');
  await shared.send('reset', [outcome(true, 999), outcome(false, 40, 2), outcome(false, 40)]);
  const { reset_at } = await shared.post(`${slo.path}/reset`);
  expect(await slo.detailed()).toMatchObject({ compliance: 100, budget_remaining: 100, reset_at });
  await waitFor(() => Date.now() > Date.parse(reset_at));
  await shared.send('reset', [outcome(false, 1), outcome(false, 40, 1)]);
  await shared.put(slo.path, { ...slo.body, name: 'renamed' });
  expect(await slo.detailed()).toMatchObject({ name: 'renamed', budget_remaining: 90 });
});

test('an SLO can span datasets', async () => {
  const slo = await createSlo('__all__', shared, {
    dataset_slugs: ['Left', 'right'],
    tags: [{ key: 'team', value: 'a' }],
  });
  await shared.send('left', [outcome(true, 3)]);
  await shared.send('right', [outcome(false, 1)]);
  await shared.send('other', [outcome(false, 100)]);
  expect(await slo.detailed()).toMatchObject({ compliance: 75, tags: [{ key: 'team', value: 'a' }] });
  expect((await shared.get('/1/slos/left')).map(({ id }) => id)).toEqual([slo.id]);
  expect(await shared.get('/1/slos/other')).toEqual([]);
});

test('SLOs and alerts are checked, listed, changed and deleted', async () => {
  const slo = await createSlo('crud');
  const faultOf = async (path, body) => (await shared.call('POST', path, body)).body.type_detail?.[0].field;
  const badSlos = {
    name: { name: 'x'.repeat(121) },
    'sli.alias': { sli: { alias: 'ok' } },
    time_period_days: { time_period_days: 0 },
    target_per_million: { target_per_million: 1e6 },
    dataset_slugs: { dataset_slugs: ['else'] },
  };
  for (const [field, change] of Object.entries(badSlos))
    expect(await faultOf('/1/slos/crud', { ...slo.body, ...change })).toBe(field);

  const rate = {
    slo: { id: slo.id },
    alert_type: 'budget_rate',
    budget_rate_window_minutes: 60,
    budget_rate_decrease_threshold_per_million: 1,
  };
  const badAlerts = {
    'slo.id': { slo: { id: 'x' } },
    alert_type: { alert_type: 'x' },
    exhaustion_minutes: { exhaustion_minutes: 5 },
    budget_rate_window_minutes: { budget_rate_window_minutes: 1441 },
    budget_rate_decrease_threshold_per_million: { budget_rate_decrease_threshold_per_million: 0 },
    'recipients[0].type': { recipients: [{ type: 'email', target: 'a@example.com' }] },
    'recipients[0].target': { recipients: [{ type: 'webhook', target: 'not a url' }] },
  };
  for (const [field, change] of Object.entries(badAlerts))
    expect(await faultOf('/1/burn_alerts/crud', { ...rate, ...change })).toBe(field);

  const alert = await slo.alert(rate, (await webhook()).url);
  const path = `/1/burn_alerts/crud/${alert.id}`;
  expect(await shared.get(`/1/burn_alerts/crud?slo_id=${slo.id}`)).toEqual([alert]);
  expect(await shared.get('/1/burn_alerts/crud?slo_id=x')).toEqual([]);
  const changed = await shared.put(path, {
    exhaustion_minutes: 30,
    recipients: [{ id: alert.recipients[0].id }],
  });
  expect(changed).toMatchObject({
    alert_type: 'exhaustion_time',
    triggered: false,
    recipients: alert.recipients,
  });
  expect(changed).not.toHaveProperty('budget_rate_window_minutes');

  const [sli] = await shared.get('/1/derived_columns/crud');
  expect((await shared.call('DELETE', `/1/derived_columns/crud/${sli.id}`)).status).toBe(409);
  expect((await shared.call('DELETE', slo.path)).status).toBe(204);
  expect((await shared.call('GET', path)).status).toBe(404);
});

describe('burn alerts', () => {
  const hourly = { alert_type: 'exhaustion_time', exhaustion_minutes: 60 };
  const spent = { alert_type: 'exhaustion_time', exhaustion_minutes: 0 };
  const rate = {
    alert_type: 'budget_rate',
    budget_rate_window_minutes: 60,
    budget_rate_decrease_threshold_per_million: 100_000,
  };

  test.each([
    [hourly, false, true, 40, 10, true],
    [hourly, false, true, 40.5, 10, false],
    [hourly, true, true, 40.5, 10, true],
    [hourly, true, true, 42, 10, false],
    [hourly, false, true, -50, 150, true],
    [hourly, false, false, -50, 150, false],
    [hourly, true, false, -50, 0, true],
    [spent, false, true, 0.1, 0, false],
    [spent, false, false, 0, 0, true],
    [rate, false, true, 50, 10, true],
    [rate, true, true, 50, 9.9, false],
    [rate, false, false, -1, 50, false],
  ])('case %#', (condition, triggered, had_budget, remaining, drop, expected) => {
    expect(shouldBeTriggered({ ...condition, triggered, had_budget }, remaining, drop)).toBe(expected);
  });

  test('both kinds call their webhook on firing and on clearing, and look back only as far as they should', async () => {
    const slo = await createSlo('burning', shared, { name: '<!channel>' });
    const hooks = [await webhook(), await webhook(), await webhook()];
    // Of a budget of 100 failures, 30 go two hours ago, and 15 half an hour ago.
    await shared.send('burning', [outcome(true, 9955), outcome(false, 30, 2), outcome(false, 15, 0.5)]);
    const quiet = [
      await slo.alert(hourly, hooks[2].url),
      await slo.alert({ ...rate, budget_rate_decrease_threshold_per_million: 160_000 }, hooks[2].url),
      await slo.alert(spent, hooks[2].url),
    ];
    const firing = [
      await slo.alert({ ...hourly, exhaustion_minutes: 240 }, hooks[0].url),
      await slo.alert(rate, hooks[1].url),
    ];
    for (const hook of hooks.slice(0, 2)) expect(await hook.statuses(1)).toEqual(['TRIGGERED']);
    expect(hooks[0].calls[0]).toMatchObject({
      alert: { id: firing[0].id, exhaustion_minutes: 240 },
      slo: { id: slo.id, name: '<!channel>', budget_remaining: 55 },
    });
    expect(hooks[0].calls[0].text).toContain('&lt;!channel&gt;');
    const states = await shared.get(`/1/burn_alerts/burning?slo_id=${slo.id}`);
    expect(states.map(({ triggered }) => triggered)).toEqual([...quiet.map(() => false), true, true]);

    await shared.send('burning', [outcome(true, 90_000)]);
    for (const hook of hooks.slice(0, 2)) expect(await hook.statuses(2)).toEqual(['TRIGGERED', 'OK']);
    expect(hooks[2].calls).toEqual([]);
  });

  test('a webhook that hangs holds up nothing, and its call outlives a restart', async () => {
    const hive = await openHive();
    const slo = await createSlo('hang', hive);
    const [hanging, healthy] = [
      await webhook((response, count) => count > 1 && response.end()),
      await webhook(),
    ];
    await slo.alert(spent, hanging.url, healthy.url);
    await hive.send('hang', [outcome(false, 1)]);
    await hanging.statuses(1);
    await hive.post(`${slo.path}/reset`);
    expect(await healthy.statuses(2)).toEqual(['TRIGGERED', 'OK']);
    await hive.close();

    await openHive({ data: hive.data });
    expect(await hanging.statuses(3)).toEqual(['TRIGGERED', 'TRIGGERED', 'OK']);
    expect(hanging.calls[1].id).toBe(hanging.calls[0].id);
  });

  test('a redirect is a failure: it is retried, and its warning keeps the path secret', async () => {
    const slo = await createSlo('retry');
    const elsewhere = await webhook();
    const hook = await webhook((response, count) =>
      response.writeHead(count === 1 ? 307 : 200, { location: elsewhere.url }).end(),
    );
    await slo.alert(spent, hook.url);
    await shared.send('retry', [outcome(false, 1)]);
    expect(await hook.statuses(2)).toEqual(['TRIGGERED', 'TRIGGERED']);
    expect(elsewhere.calls).toEqual([]);
    expect(shared.warnings).toContain(
      `The webhook at ${new URL(hook.url).origin} failed: it answered 307. Retrying for an hour.`,
    );
  });
});

test('BubbleUp finds what sets failures apart, and passes over ids and noise', async () => {
  const slo = await createSlo('bubbles');
  const fields = times(3000, (index) => {
    const ok = index % 30 !== 0;
    return {
      ok,
      build: ok && index % 11 ? 'v1' : 'v2',
      size: ok ? index % 500 : 1000 + index,
      request_id: `r${index}`,
      zone: index % 7,
      cache: ok ? 'hit' : undefined,
    };
  });
  await shared.send('bubbles', events(...fields));
  const answer = await shared.post('/api/slo-bubble-up', { id: slo.id });
  expect(answer).toMatchObject({ good: 2900, bad: 100 });
  const byName = Object.fromEntries(answer.fields.map((field) => [field.name, field]));
  expect(Object.keys(byName).sort()).toEqual(['build', 'cache', 'ok', 'size']);
  expect(answer.fields.at(-1)).toMatchObject({ name: 'ok', usedBySli: true, score: 1 });
  expect(byName.build.values[0]).toEqual({ value: 'v2', badShare: 1, goodShare: expect.closeTo(0.09, 1) });
  expect(byName.cache.values[0]).toEqual({ value: null, badShare: 1, goodShare: 0 });
  expect(byName.size.values[0].range.min).toBeGreaterThanOrEqual(1000);
  expect((await shared.post('/api/slo-bubble-up', { id: slo.id, endTime: 5 })).fields).toEqual([]);
  expect((await shared.post('/api/slo', { id: slo.id })).burndown.at(-1).budgetRemaining).toBeCloseTo(
    (await slo.detailed()).budget_remaining,
  );
});
