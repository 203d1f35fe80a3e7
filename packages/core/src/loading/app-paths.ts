import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Under Jest, `require.main` is the test file, while the command line names Jest itself. */
function entryFolder(): string | undefined {
  const entry = require.main?.filename ?? process.argv[1];
  if (!entry) return undefined;
  return dirname(existsSync(entry) ? realpathSync(entry) : resolve(entry));
}

/**
 * The `node_modules` folders that the app resolves packages from, nearest first. Core's own come last:
 * under pnpm they are not the app's.
 */
export function appModuleFolders(): string[] {
  const folders = new Set<string>();
  // An ES module bundle has no `__dirname`.
  const ownFolder = typeof __dirname === 'string' ? __dirname : undefined;
  for (const start of [entryFolder(), process.cwd(), ownFolder]) {
    for (let folder = start; folder; folder = dirname(folder) === folder ? undefined : dirname(folder)) {
      folders.add(join(folder, 'node_modules'));
    }
  }
  return [...folders];
}
