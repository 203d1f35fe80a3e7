import { readFile } from 'node:fs/promises';
import { reportingCodeFor } from '@waggle/core/internal';
import './extensions.js';

/** The part of esbuild's plugin interface that is used, so that its types are not needed. */
export interface EsbuildPlugin {
  name: string;
  setup(build: {
    initialOptions: { conditions?: string[] };
    onLoad(
      options: { filter: RegExp; namespace?: string },
      load: (args: { path: string }) => Promise<{ contents: string; loader: 'js' } | undefined>,
    ): void;
  }): void;
}

/**
 * Makes the libraries in a bundle known to the SDK, which cannot see them load.
 * @example
 * await esbuild.build({ entryPoints: ['app.js'], bundle: true, platform: 'node', plugins: [wagglePlugin()] });
 */
export function wagglePlugin(): EsbuildPlugin {
  return {
    name: 'waggle',
    setup(build) {
      // Left unset, esbuild prefers a package's `module` build, whose files Node never loads and we do not patch.
      build.initialOptions.conditions ??= [];
      build.onLoad({ filter: /node_modules.*\.c?js$/, namespace: 'file' }, async ({ path }) => {
        const code = reportingCodeFor(path);
        return code ? { contents: (await readFile(path, 'utf8')) + code, loader: 'js' } : undefined;
      });
    },
  };
}
