import { type ChildProcess, execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { AppReport, AppSetup } from './app.js';

/** Nothing of the caller's environment, so that no key, host or proxy there can steer a tracer. */
const ENV = { PATH: process.env.PATH, NODE_ENV: 'production' };

export interface RunningApp {
  port: number;
  ask(command: 'read' | 'flush' | 'collect'): Promise<AppReport>;
  stop(): Promise<unknown>;
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (code: number): void =>
      reject(new Error(`The app exited with ${code}: ${child.spawnargs.at(-1)}`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as Message);
    });
  });
}

export async function startApp(node: string, setup: AppSetup, extraArgs: string[] = []): Promise<RunningApp> {
  const options = { execPath: node, execArgv: ['--expose-gc', '--no-deprecation', ...extraArgs], env: ENV };
  const child = fork(join(__dirname, 'app.js'), [JSON.stringify(setup)], options);
  return {
    port: await nextMessage<number>(child),
    ask(command) {
      child.send(command);
      return nextMessage(child);
    },
    stop() {
      child.disconnect();
      return once(child, 'exit');
    },
  };
}

/** Runs one of this folder's scripts, and returns the JSON that it prints. */
export async function runProbe<Result>(node: string, script: string, ...args: string[]): Promise<Result> {
  const { stdout } = await promisify(execFile)(node, [join(__dirname, script), ...args], { env: ENV });
  return JSON.parse(stdout);
}
