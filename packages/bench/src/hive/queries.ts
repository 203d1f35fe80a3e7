import { deepStrictEqual } from 'node:assert';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { percentile, post } from './load.js';
import { END_SECONDS, type Event, RANGE_SECONDS } from './workload.js';

const IN_RANGE = `time >= ${(END_SECONDS - RANGE_SECONDS) * 1000} AND time < ${END_SECONDS * 1000}`;
const BY_ROUTE = `SELECT route, quantile_disc(duration_ms, 0.99) AS p99 FROM plain WHERE ${IN_RANGE} GROUP BY route ORDER BY p99 DESC, route`;
const BY_MINUTE = `SELECT route, time // 60000, quantile_disc(duration_ms, 0.99) FROM plain WHERE ${IN_RANGE} GROUP BY ALL`;
const WEIGHTED = `SELECT route, min(duration_ms) FILTER (running * 100 >= whole * 99) AS p99 FROM (
    SELECT route, duration_ms, sum(rate) OVER (PARTITION BY route) AS whole,
      sum(rate) OVER (PARTITION BY route ORDER BY duration_ms ROWS UNBOUNDED PRECEDING) AS running
    FROM sampled WHERE ${IN_RANGE}) GROUP BY route ORDER BY p99 DESC, route`;

export const CASES = [
  { name: 'P99 by route', dataset: 'plain', series: false, sql: [BY_ROUTE] },
  {
    name: 'P99 by route, with a series by minute',
    dataset: 'plain',
    series: true,
    sql: [BY_ROUTE, BY_MINUTE],
  },
  { name: 'P99 by route, at mixed sample rates', dataset: 'sampled', series: false, sql: [WEIGHTED] },
];

export type Case = (typeof CASES)[number];

/** The same events in typed columns, in a DuckDB file of the benchmark's own. */
export class TypedTables {
  private constructor(
    private readonly instance: DuckDBInstance,
    readonly connection: DuckDBConnection,
  ) {}

  static async open(path: string): Promise<TypedTables> {
    const instance = await DuckDBInstance.create(path, { autoinstall_known_extensions: 'false' });
    return new TypedTables(instance, await instance.connect());
  }

  /** Makes a table of the events that `produce` passes on. */
  async fill<T>(table: string, produce: (add: (event: Event) => void) => T): Promise<T> {
    await this.connection.run(
      `CREATE TABLE ${table} (time BIGINT, rate INTEGER, route VARCHAR, duration_ms DOUBLE)`,
    );
    const appender = await this.connection.createAppender(table);
    const result = produce(({ time, samplerate, data }) => {
      appender.appendBigInt(BigInt(time));
      appender.appendInteger(samplerate);
      appender.appendVarchar(String(data.route));
      appender.appendDouble(Number(data.duration_ms));
      appender.endRow();
    });
    appender.closeSync();
    await this.connection.run('CHECKPOINT');
    return result;
  }

  close(): void {
    this.connection.closeSync();
    this.instance.closeSync();
  }
}

/** Saves the query, and gives a function that runs it afresh and returns its routes and P99s. */
export async function hiveQuery(url: string, { dataset, series }: Case): Promise<() => Promise<unknown[][]>> {
  const spec = {
    calculations: [{ op: 'P99', column: 'duration_ms' }],
    breakdowns: ['route'],
    end_time: END_SECONDS,
    time_range: RANGE_SECONDS,
    granularity: 60,
  };
  const { id } = JSON.parse(await post(`${url}/1/queries/${dataset}`, JSON.stringify(spec)));
  return async () => {
    const reply = await post(
      `${url}/1/query_results/${dataset}`,
      JSON.stringify({ query_id: id, disable_series: !series }),
    );
    return JSON.parse(reply).data.results.map(({ data }: { data: object }) => Object.values(data));
  };
}

/** Median milliseconds. The two take turns, and must give the same answer. */
export async function compare(
  url: string,
  tables: TypedTables,
  which: Case,
  rounds: number,
): Promise<{ hive: number; sql: number }> {
  async function byHand(): Promise<unknown[][] | undefined> {
    const answers = [];
    for (const sql of which.sql) answers.push((await tables.connection.runAndReadAll(sql)).getRows());
    return answers[0];
  }
  const runs = { hive: await hiveQuery(url, which), sql: byHand };
  deepStrictEqual(await runs.hive(), await runs.sql());
  const times = { hive: [] as number[], sql: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const side of ['hive', 'sql'] as const) {
      const started = performance.now();
      await runs[side]();
      times[side].push(performance.now() - started);
    }
  }
  return { hive: percentile(times.hive, 0.5), sql: percentile(times.sql, 0.5) };
}
