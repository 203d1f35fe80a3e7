import type { Fields } from './fields.js';

interface TotalKeys {
  count: string;
  duration: string;
}

const MAX_CACHED_KEYS = 1000;
const keysByType = new Map<string, Map<string, TotalKeys>>();
let cachedKeys = 0;

/** Field names are cached because a new string must be hashed before each use as a key. */
function keysFor(type: string, rollup: string): TotalKeys {
  let keys = keysByType.get(type)?.get(rollup);
  if (keys) return keys;
  const prefix = rollup === '' ? `totals.${type}` : `totals.${type}.${rollup}`;
  keys = { count: `${prefix}.count`, duration: `${prefix}.duration_ms` };
  if (cachedKeys++ < MAX_CACHED_KEYS)
    keysByType.set(type, (keysByType.get(type) ?? new Map()).set(rollup, keys));
  return keys;
}

function addTo(root: Fields, { count, duration }: TotalKeys, durationMs: number): void {
  root[count] = ((root[count] as number | undefined) ?? 0) + 1;
  root[duration] = ((root[duration] as number | undefined) ?? 0) + durationMs;
}

/** Adds one ended span to the `totals.*` fields of its root. */
export function rollUp(root: Fields, type: string, rollup: string, durationMs: number): void {
  addTo(root, keysFor(type, rollup), durationMs);
  addTo(root, keysFor(type, ''), durationMs);
}
