import type { InstrumentationStatus } from '../api-types.js';
import { type Activation, LibraryKit } from '../kit/library-kit.js';
import type { Instrumentation, ModulePatch } from '../kit/types.js';
import { debugLog, messageOf, warnOnce } from '../log.js';
import { satisfies } from './versions.js';

const log = debugLog('instrumentation');

type Outcome = Omit<InstrumentationStatus, 'name'>;

/** One instrumentation in this process: its settings, what it has patched, and how that went. */
export class Entry implements Activation {
  readonly name: string;
  readonly type: string;
  enabled = false;
  options: object = {};
  disabledBy: string | undefined;
  isListed = false;
  #outcome: Outcome | undefined;
  readonly #patched = new WeakMap<object, Set<ModulePatch>>();

  constructor(
    readonly instrumentation: Instrumentation,
    private readonly onListed: () => void,
  ) {
    this.name = instrumentation.name;
    this.type = instrumentation.type ?? instrumentation.name;
  }

  get modules(): ModulePatch[] {
    return this.instrumentation.modules;
  }

  status(patchesOnLoad: boolean): InstrumentationStatus {
    const { name } = this;
    const disabledBy =
      this.disabledBy ?? (patchesOnLoad || this.#outcome ? undefined : 'disableInstrumentationOnLoad');
    if (disabledBy) return { name, state: 'disabled', reason: `switched off by ${disabledBy}` };
    const reason = 'the app has not loaded it. If it is bundled, use the esbuild plugin or instrument()';
    return { name, ...(this.#outcome ?? { state: 'not-loaded', reason }) };
  }

  list(): void {
    if (this.isListed) return;
    this.isListed = true;
    this.onListed();
  }

  /** Those of `modules` that support this version. If none does, says so once. */
  supporting(modules: ModulePatch[], version: string | undefined): ModulePatch[] {
    const supported = modules.filter(({ versions }) => satisfies(version, versions));
    const [first] = modules;
    if (first && supported.length === 0) {
      const ranges = [...new Set(modules.map(({ versions }) => versions))].join(', ');
      this.#notTraced(
        'unsupported',
        version,
        `${first.name} ${version} is outside the supported versions (${ranges})`,
      );
    }
    return supported;
  }

  patch(module: ModulePatch, exports: unknown, version = 'unknown'): void {
    if (Object(exports) !== exports) return;
    const applied = this.#patched.get(exports as object) ?? new Set();
    if (applied.has(module)) return;
    this.#patched.set(exports as object, applied.add(module));
    try {
      module.patch(exports, new LibraryKit(this, version));
    } catch (error) {
      this.#notTraced('failed', version, `patching ${module.name} ${version} threw (${messageOf(error)})`);
      return;
    }
    this.#outcome = { state: 'traced', version, reason: `${module.name} ${version} is patched` };
    log?.('%s is traced: %s', this.name, this.#outcome.reason);
    // Every process has the built-ins, so they are listed only once the app uses them.
    if (!module.name.startsWith('node:')) this.list();
  }

  #notTraced(state: 'unsupported' | 'failed', version: string | undefined, reason: string): void {
    // Another copy of the library may be traced already; that stays the headline.
    if (this.#outcome?.state !== 'traced') this.#outcome = { state, version, reason };
    warnOnce(`${this.name} ${version} not traced`, `${reason}, so it is not traced`);
  }
}
