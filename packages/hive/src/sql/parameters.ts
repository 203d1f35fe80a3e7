import { ExpressionError } from '../expression/tokens.js';
import type { Statement } from '../store/readers.js';

/** DuckDB binds them on the main thread, in a time that grows with the square of their number. */
const MAX_PARAMETERS = 4000;
/** A join searches a long list quickly, but hundreds of joins take minutes to plan. */
const LONG_LIST = 30;
const MAX_JOINS = 10;

/** The only way by which users' text reaches DuckDB: as a bound value, never as part of the SQL. */
export class Parameters {
  readonly #names = new Map<string, string>();
  readonly #values = new Map<string, string>();
  #joins = 0;

  /** SQL that stands for this text. */
  text(value: string): string {
    const name = this.#names.get(value) ?? `p${this.#names.size}`;
    if (this.#names.set(value, name).size > MAX_PARAMETERS)
      throw new ExpressionError(`uses more than ${MAX_PARAMETERS} different strings`);
    this.#values.set(name, value.toWellFormed());
    return `$${name}::VARCHAR`;
  }

  /** Whether `sql` is one of these values, which take one parameter however many they are. */
  among(sql: string, values: unknown[], sqlType: string): string {
    const json = JSON.stringify(
      values.map((value) => (typeof value === 'string' ? value.toWellFormed() : value)),
    );
    const list = `from_json(${this.text(json)}, '["${sqlType}"]')`;
    const join = values.length > LONG_LIST && this.#joins++ < MAX_JOINS;
    return join ? `${sql} IN (SELECT unnest(${list}))` : `list_contains(${list}, ${sql})`;
  }

  /** DuckDB refuses values that a statement does not use. */
  statement(sql: string): Statement {
    const used = new Set(sql.match(/(?<=\$)p\d+/g));
    if (used.size === 0) return { sql };
    return {
      sql,
      parameters: Object.fromEntries([...used].map((name) => [name, this.#values.get(name) ?? ''])),
    };
  }
}
