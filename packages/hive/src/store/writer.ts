import { type Database, transaction } from './database.js';
import { Dataset } from './dataset.js';
import type { Backlog, Slice } from './slice.js';
import { TableWriter } from './table-writer.js';

/** Puts events into their datasets' tables. */
export class Writer {
  readonly #tables = new WeakMap<Dataset, TableWriter>();
  #lastDatasetId: number;

  constructor(
    private readonly database: Database,
    private readonly datasets: Map<string, Dataset>,
    private readonly onCommit: () => void,
  ) {
    this.#lastDatasetId = Math.max(0, ...[...datasets.values()].map(({ id }) => id));
  }

  /** The journal file's number is part of the commit, so that a crash can neither lose nor repeat an event. */
  commit(backlog: Backlog, journalFile: number): Promise<void> {
    return this.database.write(async (connection) => {
      const writes: { table: TableWriter; slices: Slice[] }[] = [];
      for (const [slug, slices] of backlog) {
        const known = this.datasets.get(slug);
        const dataset =
          known ?? new Dataset(++this.#lastDatasetId, (slices[0]?.dataset ?? slug).toWellFormed());
        const table = this.#tables.get(dataset) ?? new TableWriter(dataset);
        await table.prepare(connection, slices, !known);
        this.datasets.set(slug, dataset);
        this.#tables.set(dataset, table);
        writes.push({ table, slices });
      }
      await transaction(connection, async () => {
        for (const { table, slices } of writes) await table.append(connection, slices);
        await connection.run(`INSERT INTO folded VALUES (${journalFile})`);
      });
      for (const { table, slices } of writes) {
        for (const { times, rates } of slices) table.dataset.noteStored(times, rates);
      }
      this.onCommit();
    });
  }
}
