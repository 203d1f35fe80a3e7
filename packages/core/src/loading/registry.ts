import { existsSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import type { InstrumentationStatus } from '../api-types.js';
import type { Instrumentation, ModulePatch } from '../kit/types.js';
import { contain, debugLog, warnOnce } from '../log.js';
import { state } from '../state.js';
import { Entry } from './entry.js';
import { nodeLoadsModules, reportLoaded, watchLoads } from './load-hook.js';
import { filesOf, findPackage, mayHoldAny, type Package, readPackage, splitPath } from './packages.js';
import { BEELINE_NAMES, type Selection } from './selection.js';

const log = debugLog('instrumentation');

/** A module that the SDK did not see load: `id` is what the app required, or `id` and `file` name one file. */
export interface HandedModule {
  id: string;
  file?: string;
  isMain?: boolean;
  exports: unknown;
  version: string | undefined;
}

interface Target {
  entry: Entry;
  module: ModulePatch;
  files: string[];
  version: string;
}

/** Matches loaded modules to the instrumentations that are on. */
export class Registry {
  /** `meta.instrumentations`: a new frozen array whenever it changes. */
  loadedNames: readonly string[] = Object.freeze([]);
  readonly #known = new Map<string, Entry>();
  #entries: Entry[] = [];
  #patchesOnLoad = false;
  /** Those whose libraries are patched as they load. */
  #watched: Entry[] = [];
  readonly #targetsByFolder = new Map<string, Target[]>();
  /** Kept, since they may come before the SDK is configured. */
  readonly #handed: HandedModule[] = [];

  get names(): string[] {
    return this.#entries.map(({ name }) => name);
  }

  /** Before configuration: patches that cannot wait for it are applied, and stay idle until then. */
  prepare(instrumentations: Instrumentation[]): void {
    const urgent = instrumentations.filter(({ modules }) =>
      modules.some(({ replacesExports }) => replacesExports),
    );
    this.#watched = urgent.map((instrumentation) => this.#entryFor(instrumentation));
    if (urgent.length > 0) watchLoads(this.#fileLoaded);
  }

  activate({ choices, patchesOnLoad }: Selection): void {
    this.#entries = choices.map(({ instrumentation, options, disabledBy }) => {
      return Object.assign(this.#entryFor(instrumentation), { options, disabledBy, enabled: !disabledBy });
    });
    this.#patchesOnLoad = patchesOnLoad;
    this.#watched = patchesOnLoad ? this.#enabled : [];
    this.#targetsByFolder.clear();
    this.#relist();
    if (patchesOnLoad && this.#enabled.length > 0) this.#patchAutomatically();
    for (const handed of this.#handed) this.#patchHanded(handed);
    if (log) for (const { name, state, reason } of this.status()) log('%s: %s; %s', name, state, reason);
  }

  deactivate(): void {
    for (const entry of this.#entries) entry.enabled = false;
    this.#entries = [];
    this.#watched = [];
    this.#handed.length = 0;
    this.#targetsByFolder.clear();
  }

  handOver(handed: HandedModule): void {
    this.#handed.push(handed);
    if (state.tracer) this.#patchHanded(handed);
  }

  status(): InstrumentationStatus[] {
    const missing = BEELINE_NAMES.filter((name) => !this.names.includes(name)).map(
      statusWithoutInstrumentation,
    );
    return [...this.#entries.map((entry) => entry.status(this.#patchesOnLoad)), ...missing].sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  }

  get #enabled(): Entry[] {
    return this.#entries.filter(({ enabled }) => enabled);
  }

  #entryFor(instrumentation: Instrumentation): Entry {
    const entry = this.#known.get(instrumentation.name) ?? new Entry(instrumentation, () => this.#relist());
    this.#known.set(entry.name, entry);
    return entry;
  }

  #relist(): void {
    const listed = this.#enabled.filter(({ isListed }) => isListed);
    this.loadedNames = Object.freeze(listed.map(({ name }) => name).sort());
  }

  #patchAutomatically(): void {
    for (const entry of this.#enabled) {
      for (const module of entry.modules) {
        if (module.name.startsWith('node:')) entry.patch(module, require(module.name), process.version);
      }
    }
    syncBuiltinESMExports();
    if (!nodeLoadsModules()) return void this.#loadAndPatch();
    watchLoads(this.#fileLoaded);
    reportLoaded(this.#fileLoaded);
  }

  /** Where loads cannot be watched, the libraries that the app has installed are loaded now. */
  #loadAndPatch(): void {
    const names = new Set(this.#enabled.flatMap(({ modules }) => modules.map(({ name }) => name)));
    for (const found of [...names].map(findPackage)) {
      if (!found) continue;
      for (const { entry, module, files, version } of this.#targetsIn(found)) {
        const paths = files.map((file) => join(found.folder, file));
        try {
          for (const path of paths.filter(existsSync)) entry.patch(module, require(path), version);
        } catch (error) {
          log?.('%s could not be loaded: %O', module.name, error);
        }
      }
    }
  }

  readonly #fileLoaded = (filename: string, exports: unknown): void => {
    const path = splitPath(filename);
    if (!path) return;
    let targets = this.#targetsByFolder.get(path.folder);
    if (!targets) {
      const isWatched = this.#watched.some(({ modules }) => mayHoldAny(path.folderName, modules));
      const found = isWatched && readPackage(path.folder);
      targets = found ? this.#targetsIn(found) : [];
      this.#targetsByFolder.set(path.folder, targets);
    }
    for (const { entry, module, files, version } of targets) {
      if (files.includes(path.file)) entry.patch(module, exports, version);
    }
  };

  #targetsIn(found: Package): Target[] {
    const { name, version } = found;
    return this.#watched.flatMap((entry) => {
      const modules = entry.modules.filter((module) => module.name === name);
      return entry
        .supporting(modules, version)
        .map((module) => ({ entry, module, version, files: filesOf(module, found) }));
    });
  }

  #patchHanded({ id, file, isMain, exports, version: givenVersion }: HandedModule): void {
    const matches = (module: ModulePatch): boolean =>
      file === undefined
        ? [id, `node:${id}`].includes(module.id ?? module.name)
        : module.name === id && (module.file ? [module.file].flat().includes(file) : isMain === true);
    if (!this.#entries.some(({ modules }) => modules.some(matches)) && file === undefined) {
      warnOnce(`instrument ${id}`, `instrument() knows no module ${JSON.stringify(id)}`);
    }
    try {
      for (const entry of this.#enabled) {
        const modules = entry.modules.filter(matches);
        const name = modules[0]?.name;
        if (!name) continue;
        const version = name.startsWith('node:')
          ? process.version
          : (givenVersion ?? findPackage(name)?.version);
        for (const module of entry.supporting(modules, version))
          entry.patch(module, commonJsExports(exports), version);
      }
      syncBuiltinESMExports();
    } catch (error) {
      contain('instrument()', error);
    }
  }
}

function statusWithoutInstrumentation(name: string): InstrumentationStatus {
  if (!state.tracer) return { name, state: 'disabled', reason: 'Waggle is not configured yet' };
  if (name === 'sequelize')
    return { name, state: 'not-needed', reason: 'it keeps the context, and its driver makes the spans' };
  return { name, state: 'not-installed', reason: 'its instrumentation is not installed or listed' };
}

/** `import * as pg` gives a namespace whose default is the real, patchable exports object. */
function commonJsExports(exports: unknown): unknown {
  const namespace = exports as { default?: unknown; [Symbol.toStringTag]?: string } | undefined;
  return namespace?.[Symbol.toStringTag] === 'Module' ? (namespace.default ?? exports) : exports;
}

export function sharedRegistry(): Registry {
  state.registry ??= new Registry();
  return state.registry;
}
