import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { ROOT } from '../dist/workspace.js';

// What npm and the test runner put in the environment would make the new project part of this one.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|NODE_PATH|NODE_ENV|INIT_CWD)/.test(
      name,
    ),
);
const env = {
  ...Object.fromEntries(inherited),
  WAGGLE: ROOT,
  PATH: `${process.env.PATH}${delimiter}${ROOT}/node_modules/.bin`,
};

export async function shell(cwd, script) {
  try {
    return (await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', script], { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${script}\n${error.stdout}\n${error.stderr}`);
  }
}

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-project-'));
  onTestFinished(() => rmSync(folder, { recursive: true }), 120_000);
  writeFileSync(join(folder, 'package.json'), '{ "name": "app", "private": true }');
  return folder;
}

/** The first code block in this language after a heading of a page. */
export function sample(page, heading, language) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const section = text.split(`# ${heading}\n`)[1];
  return new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(section)[1];
}
