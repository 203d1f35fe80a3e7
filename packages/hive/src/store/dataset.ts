import type { DatasetInfo } from '../page-api.js';
import { UNLISTED } from './format.js';
import type { Readers } from './readers.js';

export interface Extent {
  events: number;
  firstTime: number | null;
  lastTime: number | null;
  minRate: number | null;
  maxRate: number | null;
}

export function slugOf(name: string): string {
  return name.toWellFormed().toLowerCase();
}

/** What is known of one dataset's table. It changes only after the commit that makes it true. */
export class Dataset {
  readonly slug: string;
  readonly table: string;
  /** The key of each typed column, by slot. */
  readonly columns: string[] = [];
  readonly slots = new Map<string, number>();
  /** The keys that may occur in `rest`. */
  readonly spilled = new Set<string>();
  /** Queries read no further, so that all of their statements see the same events. */
  lastId = 0;
  extent: Extent = { events: 0, firstTime: null, lastTime: null, minRate: null, maxRate: null };

  constructor(
    readonly id: number,
    readonly name: string,
  ) {
    this.slug = slugOf(name);
    this.table = `events_${id}`;
  }

  addColumn(key: string): void {
    this.slots.set(key, this.columns.push(key) - 1);
  }

  mayBeInRest(key: string): boolean {
    return this.spilled.has(key) || (this.spilled.has(UNLISTED) && !this.slots.has(key));
  }

  keys(): Set<string> {
    const keys = new Set([...this.columns, ...this.spilled]);
    keys.delete(UNLISTED);
    return keys;
  }

  info(): DatasetInfo {
    const { events, firstTime, lastTime } = this.extent;
    return { name: this.name, slug: this.slug, events, firstTime, lastTime };
  }

  get extentSql(): string {
    return `SELECT count(*)::DOUBLE, min(time), max(time), min(rate), max(rate) FROM ${this.table}`;
  }

  setExtent(row: readonly unknown[] = []): void {
    const [events, firstTime = null, lastTime = null, minRate = null, maxRate = null] = row as (
      | number
      | null
    )[];
    this.extent = { events: events ?? 0, firstTime, lastTime, minRate, maxRate };
  }

  noteStored(times: number[], rates: number[]): void {
    const { extent } = this;
    this.lastId += times.length;
    extent.events += times.length;
    extent.firstTime = Math.min(extent.firstTime ?? Number.POSITIVE_INFINITY, ...times);
    extent.lastTime = Math.max(extent.lastTime ?? 0, ...times);
    extent.minRate = Math.min(extent.minRate ?? Number.POSITIVE_INFINITY, ...rates);
    extent.maxRate = Math.max(extent.maxRate ?? 0, ...rates);
  }
}

export async function loadDatasets(readers: Readers): Promise<Map<string, Dataset>> {
  const byId = new Map<number, Dataset>();
  for (const [id, name] of await readers.all({ sql: 'SELECT id, name FROM datasets ORDER BY id' })) {
    const dataset = new Dataset(Number(id), String(name));
    byId.set(dataset.id, dataset);
    dataset.setExtent((await readers.all({ sql: dataset.extentSql }))[0]);
    dataset.lastId = Number((await readers.all({ sql: `SELECT max(id) FROM ${dataset.table}` }))[0]?.[0]);
  }
  for (const [id, key, slot] of await readers.all({
    sql: 'SELECT dataset, key, slot FROM fields ORDER BY slot',
  })) {
    const dataset = byId.get(Number(id));
    if (slot === null) dataset?.spilled.add(String(key));
    else dataset?.addColumn(String(key));
  }
  return new Map([...byId.values()].map((dataset) => [dataset.slug, dataset]));
}
