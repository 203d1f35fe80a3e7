import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

export type { Browser, BrowserContext, Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const HOW_TO_GET_IT = 'Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to its binary.';
const ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  // Whatever a page asks for, only loopback resolves.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH))
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which does not exist.`);
  const candidates = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return CHROMIUM_PATH || candidates.find((path) => existsSync(path));
}

/** For `describe.skipIf(!hasChromium())`. Says how to get it when it is missing; with CI set, throws instead. */
export function hasChromium(): boolean {
  if (findChromium()) return true;
  if (process.env.CI)
    throw new Error(`Chromium is missing, and CI must run the browser tests. ${HOW_TO_GET_IT}`);
  console.warn(`Skipping the browser tests: Chromium is missing. ${HOW_TO_GET_IT}`);
  return false;
}

/** Headless Chromium with a new profile, confined to loopback. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Chromium is missing. ${HOW_TO_GET_IT}`);
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: ARGS, timeout: 100_000 });
}
