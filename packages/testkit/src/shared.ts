import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The path of public sample data kept beside the checkout. When it is absent, says so and gives undefined. */
export function sharedPath(relativePath: string): string | undefined {
  const path = resolve(__dirname, '../../../../shared', relativePath);
  if (existsSync(path)) return path;
  console.warn(`Skipping the tests that read ../shared/${relativePath}: it is not there.`);
  return undefined;
}
