import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { publicPackages, ROOT, readManifest } from '../dist/workspace.js';
import { emptyProject, shell } from './project.js';

const tools = resolve(import.meta.dirname, '../node_modules/.bin');

it.each(publicPackages().map((each) => [each.name, each]))(
  '%s passes publint and are-the-types-wrong',
  async (name, { version }) => {
    const tarball = join(ROOT, 'artifacts', `${name.slice(1).replace('/', '-')}-${version}.tgz`);
    expect(await shell(ROOT, `${tools}/publint run --strict --level warning ${tarball}`)).toContain(
      'All good',
    );
    // Subpaths need a resolver that reads `exports`; the script-tag build is no module.
    await shell(
      ROOT,
      `${tools}/attw ${tarball} --profile node16 --no-definitely-typed --exclude-entrypoints waggle.min.js`,
    );
    expect((await shell(ROOT, `tar -tzf ${tarball}`)).split('\n')).toEqual(
      expect.arrayContaining(['package/README.md', 'package/LICENSE']),
    );
  },
);

it('moves every package to one new version with changeset version', async () => {
  const copy = join(emptyProject(), 'copy');
  await shell(ROOT, `git clone --quiet . ${copy}`);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  mkdirSync(join(copy, '.changeset'), { recursive: true });
  writeFileSync(join(copy, '.changeset/trial.md'), "---\n'@waggle/core': patch\n---\n\nA trial.\n");
  await shell(copy, 'node_modules/.bin/changeset version');
  const versions = new Set(
    publicPackages().map(({ folder }) => readManifest(folder.replace(ROOT, copy)).version),
  );
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(publicPackages()[0].version);
});
