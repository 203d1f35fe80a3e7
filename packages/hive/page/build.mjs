// Bundles the page into dist/page/, with the licences of all that goes into it.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = dirname(fileURLToPath(import.meta.url));
const outdir = join(here, '../dist/page');

const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: [
    { in: 'main.tsx', out: 'page' },
    { in: 'styles/index.css', out: 'page' },
  ],
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  format: 'iife',
  target: ['chrome123', 'firefox120', 'safari17.5'],
  loader: { '.woff2': 'file' },
  assetNames: '[name]',
  banner: { js: '/*! Includes open-source software: see notices.txt. */' },
  logLevel: 'warning',
});

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(here, folder, 'package.json'), 'utf8'));
  return `${name} ${version}\n\n${readFileSync(join(here, folder, 'LICENSE'), 'utf8').trim()}\n`;
}

const packageFolder = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const bundled = new Set(Object.keys(metafile.inputs).flatMap((path) => packageFolder.exec(path)?.[0] ?? []));
writeFileSync(join(outdir, 'notices.txt'), [...bundled].map(noticeOf).sort().join('\n\n'));
cpSync(join(here, 'static'), outdir, { recursive: true });
