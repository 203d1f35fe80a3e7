import { spawn } from 'node:child_process';
import { chownSync, mkdtempSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Launch {
  /** Written into the server's folder first. */
  files?: Record<string, string>;
  /** Runs to its end before the server starts. */
  prepare?: string[];
  serve: string[];
  /** What the server prints once it takes connections. */
  ready: RegExp;
  /** Ends the server and its children at once; the data is not worth a clean shutdown. */
  signal: 'QUIT' | 'KILL';
}

const NOBODY = 65534;
const START_TIMEOUT_MS = 110_000;

const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * A shell outlives the test process and holds the other end of its pipe. However that process ends, the
 * pipe closes, and the shell stops the server and removes the folder.
 */
function supervisorScript({ prepare = ['true'], serve, signal }: Launch, folder: string): string {
  return `
    trap '' PIPE
    exec 3<&0 </dev/null 2>&1
    if ${prepare.map(quote).join(' ')}; then
      ${serve.map(quote).join(' ')} &
      server=$!
      { read -r _ <&3; kill -${signal} $server; } >/dev/null 2>&1 &
      watcher=$!
      wait $server
      kill $watcher 2>/dev/null
    fi
    cd / && rm -rf ${quote(folder)}`;
}

/** Runs a server in a new folder, and gives the function that stops it and removes the folder. */
export async function launch(describe: (folder: string) => Launch): Promise<() => Promise<void>> {
  // Postgres refuses to run as root, and root's own temporary folder may be closed to other users.
  const isRoot = process.getuid?.() === 0;
  const folder = mkdtempSync(join(isRoot ? '/tmp' : tmpdir(), 'waggle-server-'));
  const plan = describe(folder);
  for (const [name, text] of Object.entries(plan.files ?? {})) {
    writeFileSync(join(folder, name), text);
    if (isRoot) chownSync(join(folder, name), NOBODY, NOBODY);
  }
  if (isRoot) chownSync(folder, NOBODY, NOBODY);

  const shell = spawn('/bin/sh', ['-c', supervisorScript(plan, folder)], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder, LC_ALL: 'C' },
    stdio: ['pipe', 'pipe', 'ignore'],
    // In a process group of its own, it survives the Ctrl-C that ends the tests.
    detached: true,
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  });
  const closed = new Promise((resolve) => shell.on('close', resolve));
  const handles = [shell, shell.stdin as Socket, shell.stdout as Socket];
  async function stop(): Promise<void> {
    for (const handle of handles) handle.ref();
    shell.stdin.destroy();
    await closed;
  }

  let log = '';
  let timer: NodeJS.Timeout | undefined;
  const problem = await new Promise<string | undefined>((resolve) => {
    timer = setTimeout(resolve, START_TIMEOUT_MS, `was not ready after ${START_TIMEOUT_MS} ms`);
    shell.on('error', (error) => resolve(`could not be run (${error.message})`));
    shell.on('close', () => resolve('exited'));
    shell.stdout.setEncoding('utf8').on('data', (text: string) => {
      log += text;
      if (plan.ready.test(log)) resolve(undefined);
    });
  });
  clearTimeout(timer);
  shell.stdout.removeAllListeners('data').resume();
  if (problem) {
    await stop();
    throw new Error(`${plan.serve[0]} ${problem}:\n${log}`);
  }
  for (const handle of handles) handle.unref();
  return stop;
}
