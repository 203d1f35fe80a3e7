import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { filesUnder, publicPackages, ROOT, readManifest } from '../dist/workspace.js';

/** The table in docs/architecture.md. */
const MAY_IMPORT = {
  transport: /^$/,
  core: /^transport$/,
  instrumentation: /^core$/,
  opentelemetry: /^core$/,
  sampling: /^$/,
  beeline: /^(transport|core|instrumentation-.*|opentelemetry|sampling)$/,
  explicit: /^$/,
  probes: /^core$/,
  pulumi: /^core$/,
  ingest: /^$/,
  relay: /^(ingest|sampling|transport)$/,
  hive: /^ingest$/,
  cli: /./,
};

function importsOf(folder) {
  return filesUnder(join(folder, 'src'), /\.m?ts$/).flatMap((file) => {
    const code = readFileSync(file, 'utf8').replace(/^\s*(\/\*\*?|\*|\/\/).*$/gm, '');
    return [
      ...code.matchAll(/(?:\bfrom |^import |(?<![.\w])(?:require|import)\()'([\w@.][\w@./:-]*)'/gm),
    ].map(([, id]) => ({ file, id }));
  });
}

const packages = publicPackages();

describe.each(packages.map((each) => [each.name, each]))(
  '%s',
  (name, { folder, dependencies, peerDependencies }) => {
    const imports = importsOf(folder);
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const used = imports
      .filter(({ id }) => !id.startsWith('.') && !isBuiltin(id))
      .map(({ id }) => /^(@[^/]+\/)?[^/]+/.exec(id)[0]);

    it('imports only the packages of ours that it may', () => {
      const allowed = MAY_IMPORT[/^@waggle\/([a-z]+)/.exec(name)[1]];
      expect(imports.length).toBeGreaterThan(0);
      expect(
        declared.filter((id) => id.startsWith('@waggle/') && !allowed.test(id.slice('@waggle/'.length))),
      ).toEqual([]);
    });

    it('declares what it imports, and imports what it declares', () => {
      expect([...new Set(used)].sort()).toEqual(declared.sort());
    });

    it('reaches into no other package by a path', () => {
      expect(
        imports.filter(
          ({ file, id }) => id.startsWith('.') && !resolve(dirname(file), id).startsWith(folder + sep),
        ),
      ).toEqual([]);
    });
  },
);

it("has the SDK's outside dependencies at the root, for installs from git", () => {
  const beeline = packages.find(({ name }) => name === '@waggle/beeline');
  const sdk = packages.filter(({ name }) => name in beeline.dependencies);
  const needed = sdk.flatMap((each) => Object.entries({ ...each.dependencies, ...each.peerDependencies }));
  expect(readManifest(ROOT).dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@waggle/'))),
  );
});
