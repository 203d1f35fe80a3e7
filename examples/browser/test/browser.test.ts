import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Browser, freePort, hasChromium, launchChromium, startScript, waitFor } from 'waggle-testkit';

const cwd = join(__dirname, '..');
const waggle = join(dirname(createRequire(__filename).resolve('@waggle/cli/package.json')), 'bin/waggle.js');

describe.skipIf(!hasChromium())('a click, its request and the render after it', () => {
  let browser: Browser;
  let hiveUrl: string;
  let shopUrl: string;

  beforeAll(async () => {
    const data = mkdtempSync(join(tmpdir(), 'waggle-browser-'));
    const PORT = String(await freePort());
    shopUrl = `http://127.0.0.1:${PORT}`;
    const hive = startScript([waggle, 'serve', '--port', '0', '--data', data, '--allow-origin', shopUrl], {
      cwd,
    });
    [hiveUrl] = await hive.waitForOutput(/http:\/\/127\.0\.0\.1:\d+/);
    const shop = startScript(['dist/server.js'], { cwd, env: { PORT, HONEYCOMB_API_HOST: hiveUrl } });
    await shop.waitForOutput(/Open/);
    browser = await launchChromium();
    return async () => {
      await Promise.all([browser.close(), shop.stop(), hive.stop()]);
      rmSync(data, { recursive: true });
    };
  });

  async function storedEvents(traceId: string) {
    const response = await fetch(`${hiveUrl}/api/trace`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ traceId }),
    });
    return (await response.json()).events ?? [];
  }

  test('are one trace in the hive, though the page is closed at once', async () => {
    // A page from `browser.newPage()` takes its context with it, which cancels even `keepalive` requests.
    const page = await (await browser.newContext()).newPage();
    await page.goto(shopUrl);
    await page.getByRole('button', { name: 'Show jars' }).click();
    const status = await page.getByText(/^Trace /).textContent();
    expect(await page.getByRole('listitem').count()).toBe(3);
    await page.close({ runBeforeUnload: true });

    const events = await waitFor(async () => {
      const stored = await storedEvents(status.slice('Trace '.length));
      return stored.length >= 4 && stored;
    }, 45_000);
    const labels = new Map(
      events.map(({ dataset, fields }) => [fields['trace.span_id'], `${dataset}: ${fields.name}`]),
    );
    const edges = events.map(({ fields }) => [
      labels.get(fields['trace.parent_id']),
      labels.get(fields['trace.span_id']),
    ]);
    expect(edges.map((edge) => edge.join(' > ')).sort()).toEqual([
      ' > shop-page: click',
      'shop-page: click > shop-page: fetch /jars',
      'shop-page: fetch /jars > shop: request',
      'shop: request > shop-page: render',
    ]);
    expect(events.find(({ dataset }) => dataset === 'shop').fields).toMatchObject({
      'meta.type': 'express',
      'http.route': '/jars',
    });
  });
});
