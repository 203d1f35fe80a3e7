import type { Dataset } from './dataset.js';
import { UNLISTED } from './format.js';
import type { Slice } from './slice.js';

// Even an empty column slows every write, so columns are rationed: the first fields get them on sight,
// and later ones once they have proved common.
const COLUMNS_ON_SIGHT = 64;
const MAX_COLUMNS = 192;
const SIGHTINGS_FOR_A_COLUMN = 1000;
// Senders that put ids in field names must not fill memory. Unlisted fields are stored and queried all the same.
const MAX_LISTED = 20_000;
const MAX_LISTED_KEY_LENGTH = 1024;

/** Every list of traces reads these. */
const ALWAYS_COLUMNS = new Set([
  'strace.trace_id',
  'strace.span_id',
  'strace.parent_id',
  'sname',
  'sservice.name',
  'sservice_name',
  'nduration_ms',
  'serror',
  'berror',
]);

export interface LayoutChange {
  columns: string[];
  spilled: string[];
}

/** Decides which of a dataset's fields get a column of their own. */
export class Layout {
  readonly #sightings = new Map<string, number>();

  constructor(private readonly dataset: Dataset) {}

  /** What the catalogue must gain before these slices are written. */
  plan(slices: Slice[]): LayoutChange {
    const { columns, slots, spilled } = this.dataset;
    const counts = new Map<string, number>();
    for (const { key, rows } of slices.flatMap((slice) => slice.fields)) {
      if (!slots.has(key)) counts.set(key, (counts.get(key) ?? 0) + rows.length);
    }

    const change: LayoutChange = { columns: [], spilled: [] };
    let hasUnlisted = false;
    for (const [key, count] of [...counts].sort((a, b) => b[1] - a[1])) {
      const width = columns.length + change.columns.length;
      const sightings = (this.#sightings.get(key) ?? 0) + count;
      const short = key.length <= MAX_LISTED_KEY_LENGTH;
      const room = sightings >= SIGHTINGS_FOR_A_COLUMN ? MAX_COLUMNS : COLUMNS_ON_SIGHT;
      const listed = spilled.has(key);
      if (ALWAYS_COLUMNS.has(key) || (short && width < room)) {
        change.columns.push(key);
        // Its earlier values may have gone into `rest` without being listed.
        if (!listed && spilled.has(UNLISTED)) change.spilled.push(key);
      } else if (listed || (short && spilled.size + change.spilled.length < MAX_LISTED)) {
        this.#sightings.set(key, sightings);
        if (!listed) change.spilled.push(key);
      } else hasUnlisted = true;
    }
    if (hasUnlisted && !spilled.has(UNLISTED)) change.spilled.push(UNLISTED);
    return change;
  }
}
