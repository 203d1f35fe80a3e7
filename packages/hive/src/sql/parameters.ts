import type { Statement } from '../store/readers.js';

/** The only way by which users' text reaches DuckDB: as a bound value, never as part of the SQL. */
export class Parameters {
  readonly #names = new Map<string, string>();
  readonly #values = new Map<string, string>();

  /** SQL that stands for this text. */
  text(value: string): string {
    const name = this.#names.get(value) ?? `p${this.#names.size}`;
    this.#names.set(value, name);
    this.#values.set(name, value.toWellFormed());
    return `$${name}::VARCHAR`;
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
