import { type Calculation, calculationKey } from '../api-types.js';
import { blaming } from '../expression/check.js';
import { compile } from '../expression/compile.js';
import { parse } from '../expression/parse.js';
import type { Relation } from '../sql/relation.js';
import { Steps } from '../sql/steps.js';
import {
  asNumber,
  exists,
  firstOf,
  mapValue,
  numberSql,
  SQL_TYPES,
  typesOf,
  type Value,
} from '../sql/value.js';
import type { Cell, Statement } from '../store/readers.js';
import { aggregateSql, bucketSql, type Measure } from './aggregates.js';
import { filterSql } from './filters.js';
import { type Query, rowKeys, targetKey } from './spec.js';
import type { TimeWindow } from './time-window.js';

/** Reading the events again is cheaper than keeping a copy, up to this many times. */
const MAX_SCANS = 4;

/** Which events a statement covers, and how it groups them. */
export interface Grouping {
  byBreakdowns: boolean;
  byBucket: boolean;
  /** Groups, each as its cells of `keys`: the only ones to take or, with `except`, to leave out. */
  groups?: Cell[][];
  except?: boolean;
}

/** The SQL of one query over one window of time. */
export class Plan {
  /** Columns of `base`: one for each type of each breakdown. */
  readonly keys: string[] = [];
  readonly measures: Measure[];
  /** By key in a result's row, over the columns of `aggregateSql`. */
  readonly outputs = new Map<string, Value>();
  readonly #keyTypes: Record<string, string> = {};
  readonly #baseColumns = new Map<string, string>();
  readonly #formulaSteps = new Steps();
  readonly #events: string;

