import { debugLog, warnOnce } from '@waggle/transport/internal';

export { debugLog, warnOnce };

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
