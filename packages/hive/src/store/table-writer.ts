import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import { ChunkBuilder } from './chunk.js';
import { transaction } from './database.js';
import type { Dataset } from './dataset.js';
import { FIXED_COLUMNS, KINDS, kindOfKey } from './format.js';
import { Layout } from './layout.js';
import type { Slice } from './slice.js';

/** Writes to one dataset's table. */
export class TableWriter {
  readonly #layout: Layout;
  readonly #chunks: ChunkBuilder;

  constructor(readonly dataset: Dataset) {
    this.#layout = new Layout(dataset);
    this.#chunks = new ChunkBuilder(dataset);
  }

  /** Commits the table, columns and catalogue rows that these slices need. */
  async prepare(connection: DuckDBConnection, slices: Slice[], isNew: boolean): Promise<void> {
    const { dataset } = this;
    const { columns, spilled } = this.#layout.plan(slices);
    if (!isNew && columns.length + spilled.length === 0) return;
    const added = columns.map((key, index) => ({ key, slot: dataset.columns.length + index }));
    const definitions = added.map(({ key, slot }) => `c${slot} ${KINDS[kindOfKey(key)].sql}`);

    await transaction(connection, async () => {
      if (isNew) {
        await connection.run(`CREATE TABLE ${dataset.table} (${[FIXED_COLUMNS, ...definitions].join(', ')})`);
        await connection.run(`INSERT INTO datasets VALUES (${dataset.id}, $1)`, [dataset.name]);
      } else {
        for (const each of definitions)
          await connection.run(`ALTER TABLE ${dataset.table} ADD COLUMN ${each}`);
      }
      await connection.run(
        `INSERT INTO fields SELECT ${dataset.id}, unnest(from_json($1, '[{"key":"VARCHAR","slot":"INTEGER"}]'), recursive := true)`,
        [JSON.stringify([...added, ...spilled.map((key) => ({ key, slot: null }))])],
      );
    });
    for (const key of columns) dataset.addColumn(key);
    for (const key of spilled) dataset.spilled.add(key);
  }

  /** Within the caller's transaction. */
  async append(connection: DuckDBConnection, slices: Slice[]): Promise<void> {
    const appender = await connection.createAppender(this.dataset.table);
    let id = this.dataset.lastId + 1;
    try {
      for (const slice of slices) {
        if (slice !== slices[0]) await nextTurn();
        appender.appendDataChunk(this.#chunks.build(slice, id));
        id += slice.size;
      }
    } finally {
      // Left to the garbage collector, it would flush its rows into some later transaction.
      appender.closeSync();
    }
  }
}
