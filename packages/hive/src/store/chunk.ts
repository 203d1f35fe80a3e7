import { BIGINT, BOOLEAN, DOUBLE, DuckDBDataChunk, VARCHAR } from '@duckdb/node-api';
import duckdb, { type Vector } from '@duckdb/node-bindings';
import type { Dataset } from './dataset.js';
import { FIXED_COLUMN_COUNT, KINDS, type Kind, kindOfKey } from './format.js';
import { addMember, type Cells, SLICE_ROWS, type Slice } from './slice.js';

const TYPES = { VARCHAR, DOUBLE, BOOLEAN };
const FIXED_TYPES = [BIGINT, DOUBLE, DOUBLE, DOUBLE, VARCHAR, VARCHAR];
const NO_CELLS: Omit<Cells, 'key'> = { rows: [], values: [] };

const validity = new Uint8Array(SLICE_ROWS / 8);
const scratch = new ArrayBuffer(SLICE_ROWS * 8);
const doubles = new Float64Array(scratch);
const integers = new BigInt64Array(scratch);
const bytes = new Uint8Array(scratch);

// Whole vectors are copied through the bindings: the API's row appender costs a native call for every null.
function fill(vector: Vector, kind: Kind, { rows, values }: Omit<Cells, 'key'>, size: number): void {
  validity.fill(0);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as number;
    const value = values[index];
    validity[row >> 3] = (validity[row >> 3] as number) | (1 << (row & 7));
    if (typeof value === 'string') duckdb.vector_assign_string_element(vector, row, value);
    else if (typeof value === 'number') doubles[row] = value;
    else bytes[row] = value ? 1 : 0;
  }
  if (kind === 'n' || kind === 'b')
    duckdb.copy_data_to_vector(vector, 0, scratch, 0, kind === 'n' ? size * 8 : size);
  if (rows.length === size) return;
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, validity.buffer, 0, validity.byteLength);
}

function asObjects(members: Map<number, string[]>): Omit<Cells, 'key'> {
  return { rows: [...members.keys()], values: [...members.values()].map((each) => `{${each.join(',')}}`) };
}

/** Fills data chunks for a dataset's table. One chunk is reused, since V8 cannot see how large it is. */
export class ChunkBuilder {
  #chunk: DuckDBDataChunk | undefined;

  constructor(private readonly dataset: Dataset) {}

  build({ events, fields, exact }: Slice, firstId: number, received: number): DuckDBDataChunk {
    const { columns, slots } = this.dataset;
    const size = events.length;
    const chunk = this.#emptyChunk();
    const vector = (index: number): Vector => duckdb.data_chunk_get_vector(chunk.chunk, index);
    const fixed = (index: number, set: (row: number) => void): void => {
      for (let row = 0; row < size; row++) set(row);
      duckdb.copy_data_to_vector(vector(index), 0, scratch, 0, size * 8);
    };
    duckdb.data_chunk_set_size(chunk.chunk, size);

    const bySlot = new Map<number, Cells>();
    const rest = new Map<number, string[]>();
    for (const cells of fields) {
      const slot = slots.get(cells.key);
      if (slot !== undefined) bySlot.set(slot, cells);
      else
        for (const [index, row] of cells.rows.entries()) addMember(rest, row, cells.key, cells.values[index]);
    }

    fixed(0, (row) => (integers[row] = BigInt(firstId + row)));
    fixed(1, (row) => (doubles[row] = events[row]?.time as number));
    fixed(2, (row) => (doubles[row] = received));
    fixed(3, (row) => (doubles[row] = events[row]?.sampleRate as number));
    fill(vector(4), 's', asObjects(rest), size);
    fill(vector(5), 's', asObjects(exact), size);
    columns.forEach((key, slot) => {
      fill(vector(FIXED_COLUMN_COUNT + slot), kindOfKey(key), bySlot.get(slot) ?? NO_CELLS, size);
    });
    return chunk;
  }

  #emptyChunk(): DuckDBDataChunk {
    const { columns } = this.dataset;
    if (this.#chunk?.columnCount !== FIXED_COLUMN_COUNT + columns.length) {
      const types = columns.map((key) => TYPES[KINDS[kindOfKey(key)].sql]);
      this.#chunk = DuckDBDataChunk.create([...FIXED_TYPES, ...types]);
    }
    this.#chunk.reset();
    return this.#chunk;
  }
}
