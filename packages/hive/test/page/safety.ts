import { expect, it } from 'vitest';
import type { Page } from 'waggle-testkit';
import { openHive } from '../support.js';
import { accessibilityFaults, button, eventually, queryUrl, type Stage, span, textsOf } from './harness.js';

const MARKUP = '"><img id="injected" src=x onerror=alert(1)>';
const SCRIPT_URL = 'javascript:alert(1)';

/** Once the markup shows as text: it made no element, no link leaves the page, and nothing sticks out sideways. */
async function expectOnlyText(page: Page, selector: string) {
  await eventually(async () => (await textsOf(page, selector)).join()).toContain(MARKUP);
  expect(await page.locator('#injected, a:not([href^="#/"])').count()).toBe(0);
  expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

export function safetyTests(stage: Stage) {
  it('keeps hostile text as text in every view, in a narrow window', async () => {
    const { url, send, post } = await openHive();
    const traceId = `${SCRIPT_URL}/../?#%`;
    const now = Date.now() - 5000;
    const hostile = {
      ...JSON.parse('{ "__proto__": "polluted", "constructor": { "toString": 1 } }'),
      name: MARKUP,
      'service.name': MARKUP,
      url: SCRIPT_URL,
      error: MARKUP,
      'error.stack': MARKUP,
      [MARKUP]: MARKUP,
      long: 'x'.repeat(50_000),
      duration_ms: 900,
    };
    const link = {
      'meta.annotation_type': 'link',
      'trace.parent_id': MARKUP,
      'trace.link.trace_id': SCRIPT_URL,
    };
    await send('odd', [
      span(traceId, MARKUP, now, hostile),
      span(traceId, 'link', now, link),
      span(traceId, 'shapes', now, { 'trace.parent_id': MARKUP, name: { toString: 1 }, duration_ms: 'soon' }),
      // Enough passing events for BubbleUp to be sure of a difference.
      ...Array.from({ length: 12 }, (_, n) => span('plain', `plain ${n}`, now, { [MARKUP]: 'fine' })),
    ]);
    await post('/1/markers/odd', { message: MARKUP, type: MARKUP, url: SCRIPT_URL });
    await post('/1/derived_columns/odd', {
      alias: MARKUP.slice(1),
      expression: '$duration_ms < 100',
    });
    const goal = { time_period_days: 1, target_per_million: 900_000 };
    await post('/1/slos/odd', {
      name: MARKUP,
      description: MARKUP,
      sli: { alias: MARKUP.slice(1) },
      ...goal,
    });

    const page = await stage.open(url, { viewport: { width: 380, height: 700 } });
    await expectOnlyText(page, '.trace-table');
    await page.getByRole('link', { name: MARKUP }).click();
    await expectOnlyText(page, '.failure-box');
    expect(await textsOf(page, '.span-title')).toEqual([MARKUP, '{"toString":1}']);
    expect(await textsOf(page, '.fields > div')).toEqual(
      expect.arrayContaining(['__proto__ polluted', `url ${SCRIPT_URL}`]),
    );
    await button(page, 'Show all 50,000 characters').click();
    await expectOnlyText(page, '.fields');

    await page.goto(queryUrl(url, 'odd', { breakdowns: [MARKUP, '__proto__', 'constructor'] }));
    await expectOnlyText(page, '.marker-list');
    expect(await textsOf(page, '.results tbody tr')).toContain(`${MARKUP} polluted {"toString":1} 1`);

    await page.goto(`${url}/#/slos`);
    await expectOnlyText(page, '.slo-table');
    await page.getByRole('link', { name: MARKUP }).click();
    await expectOnlyText(page, '.bubbles');
  });

  it('says when it is loading, why a request failed, and that a trace was cut short', async () => {
    const { url } = stage.hive;
    const page = await stage.open(`${url}/#/nowhere`);
    await page.getByText('There is no such page').waitFor();
    const asked = new Promise<Parameters<Parameters<Page['route']>[1]>[0]>((resolve) =>
      page.route('**/api/trace', resolve, { times: 1 }),
    );
    await page.goto(`${url}/#/traces/${stage.shop[0].data['trace.trace_id']}`);
    await page.getByText('Loading…').waitFor();
    await (await asked).fulfill({ status: 500, json: { error: 'The disk is full.' } });
    await page.getByText('The disk is full.').waitFor();

    await page.route('**/api/trace', async (route) => {
      const trace = await (await route.fetch()).json();
      await route.fulfill({ json: { ...trace, truncated: true } });
    });
    await button(page, 'Try again').click();
    await page.getByText('too large to show whole').waitFor();
  });

  it('asks for the key, and outlasts a restart of the hive', async () => {
    const hive = await openHive({ key: 'open-sesame' });
    const page = await stage.open(hive.url);
    await page.getByLabel('Key', { exact: true }).fill('wrong');
    await page.keyboard.press('Enter');
    await page.getByText('The hive refused that key.').waitFor();
    await page.keyboard.type('open-sesame');
    await page.keyboard.press('Enter');
    await page.getByText('writeKey: process.env.').waitFor();
    expect(page.url() + (await page.content())).not.toContain('open-sesame');
    expect(await page.evaluate('localStorage.length')).toBe(0);

    await page.reload();
    await page.getByText('No traces yet').waitFor();
    await hive.close();
    await page.getByText('Offline, retrying').waitFor();
    await openHive({ key: 'open-sesame', data: hive.data, port: Number(new URL(hive.url).port) });
    await hive.send('app', [span('t', 'after the restart', Date.now())]);
    await page.getByRole('link', { name: 'after the restart' }).waitFor();
    await button(page, 'Forget the key').click();
    await page.getByText('This hive needs its key').waitFor();
  });

  it("follows the system's theme until told otherwise, and names what it bundles", async () => {
    const { url } = stage.hive;
    const failed = stage.shop.find(({ data }) => data.error).data['trace.trace_id'];
    const page = await stage.open(`${url}/#/traces/${failed}`, { colorScheme: 'dark' });
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    await page.getByRole('tree').waitFor();
    const dark = await background();
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, 'Use the light theme').click();
    await page.reload();
    await button(page, 'Use the dark theme').waitFor();
    expect(await background()).not.toBe(dark);

    await page.keyboard.press('?');
    const licences = await page.getByRole('link', { name: 'Open-source licences' }).getAttribute('href');
    expect(await (await fetch(`${url}/${licences}`)).text()).toMatch(
      /inter .*Open Font License.*preact .*uplot /s,
    );
  });
}
