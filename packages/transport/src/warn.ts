// A default import would make the bundle read one more file, of helpers, at start-up.
import nodeConsole = require('node:console');

import { processState } from './process-state.js';

const MAX_WARNINGS = 200;
const MAX_LENGTH = 1000;

/** Writes `waggle: message` to standard error, once per process for each key. */
export function warnOnce(key: string, message: string): void {
  const { warned } = processState;
  if (warned.has(key) || warned.size > MAX_WARNINGS) return;
  warned.add(key);
  try {
    const text = warned.size > MAX_WARNINGS ? 'too many warnings; no more will be shown' : message;
    // Jest's console fails a run that logs after its tests have ended.
    const output = process.env.JEST_WORKER_ID ? nodeConsole : console;
    // Messages quote servers and users, whose text must not drive the terminal.
    output.warn('%s', `waggle: ${text.slice(0, MAX_LENGTH).replace(/\p{Cc}+/gu, ' ')}`);
  } catch {
    // There is nowhere left to report to.
  }
}

/** Text for anything that can be thrown. */
export function describeError(error: unknown): string {
  try {
    const { message, code } = Object(error) as { message?: unknown; code?: unknown };
    return String(message || code || error);
  } catch {
    return 'unknown error';
  }
}
