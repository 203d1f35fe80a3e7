import { clearTimeout as nodeClearTimeout, setTimeout as nodeSetTimeout } from 'node:timers';
import { processState } from './process-state.js';

// Taken now, and from Node's modules, so that a test's fake timers do not stop delivery.
const setTimeout = nodeSetTimeout;
const clearTimeout = nodeClearTimeout;
const { uptime } = process;

export const FLUSH_DEADLINE_MS = 9000;

export type Timer = NodeJS.Timeout;

/** Monotonic milliseconds. */
export function now(): number {
  return uptime() * 1000;
}

export function inSendContext<T>(fn: () => T): T {
  return processState.runOutsideTrace(fn);
}

/** A timer that does not keep the process alive unless `ref()` is called on it. */
export function later(callback: () => void, ms: number): Timer {
  return inSendContext(() => setTimeout(callback, ms).unref());
}

export function cancel(timer: Timer | undefined): void {
  clearTimeout(timer);
}
