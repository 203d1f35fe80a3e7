// Joins a package's files into dist/bundle.js, because finding and loading them is most of what start-up costs.
// The instrumentation packages that it requires are joined too, but for the patches that they load on demand:
// those make one more file for each, which only an app with that library parses. Every module runs on first use.
// Usage, after tsc: bundle.mjs ENTRY..., relative to dist/. Each entry becomes a stub that loads the bundle.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { build } from 'esbuild';

const INSTRUMENTATION_INDEX = /[\\/](instrumentation-[\w-]+)[\\/]dist[\\/]index\.js$/;
/** What tsc makes of an `import` is not indented. */
const INDENTED_REQUIRE = /^( .*)require\('(\.\/[\w-]+\.js)'\)/gm;

const dist = resolve('dist');
/** @type {Map<string, { folder: string, files: Set<string> }>} */
const patchBundles = new Map();

/** @type {import('esbuild').Plugin} */
const otherPackages = {
  name: 'other packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      path.startsWith('@waggle/instrumentation-') ? undefined : { external: true },
    );
    bundler.onResolve({ filter: /\.bundle\.js$/ }, () => ({ external: true }));
    bundler.onLoad({ filter: INSTRUMENTATION_INDEX }, ({ path }) => {
      const name = `${INSTRUMENTATION_INDEX.exec(path)?.[1]}.bundle.js`;
      const files = new Set();
      const contents = readFileSync(path, 'utf8').replace(INDENTED_REQUIRE, (_, before, file) => {
        patchBundles.set(name, { folder: dirname(path), files: files.add(posix.normalize(file)) });
        return `${before}require('./${name}')['${posix.normalize(file)}']()`;
      });
      return { contents };
    });
  },
};

/**
 * Writes a file that exports a loader for each of `files`, and returns the paths of all that went into it.
 * @param {string} name
 * @param {string} folder
 * @param {string[]} files
 */
async function bundle(name, folder, files) {
  const loaders = files.map((file) => `exports['${file}'] = () => require('./${file}');`);
  const { metafile } = await build({
    stdin: { contents: loaders.join('\n'), resolveDir: folder },
    outfile: join(dist, name),
    bundle: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    plugins: [otherPackages],
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).filter((path) => path !== '<stdin>');
}

const entries = process.argv.slice(2);
const joined = await bundle('bundle.js', dist, entries);
for (const [name, { folder, files }] of patchBundles) {
  const repeated = (await bundle(name, folder, [...files])).find((path) => joined.includes(path));
  if (repeated) throw new Error(`${repeated} is in both bundle.js and ${name}, and so would run twice`);
}

const load = createRequire(join(dist, 'bundle.js'));
for (const entry of entries) {
  const exported = load('./bundle.js')[entry]();
  const path = posix.relative(dirname(entry), 'bundle.js').replace(/^(?!\.)/, './');
  const names = exported.__esModule ? Object.keys(exported) : [];
  // The second line never runs: it is how Node learns the names that an ES module may import.
  const lines = [
    `module.exports = require('${path}')['${entry}']();`,
    `0 && (module.exports = { ${names.join(', ')} });`,
  ];
  writeFileSync(join(dist, entry), `${lines.slice(0, names.length > 0 ? 2 : 1).join('\n')}\n`);
}
