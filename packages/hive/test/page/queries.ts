import { expect, it } from 'vitest';
import type { Page } from 'waggle-testkit';
import { openHive, times } from '../support.js';
import {
  accessibilityFaults,
  button,
  eventually,
  paramsOf,
  queryUrl,
  type Stage,
  tabTo,
  textsOf,
} from './harness.js';

const GROUPS = '.results .row-link';
const queryIn = (page: Page) => JSON.parse(paramsOf(page).query);

export function queryTests(stage: Stage) {
  it('answers each query to try in one click', async () => {
    const page = await stage.open(`${stage.hive.url}/#/query?dataset=shop`);
    const firstRows = {
      'Slowest endpoints': /^\/checkout \d+ ms/,
      'Where the time goes': /^express \d+ ms/,
      'Who uses each endpoint': /^\/products\/:id \w+@example.com \d+$/,
      'Slowest XHR endpoints': /^\/search [\d.]+ ms/,
      'What is failing': /^payments Card issuer did not answer/,
      'Costliest database queries': /^(UPDATE|SELECT) .* s \d+$/,
      'Latency heatmap': /^\d+ ms$/,
    };
    for (const [name, row] of Object.entries(firstRows)) {
      await page.getByRole('link', { name }).click();
      await eventually(async () => (await textsOf(page, '.results tbody tr'))[0]).toMatch(row);
    }
    expect(await textsOf(page, '.marker-label')).toEqual(['storefront 2.4.0', 'storefront 2.4.0']);
    const link = page.getByRole('link', { name: 'storefront 2.4.0' });
    expect(await link.getAttribute('href')).toBe('https://ci.example/builds/1');
  });

  it('builds a query by keyboard, keeps it in the address, and follows a row to its trace', async () => {
    const page = await stage.open(`${stage.hive.url}/#/query?dataset=shop`, { colorScheme: 'dark' });
    await page.locator('.results').waitFor();
    await tabTo(page, 'Add filter');
    await page.keyboard.press('Enter');
    await page.keyboard.type('name');
    await tabTo(page, 'Value');
    await page.locator('datalist option[value="authorize card"]').waitFor({ state: 'attached' });
    await page.keyboard.type('authorize card');
    await tabTo(page, 'Add group');
    await page.keyboard.press('Enter');
    await page.keyboard.type('app.attempt');
    await page.keyboard.press('Enter');

    const attempts = stage.shop.filter(({ data }) => data.name === 'authorize card');
    const retries = attempts.filter(({ data }) => data['app.attempt'] === 2).length;
    const rows = [`1 ${attempts.length - retries}`, `2 ${retries}`];
    await eventually(() => textsOf(page, '.results tbody tr')).toEqual(rows);
    expect(queryIn(page)).toMatchObject({
      filters: [{ column: 'name', op: '=', value: 'authorize card' }],
      breakdowns: ['app.attempt'],
    });

    await tabTo(page, '2');
    await page.keyboard.press('Enter');
    await eventually(() => page.locator('.matches tbody tr').count()).toBe(retries);
    expect(await accessibilityFaults(page)).toEqual([]);
    await tabTo(page, /\/checkout$/);
    await page.keyboard.press('Enter');
    await eventually(() => textsOf(page, '.fields > div')).toContain('app.attempt 2');

    await page.goBack();
    await page.reload();
    await button(page, 'Clear 2').waitFor();
    await button(page, 'COUNT').click();
    await eventually(() => queryIn(page).orders).toEqual([{ op: 'COUNT', order: 'descending' }]);
    await page.locator('th[aria-sort=descending] button').click();
    await eventually(() => textsOf(page, GROUPS)).toEqual(['2', '1']);
    await button(page, 'Add condition').click();
    await page.getByLabel('Threshold').fill(String(retries));
    await button(page, 'Run query').click();
    await eventually(() => textsOf(page, GROUPS)).toEqual(['1']);
  });

  it("leads from a heatmap's cells to their traces, by pointer and by keyboard", async () => {
    const query = {
      calculations: [{ op: 'HEATMAP', column: 'duration_ms' }],
      filters: [{ column: 'meta.span_type', op: '=', value: 'root' }],
    };
    const page = await stage.open(queryUrl(stage.hive.url, 'shop', query));
    const chart = page.getByRole('application');
    const { x, y, width, height } = await chart.boundingBox();
    await page.mouse.move(x + 1, y + 1);
    await page.mouse.down();
    await page.mouse.move(x + width + 5, y + height * 0.35);
    const slow = stage.shop.filter(({ data }) => data.error).length;
    await eventually(() => textsOf(page, '.tip')).toEqual([expect.stringContaining(` ${slow} events`)]);
    await page.mouse.up();
    await eventually(() => textsOf(page, '.matches .badge.bad')).toEqual(new Array(slow).fill('1 error'));
    await eventually(() => page.locator('.matches tbody tr').count()).toBe(slow);

    await page.mouse.move(0, 0);
    await chart.focus();
    for (const key of ['End', 'PageUp', 'Shift+PageUp', 'Shift+ArrowUp', 'Enter'])
      await page.keyboard.press(key);
    await eventually(() => JSON.parse(paramsOf(page).pick).valueRange.min).toBe(0);
    const { startTime, endTime } = JSON.parse(paramsOf(page).pick);
    expect(endTime - startTime).toBe(11 * 60_000);
    await button(page, 'Zoom to this time').click();
    await eventually(() => queryIn(page)).toMatchObject({
      start_time: startTime / 1000,
      end_time: endTime / 1000,
    });
    await button(page, 'Log scale').click();
    await page.locator('figcaption [aria-pressed=true]').waitFor();
    await button(page, 'Events').click();
    await page.locator('.events summary').first().click();
    await eventually(() => textsOf(page, '.events .fields > div')).toContain('meta.span_type root');
  });

  it('compares with an earlier period, in the table and on the chart', async () => {
    const { url, send } = await openHive();
    const start_time = Date.parse('2024-03-05T12:00:00Z') / 1000;
    const visits = (route: string, count: number, seconds: number) =>
      times(count, () => ({ time: start_time + seconds, data: { route } }));
    await send('web', [
      ...visits('/up', 6, 10),
      ...visits('/up', 4, 10 - 3600),
      ...visits('/down', 2, 10),
      ...visits('/down', 8, 70 - 3600),
      ...visits('/new', 1, 70),
    ]);
    const query = { breakdowns: ['route'], start_time, time_range: 600, granularity: 60 };
    const page = await stage.open(queryUrl(url, 'web', query));
    const rows = () => textsOf(page, '.results tbody tr');
    const tip = () => textsOf(page, '.tip-row');
    await eventually(rows).toEqual(['/up 6', '/down 2', '/new 1']);

    await page.getByLabel('Comparison with earlier').selectOption('Against 1 h earlier');
    await eventually(rows).toEqual(['/up +50% 6', '/down −75% 2', '/new 1']);
    expect(queryIn(page).compare_time_offset_seconds).toBe(3600);
    await page.getByRole('application').press('Home');
    await eventually(async () => (await tip()).slice(0, 3)).toEqual(['/up 6', '/up (earlier) 4', '/down 2']);
    await page.keyboard.press('ArrowRight');
    await eventually(async () => (await tip()).slice(0, 2)).toEqual(['/down (earlier) 8', '/new 1']);
    expect(await accessibilityFaults(page)).toEqual([]);

    // The two periods would overlap, which the hive refuses.
    await page.getByLabel('Time range').selectOption('Last 2 hours');
    await page.getByText('No events match').waitFor();
    expect(queryIn(page)).not.toHaveProperty('compare_time_offset_seconds');
  });

  it('creates, queries and deletes a derived column, checking it as it is typed', async () => {
    const page = await stage.open(queryUrl(stage.hive.url, 'shop', { breakdowns: ['speed'] }));
    await button(page, 'Derived columns').click();
    await button(page, 'New derived column').click();
    await page.getByLabel('Name', { exact: true }).fill('speed');
    await page.getByLabel('Expression').fill('NOPE($duration_ms)');
    await eventually(() => textsOf(page, '.preview')).toEqual([expect.stringContaining('NOPE')]);
    await button(page, 'Save').click();
    expect(await page.getByRole('alert').innerText()).toContain('NOPE');
    await page.getByLabel('Expression').fill('IF($duration_ms > 100, "slow", "fast")');
    await eventually(() => textsOf(page, '.preview')).toEqual([expect.stringMatching(/fast: .* slow: /)]);
    await button(page, 'Save').click();
    await button(page, 'Edit').click();
    await page.getByLabel('Description').fill('By duration');
    await button(page, 'Save').click();
    await page.locator('.items').getByText('By duration').waitFor();
    await button(page, 'Save').waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');
    await button(page, 'Run query').click();
    await eventually(() => textsOf(page, GROUPS)).toEqual(['fast', 'slow']);
    await button(page, 'Only where speed is this').last().click();
    await eventually(() => textsOf(page, GROUPS)).toEqual(['slow']);

    await button(page, 'Derived columns').click();
    await page.getByRole('listitem').filter({ hasText: 'speed' }).getByText('Delete').click();
    await page.locator('button.danger').click();
    await eventually(() => stage.hive.get('/1/derived_columns/shop')).not.toContainEqual(
      expect.objectContaining({ alias: 'speed' }),
    );
  });

  it('says what is wrong with a query, and lets it be mended as JSON', async () => {
    const { url } = stage.hive;
    const page = await stage.open(queryUrl(url, 'shop', { filters: [{ column: 'a', op: 'near' }] }));
    const alert = () => textsOf(page, '[role=alert]');
    await eventually(alert).toEqual([expect.stringContaining('filters[0].op')]);
    await page.goto(queryUrl(url, 'shop', { filters: [{ column: 'a', op: 'exists' }] }));
    await page.getByText('No events match').waitFor();
    await page.goto(`${url}/#/query?dataset=shop&query=%7Bnope`);
    await eventually(alert).toEqual([expect.stringContaining('not JSON')]);

    await button(page, 'Mend the query').click();
    const formulas = [{ name: 'twice', expression: '$all * 2' }];
    await page
      .getByLabel('Query specification')
      .fill(JSON.stringify({ calculations: [{ op: 'COUNT', name: 'all' }], formulas }));
    await page.getByRole('dialog').getByText('Run query').click();
    const totals = [1, 2].map((times) => (stage.shop.length * times).toLocaleString('en-US'));
    await eventually(() => textsOf(page, '.results td')).toEqual(totals);
    await page.getByLabel('Time range').selectOption('Last 8 hours');
    await eventually(() => queryIn(page)).toMatchObject({ time_range: 28_800, formulas });
    await page.getByLabel('Granularity').selectOption('Every 5 min');
    await page.getByText(', every 5 min').waitFor();
    await page.getByLabel('Time range').selectOption('Between…');
    await page.getByLabel('From').fill('2020-01-01T00:00');
    await page.getByLabel('To', { exact: true }).fill('2020-01-02T00:00');
    await page.keyboard.press('Enter');
    await page.getByText('No events match').waitFor();
    expect(queryIn(page).start_time).toBe(new Date('2020-01-01T00:00').getTime() / 1000);
  });
}
