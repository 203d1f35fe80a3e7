import { setField } from '@waggle/ingest/internal';
import type { StoredEvent } from '../page-api.js';
import type { Dataset } from './dataset.js';
import type { Cell, Readers } from './readers.js';

export interface EventBatch {
  /** By id. */
  events: Map<number, StoredEvent>;
  /** About how large they are as JSON. */
  characters: number;
}

function setStored(fields: Record<string, unknown>, key: string, name: string, value: Cell): void {
  setField(fields, name, key[0] === 'j' ? JSON.parse(String(value)) : value);
}

/** Whole events, as they were sent. Stops after the event that passes `maxCharacters`. */
export async function readEvents(
  readers: Readers,
  dataset: Dataset,
  where: string,
  maxCharacters: number,
): Promise<EventBatch> {
  const keys = [...dataset.columns];
  const names = keys.map((key) => key.slice(1));
  const columns = [...keys.map((_, slot) => `c${slot}`), 'id', 'time', 'rate', 'rest', 'exact'];
  const batch: EventBatch = { events: new Map(), characters: 0 };
  const sql = `SELECT ${columns.join(', ')} FROM ${dataset.table} WHERE id <= ${dataset.lastId} AND ${where}`;

  await readers.each({ sql }, (row) => {
    const fields: Record<string, unknown> = {};
    keys.forEach((key, slot) => {
      const value = row[slot] ?? null;
      if (value === null) return;
      setStored(fields, key, names[slot] as string, value);
      batch.characters += key.length + (typeof value === 'string' ? value.length : 8);
    });
    const [id, time, rate, rest, exact] = row.slice(keys.length);
    if (typeof rest === 'string') {
      for (const [key, value] of Object.entries<Cell>(JSON.parse(rest)))
        setStored(fields, key, key.slice(1), value);
      batch.characters += rest.length;
    }
    if (typeof exact === 'string') {
      for (const [name, value] of Object.entries(JSON.parse(exact))) setField(fields, name, value);
      batch.characters += exact.length;
    }
    batch.events.set(Number(id), {
      dataset: dataset.name,
      time: Number(time),
      sampleRate: Number(rate),
      fields,
    });
    return batch.characters > maxCharacters ? false : undefined;
  });
  return batch;
}
