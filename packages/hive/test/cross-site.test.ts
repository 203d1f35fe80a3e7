import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { closeServer, hasChromium, launchChromium, listen } from 'waggle-testkit';
import { events, openHive } from './support.js';

async function otherSite() {
  const server = createServer((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<form method="post"></form>'),
  );
  onTestFinished(() => closeServer(server));
  return listen(server);
}

/** Runs in the page, and gives what it could read. A `no-cors` request is sent with no preflight. */
async function readAndChange(hive) {
  const read = [];
  const body = JSON.stringify({ message: 'changed', from: location.origin });
  for (const mode of ['cors', 'no-cors'] as const) {
    for (const [path, options] of [
      ['/1/datasets', {}],
      ['/api/export', { method: 'POST', body: '{"dataset":"shop"}' }],
      ['/1/markers/shop', { method: 'POST', body }],
      ['/1/events/shop', { method: 'POST', body }],
      ['/1/datasets/shop', { method: 'DELETE' }],
    ] as const) {
      const reply = await fetch(hive + path, { ...options, mode }).catch(() => undefined);
      if (reply && reply.type !== 'opaque') read.push(path);
    }
  }
  return read;
}

test.skipIf(!hasChromium())(
  'in Chromium, another origin can neither read nor change the hive, and an allowed one can only send events',
  async () => {
    const [port, allowed] = [await otherSite(), `http://127.0.0.1:${await otherSite()}`];
    const hive = await openHive({ allowedOrigins: [allowed] });
    await hive.send('shop', events({ from: 'the app' }));
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();

    // To a browser, the first is the same site as the hive, and the second is not.
    for (const origin of [`http://127.0.0.1:${port}`, `http://localhost:${port}`, allowed]) {
      await page.goto(origin);
      expect(await page.evaluate(readAndChange, hive.url)).toEqual(
        origin === allowed ? ['/1/events/shop'] : [],
      );
      const markers = `${hive.url}/1/markers/shop`;
      const [reply] = await Promise.all([
        page.waitForResponse((each) => each.request().isNavigationRequest() && each.url() === markers),
        page.waitForURL(markers),
        page.locator('form').evaluate((form, action) => Object.assign(form, { action }).submit(), markers),
      ]);
      expect(reply.status()).toBe(403);
    }

    expect(await hive.get('/1/markers/shop')).toEqual([]);
    expect((await hive.exported()).map(({ data }) => data.from)).toEqual(['the app', allowed, allowed]);
  },
  180_000,
);
