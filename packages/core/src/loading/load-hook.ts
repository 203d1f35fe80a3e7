import Module from 'node:module';
import { wrap } from '../kit/wrap.js';
import { contain } from '../log.js';

export type LoadListener = (filename: string, exports: unknown) => void;

function notify(listener: LoadListener, filename: string, module: Module): void {
  try {
    listener(filename, module.exports);
  } catch (error) {
    contain('patching a library', error);
  }
}

/**
 * Reports each CommonJS file once it has run. Hooking `require` would miss a file that an ES module
 * imports, and would run on every call; Node evaluates each file, however reached, in `load`.
 */
export function watchLoads(listener: LoadListener): void {
  wrap(Module.prototype, 'load', 'loading', (load) => {
    return function watchedLoad(this: Module, ...args: unknown[]): unknown {
      const result = load.apply(this, args);
      notify(listener, String(args[0]), this);
      return result;
    };
  });
}

export function reportLoaded(listener: LoadListener): void {
  const cache = (Module as unknown as { _cache?: Record<string, Module | undefined> })._cache ?? {};
  for (const [filename, module] of Object.entries(cache))
    if (module?.loaded) notify(listener, filename, module);
}

/** False under Jest, which runs modules itself. */
export function nodeLoadsModules(): boolean {
  return typeof jest === 'undefined' && !('expect' in globalThis && process.env.JEST_WORKER_ID);
}

declare const jest: unknown;
