import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../../..');

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package extends Manifest {
  folder: string;
}

export function readManifest(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

export function publicPackages(): Package[] {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readManifest)
    .filter((each) => !each.private);
}

/** What a user may import: every subpath but our own `/internal` ones and plain files. */
export function publicEntries(): string[] {
  return publicPackages().flatMap(({ name, exports = {} }) =>
    Object.keys(exports)
      .filter((subpath) => !/\/internal|\.js(on)?$/.test(subpath))
      .map((subpath) => name + subpath.slice(1)),
  );
}

export function filesUnder(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return pattern.test(entry.name) ? [path] : [];
    return /^(\.|node_modules$|dist$|artifacts$)/.test(entry.name) ? [] : filesUnder(path, pattern);
  });
}
