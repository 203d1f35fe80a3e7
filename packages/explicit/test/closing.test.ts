import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  type Browser,
  closeServer,
  hasChromium,
  launchChromium,
  listen,
  type Page,
  type Receiver,
  startReceiver,
} from 'waggle-testkit';

const PAGES = {
  '/script': '<script src="/waggle.min.js"></script>',
  '/module': `<script type="module">
    import { createSender } from '/esm/send.mjs';
    window.waggle = { createSender };
  </script>`,
};

describe.skipIf(!hasChromium())('in Chromium, across origins and with a key', () => {
  const site = createServer(({ url }, response) => {
    if (!/\.m?js$/.test(url)) return response.setHeader('content-type', 'text/html').end(PAGES[url]);
    response.setHeader('content-type', 'text/javascript').end(readFileSync(join(__dirname, '../dist', url)));
  });
  let origin: string;
  let browser: Browser;
  let receiver: Receiver;
  let pageIsGone: Promise<unknown> = Promise.resolve();

  beforeAll(async () => {
    origin = `http://127.0.0.1:${await listen(site)}`;
    browser = await launchChromium();
    return () => browser.close();
  });
  afterAll(() => closeServer(site));

  function allowOrigin({ method }, response) {
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-headers', 'content-type, x-honeycomb-team');
    response.setHeader('access-control-max-age', 0);
    if (method === 'OPTIONS') void pageIsGone.then(() => response.end());
    return method === 'OPTIONS';
  }

  beforeEach(async () => {
    receiver = await startReceiver();
    receiver.intercept = allowOrigin;
    return () => receiver.close();
  });

  const close = (page: Page) =>
    Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);

  /** Preflights go unanswered until the page is gone. On loopback, even an ordinary request would beat it. */
  function depart(page: Page, how: (page: Page) => Promise<unknown> = close) {
    pageIsGone = how(page);
    return pageIsGone;
  }

  /** The page's timers never fire, so only its closing can send a small queue. */
  async function open(path: string): Promise<Page> {
    const page = await (await browser.newContext()).newPage();
    await page.goto(origin + path);
    await page.evaluate(`
      window.setTimeout = () => 0;
      window.sender = waggle.createSender({ apiHost: '${receiver.url}', writeKey: 'key', dataset: 'web' });
      window.root = sender.trace({ name: 'visit', data: { secret: 1 }, onevent: (event) => delete event.data.secret });
      window.spans = (count) => { while (count--) root.sync('work', { text: 'é'.repeat(400) }, () => {}); };
      undefined`);
    return page;
  }

  test.each([
    ['closed', '/script', close],
    ['left', '/module', (page) => page.goto(`${origin.replace('127.0.0.1', 'localhost')}/elsewhere`)],
  ])('a page that is %s delivers its ended spans and its open ones', async (_, path, leave) => {
    const page = await open(path);
    await page.evaluate(`root.sync('done', () => {}); void root('pending', () => new Promise(() => {}))`);
    expect(receiver.requests).toEqual([]);
    await depart(page, leave);

    const spans = await receiver.waitForSpans(3);
    expect(spans.map((span) => `${span.name} ${span['meta.unfinished']} ${span.secret}`).sort()).toEqual([
      'done undefined undefined',
      'pending true undefined',
      'visit true undefined',
    ]);
    expect(receiver.events[0].writeKey).toBe('key');
  });

  test("50 KB of spans made in the app's own pagehide listener arrive", async () => {
    const page = await open('/script');
    await page.evaluate(`addEventListener('pagehide', () => { spans(45); root.flush(); })`);
    await depart(page);
    const spans = await receiver.waitForSpans(46);
    expect(spans.filter(({ name }) => name === 'visit')).toHaveLength(1);
  });

  test('a burst far over the budget arrives, and leaves room to close while it is unanswered', async () => {
    const page = await open('/script');
    let held = 0;
    receiver.intercept = (request, response) => {
      if (allowOrigin(request, response)) return true;
      if (request.body.includes('"visit"')) return false;
      held += JSON.parse(request.body.toString()).length;
      return true;
    };
    await page.evaluate('spans(500)');
    await expect.poll(() => held, { timeout: 30_000 }).toBe(500);
    await depart(page);
    expect(await receiver.waitForSpans(1)).toMatchObject([{ name: 'visit' }]);
  });

  test('a batch that waits for a retry goes as the page closes', async () => {
    const page = await open('/script');
    receiver.intercept = (request, response) =>
      allowOrigin(request, response) || !!response.writeHead(503).end();
    await page.evaluate(`new Promise((waiting) => {
      window.setTimeout = (_, ms) => { if (ms === 200) waiting(); };
      root.flush();
    })`);
    receiver.intercept = allowOrigin;
    await depart(page);
    expect(await receiver.waitForSpans(1)).toMatchObject([{ name: 'visit' }]);
  });
});
