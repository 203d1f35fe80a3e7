// tsc writes the CommonJS build and the types. This adds ES modules and a script that a browser can load as is.
import { buildSync } from 'esbuild';

const common = { absWorkingDir: import.meta.dirname, bundle: true, target: 'es2020' };

buildSync({
  ...common,
  entryPoints: ['src/index.mts', 'src/send.mts'],
  format: 'esm',
  splitting: true,
  chunkNames: 'shared',
  outdir: 'dist/esm',
  outExtension: { '.js': '.mjs' },
});

buildSync({ ...common, entryPoints: ['src/script-tag.ts'], minify: true, outfile: 'dist/waggle.min.js' });
