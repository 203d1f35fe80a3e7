import { isObject, readJsonLines } from './json-lines.js';

type Fields = Record<string, unknown>;

export interface RecordedEvent {
  fields: Fields;
  dataset: string | undefined;
  /** Epoch milliseconds. */
  time: number | undefined;
}

function toMilliseconds(time: unknown): number | undefined {
  let value =
    typeof time === 'string' && Number.isNaN(Number(time)) ? Date.parse(time) : Number(time ?? undefined);
  if (!Number.isFinite(value)) return undefined;
  // The size of an epoch time tells its unit.
  if (value < 1e11) value *= 1000;
  while (value >= 1e14) value /= 1000;
  return value;
}

/** Events from a JSON Lines file. A line holds an event's fields, `{time, data}`, or an array of either. */
export async function* recordedEvents(path: string): AsyncGenerator<RecordedEvent> {
  for await (const { line, value } of readJsonLines(path)) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (!isObject(item)) throw new Error(`${path}:${line}: expected an event, which is a JSON object`);
      const isFlat = !isObject(item.data) || 'trace.trace_id' in item || 'traceId' in item;
      yield {
        fields: isFlat ? item : (item.data as Fields),
        dataset: typeof item.dataset === 'string' ? item.dataset : undefined,
        time: toMilliseconds(item.time ?? item.timestamp ?? item.Timestamp),
      };
    }
  }
}
