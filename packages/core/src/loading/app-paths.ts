import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

function entryFolder(): string | undefined {
  try {
    return process.argv[1] ? dirname(realpathSync(resolve(process.argv[1]))) : undefined;
  } catch {
    // `node app` names a file without its extension.
    return dirname(resolve(process.argv[1] ?? ''));
  }
}

/**
 * The `node_modules` folders that the app resolves packages from, nearest first. Core's own come last:
 * under pnpm they are not the app's.
 */
export function appModuleFolders(): string[] {
  const folders = new Set<string>();
  for (const start of [entryFolder(), process.cwd(), __dirname]) {
    for (let folder = start; folder; folder = dirname(folder) === folder ? undefined : dirname(folder)) {
      folders.add(join(folder, 'node_modules'));
    }
  }
  return [...folders];
}
