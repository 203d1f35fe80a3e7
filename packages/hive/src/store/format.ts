/**
 * Format 1 of the store: one DuckDB file, and a journal beside it. Every later hive must read it.
 *
 * Each dataset has a table `events_ID`. A field is known by its key: a letter for its type, then its name,
 * so that a name with two types is two fields. A value lies in exactly one of two places: the typed column
 * `cSLOT` that `fields` gives its key, or the JSON object in `rest`, under its key. Which fields get columns
 * is the writer's choice and no part of the format. `exact` is a JSON object, by name, of what DuckDB cannot
 * hold (nulls, text with half a surrogate pair); it is laid over an event as it is read, and queries ignore it.
 *
 * A row of `fields` with no slot says that its key may occur in `rest`; the key UNLISTED says that any may.
 *
 * Events are acknowledged from the files `journal-N.jsonl`, each line of which is a list of JournalEvents.
 * Those of every file up to the highest N in `folded` are in the tables too; a stopped hive leaves no file.
 */
import type { FieldType } from '../page-api.js';

export const FORMAT_VERSION = 1;
export const STORE_FILE = 'hive.duckdb';
export const UNLISTED = '*';

export const SCHEMA = `
  CREATE TABLE meta (key VARCHAR, value VARCHAR);
  CREATE TABLE datasets (id INTEGER, name VARCHAR);
  CREATE TABLE fields (dataset INTEGER, key VARCHAR, slot INTEGER);
  CREATE TABLE documents (kind VARCHAR, id VARCHAR, position BIGINT, body VARCHAR);
  CREATE TABLE folded (journal BIGINT);
  INSERT INTO meta VALUES ('format', '${FORMAT_VERSION}');`;

/** `id` rises within a dataset. `time` and `received` are Unix milliseconds. */
export const FIXED_COLUMNS =
  'id BIGINT, time DOUBLE, received DOUBLE, rate DOUBLE, rest VARCHAR, exact VARCHAR';
export const FIXED_COLUMN_COUNT = 6;

export interface JournalEvent {
  dataset: string;
  time: number;
  received: number;
  rate: number;
  data: Record<string, unknown>;
}

export const KINDS = {
  s: { type: 'string', sql: 'VARCHAR' },
  n: { type: 'number', sql: 'DOUBLE' },
  b: { type: 'boolean', sql: 'BOOLEAN' },
  j: { type: 'json', sql: 'VARCHAR' },
} as const satisfies Record<string, { type: FieldType; sql: string }>;

export type Kind = keyof typeof KINDS;

export function kindOfKey(key: string): Kind {
  return key[0] as Kind;
}
