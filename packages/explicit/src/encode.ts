import type { Event } from './types.js';

/** A cycle or a throwing `toJSON` costs only its own field. */
function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each)) ?? 'null';
  } catch {
    return '"[unserializable]"';
  }
}

/** One item of an Events API batch, with the fields that a Waggle server gives its spans. */
export function encode(event: Event, service: string): string {
  const { error, parentId, startTime } = event;
  const { message, name, stack } = Object(error) as Partial<Error>;
  const fields = {
    service_name: service,
    'service.name': service,
    ...event.data,
    ...('error' in event && { error: message || String(error), 'error.type': name, 'error.stack': stack }),
    name: event.name,
    duration_ms: event.endTime - startTime,
    'trace.trace_id': event.traceId,
    'trace.span_id': event.id,
    'trace.parent_id': parentId ?? undefined,
    'meta.span_type': event.parent ? undefined : parentId ? 'subroot' : 'root',
  };
  const members = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${toJson(key)}:${toJson(value)}`);
  const microseconds = (startTime % 1).toFixed(9).slice(2, 5);
  return `{"time":"${new Date(startTime).toISOString().slice(0, -1)}${microseconds}Z","data":{${members}}}`;
}
