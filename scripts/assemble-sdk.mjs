// Makes this repository installable from git, as `honeycomb-beeline` or under any other name. npm runs it
// with only the root's dependencies installed and no workspace, so the SDK's packages are compiled, each
// after those that it imports, into a node_modules folder inside dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const modules = join(dist, 'node_modules');
const compiler = join(root, 'node_modules/typescript/bin/tsc');
const bundler = join(root, 'scripts/bundle.mjs');
const built = new Set();
const SOURCES = ['src', 'tsconfig.json'];

/** @param {string} name */
function assemble(name) {
  if (!name.startsWith('@waggle/') || built.has(name)) return;
  built.add(name);
  const source = join(root, 'packages', name.slice('@waggle/'.length));
  const target = join(modules, name);
  const { dependencies, peerDependencies, devDependencies, scripts, ...manifest } = JSON.parse(
    readFileSync(join(source, 'package.json'), 'utf8'),
  );
  for (const needed of Object.keys({ ...dependencies, ...peerDependencies })) assemble(needed);

  for (const part of SOURCES) cpSync(join(source, part), join(target, part), { recursive: true });
  writeFileSync(join(target, 'package.json'), JSON.stringify(manifest, null, 2));
  execFileSync(process.execPath, [compiler, '--project', target], { stdio: 'inherit' });
  const entries = scripts.build.split('bundle.mjs ')[1]?.split(' ');
  if (entries) execFileSync(process.execPath, [bundler, ...entries], { cwd: target, stdio: 'inherit' });
}

const ENTRIES = {
  'index.js': "module.exports = require('@waggle/beeline');",
  'index.d.ts': "import beeline = require('@waggle/beeline');\nexport = beeline;",
  'index.mjs': "export * from '@waggle/beeline';\nexport { default } from '@waggle/beeline';",
  'index.d.mts': "export * from '@waggle/beeline';\nexport { default } from '@waggle/beeline';",
  'register.js': "require('@waggle/beeline/register');",
  'register.d.ts': 'export {};',
  'esbuild.js': "module.exports = require('@waggle/beeline/esbuild');",
  'esbuild.d.ts': "export * from '@waggle/beeline/esbuild';",
};

rmSync(dist, { recursive: true, force: true });
cpSync(join(root, 'tsconfig.base.json'), join(modules, 'tsconfig.base.json'));
assemble('@waggle/beeline');
// Last, since a bundle takes in the source of its instrumentations.
for (const name of built) for (const part of SOURCES) rmSync(join(modules, name, part), { recursive: true });
rmSync(join(modules, 'tsconfig.base.json'));
for (const [file, text] of Object.entries(ENTRIES)) writeFileSync(join(dist, file), `${text}\n`);