  constructor(
    readonly query: Query,
    private readonly relation: Relation,
    readonly window: TimeWindow,
  ) {
    const keyColumns: string[] = [];
    for (const name of query.breakdowns) {
      const known = relation.column(name);
      // Without a key to group by, no events would still make one group.
      const value = typesOf(known).length > 0 ? known : { boolean: 'NULL::BOOLEAN' };
      const output = mapValue(typesOf(value), (type) => {
        const key = `k${this.keys.length}`;
        this.keys.push(key);
        this.#keyTypes[key] = SQL_TYPES[type];
        keyColumns.push(`${value[type]} AS ${key}`);
        return key;
      });
      this.outputs.set(name, output);
    }
    this.measures = query.calculations.map((calculation, index) => {
      this.outputs.set(calculationKey(calculation), { number: `a${index}` });
      return { op: calculation.op, inputs: this.#inputsOf(calculation) };
    });
    const column = (name: string): Value => this.outputs.get(name) ?? {};
    const scope = { parameters: relation.parameters, steps: this.#formulaSteps, eventTimes: false, column };
    query.formulas.forEach(({ name, expression }, index) => {
      this.outputs.set(
        name,
        blaming(`formulas[${index}].expression`, () => compile(parse(expression), scope)),
      );
    });

    const where = filterSql(relation, query.filters, query.filter_combination);
    const inputs = [...this.#baseColumns].map(([sql, alias]) => `${sql} AS ${alias}`);
    this.#events = relation.select(
      ['time', 'rate', `${bucketSql(window)} AS bucket`, ...keyColumns, ...inputs],
      window,
      where,
    );
  }

  /** `sql` may read `base`: the events that the grouping covers. */
  statement(sql: string, { groups, except }: Partial<Grouping> = {}): Statement {
    const { parameters } = this.relation;
    let base = this.#events;
    if (groups && this.keys.length === 0) {
      base = `SELECT * FROM (${base}) WHERE ${groups.length > 0 !== Boolean(except)}`;
    } else if (groups) {
      const list = groups.map((cells) =>
        Object.fromEntries(this.keys.map((key, index) => [key, cells[index]])),
      );
      const chosen = `SELECT unnest(from_json(${parameters.text(JSON.stringify(list))}, '${JSON.stringify([this.#keyTypes])}'), recursive := true)`;
      const same = this.keys.map((key) => `events.${key} IS NOT DISTINCT FROM chosen.${key}`).join(' AND ');
      base = `SELECT * FROM (${base}) events ${except ? 'ANTI' : 'SEMI'} JOIN (${chosen}) chosen ON ${same}`;
    }
    const shared = sql.split('FROM base').length > MAX_SCANS + 1;
    return parameters.statement(`WITH base AS ${shared ? '' : 'NOT '}MATERIALIZED (${base}) ${sql}`);
  }

  /** The columns that tell one of a grouping's rows from another. */
  identity({ byBreakdowns, byBucket }: Grouping): string[] {
    return [...(byBreakdowns ? this.keys : []), ...(byBucket ? ['bucket'] : [])];
  }

  /**
   * Selects the identity first. `tail` is the WHERE, ORDER BY and LIMIT. Each output's value is the one of
   * its `cells`, positions in a row, that is not null.
   */
  rows(
    grouping: Grouping,
    weighted: boolean,
    tail: string,
  ): { statement: Statement; outputs: { name: string; cells: number[] }[] } {
    const { measures, window, query } = this;
    const keys = grouping.byBreakdowns ? this.keys : [];
    const aggregated = aggregateSql({ measures, keys, byBucket: grouping.byBucket, window, weighted });
    const names = rowKeys(query).slice(grouping.byBreakdowns ? 0 : query.breakdowns.length);
    const columns = [...new Set([...this.identity(grouping), ...names.flatMap((name) => this.#sqlOf(name))])];
    const source = this.#formulaSteps.around(aggregated, columns.join());
    return {
      statement: this.statement(`SELECT ${columns.join(', ')} FROM (${source}) ${tail}`, grouping),
      outputs: names.map((name) => ({ name, cells: this.#sqlOf(name).map((sql) => columns.indexOf(sql)) })),
    };
  }

  /** Havings, orders and the limit. The breakdowns settle ties, so that the same query gives the same groups. */
  ranking(limit: number): string {
    const { query } = this;
    const havings = query.havings.map(({ calculate_op, column, op, value }) => {
      const output = this.outputs.get(targetKey(query, calculate_op, column) ?? '');
      return `${firstOf([output?.number], 'number')} ${op} ${numberSql(value)}`;
    });
    const orders = query.orders.flatMap(({ op, column, order }) =>
      this.#sqlOf(targetKey(query, op, column) ?? '')
        .filter((sql) => /^[akv]\d+$/.test(sql))
        .map((sql) => `${sql} ${order === 'descending' ? 'DESC' : 'ASC'}`),
    );
    const leading = Math.max(
      0,
      query.calculations.findIndex(({ op }) => op !== 'HEATMAP'),
    );
    const terms = [...(query.orders.length > 0 ? orders : [`a${leading} DESC`]), ...this.keys];
    const orderBy =
      terms.length > 0 ? `ORDER BY ${terms.map((term) => `${term} NULLS LAST`).join(', ')}` : '';
    return `WHERE ${havings.join(' AND ') || 'true'} ${orderBy} LIMIT ${limit}`;
  }

  #sqlOf(name: string): string[] {
    const value = this.outputs.get(name) ?? {};
    return typesOf(value).map((type) => value[type] as string);
  }

  #inputsOf({ op, column, filters, filter_combination }: Calculation): string[] {
    const name = op === 'CONCURRENCY' ? 'duration_ms' : column;
    const value = name === undefined ? undefined : this.relation.column(name);
    let inputs: string[];
    if (!value) inputs = filters ? ['true'] : [];
    else if (op === 'COUNT') inputs = [`CASE WHEN ${exists(value)} THEN true END`];
    else if (op === 'COUNT_DISTINCT') inputs = typesOf(value).map((type) => value[type] as string);
    else inputs = [asNumber(value)];

    const condition = filters && filterSql(this.relation, filters, filter_combination);
    return inputs.map((input) => {
      const sql = condition ? `CASE WHEN ${condition} THEN ${input} END` : input;
      const alias = this.#baseColumns.get(sql) ?? `x${this.#baseColumns.size}`;
      this.#baseColumns.set(sql, alias);
      return alias;
    });
  }
}
