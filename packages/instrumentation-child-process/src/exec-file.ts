import type { ChildProcess } from 'node:child_process';
import { promisify } from 'node:util';
import type { AnyFunction, Kit } from '@waggle/core/kit';
import { ProcessSpan } from './process-span.js';

/** Node's own promisified `execFile` calls the original, and so would pass the wrapper by. */
function promisified(execFile: AnyFunction, original: AnyFunction): AnyFunction {
  function execFileAsPromise(...args: unknown[]): Promise<unknown> {
    let settle: AnyFunction | undefined;
    const promise = new Promise((resolve, reject) => {
      settle = (error: Error | null, stdout: unknown, stderr: unknown) =>
        error ? reject(Object.assign(error, { stdout, stderr })) : resolve({ stdout, stderr });
    });
    // Outside the promise, so that bad arguments throw, as they do in Node's.
    return Object.assign(promise, { child: execFile(...args, settle) });
  }
  return Object.defineProperty(execFileAsPromise, 'name', { value: promisify(original).name });
}

/**
 * Makes no span. It shows the span the error that the callback gets, so that the span's words for it
 * also stand on any span that the app lets it reach. `exec` calls this too.
 */
export function traceExecFile(childProcess: object, kit: Kit): void {
  kit.wrap(childProcess, 'execFile', (execFile) => {
    function tracedExecFile(this: unknown, ...args: unknown[]): unknown {
      const at = kit.isTracing
        ? args.findIndex((each, index) => index > 0 && typeof each === 'function')
        : -1;
      if (at === -1) return execFile.apply(this, args);
      const callback = args[at] as AnyFunction;
      let span: ProcessSpan | undefined;
      args[at] = function completed(this: unknown, ...results: unknown[]): unknown {
        span?.end(results[0]);
        return callback.apply(this, results);
      };
      const child: ChildProcess = execFile.apply(this, args);
      span = ProcessSpan.of(child);
      if (span) span.endsInCallback = true;
      return child;
    }
    return Object.defineProperty(tracedExecFile, promisify.custom, {
      value: promisified(tracedExecFile, execFile),
    });
  });
}
