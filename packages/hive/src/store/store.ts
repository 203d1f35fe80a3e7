import type { IngestEvent, Outcome } from '@waggle/ingest';
import { ALL_DATASETS } from '../api-types.js';
import { ApiError, quote, type Warn } from '../errors.js';
import { Turns } from '../turns.js';
import { Database, transaction } from './database.js';
import { type Dataset, loadDatasets, slugOf } from './dataset.js';
import { type Collection, Documents, newId } from './documents.js';
import type { JournalEvent } from './format.js';
import { Intake } from './intake.js';
import { Journal } from './journal.js';
import type { Readers } from './readers.js';
import type {
  BurnAlertRecord,
  DerivedColumnRecord,
  MarkerRecord,
  NotificationRecord,
  QueryRecord,
  SloRecord,
} from './records.js';
import { Writer } from './writer.js';

export class Store {
  readonly readers: Readers;
  readonly markers: Collection<MarkerRecord>;
  readonly derivedColumns: Collection<DerivedColumnRecord>;
  readonly queries: Collection<QueryRecord>;
  readonly slos: Collection<SloRecord>;
  readonly burnAlerts: Collection<BurnAlertRecord>;
  readonly notifications: Collection<NotificationRecord>;
  /** Taken by whoever checks documents and then changes them. */
  readonly edits = new Turns();
  readonly #intake: Intake;
  readonly #session = newId();
  #commits = 0;

  private constructor(
    private readonly database: Database,
    readonly datasets: Map<string, Dataset>,
    readonly documents: Documents,
    { journal, left }: { journal: Journal; left: JournalEvent[] },
    warn: Warn,
  ) {
    this.readers = database.readers;
    this.markers = documents.collection('marker');
    this.derivedColumns = documents.collection('derived_column');
    this.queries = documents.collection('query');
    this.slos = documents.collection('slo');
    this.burnAlerts = documents.collection('burn_alert');
    this.notifications = documents.collection('notification');
    const writer = new Writer(database, datasets, () => this.#commits++);
    this.#intake = new Intake(journal, left, writer, new Set(datasets.keys()), warn);
  }

  static async open(folder: string, warn: Warn): Promise<Store> {
    const database = await Database.open(folder);
    try {
      const documents = await Documents.load(database, () => store.#commits++);
      const folded = Number((await database.readers.all({ sql: 'SELECT max(journal) FROM folded' }))[0]?.[0]);
      const journal = await Journal.open(database.folder, folded, warn);
      const store: Store = new Store(
        database,
        await loadDatasets(database.readers),
        documents,
        journal,
        warn,
      );
      await store.settle();
      return store;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  get revision(): string {
    return `${this.#session}.${this.#commits}`;
  }

  /** Resolves once the events are on disk. */
  append(events: IngestEvent[]): Promise<Outcome[]> {
    return this.#intake.append(events);
  }

  /** Must come before reading: it makes every acknowledged event visible. */
  settle(): Promise<void> {
    return this.#intake.settle();
  }

  /** The datasets that a name stands for, which may be none yet. */
  datasetsIn(name: string): Dataset[] {
    const slug = slugOf(name);
    return [...this.datasets.values()].filter((dataset) => slug === ALL_DATASETS || dataset.slug === slug);
  }

  /** Like `datasetsIn`, but an unknown name is a 404. */
  requireDatasets(name: string): Dataset[] {
    const datasets = this.datasetsIn(name);
    if (datasets.length > 0 || slugOf(name) === ALL_DATASETS) return datasets;
    const known = [...this.datasets.keys()];
    const hint =
      known.length > 0
        ? `The datasets are ${known.slice(0, 20).map(quote).join(', ')}.`
        : 'No events have arrived yet.';
    throw new ApiError(404, `There is no dataset named ${quote(name)}. ${hint}`);
  }

  deleteDataset(dataset: Dataset): Promise<void> {
    return this.database.write(async (connection) => {
      if (this.datasets.get(dataset.slug) !== dataset) return;
      await transaction(connection, () =>
        connection.run(`DROP TABLE ${dataset.table}; DELETE FROM datasets WHERE id = ${dataset.id};
          DELETE FROM fields WHERE dataset = ${dataset.id}`),
      );
      this.datasets.delete(dataset.slug);
      this.#intake.slugs.delete(dataset.slug);
      this.#commits++;
    });
  }

  /** Forgets old journal numbers, and deletes the events that arrived before `cutoff`. Their space is reused after the next checkpoint. */
  async expire(cutoff: number): Promise<void> {
    await this.database.write((connection) =>
      connection.run('DELETE FROM folded WHERE journal < (SELECT max(journal) FROM folded)'),
    );
    for (const dataset of [...this.datasets.values()]) {
      await this.database.write(async (connection) => {
        if (this.datasets.get(dataset.slug) !== dataset) return;
        const { rowsChanged } = await connection.run(
          `DELETE FROM ${dataset.table} WHERE received < ${cutoff}`,
        );
        if (rowsChanged === 0) return;
        dataset.setExtent((await connection.runAndReadAll(dataset.extentSql)).getRows()[0]);
        this.#commits++;
      });
    }
  }

  async close(): Promise<void> {
    await this.#intake.close().finally(() => this.database.close());
  }
}
