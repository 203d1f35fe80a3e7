// Joins the modules that a package loads at once into dist/bundle/main.js, in one scope, because finding, parsing
// and linking them is most of what start-up costs. The instrumentation packages that it imports are joined too.
// A module that the source loads with `require('./name.js')` gets a file of its own, which is read on demand.
// Usage, after tsc: bundle.mjs ENTRY... [--apart ENTRY]..., relative to dist/. Each entry is replaced by one that
// loads main.js. An entry that stands apart keeps its own code out of that file.
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';

const ON_DEMAND = /require\('(\.\/[\w/-]+\.js)'\)/g;

const { positionals: startUpEntries, values } = parseArgs({
  allowPositionals: true,
  options: { apart: { type: 'string', multiple: true } },
});

/** @param {string} file */
function sourceOf(file, folder = 'src') {
  return resolve(folder, file.replace(/\.js$/, '.ts'));
}

/** @type {import('rolldown').Plugin} */
const otherPackages = {
  name: 'other packages',
  async resolveId(id, importer) {
    if (id.startsWith('.') || isAbsolute(id)) return null;
    const built = id.startsWith('@waggle/instrumentation-') && (await this.resolve(id, importer));
    return built ? join(dirname(built.id), '../src/index.ts') : { id, external: true };
  },
};

/**
 * `otlp/protocol.ts` is `otlp-protocol`, and another package's `patch.ts` is `instrumentation-pg-patch`.
 * @param {string} path
 */
function flatName(path) {
  const parts = relative('src', join(dirname(path), basename(path, '.ts'))).split(/[\\/]/);
  return parts.filter((part) => part !== '..' && part !== 'src').join('-');
}

/** @type {import('rolldown').Plugin} */
const commonJsForms = {
  name: 'CommonJS forms',
  transform(code, id) {
    // Either form would otherwise put the module, and all that it imports, inside a function.
    return code.replace(/^export = /m, 'export default ').replace(ON_DEMAND, (_, path) => {
      const source = sourceOf(path, dirname(id));
      const fileName = `bundle/${flatName(source)}.js`;
      this.emitFile({ type: 'chunk', id: source, fileName, preserveSignature: 'allow-extension' });
      return `ON_DEMAND_FILE(${JSON.stringify(fileName)})`;
    });
  },
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1) || './';
    return code.replaceAll('ON_DEMAND_FILE("', `require("${up}`);
  },
};

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** @type {import('rolldown').Plugin} */
const versionAlone = {
  name: 'version alone',
  transform(code) {
    return code.replace("require('../package.json')", `(${JSON.stringify({ version })})`);
  },
};

const startUpModules = new Set(startUpEntries.map((entry) => sourceOf(entry)));

/** @type {import('rolldown').Plugin} */
const findStartUpModules = {
  name: 'find start-up modules',
  buildEnd() {
    for (const id of startUpModules)
      for (const imported of this.getModuleInfo(id)?.importedIds ?? []) startUpModules.add(imported);
  },
};

const entries = [...startUpEntries, ...(values.apart ?? [])];
rmSync('dist/bundle', { recursive: true, force: true });
await build({
  input: Object.fromEntries(entries.map((entry) => [entry.replace(/\.js$/, ''), sourceOf(entry)])),
  platform: 'node',
  plugins: [otherPackages, commonJsForms, versionAlone, findStartUpModules],
  onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  output: {
    dir: 'dist',
    format: 'cjs',
    strict: true,
    comments: false,
    externalLiveBindings: false,
    generatedCode: { symbols: false },
    chunkFileNames: 'bundle/[name].js',
    codeSplitting: {
      groups: [{ name: 'main', test: (id) => startUpModules.has(id) }],
    },
  },
});
