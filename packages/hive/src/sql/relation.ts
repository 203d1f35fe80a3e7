import { quote } from '../errors.js';
import { compile } from '../expression/compile.js';
import type { Scope } from '../expression/functions.js';
import { parse } from '../expression/parse.js';
import { ExpressionError } from '../expression/tokens.js';
import type { Dataset } from '../store/dataset.js';
import { kindOfKey } from '../store/format.js';
import { Parameters } from './parameters.js';
import { Steps } from './steps.js';
import { firstOf, mapValue, numberSql, SQL_TYPES, VALUE_TYPES, type Value, type ValueType } from './value.js';

const KINDS_OF = { number: ['n'], string: ['s', 'j'], boolean: ['b'] } as const;
const MAX_DERIVED_DEPTH = 16;

/** Unix milliseconds; the end is not included. */
export interface TimeRange {
  start?: number;
  end?: number;
}

/**
 * The events of some datasets as one SQL table, as they stood when it was made. Beside the columns that are
 * asked for, it has `dataset` (an id), `id`, `time`, `received` and `rate`.
 */
export class Relation implements Scope {
  readonly parameters = new Parameters();
  readonly steps = new Steps();
  readonly eventTimes = true;
  /** The stored fields that have been asked for, directly or through derived columns. */
  readonly fields = new Map<string, Value>();
  readonly #lastIds: number[];
  readonly #derivedValues = new Map<string, Value>();
  /** For each column of the table, its SQL within each dataset. */
  readonly #inputs: ((dataset: Dataset) => string)[] = [];
  readonly #resolving: string[] = [];

  /** `derived` gives expressions by name, which come before stored fields. */
  constructor(
    readonly datasets: readonly Dataset[],
    private readonly derived: ReadonlyMap<string, string> = new Map(),
  ) {
    this.#lastIds = datasets.map(({ lastId }) => lastId);
  }

  column(name: string): Value {
    const expression = this.derived.get(name);
    if (expression === undefined) return this.field(name);
    const value = this.#derivedValues.get(name) ?? this.#derive(name, expression);
    this.#derivedValues.set(name, value);
    return value;
  }

  /** A stored field, even if a derived column has its name. */
  field(name: string): Value {
    const value = this.fields.get(name) ?? this.#read(name);
    this.fields.set(name, value);
    return value;
  }

  /** True for events that have this text, in any case, in the value of any text field. */
  mentions(text: string): string {
    const needle = `lower(${this.parameters.text(text)})`;
    return this.#input((dataset) => {
      const tests = dataset.columns.flatMap((key, slot) =>
        'sj'.includes(kindOfKey(key)) ? [`contains(lower(c${slot}), ${needle})`] : [],
      );
      if (dataset.spilled.size > 0) {
        tests.push(`contains(lower(array_to_string(json_extract_string(rest, '$.*'), chr(10))), ${needle})`);
      }
      return `coalesce(${tests.join(' OR ') || 'false'}, false)`;
    });
  }

  select(columns: string[], range: TimeRange, where = 'true', order?: string): string {
    const list = columns.join(', ');
    const source = this.steps.around(this.#union(range), `${list} ${where} ${order}`);
    return `SELECT ${list} FROM (${source}) WHERE ${where}${order ? ` ORDER BY ${order}` : ''}`;
  }

  #union({ start, end }: TimeRange): string {
    const bounds = [
      ...(start === undefined ? [] : [`time >= ${numberSql(start)}`]),
      ...(end === undefined ? [] : [`time < ${numberSql(end)}`]),
    ];
    const branches = this.datasets.map((dataset, index) => {
      const inputs = this.#inputs.map((sql, number) => `${sql(dataset)} AS f${number}`);
      const columns = [`${dataset.id} AS dataset`, 'id, time, received, rate', ...inputs];
      const where = [`id <= ${this.#lastIds[index]}`, ...bounds];
      return `SELECT ${columns.join(', ')} FROM ${dataset.table} WHERE ${where.join(' AND ')}`;
    });
    const nothing = `SELECT 0 AS dataset, 0 AS id, 0::DOUBLE AS time, 0::DOUBLE AS received, 0::DOUBLE AS rate${this.#inputs.map((_, number) => `, false AS f${number}`).join('')} WHERE false`;
    return branches.join(' UNION ALL ') || nothing;
  }

  #input(sql: (dataset: Dataset) => string): string {
    return `f${this.#inputs.push(sql) - 1}`;
  }

  #read(name: string): Value {
    const keysOf = (type: ValueType): string[] => KINDS_OF[type].map((kind) => kind + name);
    const isIn = (dataset: Dataset, key: string): boolean =>
      dataset.slots.has(key) || dataset.mayBeInRest(key);
    const types = VALUE_TYPES.filter((type) =>
      keysOf(type).some((key) => this.datasets.some((dataset) => isIn(dataset, key))),
    );
    return mapValue(types, (type) =>
      this.#input((dataset) =>
        firstOf(
          keysOf(type).flatMap((key) => this.#places(dataset, key, type)),
          type,
        ),
      ),
    );
  }

  #places(dataset: Dataset, key: string, type: ValueType): string[] {
    const slot = dataset.slots.get(key);
    const places = slot === undefined ? [] : [`c${slot}`];
    if (!dataset.mayBeInRest(key)) return places;
    const pointer = this.parameters.text(`/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`);
    // Looking for the key as text first spares most rows from being parsed.
    const present = `contains(rest, ${this.parameters.text(`${JSON.stringify(key)}:`)})`;
    return [
      ...places,
      `CASE WHEN ${present} THEN json_extract_string(rest, ${pointer})::${SQL_TYPES[type]} END`,
    ];
  }

  #derive(name: string, expression: string): Value {
    const chain = this.#resolving;
    if (chain.includes(name) || chain.length >= MAX_DERIVED_DEPTH) {
      const problem = chain.includes(name) ? 'in a circle' : `more than ${MAX_DERIVED_DEPTH} deep`;
      const path = [...chain, name].map(quote).join(' → ');
      throw new ExpressionError(`derived columns use one another ${problem}: ${path}`);
    }
    chain.push(name);
    const value = compile(parse(expression), this);
    chain.pop();
    return value;
  }
}
