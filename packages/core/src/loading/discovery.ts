import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Instrumentation } from '../kit/types.js';
import { contain } from '../log.js';
import { appModuleFolders } from './app-paths.js';

/** A package exports one instrumentation or several; through a bundler they may sit under `default`. */
export function instrumentationsIn(exported: unknown): Instrumentation[] {
  return [(exported as { default?: unknown } | undefined)?.default ?? exported].flat() as Instrumentation[];
}

/** Loads every `@waggle/instrumentation-*` package that the app has installed. */
export function discoverInstrumentations(): Instrumentation[] {
  const paths = new Map<string, string>();
  for (const scope of appModuleFolders().map((folder) => join(folder, '@waggle'))) {
    try {
      for (const name of existsSync(scope) ? readdirSync(scope) : []) {
        if (name.startsWith('instrumentation-') && !paths.has(name)) paths.set(name, join(scope, name));
      }
    } catch (error) {
      contain('looking for instrumentations', error);
    }
  }
  return [...paths].flatMap(([name, path]) => {
    try {
      return instrumentationsIn(require(path));
    } catch (error) {
      contain(`loading @waggle/${name}`, error);
      return [];
    }
  });
}
