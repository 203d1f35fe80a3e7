import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import * as vitest from 'vitest';
import { runScript, useSdk } from 'waggle-testkit';

export const beeline = createRequire(import.meta.url)('@waggle/core');

export function useCore() {
  return useSdk(beeline, vitest, { instrumentations: [] });
}

export function run(source, options = {}) {
  return runScript(source, { cwd: resolve(import.meta.dirname, '..'), ...options });
}
