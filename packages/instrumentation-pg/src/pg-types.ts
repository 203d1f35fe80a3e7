import type { EventEmitter } from 'node:events';

export interface Pg {
  Client: { prototype: object };
  Pool: { prototype: object };
}

export interface Client {
  database?: string;
  host?: string;
  port?: number | string;
  connection?: { parsedStatements?: Record<string, string> };
}

export interface Pool {
  _clients?: Client[];
}

export interface Result {
  rowCount?: number | null;
}

/** The object form of a query. With `submit`, it is a `pg.Query`, a cursor or a stream. */
export interface QueryConfig extends Partial<EventEmitter> {
  text?: unknown;
  values?: unknown;
  name?: string;
  callback?: unknown;
  submit?: unknown;
  /** A query stream reads through a cursor. */
  cursor?: QueryConfig;
  /** Of a COPY stream. */
  rowCount?: number;
  _result?: Result;
  _results?: Result | Result[];
  _canceledDueToError?: unknown;
}

export type QueryArgs = [config?: string | QueryConfig | null, values?: unknown, callback?: unknown];

export interface DatabaseError {
  code?: unknown;
  hint?: unknown;
  schema?: string;
  table?: string;
  column?: string;
  dataType?: string;
  constraint?: string;
}
