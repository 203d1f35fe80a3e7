import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type Browser, launchChromium, type Page } from 'waggle-testkit';
import type { openHive } from '../support.js';
import type { WireEvent } from './shop.js';

const PATIENT = { timeout: 40_000 };

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Opens pages, and fails a test whose page threw, broke its security policy or asked another origin. */
export function usePages() {
  let browser: Browser;
  const faults: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (url: string, options: Parameters<Browser['newPage']>[0] = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    page.setDefaultTimeout(PATIENT.timeout);
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`));
    page.on('console', (message) => {
      const isRefusal = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !isRefusal) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== new URL(url).origin) faults.push(`asked for ${request.url()}`);
    });
    await page.goto(url);
    return page;
  };
}

export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, PATIENT);

export const paramsOf = (page: Page) => Object.fromEntries(new URLSearchParams(page.url().split('?')[1]));

export const focusedText = (page: Page) =>
  page.evaluate<string>('document.activeElement.ariaLabel ?? document.activeElement.textContent');

/** Presses Tab until the focus is on something with this name. */
export async function tabTo(page: Page, name: string | RegExp) {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press('Tab');
    const text = (await focusedText(page)).trim();
    if (typeof name === 'string' ? text === name : name.test(text)) return;
  }
  throw new Error(`Tab never reached ${name}`);
}

/** What axe-core finds against WCAG A and AA, contrast included. */
export async function accessibilityFaults(page: Page) {
  await page.locator('.loading, [aria-busy=true]').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axeSource);
  return page.evaluate<string[]>(`axe
    .run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'] })
    .then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
}

export interface Stage {
  open: ReturnType<typeof usePages>;
  /** Shared by the tests. Its dataset `shop` holds `shop`, and is never added to. */
  hive: Awaited<ReturnType<typeof openHive>>;
  shop: WireEvent[];
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const textsOf = async (page: Page, selector: string) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

export const queryUrl = (url: string, dataset: string, query: unknown) =>
  `${url}/#/query?dataset=${encodeURIComponent(dataset)}&query=${encodeURIComponent(JSON.stringify(query))}`;

export function span(traceId: string, id: string, time: number, data: WireEvent['data'] = {}): WireEvent {
  return {
    time,
    data: { 'trace.trace_id': traceId, 'trace.span_id': id, name: id, duration_ms: 10, ...data },
  };
}
