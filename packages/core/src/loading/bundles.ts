import { filesOf, mayHoldAny, readPackage, splitPath } from './packages.js';
import type { HandedModule } from './registry.js';
import { installedInstrumentations } from './selection.js';

// A bundled library may run before core does, so it reports to a list that core takes over.
const REPORTS = 'waggle.bundled.v1';

/** Code for a bundler to add to the end of a file, if an instrumentation patches that file. */
export function reportingCodeFor(filename: string): string | undefined {
  const path = splitPath(filename);
  const modules = installedInstrumentations().flatMap((instrumentation) => instrumentation.modules);
  const found = path && mayHoldAny(path.folderName, modules) && readPackage(path.folder);
  if (!found) return undefined;
  const matching = modules.filter(
    (module) => module.name === found.name && filesOf(module, found).includes(path.file),
  );
  if (matching.length === 0) return undefined;
  const isMain = matching.some(({ file }) => !file);
  const facts = JSON.stringify({ id: found.name, version: found.version, file: path.file, isMain });
  return `\n;(globalThis[Symbol.for('${REPORTS}')] ??= []).push({ ...${facts}, exports: module.exports });\n`;
}

export function takeBundledModules(take: (module: HandedModule) => void): void {
  const holder = globalThis as Record<symbol, HandedModule[] | { push: typeof take } | undefined>;
  const reported = holder[Symbol.for(REPORTS)];
  Object.defineProperty(holder, Symbol.for(REPORTS), {
    value: { push: take },
    writable: true,
    configurable: true,
  });
  if (Array.isArray(reported)) for (const module of reported) take(module);
}
