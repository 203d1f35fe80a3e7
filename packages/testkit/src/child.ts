import { type ChildProcess, spawn } from 'node:child_process';
import { waitFor } from './loopback.js';

export interface RunOptions {
  /** Where the child runs, and so where a script's imports resolve from. */
  cwd: string;
  env?: Record<string, string | undefined>;
  /** Treat the source text as an ES module. */
  esm?: boolean;
  nodeArgs?: string[];
}

export interface RunResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface App {
  child: ChildProcess;
  /** Grows as the child writes. */
  output: RunResult;
  exited: Promise<RunResult>;
  /** The first match of `pattern` in the child's standard output. */
  waitForOutput(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<RunResult>;
}

const KILL_AFTER_MS = 110_000;
// A developer's own keys, hosts and proxies must never steer a test off loopback.
const STEERING_VARIABLE = /^(HONEYCOMB_|WAGGLE_|OTEL_|DD_|AWS_|DEBUG$|NODE_OPTIONS$|NODE_PATH$)|_proxy$/i;

function startNode(args: string[], { cwd, env, nodeArgs = [] }: RunOptions): App {
  const inherited = Object.entries(process.env).filter(([name]) => !STEERING_VARIABLE.test(name));
  const child = spawn(process.execPath, [...nodeArgs, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    timeout: KILL_AFTER_MS,
    killSignal: 'SIGKILL',
  });
  const output: RunResult = { code: null, signal: null, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      output[stream] += text;
    });
  }
  let closed = false;
  const exited = new Promise<RunResult>((resolve) => {
    child.on('close', (code, signal) => {
      closed = true;
      resolve(Object.assign(output, { code, signal }));
    });
  });
  return {
    child,
    output,
    exited,
    waitForOutput: (pattern) =>
      waitFor(() => {
        const match = pattern.exec(output.stdout);
        if (!match && closed) throw new Error(`Exited without printing ${pattern}:\n${output.stderr}`);
        return match;
      }, 45_000),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** Starts Node on source text, or on arguments such as a file name. */
export function startScript(script: string | string[], options: RunOptions): App {
  if (Array.isArray(script)) return startNode(script, options);
  // Source goes in by standard input: `--eval` would be inherited by workers and forks.
  const app = startNode([`--input-type=${options.esm ? 'module' : 'commonjs'}`], options);
  app.child.stdin?.end(script);
  return app;
}

/** Runs source text in a new Node process, to its end. */
export function runScript(source: string, options: RunOptions): Promise<RunResult> {
  return startScript(source, options).exited;
}

/** Runs Node with these arguments, to its end. */
export function runNode(args: string[], options: RunOptions): Promise<RunResult> {
  return startNode(args, options).exited;
}
