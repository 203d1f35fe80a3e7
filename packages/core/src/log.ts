import { warnOnce } from '@waggle/transport/internal';

export { warnOnce };

type Log = (format: string, ...values: unknown[]) => void;

/** A `debug` logger, or undefined when it is off, so that `log?.(…)` builds no message. */
export function debugLog(topic: string): Log | undefined {
  if (!process.env.DEBUG) return undefined;
  const createDebug: typeof import('debug') = require('debug');
  const log = createDebug(`waggle:${topic}`);
  if (createDebug.enabled(`honeycomb-beeline:${topic}`)) log.enabled = true;
  return log.enabled ? log : undefined;
}

const log = debugLog('error');

export function messageOf(error: unknown): string {
  try {
    // A refused connection to a host with two addresses is an AggregateError with no message of its own.
    const message =
      (error as Error | undefined)?.message || (error as AggregateError | undefined)?.errors?.[0]?.message;
    return typeof message === 'string' && message !== '' ? message : String(error);
  } catch {
    return 'unreadable error';
  }
}

/** For an error in Waggle's own code or in a callback that it ran, which must not reach the app. */
export function contain(where: string, error: unknown): void {
  warnOnce(`error in ${where}`, `${where} threw, and was skipped: ${messageOf(error)}`);
  log?.('%s: %O', where, error);
}
