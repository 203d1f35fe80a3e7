import type { EventEmitter } from 'node:events';
import type { AnyFunction } from '@waggle/core/kit';

export interface Class {
  prototype: object;
}

export interface ConnectionConfig {
  database?: string;
  host?: string;
  port?: number | string;
  socketPath?: string;
}

export interface Connection {
  config: ConnectionConfig;
  addCommand: unknown;
  _addCommandClosedState: unknown;
  destroy(): void;
}

export interface Pool {
  config: { connectionConfig: ConnectionConfig };
  _allConnections: { get(index: number): Connection };
  getConnection(callback: AnyFunction): void;
}

export interface PromiseWrappers {
  createPool(options: object): { pool: Pool };
}

export interface QueryOptions {
  sql?: unknown;
  values?: unknown;
}

/** What a connection queues, and what `query` and `execute` return. */
export interface Command extends EventEmitter, QueryOptions {
  onResult?: AnyFunction;
  statement?: { query: string };
}

export type QueryArgs = [sql?: string | QueryOptions, values?: unknown, callback?: unknown];

/** Rows, or the header that a statement without rows gets. */
export type Result = unknown[] | { affectedRows?: number };

export interface QueryError {
  code?: unknown;
  message?: unknown;
}
