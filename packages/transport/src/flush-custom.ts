import { cancel, FLUSH_DEADLINE_MS, later } from './background.js';
import type { Transmission } from './transmissions.js';
import { describeError, warnOnce } from './warn.js';

/** Flushes a user's transmission, which may throw, reject or never finish. */
export async function flushCustom(transmission: Transmission): Promise<void> {
  let deadline: NodeJS.Timeout | undefined;
  try {
    const timeUp = new Promise<void>((resolve) => {
      deadline = later(resolve, FLUSH_DEADLINE_MS).ref();
    });
    await Promise.race([transmission.flush?.(), timeUp]);
  } catch (error) {
    warnOnce('transmission-flush', `the transmission's flush failed: ${describeError(error)}`);
  } finally {
    cancel(deadline);
  }
}
