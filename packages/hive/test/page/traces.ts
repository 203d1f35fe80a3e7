import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runScript } from 'waggle-testkit';
import { openHive } from '../support.js';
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

const TITLES = '.trace-table .row-link';
const SELECTED = '[role=treeitem][aria-selected=true] .span-title';

const APP = `
const express = require('express');
const app = express().get('/users/:id', () => {
  throw new RangeError('No such user');
});
const server = app.set('env', 'test').listen(0, '127.0.0.1', async () => {
  await (await fetch('http://127.0.0.1:' + server.address().port + '/users/7')).text();
  server.closeAllConnections();
  server.close();
});`;

export function traceTests(stage: Stage) {
  it('shows a line that, pasted into an app, makes its trace appear', async () => {
    const { url } = await openHive();
    const page = await stage.open(url, { permissions: ['clipboard-read', 'clipboard-write'] });
    await button(page, 'Copy the line').click();
    await button(page, 'Copied').waitFor();
    const line = await page.evaluate<string>('navigator.clipboard.readText()');
    expect(line).toBe(`require('@waggle/beeline')({ apiHost: '${url}', dataset: 'my-service' })`);

    const app = await runScript(line + APP, { cwd: join(__dirname, '../../../beeline') });
    expect(app).toMatchObject({ code: 0, stderr: '' });
    await page.getByRole('link', { name: 'GET /users/:id' }).click();
    await eventually(() => textsOf(page, SELECTED)).toEqual(['GET /users/:id']);
    expect(await textsOf(page, '.failure-box')).toEqual([
      expect.stringMatching(/^RangeError: No such user at /),
    ]);

    await page.goto(`${url}/#/query`);
    await page.getByRole('link', { name: 'Slowest endpoints' }).click();
    await eventually(() => textsOf(page, '.results .row-link')).toEqual(['/users/:id']);
  });

  it('finds failed and slow traces, and reads one, by keyboard alone', async () => {
    const page = await stage.open(`${stage.hive.url}/#/traces?dataset=shop`);
    const failures = stage.shop.filter(({ data }) => data.error);
    await eventually(() => page.locator(TITLES).count()).toBe(100);
    await tabTo(page, 'Errors');
    await page.keyboard.press('Space');
    await eventually(() => page.locator(TITLES).count()).toBe(failures.length);
    expect(await accessibilityFaults(page)).toEqual([]);

    await tabTo(page, 'Slowest');
    await page.keyboard.press('Enter');
    const failedIds = failures.map(({ data }) => data['trace.trace_id']);
    const slowest = stage.shop
      .filter(({ data }) => !data['trace.parent_id'] && failedIds.includes(data['trace.trace_id']))
      .sort((a, b) => Number(b.data.duration_ms) - Number(a.data.duration_ms))
      .map(({ data }) => `#/traces/${data['trace.trace_id']}`);
    const hrefs = () =>
      page.locator(TITLES).evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    await eventually(hrefs).toEqual(slowest);
    await tabTo(page, /\/checkout$/);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');

    await eventually(() => textsOf(page, SELECTED)).toEqual(['authorize card']);
    expect(page.url()).toContain(slowest[1]);
    expect(await focusedText(page)).toBe('Spans');
    expect((await textsOf(page, '.failure-box'))[0]).toMatch(
      /GatewayTimeoutError: .* at CardGateway.authorize/,
    );
    expect(await textsOf(page, '.fields > div')).toContain('app.provider northpay');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.keyboard.press('ArrowLeft');
    await eventually(() => textsOf(page, SELECTED)).toEqual(['POST /charges']);
    await page.keyboard.press('ArrowLeft');
    await eventually(() => page.getByRole('treeitem').count()).toBe(21 - 4);
    await tabTo(page, /^retrying/);
    await page.keyboard.press('Enter');
    await eventually(() => textsOf(page, 'details .fields > div')).toContain('app.attempt 2');
    await tabTo(page, 'Group by http.route');
    await page.keyboard.press('Enter');
    await eventually(() => textsOf(page, '.results .row-link')).toContain('/charges');
  });

  it('updates live, but moves nothing under the pointer and takes no focus', async () => {
    const { url, send } = stage.hive;
    const now = Date.now();
    await send('live', [span('t1', 'first', now)]);
    const page = await stage.open(`${url}/#/traces?dataset=live`);
    await page.getByLabel('Search traces').focus();
    await send('live', [span('t2', 'second', now + 1)]);
    await eventually(() => textsOf(page, TITLES)).toEqual(['second', 'first']);
    expect(await focusedText(page)).toBe('Search traces');

    await page.getByRole('link', { name: 'first' }).hover();
    await send('live', [span('t3', 'third', now + 2)]);
    await button(page, 'Show 1 new').waitFor();
    expect(await textsOf(page, TITLES)).toEqual(['second', 'first']);
    await page.mouse.move(0, 0);
    await eventually(() => textsOf(page, TITLES)).toEqual(['third', 'second', 'first']);

    await page.keyboard.type('SECO');
    await eventually(() => textsOf(page, TITLES)).toEqual(['second']);
    await page.keyboard.type('x');
    await page.getByRole('link', { name: 'Clear the filters' }).click();
    await eventually(() => page.getByLabel('Search traces').inputValue()).toBe('');

    await page.getByLabel('Dataset').selectOption('live');
    await eventually(() => textsOf(page, TITLES)).toEqual(['third', 'second', 'first']);
    await button(page, 'Live').click();
    await send('live', [
      span('t4', 'old and slow', now - 600_000, { duration_ms: 900, 'service.name': 'cron' }),
    ]);
    await button(page, 'Show 1 new').click();
    await eventually(() => textsOf(page, TITLES)).toHaveLength(4);
    for (const [label, choice, titles] of [
      ['Least duration', '500 ms or more', ['old and slow']],
      ['Time range', 'Last 5 minutes', []],
      ['Least duration', 'Any duration', ['third', 'second', 'first']],
      ['Service', 'cron', []],
    ] as const) {
      await page.getByLabel(label).selectOption(choice);
      await eventually(() => textsOf(page, TITLES)).toEqual(titles);
    }
  });

  it('waits for a trace, marks its missing parent, and fills that in when it comes', async () => {
    const { url, send } = stage.hive;
    const page = await stage.open(`${url}/#/traces/late`);
    await page.getByText('This trace is not in the hive').waitFor();
    const now = Date.now();
    const link = {
      'meta.annotation_type': 'link',
      'trace.link.trace_id': 'other',
      'trace.link.span_id': 'x',
    };
    await send('late', [
      span('late', 'child', now, { 'trace.parent_id': 'root' }),
      { time: now, data: { 'trace.trace_id': 'late', 'trace.parent_id': 'child', ...link } },
    ]);
    await eventually(() => textsOf(page, '.span-title')).toEqual(['Missing span', 'child']);
    expect(await page.getByRole('link', { name: 'Open trace other' }).getAttribute('href')).toBe(
      '#/traces/other?span=x',
    );
    await button(page, '1 missing parent').click();
    await page.getByText('it has not arrived').waitFor();

    await page.getByRole('treeitem').last().hover();
    // As a double, this fraction is a little under 3 microseconds.
    await send('late', [span('late', 'root', now - 1 + 0.003)]);
    await button(page, 'Show 1 new event').waitFor();
    expect(await textsOf(page, '.span-title')).toEqual(['Missing span', 'child']);
    await page.mouse.move(0, 0);
    await eventually(() => textsOf(page, '.span-title')).toEqual(['root', 'child']);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download as JSON Lines').click(),
    ]);
    const lines = readFileSync(await download.path(), 'utf8')
      .trimEnd()
      .split('\n');
    expect(lines).toHaveLength(3);
    expect(JSON.parse(lines[0])).toMatchObject({ dataset: 'late', samplerate: 1, data: { name: 'root' } });
    expect(JSON.parse(lines[0]).time).toBe(new Date(now - 1).toISOString().replace('Z', '003Z'));
  });

  it('scrolls, finds, folds and zooms in 10,000 spans, with only a screenful drawn', async () => {
    const start = Date.now() - 20_000;
    const events = [span('big', 's0', start, { duration_ms: 10_000 })];
    for (let n = 1; n < 10_000; n++) {
      const group = n - ((n - 1) % 100);
      const own =
        n === group
          ? { 'trace.parent_id': 's0', duration_ms: 99 }
          : { 'trace.parent_id': `s${group}`, duration_ms: 1 };
      events.push(
        span('big', `s${n}`, start + n, { ...own, shard: n % 2500, error: n === 7777 ? 'boom' : undefined }),
      );
    }
    await stage.hive.send('big', events);
    const page = await stage.open(`${stage.hive.url}/#/traces/big?span=s5000`);
    async function expectSelected(name: string) {
      await eventually(() => textsOf(page, SELECTED)).toEqual([name]);
      const { y } = await page.locator(SELECTED).boundingBox();
      expect(y > 200 && y < 800, `${name} is in view`).toBe(true);
      expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
    }
    await expectSelected('s5000');
    await page.keyboard.press('End');
    await expectSelected('s9999');
    await page.keyboard.press('[');
    await expectSelected('s9901');
    await page.keyboard.press('e');
    await expectSelected('s7777');
    await eventually(() => paramsOf(page).span).toBe('s7777');

    const barWidth = async () => (await page.locator('[aria-selected=true] .bar').boundingBox()).width;
    await page.keyboard.press('z');
    await eventually(barWidth).toBeGreaterThan(300);
    await page.keyboard.press('0');
    await eventually(barWidth).toBeLessThan(3);

    await page.keyboard.press('/');
    await page.keyboard.insertText('shard=1234');
    await page.getByText('4 found').waitFor();
    await page.keyboard.press('Enter');
    await expectSelected('s8734');
    await page.keyboard.press('Escape');
    await page.keyboard.press('N');
    await expectSelected('s6234');

    await page.getByRole('list', { name: 'Parents' }).getByText('s6201').click();
    await expectSelected('s6201');
    const map = await page.locator('.minimap').boundingBox();
    await page.mouse.move(map.x + map.width * 0.61, map.y + 10);
    await page.mouse.down();
    await page.mouse.move(map.x + map.width * 0.64, map.y + 10);
    await page.mouse.up();
    await eventually(() => textsOf(page, '.tick')).toContain('6.25 s');

    await page.getByRole('tree').hover();
    await page.mouse.wheel(0, -1e6);
    await eventually(async () => (await textsOf(page, '.span-title'))[0]).toBe('s0');
    await button(page, 'Operations').click();
    await page.getByText('And 9,800 with less.').waitFor();
  });
}
