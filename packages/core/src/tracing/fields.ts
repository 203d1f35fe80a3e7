import { type Fields, setField } from '@waggle/transport/internal';
import { messageOf } from '../log.js';

export { type Fields, setField };

// What makes a span itself. Trace fields, which may come from another service, never set these.
const OWN_FIELDS = new Set([
  'trace.trace_id',
  'trace.span_id',
  'trace.parent_id',
  'trace.link.trace_id',
  'trace.link.span_id',
  'name',
  'service_name',
  'service.name',
  'duration_ms',
  'meta.span_type',
  'meta.annotation_type',
]);

export function isOwnField(key: string): boolean {
  return OWN_FIELDS.has(key);
}

function readField(source: object, key: string): unknown {
  try {
    return (source as Fields)[key];
  } catch (error) {
    return `[unreadable: ${messageOf(error)}]`;
  }
}

function copyEach(target: Fields, source: object, prefix: string): void {
  try {
    if (source instanceof Map)
      for (const [key, value] of source) setField(target, prefix + String(key), value);
    else for (const key of Object.keys(source)) setField(target, prefix + key, readField(source, key));
  } catch {
    // An object that cannot list its keys, such as a revoked proxy, has nothing to give.
  }
}

/** Copies a user's object or Map into `target`. Never throws: a getter that does costs only its field. */
export function mergeFields(target: Fields, source: unknown): Fields {
  if (typeof source !== 'object' || source === null) return target;
  try {
    if (!(source instanceof Map || Object.hasOwn(source, '__proto__'))) return Object.assign(target, source);
  } catch {
    // Go through the keys one at a time instead.
  }
  copyEach(target, source, '');
  return target;
}

export function mergePrefixed(target: Fields, prefix: string, source: unknown): Fields {
  if (typeof source === 'object' && source !== null) copyEach(target, source, prefix);
  return target;
}

/** A copy of a caller's trace fields, less any that would replace a span's own. */
export function admitTraceFields(source: unknown): Fields {
  const admitted: Fields = {};
  for (const [key, value] of Object.entries(mergeFields({}, source))) {
    if (!isOwnField(key) && key !== '__proto__') admitted[key] = value;
  }
  return admitted;
}
