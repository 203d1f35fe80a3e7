import { BIGINT, BOOLEAN, DOUBLE, DuckDBDataChunk, VARCHAR } from '@duckdb/node-api';
import duckdb, { type Vector } from '@duckdb/node-bindings';
import type { Dataset } from './dataset.js';
import { FIXED_COLUMN_COUNT, KINDS, type Kind, kindOfKey } from './format.js';
import { addMember, type Cells, SLICE_ROWS, type Slice } from './slice.js';

type Column = Omit<Cells, 'key'>;

const TYPES = { VARCHAR, DOUBLE, BOOLEAN };
const FIXED_TYPES = [BIGINT, DOUBLE, DOUBLE, DOUBLE, VARCHAR, VARCHAR];
const EMPTY: Column = { rows: [], values: [] };
/** The size of the C API's duckdb_string_t. */
const STRING_BYTES = 16;

// Whole vectors are copied through the bindings: the API's row appender makes a native call for every cell.
const scratch = new ArrayBuffer(SLICE_ROWS * STRING_BYTES);
const doubles = new Float64Array(scratch);
const integers = new BigInt64Array(scratch);
const words = new Int32Array(scratch);
const bytes = new Uint8Array(scratch);
const validity = new Uint8Array(SLICE_ROWS / 8);

/** A string that repeats the one before costs no native call: its cell is a copy of that one's. */
function fillStrings(vector: Vector, { rows, values }: Column, size: number): void {
  let hasRepeats = false;
  rows.forEach((row, index) => {
    if (index > 0 && values[index] === values[index - 1]) hasRepeats = true;
    else duckdb.vector_assign_string_element(vector, row, values[index] as string);
  });
  if (!hasRepeats) return;
  bytes.set(duckdb.vector_get_data(vector, size * STRING_BYTES));
  for (let index = 1; index < rows.length; index++) {
    if (values[index] !== values[index - 1]) continue;
    const to = (rows[index] as number) * 4;
    const from = (rows[index - 1] as number) * 4;
    for (let word = 0; word < 4; word++) words[to + word] = words[from + word] as number;
  }
  duckdb.copy_data_to_vector(vector, 0, scratch, 0, size * STRING_BYTES);
}

function fill(vector: Vector, kind: Kind, column: Column, size: number): void {
  const { rows, values } = column;
  if (kind === 'n' || kind === 'b') {
    const target = kind === 'n' ? doubles : bytes;
    for (let index = 0; index < rows.length; index++) target[rows[index] as number] = Number(values[index]);
    duckdb.copy_data_to_vector(vector, 0, scratch, 0, size * target.BYTES_PER_ELEMENT);
  } else fillStrings(vector, column, size);

  if (rows.length === size) return;
  validity.fill(0);
  for (const row of rows) validity[row >> 3] = (validity[row >> 3] as number) | (1 << (row & 7));
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, validity.buffer, 0, validity.byteLength);
}

function asObjects(members: Map<number, string[]>): Column {
  return { rows: [...members.keys()], values: [...members.values()].map((each) => `{${each.join(',')}}`) };
}

/** Fills data chunks for a dataset's table. One chunk is reused, since V8 cannot see how large it is. */
export class ChunkBuilder {
  #chunk: DuckDBDataChunk | undefined;

  constructor(private readonly dataset: Dataset) {}

  build({ size, times, received, rates, fields, exact }: Slice, firstId: number): DuckDBDataChunk {
    const { columns, slots } = this.dataset;
    const chunk = this.#emptyChunk();
    const vector = (index: number): Vector => duckdb.data_chunk_get_vector(chunk.chunk, index);
    duckdb.data_chunk_set_size(chunk.chunk, size);

    const bySlot = new Map<number, Cells>();
    const rest = new Map<number, string[]>();
    for (const cells of fields) {
      const slot = slots.get(cells.key);
      if (slot !== undefined) bySlot.set(slot, cells);
      else
        for (const [index, row] of cells.rows.entries()) addMember(rest, row, cells.key, cells.values[index]);
    }

    for (let row = 0; row < size; row++) integers[row] = BigInt(firstId + row);
    duckdb.copy_data_to_vector(vector(0), 0, scratch, 0, size * 8);
    [times, received, rates].forEach((numbers, index) => {
      doubles.set(numbers);
      duckdb.copy_data_to_vector(vector(1 + index), 0, scratch, 0, size * 8);
    });
    fill(vector(4), 's', asObjects(rest), size);
    fill(vector(5), 's', asObjects(exact), size);
    columns.forEach((key, slot) => {
      fill(vector(FIXED_COLUMN_COUNT + slot), kindOfKey(key), bySlot.get(slot) ?? EMPTY, size);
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
