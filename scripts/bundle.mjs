// Joins a package's files into dist/bundle.js, because finding and loading them is most of what start-up costs.
// The instrumentation packages that it requires are joined too. Every module still runs on first use.
// Usage, after tsc: bundle.mjs ENTRY..., relative to dist/. Each entry becomes a stub that loads the bundle.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { build } from 'esbuild';

const dist = resolve('dist');
const entries = process.argv.slice(2);
const loaders = entries.map((entry) => `exports['${entry}'] = () => require('./${entry}');`);

/** @type {import('esbuild').Plugin} */
const otherPackages = {
  name: 'other packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      path.startsWith('@waggle/instrumentation-') ? undefined : { external: true },
    );
  },
};

await build({
  stdin: { contents: loaders.join('\n'), resolveDir: dist },
  outfile: join(dist, 'bundle.js'),
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [otherPackages],
  logLevel: 'error',
});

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
