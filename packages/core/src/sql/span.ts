import type { AnyFunction, Fields, Kit, Operation, SpanFacts } from '../kit/types.js';
import { errorFields, rememberSafeMessage } from '../tracing/errors.js';
import type { SqlDialect } from './mask.js';
import { maskSqlMessage } from './message.js';
import { SqlSummaries } from './summary.js';

export type SqlKit = Kit<{ includeValues: boolean }>;

export interface SqlStatement {
  /** As the app wrote it, before any value is put in. */
  text?: unknown;
  values?: unknown;
  name?: unknown;
}

/** What differs between SQL drivers. */
export interface SqlDriver {
  dialect: SqlDialect;
  /** The rows that a successful call returned or changed, from its callback's arguments after the error. */
  countRows(...results: never[]): number | undefined;
  /** The names of tables, columns and keys that the error is about, which its message may keep. */
  namesIn(error: object): unknown[];
  /** Fields beyond `error`, `error.type` and `error.stack`, which `recorded` holds. */
  errorFields(error: object, recorded: Fields, mask: (text: string) => string): Fields;
}

const QUERY: SpanFacts = { name: 'query', rollup: 'query' };
const summaries = { postgres: new SqlSummaries('postgres'), mysql: new SqlSummaries('mysql') };

/** One statement's span. Values reach none of its fields unless `includeValues` is set. */
export class SqlSpan {
  hasEnded = false;
  #statement: SqlStatement = {};
  #database: unknown;

  private constructor(
    private readonly kit: SqlKit,
    private readonly driver: SqlDriver,
    private readonly operation: Operation,
  ) {}

  static start(kit: SqlKit, driver: SqlDriver, read: () => SqlStatement, facts = QUERY): SqlSpan | undefined {
    const operation = kit.start(facts);
    if (!operation) return undefined;
    const span = new SqlSpan(kit, driver, operation);
    operation.add(() => span.#describe(read()));
    return span;
  }

  /** Adds where the statement runs, and how long a pool took to give that connection. */
  locate(server: () => Fields | undefined, poolWaitMs?: number): void {
    this.operation.add(() => {
      const fields = server() ?? {};
      this.#database = fields['db.name'];
      if (poolWaitMs !== undefined) fields['db.pool_wait_ms'] = poolWaitMs;
      return fields;
    });
  }

  end(countRows: () => number | undefined): void {
    this.#finish(() =>
      this.operation.end(() => {
        const rows = countRows();
        return rows === undefined ? undefined : { 'db.rows_affected': rows };
      }),
    );
  }

  fail(error: unknown): void {
    // Should masking throw, the raw message must not be what is left.
    const fields = (): Fields =>
      this.kit.guard(() => this.#errorFields(error)) ?? { error: 'Error', 'error.stack': undefined };
    this.#finish(() => this.operation.fail(error, fields));
  }

  /** Ends the span, then calls `callback`. */
  endBefore(callback: AnyFunction): AnyFunction {
    const span = this;
    return function completed(this: unknown, ...args: unknown[]): unknown {
      if (args[0]) span.fail(args[0]);
      else span.end(() => span.driver.countRows(...(args.slice(1) as never[])));
      return callback.apply(this, args);
    };
  }

  /** Ends with the promise. Give the app the one that this returns, so that it can still go unhandled. */
  endWith(promise: PromiseLike<unknown>): PromiseLike<unknown> {
    return promise.then(
      (result) => {
        this.end(() => this.driver.countRows(result as never));
        return result;
      },
      (error: unknown) => {
        this.fail(error);
        throw error;
      },
    );
  }

  #finish(end: () => void): void {
    this.hasEnded = true;
    end();
    this.#statement = {};
  }

  #describe(statement: SqlStatement): Fields {
    this.#statement = statement;
    const { text, values, name } = statement;
    const { includeValues } = this.kit.options;
    const fields: Fields = {};
    if (typeof text === 'string') {
      const { masked, operation, collection } = summaries[this.driver.dialect].of(text);
      fields['db.query'] = includeValues ? text : masked;
      if (operation) fields['db.operation'] = operation;
      if (collection) fields['db.collection'] = collection;
    }
    if (typeof name === 'string') fields['db.query_name'] = name;
    if (includeValues && values !== undefined && values !== null)
      fields['db.query_args'] = Array.isArray(values) ? [...values] : values;
    return fields;
  }

  #errorFields(error: unknown): Fields {
    const { text, values, name } = this.#statement;
    const details: object = Object(error);
    const masked = typeof text === 'string' ? summaries[this.driver.dialect].of(text).masked : undefined;
    const open = [masked, name, this.#database, this.driver.namesIn(details)];
    const { includeValues } = this.kit.options;
    const mask = (message: string): string =>
      includeValues ? message : maskSqlMessage(message, open, [text, values]);

    const message = mask(String(errorFields(error).error));
    // Even if nothing was masked: knex goes on to put the statement, values and all, in front of the message.
    if (!includeValues) rememberSafeMessage(error, message);
    const fields = { ...errorFields(error), error: message };
    return Object.assign(fields, this.driver.errorFields(details, fields, mask));
  }
}
