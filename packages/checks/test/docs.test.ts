import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript-api';
import { expect, it } from 'vitest';
import { filesUnder, publicPackages, ROOT } from '../dist/workspace.js';

const pages = filesUnder(ROOT, /(?<!CHANGELOG)\.md$/).map((path) => ({
  path,
  name: relative(ROOT, path),
  text: readFileSync(path, 'utf8'),
}));
const withoutCode = (text) => text.replace(/^```[\s\S]*?^```/gm, '');

/** Each sample is a file of its own, in this package, where everything that the docs import is installed. */
function errorsIn(languages, options) {
  const samples = new Map(
    pages.flatMap(({ name, text }) =>
      [...text.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)]
        .filter(([, language]) => languages.includes(language))
        .map(({ 1: language, 2: code, index }) => {
          const line = text.slice(0, index).split('\n').length;
          const extension = language === 'ts' ? 'mts' : /^(import|export) /m.test(code) ? 'mjs' : 'cjs';
          return [join(import.meta.dirname, `${name.replaceAll('/', '_')}-line-${line}.${extension}`), code];
        }),
    ),
  );
  expect(samples.size).toBeGreaterThan(0);
  const all = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    ...options,
  };
  const host = ts.createCompilerHost(all);
  host.readFile = (path) => samples.get(path) ?? ts.sys.readFile(path);
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...samples.keys()], all, host));
  return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

it('has JavaScript samples that type-check', () => {
  expect(errorsIn(['js', 'javascript'], { allowJs: true, checkJs: true })).toEqual([]);
}, 120_000);

it('has TypeScript samples that type-check strictly', () => {
  expect(errorsIn(['ts', 'typescript'], { strict: true })).toEqual([]);
}, 120_000);

it('has no broken link', () => {
  const anchorsOf = (path) =>
    [...withoutCode(readFileSync(path, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, name, text }) =>
    [
      ...withoutCode(text)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? resolve(dirname(path), file) : path;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('lists every page in the README, and has a README in every package', () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  expect(
    pages.map(({ name }) => name).filter((name) => name.startsWith('docs/') && !readme.includes(`(${name})`)),
  ).toEqual([]);
  expect(publicPackages().filter(({ folder }) => !existsSync(join(folder, 'README.md')))).toEqual([]);
});
