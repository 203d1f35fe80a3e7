import { basename } from 'node:path';
import { types } from 'node:util';
import beeline from '@waggle/core';
import type { Fields } from './fields.js';

/** `withTrace` leaves a rejection unhandled only for an `async` callback, so ours must be of the same kind as `app`. */
function runInOwnTrace<Result>(fields: Fields, app: unknown, call: (root: beeline.Span) => Result): Result {
  const cause = beeline.getTraceIds();
  function run(root: beeline.Span): Result {
    if (cause) root.addLink(cause);
    return call(root);
  }
  if (!types.isAsyncFunction(app) || types.isGeneratorFunction(app)) return beeline.withTrace(fields, run);
  return beeline.withTrace(fields, async (root) => await run(root)) as Result;
}

/** Wraps `job` so that each run is a trace of its own, linked to the span that started it, if any. */
export function traceJob<This, Args extends unknown[], Result>(
  name: string,
  job: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  if (typeof name !== 'string' || typeof job !== 'function')
    throw new TypeError('traceJob needs a name and a function');
  function traced(this: This, ...args: Args): Result {
    return runInOwnTrace({ name, 'meta.type': 'job', 'job.name': name }, job, () => job.apply(this, args));
  }
  // Some queues pass a `done` callback or not according to the length.
  return Object.defineProperty(traced, 'length', { value: job.length });
}

/** Runs a script's `main` as one trace, named after the npm script, and flushes before it settles. */
export async function traceScript<Result>(main: () => Result): Promise<Awaited<Result>> {
  const { npm_lifecycle_event: script, npm_package_name, npm_package_version } = process.env;
  const file = basename(process.argv[1] ?? 'node');
  const isNpmScript = script && script !== 'npx';
  const fields = {
    name: isNpmScript ? script : file,
    'meta.type': 'script',
    'script.file': file,
    ...(isNpmScript && {
      'npm.script': script,
      'npm.package.name': npm_package_name,
      'npm.package.version': npm_package_version,
    }),
  };
  try {
    return await runInOwnTrace(fields, main, async (root) => {
      const result = await main();
      const exitCode = Number(process.exitCode ?? 0);
      root.addContext({ 'script.exit_code': exitCode, ...(exitCode && { error: `exit code ${exitCode}` }) });
      return result;
    });
  } finally {
    await beeline.flush();
  }
}
