import type { DuckDBConnection, DuckDBInstance, DuckDBValue } from '@duckdb/node-api';
import { ApiError, messageOf } from '../errors.js';

// Each statement occupies one of libuv's four threads. The others are left for the journal and for commits.
const CONNECTIONS = 2;
const MAX_WAITING = 200;
const TIMEOUT_MS = 60_000;
const INTERRUPT_EVERY_MS = 50;

export type Cell = string | number | boolean | null;

export interface Statement {
  sql: string;
  parameters?: Record<string, string>;
}

function plain(value: DuckDBValue): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  return typeof value === 'bigint' ? Number(value) : (value as Cell);
}

/** Runs reading statements, a few at a time, each within a deadline. */
export class Readers {
  readonly #waiting: ((connection: DuckDBConnection) => void)[] = [];
  readonly #running = new Set<(reason: ApiError) => void>();
  #closed = false;

  private constructor(
    private readonly idle: DuckDBConnection[],
    private readonly timeoutMs: number,
  ) {}

  static async open(instance: DuckDBInstance, timeoutMs = TIMEOUT_MS): Promise<Readers> {
    const connections = await Promise.all(Array.from({ length: CONNECTIONS }, () => instance.connect()));
    return new Readers(connections, timeoutMs);
  }

  async all(statement: Statement): Promise<Cell[][]> {
    const rows: Cell[][] = [];
    await this.each(statement, (row) => void rows.push(row));
    return rows;
  }

  /** Visits the rows, yielding to the event loop between chunks, until `visit` returns false. */
  async each({ sql, parameters }: Statement, visit: (row: Cell[]) => false | undefined): Promise<void> {
    if (this.#waiting.length >= MAX_WAITING)
      throw new ApiError(503, 'Too many queries are waiting; try again.');
    const connection = await this.#acquire();
    let stopped: ApiError | undefined;
    let interrupts: NodeJS.Timeout | undefined;
    const stop = (reason: ApiError): void => {
      stopped ??= reason;
      // An interrupt is lost if it lands before the statement starts, so it is repeated.
      interrupts ??= setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS);
    };
    const deadline = setTimeout(() => {
      stop(new ApiError(504, `The query took more than ${this.timeoutMs / 1000} s; narrow its time range.`));
    }, this.timeoutMs);
    this.#running.add(stop);
    try {
      if (this.#closed) throw new ApiError(503, 'The hive is stopping.');
      const result = await connection.run(sql, parameters);
      for (let left = result.rowCount; left > 0; ) {
        const rows = (await result.fetchChunk())?.getRows();
        if (!rows?.length) throw new Error('DuckDB gave fewer rows than it announced');
        left -= rows.length;
        for (const row of rows) if (visit(row.map(plain)) === false) return;
      }
    } catch (error) {
      if (!messageOf(error).includes('Out of Memory Error')) throw stopped ?? error;
      throw new ApiError(507, 'The query needs more memory than the hive may use; narrow its time range.');
    } finally {
      clearTimeout(deadline);
      clearInterval(interrupts);
      this.#running.delete(stop);
      const next = this.#waiting.shift();
      if (next) next(connection);
      else this.idle.push(connection);
    }
  }

  /** Fails the statements that are running, and all later ones. */
  stop(): void {
    this.#closed = true;
    for (const stop of this.#running) stop(new ApiError(503, 'The hive is stopping.'));
  }

  async close(): Promise<void> {
    this.stop();
    const connections = await Promise.all(Array.from({ length: CONNECTIONS }, () => this.#acquire()));
    for (const connection of connections) connection.closeSync();
    // Latecomers take these only to be told that the hive has stopped.
    for (const connection of connections)
      (this.#waiting.shift() ?? ((each) => this.idle.push(each)))(connection);
  }

  #acquire(): Promise<DuckDBConnection> {
    const connection = this.idle.pop();
    return connection ? Promise.resolve(connection) : new Promise((resolve) => this.#waiting.push(resolve));
  }
}
