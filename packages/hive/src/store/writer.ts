import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { IngestEvent, Outcome } from '@waggle/ingest';
import { ALL_DATASETS } from '../api-types.js';
import { type Database, transaction } from './database.js';
import { Dataset, slugOf } from './dataset.js';
import { SLICE_ROWS, type Slice, toSlice } from './slice.js';
import { TableWriter } from './table-writer.js';

const MAX_DATASETS = 500;
const EVENTS_PER_COMMIT = 20_000;
const STORED: Outcome = { status: 202 };
const RESERVED: Outcome = {
  status: 400,
  error: `${ALL_DATASETS} stands for every dataset; choose another name`,
};
const TOO_MANY: Outcome = { status: 400, error: `the hive already has ${MAX_DATASETS} datasets` };

interface Request {
  events: IngestEvent[];
  resolve(outcomes: Outcome[]): void;
  reject(error: unknown): void;
}

function inSlices(events: IngestEvent[]): Slice[] {
  return Array.from({ length: Math.ceil(events.length / SLICE_ROWS) }, (_, index) =>
    toSlice(events.slice(index * SLICE_ROWS, (index + 1) * SLICE_ROWS)),
  );
}

/** Stores events. The requests that arrive during one commit share the next, and its sync to disk. */
export class Writer {
  readonly #pending: Request[] = [];
  readonly #tables = new WeakMap<Dataset, TableWriter>();
  #lastDatasetId: number;

  constructor(
    private readonly database: Database,
    private readonly datasets: Map<string, Dataset>,
    private readonly onCommit: () => void,
  ) {
    this.#lastDatasetId = Math.max(0, ...[...datasets.values()].map(({ id }) => id));
  }

  /** Resolves once the events are on disk and visible to queries. */
  append(events: IngestEvent[]): Promise<Outcome[]> {
    return new Promise((resolve, reject) => {
      this.#pending.push({ events, resolve, reject });
      void this.database.write((connection) => this.#flush(connection));
    });
  }

  async #flush(connection: DuckDBConnection): Promise<void> {
    if (this.#pending.length === 0) return;
    // Requests that are already in the sockets' buffers may as well join this commit.
    await nextTurn();
    let count = 0;
    const last = this.#pending.findIndex(({ events }) => {
      count += events.length;
      return count >= EVENTS_PER_COMMIT;
    });
    const requests = this.#pending.splice(0, last < 0 ? this.#pending.length : last + 1);
    try {
      const { groups, outcomes } = this.#sort(requests);
      await this.#commit(connection, groups);
      for (const [index, request] of requests.entries()) request.resolve(outcomes[index] ?? []);
    } catch (error) {
      for (const request of requests) request.reject(error);
    }
  }

  #sort(requests: Request[]): { groups: Map<string, IngestEvent[]>; outcomes: Outcome[][] } {
    const groups = new Map<string, IngestEvent[]>();
    let room = MAX_DATASETS - this.datasets.size;
    let name: string | undefined;
    let slug = '';
    const place = (event: IngestEvent): Outcome => {
      if (event.dataset !== name) [name, slug] = [event.dataset, slugOf(event.dataset)];
      if (!groups.has(slug)) {
        if (slug === ALL_DATASETS) return RESERVED;
        if (!this.datasets.has(slug) && room-- <= 0) return TOO_MANY;
        groups.set(slug, []);
      }
      groups.get(slug)?.push(event);
      return STORED;
    };
    return { groups, outcomes: requests.map(({ events }) => events.map(place)) };
  }

  async #commit(connection: DuckDBConnection, groups: Map<string, IngestEvent[]>): Promise<void> {
    const writes: { table: TableWriter; slices: Slice[]; events: IngestEvent[] }[] = [];
    for (const [slug, events] of groups) {
      const known = this.datasets.get(slug);
      const dataset =
        known ?? new Dataset(++this.#lastDatasetId, (events[0]?.dataset ?? slug).toWellFormed());
      const table = this.#tables.get(dataset) ?? new TableWriter(dataset);
      const slices = inSlices(events);
      await table.prepare(connection, slices, !known);
      this.datasets.set(slug, dataset);
      this.#tables.set(dataset, table);
      writes.push({ table, slices, events });
    }
    const received = Date.now();
    await transaction(connection, async () => {
      for (const { table, slices } of writes) await table.append(connection, slices, received);
    });
    for (const { table, events } of writes) {
      for (const { time, sampleRate } of events) table.dataset.noteStored(time, sampleRate);
    }
    this.onCommit();
  }
}
