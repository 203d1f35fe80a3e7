import type { Kit } from '@waggle/core/kit';

export interface MongodbOptions {
  includeDocuments?: boolean;
}

export type MongodbKit = Kit<MongodbOptions>;

export interface Namespace {
  db: string;
  collection?: string | undefined;
}

export interface Client {
  s: { options: { srvHost?: string; hosts: { host?: string; port?: number; socketPath?: string }[] } };
}

/** 5.0 keeps the client under `s`. */
export interface Db {
  client?: Client;
  s: { client?: Client; namespace: Namespace };
}

export interface Collection {
  s: { db: Db; namespace: Namespace };
}

export interface Bulk {
  length: number;
  collection?: Collection;
  s: { collection?: Collection };
}

export interface Cursor {
  client: Client;
  namespace: Namespace;
  /** Undefined until the server has answered. */
  id: unknown;
  cursorOptions: { tailable?: boolean };
}

export type Driver = Record<string, { prototype: object } | undefined>;
