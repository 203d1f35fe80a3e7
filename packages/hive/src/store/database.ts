import { mkdirSync, realpathSync } from 'node:fs';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { messageOf } from '../errors.js';
import { Turns } from '../turns.js';
import { FORMAT_VERSION, SCHEMA, STORE_FILE } from './format.js';
import { Readers } from './readers.js';

// DuckDB's lock on its file keeps other processes out, but not this one, nor a second copy of this package.
const OPEN_FOLDERS = Symbol.for('waggle.hive.openFolders');
const shared = globalThis as { [OPEN_FOLDERS]?: Set<string> };
shared[OPEN_FOLDERS] ??= new Set();
const openFolders = shared[OPEN_FOLDERS];

function settings(folder: string): Record<string, string> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    allow_community_extensions: 'false',
    allow_persistent_secrets: 'false',
    extension_directory: join(folder, 'extensions'),
    temp_directory: join(folder, 'spill'),
    memory_limit: `${Math.floor(memory / 2 / 2 ** 20)}MiB`,
    // Pinned, so that a newer DuckDB never rewrites the file in a layout that an older hive cannot open.
    storage_compatibility_version: 'v1.5.0',
    // A checkpoint writes the last row group of each table again, so frequent ones slow ingest.
    checkpoint_threshold: '64MiB',
    enable_external_access: 'false',
    lock_configuration: 'true',
  };
}

function inUse(folder: string, holder: string): Error {
  return new Error(`Another hive (${holder}) is using ${folder}. Stop it, or choose another data folder.`);
}

function explainOpenFailure(error: unknown, folder: string): Error {
  const message = messageOf(error);
  if (/Could not set lock|already open in|used by another process/i.test(message)) {
    return inUse(folder, `process ${/PID (\d+)/.exec(message)?.[1] ?? 'unknown'}`);
  }
  const advice = /version number|newer version/i.test(message)
    ? ' A newer hive wrote it: upgrade Waggle.'
    : '';
  return new Error(`Cannot open the store in ${folder}.${advice} ${message}`, { cause: error });
}

async function checkFormat(connection: DuckDBConnection, folder: string): Promise<void> {
  const tables = (await connection.runAndReadAll('SELECT table_name FROM duckdb_tables()')).getRows().flat();
  if (tables.length === 0) return void (await connection.run(`BEGIN; ${SCHEMA} COMMIT`));
  const version = await connection.runAndReadAll("SELECT value FROM meta WHERE key = 'format'").then(
    (result) => Number(result.getRows()[0]?.[0]),
    () => Number.NaN,
  );
  if (version > FORMAT_VERSION) {
    throw new Error(
      `The store in ${folder} has format ${version}, and this hive reads up to ${FORMAT_VERSION}. ` +
        'Upgrade Waggle, or choose another data folder.',
    );
  }
  if (version !== FORMAT_VERSION) throw new Error(`${join(folder, STORE_FILE)} is not a hive's store.`);
}

/** The DuckDB file: one writer, and a few readers that never hold it up. */
export class Database {
  readonly #writes = new Turns();

  private constructor(
    readonly folder: string,
    private readonly instance: DuckDBInstance,
    private readonly writer: DuckDBConnection,
    readonly readers: Readers,
  ) {}

  static async open(path: string): Promise<Database> {
    let folder: string;
    try {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      folder = realpathSync(path);
    } catch (error) {
      throw new Error(`Cannot use ${path} as the data folder: ${messageOf(error)}`, { cause: error });
    }
    if (openFolders.has(folder)) throw inUse(folder, 'in this process');
    openFolders.add(folder);

    let instance: DuckDBInstance | undefined;
    let writer: DuckDBConnection | undefined;
    try {
      instance = await DuckDBInstance.create(join(folder, STORE_FILE), settings(folder)).catch((error) => {
        throw explainOpenFailure(error, folder);
      });
      writer = await instance.connect();
      await checkFormat(writer, folder);
      return new Database(folder, instance, writer, await Readers.open(instance));
    } catch (error) {
      writer?.closeSync();
      instance?.closeSync();
      openFolders.delete(folder);
      throw error;
    }
  }

  /** Gives `task` the writing connection to itself. */
  write<T>(task: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
    return this.#writes.take(() => task(this.writer));
  }

  async close(): Promise<void> {
    await this.readers.close();
    await this.#writes.take(() => {
      this.writer.closeSync();
      this.instance.closeSync();
    });
    openFolders.delete(this.folder);
  }
}

/** Resolves once the changes are synced to disk. */
export async function transaction(
  connection: DuckDBConnection,
  change: () => Promise<unknown>,
): Promise<void> {
  await connection.run('BEGIN');
  try {
    await change();
    await connection.run('COMMIT');
  } catch (error) {
    // A failed COMMIT has rolled back already.
    await connection.run('ROLLBACK').catch(() => undefined);
    throw error;
  }
}
