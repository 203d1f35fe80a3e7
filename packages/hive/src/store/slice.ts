import type { IngestEvent } from '@waggle/ingest';
import type { Kind } from './format.js';

/** The most rows that a DuckDB data chunk holds. */
export const SLICE_ROWS = 2048;

/** One field's values within a slice, and the rows that have them. */
export interface Cells {
  key: string;
  rows: number[];
  values: (string | number | boolean)[];
}

/** Up to SLICE_ROWS events of one dataset, turned from rows into columns. */
export interface Slice {
  events: IngestEvent[];
  fields: Cells[];
  /** By row, the members of the `exact` object. */
  exact: Map<number, string[]>;
}

export function addMember(objects: Map<number, string[]>, row: number, key: string, value: unknown): void {
  const member = `${JSON.stringify(key)}:${JSON.stringify(value)}`;
  const members = objects.get(row);
  if (members) members.push(member);
  else objects.set(row, [member]);
}

export function toSlice(events: IngestEvent[]): Slice {
  const slice: Slice = { events, fields: [], exact: new Map() };
  const byKind: Record<Kind, Map<string, Cells>> = { s: new Map(), n: new Map(), b: new Map(), j: new Map() };

  function add(kind: Kind, name: string, row: number, value: string | number | boolean): boolean {
    let cells = byKind[kind].get(name);
    if (!cells) {
      if (!name.isWellFormed()) return false;
      cells = { key: kind + name, rows: [], values: [] };
      byKind[kind].set(name, cells);
      slice.fields.push(cells);
    }
    cells.rows.push(row);
    cells.values.push(value);
    return true;
  }

  /** False when the columns alone would not give the value back. */
  function place(name: string, row: number, value: unknown): boolean {
    if (typeof value === 'string') {
      if (value.isWellFormed()) return add('s', name, row, value);
      add('s', name, row, value.toWellFormed());
      return false;
    }
    if (typeof value === 'boolean') return add('b', name, row, value);
    if (typeof value !== 'number') return value !== null && add('j', name, row, JSON.stringify(value));
    // Adding 0 turns -0 into 0. JSON.parse reads 1e999 as Infinity, which JSON cannot write.
    return Number.isFinite(value) ? add('n', name, row, value + 0) : add('s', name, row, String(value));
  }

  events.forEach(({ data }, row) => {
    for (const name in data) {
      if (!place(name, row, data[name])) addMember(slice.exact, row, name, data[name]);
    }
  });
  return slice;
}
