import type { Settings } from './options.js';
import { type FieldReader, fieldReader, type TraceEvent } from './trace.js';

export interface Identity {
  traceIdOf(event: TraceEvent): string | undefined;
  isRoot(event: TraceEvent): boolean;
}

const signalType = fieldReader('meta.signal_type');

function firstId(readers: FieldReader[], event: TraceEvent): string | undefined {
  for (const read of readers) {
    const id = read(event);
    if (typeof id === 'string' && id !== '') return id;
  }
  return undefined;
}

/** Tells which trace an event belongs to, and whether it is the root. */
export function createIdentity(names: Pick<Settings, 'traceIdFields' | 'parentIdFields'>): Identity {
  const traceIds = names.traceIdFields.map(fieldReader);
  const parentIds = names.parentIdFields.map(fieldReader);
  return {
    traceIdOf: (event) => firstId(traceIds, event),
    isRoot: (event) => firstId(parentIds, event) === undefined && signalType(event) !== 'log',
  };
}
