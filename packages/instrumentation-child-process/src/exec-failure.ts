import type { ChildProcess } from 'node:child_process';
import type { Kit } from '@waggle/core/kit';
import { commandLineOf, type Launch } from './command.js';

// More than the SDK compares when it knows an error by its text.
const KEPT_BYTES = 4096;

/**
 * An `execFile` that the app took hold of before it was patched shows nobody the error that it makes. This gives
 * an error with the same message, by which a span above will know Node's, and leave its command line out.
 */
export function predictFailure(child: ChildProcess, launch: Launch, kit: Kit): () => Error {
  let stderr = Buffer.alloc(0);
  const keep = (chunk: string | Buffer): void => {
    stderr = Buffer.concat([stderr, Buffer.from(chunk.slice(0, KEPT_BYTES))]);
  };
  // On this one stream: `follow` would patch the class of every socket.
  if (child.stderr) {
    kit.wrap(child.stderr, 'emit', (emit) => {
      return function noteOutput(this: unknown, ...args: [unknown, string | Buffer]): unknown {
        if (args[0] === 'data' && stderr.length < KEPT_BYTES) kit.guard(() => keep(args[1]));
        return emit.apply(this, args);
      };
    });
  }
  return () =>
    Object.assign(new Error(`Command failed: ${commandLineOf(launch)}\n${stderr}`), { stack: undefined });
}
