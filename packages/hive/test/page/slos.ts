import { expect, it } from 'vitest';
import { openHive, times } from '../support.js';
import {
  accessibilityFaults,
  button,
  eventually,
  focusedText,
  paramsOf,
  type Stage,
  span,
  tabTo,
  textsOf,
} from './harness.js';

const FIGURES = '.facts dd:not(.note)';

export function sloTests(stage: Stage) {
  it('creates an SLO by keyboard, and shows its burndown and what sets its failures apart', async () => {
    const page = await stage.open(`${stage.hive.url}/#/slos`);
    await page.getByText('No SLOs yet').waitFor();
    await tabTo(page, 'New SLO');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await eventually(() => focusedText(page)).toBe('New SLO');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    for (const text of ['Checkout is fast', 'shop', '', '/checkout', '480', '50']) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    const total = stage.shop.filter(({ data }) => data['http.route'] === '/checkout').length;
    const bad = stage.shop.filter(({ data }) => data.error).length;
    await eventually(() => textsOf(page, '.preview .badge')).toContain(`bad: ${bad} events`);
    await page.keyboard.press('Enter');

    await eventually(async () => (await textsOf(page, FIGURES)).slice(2)).toEqual([
      String(bad),
      String(total),
    ]);
    const [left] = await textsOf(page, FIGURES);
    expect(Number.parseFloat(left)).toBeCloseTo(100 - (100 * bad) / (total / 2), 0);
    await tabTo(page, /^Budget burndown/);
    await eventually(() => textsOf(page, '.tip-row')).toContain(`Budget left ${left}`);

    await page.keyboard.press('Home');
    await eventually(() => textsOf(page, '.tip-row')).toContain('Budget left 100%');
    await eventually(() => textsOf(page, '.marker-label')).toEqual(new Array(3).fill('storefront 2.4.0'));

    const leading = async () => (await textsOf(page, '.bubble')).slice(0, 2).sort();
    await eventually(leading).toEqual([
      expect.stringMatching(/^app.build 2.4.0 100% of failing/),
      expect.stringMatching(/^app.provider northpay 100% of failing/),
    ]);
    await eventually(() => page.locator('.matches tbody tr').count()).toBe(bad);
    expect(await accessibilityFaults(page)).toEqual([]);

    await tabTo(page, /^Passing and failing events/);
    for (const key of ['Home', 'Enter']) await page.keyboard.press(key);
    await page.getByText('No event failed in this time').waitFor();
    await button(page, 'Clear the selected time').click();
    await page.getByRole('link', { name: /^northpay/ }).click();
    await eventually(() => textsOf(page, '.results tbody tr')).toContain(`false ${bad}`);
  });

  it.each(['Escape', 'Cancel'])('opens its dialog again right after %s has closed it', async (way) => {
    const page = await stage.open(`${stage.hive.url}/#/slos`);
    await button(page, 'New SLO').click();
    await page.keyboard.type('abandoned');
    // Presses the button as the focus returns to it, a frame before the browser reports the closing.
    await page.evaluate(`{
      const opener = document.querySelector('.card-head > button');
      opener.addEventListener('focus', () => queueMicrotask(() => opener.click()), { once: true });
      document.querySelector('dialog').addEventListener('close', () => (window.hasClosed = true));
    }`);
    await (way === 'Escape' ? page.keyboard.press(way) : button(page, way).click());
    await eventually(() => page.evaluate('window.hasClosed')).toBe(true);
    expect(await page.evaluate("document.querySelector('dialog[open] input')?.value")).toBe('');
  });

  it('counts errors as the waterfall does, then edits, alerts on, resets and deletes the SLO', async () => {
    const { url, send, get } = stage.hive;
    const passing = [{}, { error: false }, { error: '' }, { error: 0 }, { 'response.status_code': '404' }];
    const failing = [
      { error: 'boom' },
      { error: true },
      { 'response.status_code': '500' },
      { 'response.status_code': 503 },
      { 'http.response.status_code': 502 },
    ];
    await send(
      'api',
      [...passing, ...failing].map((data, n) => span(`api${n}`, 'root', Date.now() - 5000, data)),
    );
    const page = await stage.open(`${url}/#/slos`);
    await button(page, 'New SLO').click();
    await page.getByLabel('Name', { exact: true }).fill(' ');
    await page.getByLabel('Dataset').selectOption('api');
    await page.getByLabel('Good when').selectOption('A request has no error');
    await eventually(async () => (await textsOf(page, '.preview .badge')).sort()).toEqual([
      'bad: 5 events',
      'good: 5 events',
    ]);
    await button(page, 'Create SLO').click();
    expect(await page.getByRole('alert').innerText()).toContain('name');
    expect(await get('/1/derived_columns/api')).toEqual([]);
    await page.getByLabel('Name', { exact: true }).fill('API works');
    await button(page, 'Create SLO').click();
    await page.getByText('Budget spent').waitFor();

    await button(page, 'Edit').click();
    await page.getByLabel('Target (%)').fill('20');
    await button(page, 'Save').click();
    await eventually(() => textsOf(page, FIGURES)).toEqual(['37.5%', '50%', '5', '10']);

    await page.getByLabel('Time range').selectOption('Whole period');
    await eventually(() => paramsOf(page).range).toBe(String(30 * 86_400));

    await button(page, 'New alert').click();
    await page.getByLabel('Fire when').selectOption('The budget drops fast');
    await button(page, 'Create alert').click();
    await page.getByText('The budget drops by 10% within 4 h').waitFor();
    expect(await get('/1/burn_alerts/api')).toMatchObject([
      { budget_rate_window_minutes: 240, budget_rate_decrease_threshold_per_million: 100_000 },
    ]);

    await button(page, 'Reset budget').click();
    await page.locator('button.danger').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await eventually(async () => (await textsOf(page, FIGURES))[0]).toBe('100%');
    await button(page, 'Delete').click();
    await page.locator('button.danger').click();
    await button(page, 'New SLO').waitFor();
    expect(await get('/1/slos/api')).toEqual([]);
  });

  it('makes an SLO of a typed expression, and a second one of the same column', async () => {
    const { url, send, get } = await openHive();
    const jobs = [...times(6, () => ({ retries: 0 })), ...times(2, () => ({ retries: 3 })), {}];
    await send(
      'jobs',
      jobs.map((data, n) => span(`job${n}`, 'run', Date.now() - 5000, data)),
    );
    const page = await stage.open(`${url}/#/slos`);
    async function begin(name: string, kind: string, target: string) {
      await button(page, 'New SLO').click();
      await page.getByLabel('Name', { exact: true }).fill(name);
      await page.getByLabel('Good when').selectOption(kind);
      await page.getByLabel('Target (%)').fill(target);
    }

    await begin('Few retries', 'An expression is true', '50');
    const field = page.getByRole('textbox', { name: 'Expression' });
    expect(await field.inputValue()).toContain('$duration_ms <= 500');
    await field.fill('IF(EXISTS($retries), retries < 2)');
    await button(page, 'Create SLO').click();
    expect(await page.getByRole('alert').innerText()).toContain('a column is written $retries');
    const expression = 'IF(EXISTS($retries), $retries < 2)';
    await field.fill(expression);
    await eventually(() => textsOf(page, '.preview .badge')).toEqual([
      'good: 6 events',
      'bad: 2 events',
      'not counted: 1 event',
    ]);
    await button(page, 'Create SLO').click();
    await eventually(() => textsOf(page, FIGURES)).toEqual(['50%', '75%', '2', '8']);
    expect(await textsOf(page, '.indicator')).toEqual([`sli.few_retries in jobs ${expression}`]);
    await eventually(() => page.locator('.matches tbody tr').count()).toBe(2);

    await page.getByRole('link', { name: 'SLOs' }).click();
    await begin('Fewer retries', 'A derived column is true', '80');
    await button(page, 'Create SLO').click();
    await eventually(() => textsOf(page, FIGURES)).toEqual(['-25%', '75%', '2', '8']);
    expect(await get('/1/derived_columns/jobs')).toMatchObject([{ alias: 'sli.few_retries', expression }]);
  });

  it('counts an SLO over several datasets as one, and shows their failures in turn', async () => {
    const { url, send, post, get } = await openHive();
    for (const [dataset, failures] of Object.entries({ web: 1, api: 3, batch: 5 })) {
      const outcomes = times(10, (n) => n >= failures);
      await send(
        dataset,
        outcomes.map((ok, n) => span(dataset + n, dataset, Date.now() - 5000, { ok })),
      );
    }
    await post('/1/derived_columns/__all__', { alias: 'works', expression: '$ok' });
    const goal = {
      name: 'Online',
      sli: { alias: 'works' },
      time_period_days: 7,
      target_per_million: 500_000,
    };
    const { id } = await post('/1/slos/__all__', { ...goal, dataset_slugs: ['web', 'api'] });
    const page = await stage.open(`${url}/#/slos`);
    const failing = () => textsOf(page, '.matches .row-link');
    await eventually(() => textsOf(page, '.slo-table .main-cell')).toEqual(['Online web, api']);
    await page.getByRole('link', { name: 'Online' }).click();

    await eventually(() => textsOf(page, FIGURES)).toEqual(['60%', '80%', '4', '20']);
    await eventually(failing).toEqual(['web']);
    await page.getByLabel('Dataset').selectOption('api');
    await eventually(failing).toEqual(['api', 'api', 'api']);
    await page.getByText('4 failing 16 passing').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await button(page, 'Edit').click();
    await page.getByLabel('Target (%)').fill('75');
    await button(page, 'Save').click();
    await eventually(() => textsOf(page, FIGURES)).toEqual(['20%', '80%', '4', '20']);
    expect((await get(`/1/slos/__all__/${id}`)).dataset_slugs).toEqual(['web', 'api']);

    await page.getByRole('link', { name: 'SLOs' }).click();
    await button(page, 'New SLO').click();
    await page.getByLabel('Name', { exact: true }).fill('Everything');
    await page.getByLabel('Dataset').selectOption('All datasets');
    await page.getByLabel('Good when').selectOption('A derived column is true');
    await page.getByLabel('Target (%)').fill('40');
    await button(page, 'Create SLO').click();
    await eventually(() => textsOf(page, FIGURES)).toEqual(['50%', '70%', '9', '30']);
    await eventually(failing).toHaveLength(9);
  });
}
