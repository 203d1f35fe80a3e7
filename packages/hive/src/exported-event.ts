import type { StoredEvent } from './page-api.js';

/** A line of the JSON Lines that `waggle import` reads. */
export interface ExportedEvent {
  dataset: string;
  time: string;
  samplerate: number;
  data: StoredEvent['fields'];
}

/** RFC 3339 text, with six decimals where three would lose something. */
function formatTime(time: number): string {
  const microseconds = Math.round(time * 1000);
  const ms = Math.floor(microseconds / 1000);
  const text = new Date(ms).toISOString();
  const rest = microseconds - ms * 1000;
  return rest > 0 ? `${text.slice(0, -1)}${String(rest).padStart(3, '0')}Z` : text;
}

export function toExported({ dataset, time, sampleRate, fields }: StoredEvent): ExportedEvent {
  return { dataset, time: formatTime(time), samplerate: sampleRate, data: fields };
}
