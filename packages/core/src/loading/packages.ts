import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import type { ModulePatch } from '../kit/types.js';
import { appModuleFolders } from './app-paths.js';

export interface Package {
  name: string;
  version: string;
  folder: string;
  main: string | undefined;
}

const NODE_MODULES = `${sep}node_modules${sep}`;

export function readPackage(folder: string): Package | undefined {
  try {
    const { name, version, main } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''),
    );
    return { name, version, main, folder };
  } catch {
    return undefined;
  }
}

/** The copy of a package that the app itself would load. */
export function findPackage(name: string): Package | undefined {
  const folder = appModuleFolders()
    .map((modules) => join(modules, name))
    .find(existsSync);
  return folder ? readPackage(realpathSync(folder)) : undefined;
}

/** Splits a path into its package's folder and the file within, or gives undefined for the app's own files. */
export function splitPath(
  filename: string,
): { folder: string; folderName: string; file: string } | undefined {
  const modulesAt = filename.lastIndexOf(NODE_MODULES);
  if (modulesAt === -1) return undefined;
  const nameAt = modulesAt + NODE_MODULES.length;
  const fileAt = filename.indexOf(sep, filename[nameAt] === '@' ? filename.indexOf(sep, nameAt) + 1 : nameAt);
  if (fileAt === -1) return undefined;
  return {
    folder: filename.slice(0, fileAt),
    folderName: filename.slice(nameAt, fileAt),
    file: filename.slice(fileAt + 1).replaceAll(sep, '/'),
  };
}

/** An alias such as `express4` has the library's name in it; the manifests of other folders need not be read. */
export function mayHoldAny(folderName: string, modules: ModulePatch[]): boolean {
  return modules.some(({ name }) => folderName.includes(posix.basename(name)));
}

/** The files that a patch applies to: those that it names, or else the package's main file. */
export function filesOf({ file }: ModulePatch, { main = 'index.js' }: Package): string[] {
  if (file) return [file].flat();
  const path = posix.normalize(main).replace(/\/$/, '');
  return [path, `${path}.js`, posix.join(path, 'index.js')];
}
