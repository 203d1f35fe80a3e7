import type { TraceEvent } from '../trace.js';

// What V8 spends at most, near enough: for an object held as a hash table.
const EVENT_BYTES = 128;
const OBJECT_BYTES = 96;
const PROPERTY_BYTES = 64;
const NEW_NAME_BYTES = 96;
const ELEMENT_BYTES = 12;
const BOX_BYTES = 24;
const MAX_DEPTH = 200;
const WIDE_CHARACTER = /[\u0100-\uffff]/;
const MAX_RECENT_NAMES = 2000;
const recentNames = new Set<string>();

/** V8 stores a name once, however many objects have it. */
function sizeOfName(name: string): number {
  if (recentNames.has(name)) return 0;
  if (recentNames.size === MAX_RECENT_NAMES) recentNames.clear();
  if (name.length <= 100) recentNames.add(name);
  return NEW_NAME_BYTES + 2 * name.length;
}

function sizeOf(value: unknown, depth: number): number {
  if (typeof value === 'string') {
    return BOX_BYTES + (value.length > 64 && WIDE_CHARACTER.test(value) ? 2 : 1) * value.length;
  }
  if (typeof value !== 'object' || value === null) return BOX_BYTES;
  if (depth > MAX_DEPTH) return Infinity;
  if (ArrayBuffer.isView(value)) return OBJECT_BYTES + value.byteLength;
  let bytes = OBJECT_BYTES;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && bytes < Infinity; at++)
      bytes += ELEMENT_BYTES + sizeOf(value[at], depth + 1);
    return bytes;
  }
  for (const key in value) {
    bytes += PROPERTY_BYTES + sizeOfName(key) + sizeOf((value as Record<string, unknown>)[key], depth + 1);
    if (bytes === Infinity) break;
  }
  return bytes;
}

/** A generous estimate of the heap that holding an event takes. Infinity if it is circular. */
export function estimateBytes(event: TraceEvent): number {
  let bytes = EVENT_BYTES + sizeOf(event.fields, 0);
  if (event.annotations) for (const { fields } of event.annotations) bytes += EVENT_BYTES + sizeOf(fields, 0);
  return bytes;
}
