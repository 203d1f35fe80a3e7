const MiB = 2 ** 20;
const UNITS = ['', 'k', 'm', 'g', 't'];
/** Node itself, the relay's code and V8's young generation. */
const PROCESS_BYTES = 176 * MiB;

export const DEFAULT_MEMORY_BYTES = 512 * MiB;
export const MIN_MEMORY_BYTES = MiB;
/** Below this, the relay's own holdings still shrink, but the process as a whole cannot stay under the cap. */
export const SMALLEST_HONOURED_BYTES = 256 * MiB;

export interface MemoryPlan {
  /** Waiting traces and remembered decisions. */
  samplerBytes: number;
  /** Kept events that the upstream has not yet taken. Past this, senders get 429. */
  sendQueueBytes: number;
  /** Request bodies that are still arriving. */
  requestBytes: number;
}

/** Divides the cap. What is left over is room for garbage between collections. */
export function planMemory(capBytes: number): MemoryPlan {
  const spare = Math.max(capBytes - PROCESS_BYTES, capBytes / 4);
  return {
    samplerBytes: Math.floor(spare * 0.5),
    sendQueueBytes: Math.floor(spare * 0.15),
    requestBytes: Math.floor(spare * 0.1),
  };
}

/** Bytes from a number, or from text such as `512MiB`, `4.5Gb` or `2Gi`. Units without `i` are decimal. */
export function parseSize(size: unknown): number | undefined {
  if (typeof size !== 'string' && typeof size !== 'number') return undefined;
  const text = String(size).replaceAll('_', '').trim().toLowerCase();
  const [, amount, unit = '', binary] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i)?)?b?$/.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * (binary ? 1024 : 1000) ** UNITS.indexOf(unit));
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}
