import type { AnyFunction, Fields } from '../kit/types.js';
import { elapsedSince, now } from '../tracing/clock.js';
import { type SqlDriver, type SqlKit, SqlSpan } from './span.js';

/** What a pool leaves on a connection for the first statement that runs on it. */
export interface Loan {
  /** The span of the pool's own `query`, which that statement belongs to. */
  span: SqlSpan | undefined;
  waitMs: number;
}

/** Joins a pool's `query`, its wait for a connection, and the statement on that connection into one span. */
export class SqlPools {
  readonly #loans = new WeakMap<object, Loan>();
  #asking: SqlSpan | undefined;

  constructor(private readonly driver: SqlDriver) {}

  /** Runs a pool's `query`, which asks for its connection before it returns. */
  query<Result>(span: SqlSpan | undefined, run: () => Result): Result {
    this.#asking = span;
    try {
      return run();
    } finally {
      this.#asking = undefined;
    }
  }

  /**
   * Starts timing a request for a connection. The function that it gives takes the outcome, and must be
   * called in the asker's context. A failure with no query to show it gets a `connect` span.
   */
  wait(kit: SqlKit, server: () => Fields | undefined): (error: unknown, connection?: object) => void {
    const span = this.#asking;
    this.#asking = undefined;
    const startedAt = now();
    return (error, connection) => {
      const waitMs = elapsedSince(startedAt);
      if (!error && connection) return void this.#loans.set(connection, { span, waitMs });
      const failed = span ?? SqlSpan.start(kit, this.driver, () => ({}), { name: 'connect' });
      failed?.locate(server, waitMs);
      failed?.fail(error);
    };
  }

  /** The same for a pool that answers by callback. */
  waitBefore(kit: SqlKit, server: () => Fields | undefined, callback: AnyFunction): AnyFunction {
    const settle = this.wait(kit, server);
    return kit.bind(function acquired(this: unknown, ...args: [unknown, object?]): unknown {
      kit.guard(() => settle(args[0], args[1]));
      return callback.apply(this, args);
    });
  }

  takeLoan(connection: object): Loan | undefined {
    const loan = this.#loans.get(connection);
    if (loan) this.#loans.delete(connection);
    return loan;
  }
}
