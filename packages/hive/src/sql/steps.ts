import { ExpressionError } from '../expression/tokens.js';
import { mapValue, typesOf, type Value } from './value.js';

// DuckDB cannot be interrupted while it plans, and planning grows faster than the SQL does.
const MAX_LAYERS = 150;
const MAX_STEPS = 2000;
const MAX_CHARACTERS = 200_000;
const STEP_NAME = /\bv\d+\b/g;
const TRIVIAL = /^(\w+|NULL::\w+|\$p\d+::VARCHAR|'[^']*'::DOUBLE)$/;

/**
 * Intermediate results, each a column of its own in a nested SELECT. An operand is often mentioned several
 * times, so writing operands out in place would make the SQL grow exponentially with an expression's depth.
 */
export class Steps {
  readonly #names = new Map<string, string>();
  readonly #steps = new Map<string, { sql: string; layer: number }>();
  #characters = 0;

  /** A short name for this SQL's result. */
  name(sql: string): string {
    if (TRIVIAL.test(sql)) return sql;
    const known = this.#names.get(sql);
    if (known) return known;
    const layer = this.#mentioned(sql).reduce(
      (top, name) => Math.max(top, (this.#steps.get(name)?.layer ?? 0) + 1),
      0,
    );
    this.#characters += sql.length;
    if (layer >= MAX_LAYERS || this.#steps.size >= MAX_STEPS || this.#characters > MAX_CHARACTERS) {
      throw new ExpressionError('is too complex, counting the other expressions in use');
    }
    const name = `v${this.#steps.size}`;
    this.#names.set(sql, name);
    this.#steps.set(name, { sql, layer });
    return name;
  }

  value(value: Value): Value {
    return mapValue(typesOf(value), (type) => this.name(value[type] as string));
  }

  /** A SELECT with the columns of `source`, and the steps that `usedBy` needs. */
  around(source: string, usedBy: string): string {
    const layers: string[][] = [];
    const needed = new Set(this.#mentioned(usedBy));
    for (const name of needed) {
      const step = this.#steps.get(name);
      if (!step) continue;
      layers[step.layer] ??= [];
      layers[step.layer]?.push(`${step.sql} AS ${name}`);
      for (const operand of this.#mentioned(step.sql)) needed.add(operand);
    }
    return layers.reduce((inner, columns) => `SELECT *, ${columns.join(', ')} FROM (${inner})`, source);
  }

  #mentioned(sql: string): string[] {
    return sql.match(STEP_NAME) ?? [];
  }
}
