import { slugOf } from './dataset.js';
import type { JournalEvent, Kind } from './format.js';

/** The most rows that a DuckDB data chunk holds. */
export const SLICE_ROWS = 2048;

/** One field's values within a slice, and the rows that have them. */
export interface Cells {
  key: string;
  rows: number[];
  values: (string | number | boolean)[];
}

export function addMember(objects: Map<number, string[]>, row: number, key: string, value: unknown): void {
  const member = `${JSON.stringify(key)}:${JSON.stringify(value)}`;
  const members = objects.get(row);
  if (members) members.push(member);
  else objects.set(row, [member]);
}

/** Up to SLICE_ROWS events of one dataset, turned from rows into columns. */
export class Slice {
  readonly times: number[] = [];
  readonly received: number[] = [];
  readonly rates: number[] = [];
  readonly fields: Cells[] = [];
  /** By row, the members of the `exact` object. */
  readonly exact = new Map<number, string[]>();
  readonly #byKind: Record<Kind, Map<string, Cells>> = {
    s: new Map(),
    n: new Map(),
    b: new Map(),
    j: new Map(),
  };

  constructor(readonly dataset: string) {}

  get size(): number {
    return this.times.length;
  }

  add({ time, received, rate, data }: JournalEvent): void {
    const row = this.times.push(time) - 1;
    this.received.push(received);
    this.rates.push(rate);
    for (const name in data) {
      const value = data[name];
      if (!this.#place(name, row, value)) addMember(this.exact, row, name, value);
    }
  }

  /** False when the columns alone would not give the value back. */
  #place(name: string, row: number, value: unknown): boolean {
    if (typeof value === 'string') {
      if (value.isWellFormed()) return this.#put('s', name, row, value);
      this.#put('s', name, row, value.toWellFormed());
      return false;
    }
    if (typeof value === 'boolean') return this.#put('b', name, row, value);
    if (typeof value !== 'number') return value !== null && this.#put('j', name, row, JSON.stringify(value));
    // Adding 0 turns -0 into 0.
    return this.#put('n', name, row, value + 0);
  }

  #put(kind: Kind, name: string, row: number, value: string | number | boolean): boolean {
    const byName = this.#byKind[kind];
    let cells = byName.get(name);
    if (!cells) {
      if (!name.isWellFormed()) return false;
      cells = { key: kind + name, rows: [], values: [] };
      byName.set(name, cells);
      this.fields.push(cells);
    }
    // Keeping the earlier of two equal strings lets the later die young, which spares the garbage collector.
    const previous = cells.values.at(-1);
    cells.rows.push(row);
    cells.values.push(previous === value ? previous : value);
    return true;
  }
}

/** Events on their way to the tables: slices, by their dataset's slug. */
export type Backlog = Map<string, Slice[]>;

export function addToBacklog(backlog: Backlog, events: JournalEvent[]): void {
  let name: string | undefined;
  let slices: Slice[] = [];
  for (const event of events) {
    if (event.dataset !== name) {
      name = event.dataset;
      slices = backlog.get(slugOf(name)) ?? [];
      backlog.set(slugOf(name), slices);
    }
    let slice = slices.at(-1);
    if (!slice || slice.size === SLICE_ROWS) {
      slice = new Slice(name);
      slices.push(slice);
    }
    slice.add(event);
  }
}
