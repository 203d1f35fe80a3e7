import { createHash, timingSafeEqual } from 'node:crypto';
import type { Server } from 'node:http';

const IDLE_SWEEP_MS = 20;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The time that it takes tells nothing of the secret, not even its length. */
export function isSameSecret(given: string, secret: string): boolean {
  return timingSafeEqual(digest(given), digest(secret));
}

/** Stops listening, and cuts off the requests that are still under way after `graceMs`. */
export async function stopServing(server: Server, graceMs: number): Promise<void> {
  // A connection that was busy at `close()` would otherwise stay open once it falls idle.
  const sweeps = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweeps);
  clearTimeout(deadline);
}
