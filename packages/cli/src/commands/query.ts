import { setTimeout as sleep } from 'node:timers/promises';
import { ALL_DATASETS, type QueryData, type QuerySpec, type Row } from '@waggle/hive/internal';
import type { Command } from 'commander';
import { parseDuration, parseMoment, parseNumber, repeated } from '../arguments.js';
import { apiPath, Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { type QueryFlags, specOf } from '../hive/query-flags.js';
import { type Cell, printJson, printTable } from '../output.js';

const POLL_MS = 500;
const PATIENCE_MS = 120_000;
const BARS = '▁▂▃▄▅▆▇█';

type Flags = ConnectionOptions & QueryFlags & { dataset: string; series?: boolean; json?: boolean };

interface Result {
  id: string;
  complete: boolean;
  query?: QuerySpec;
  data?: QueryData;
}

async function run(client: Client, dataset: string, spec: QuerySpec, series: boolean): Promise<Result> {
  const { id } = await client.json<{ id: string }>('POST', apiPath('queries', dataset), spec);
  let result = await client.json<Result>('POST', apiPath('query_results', dataset), {
    query_id: id,
    disable_series: !series,
  });
  for (let waited = 0; !(result.complete && result.data); waited += POLL_MS) {
    if (waited >= PATIENCE_MS) throw new Error(`the query did not finish within ${PATIENCE_MS / 1000} s`);
    await sleep(POLL_MS);
    result = await client.json<Result>('GET', apiPath('query_results', dataset, result.id));
  }
  return result;
}

function cellOf(value: Row[string] | undefined): Cell {
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value.counts)) return JSON.stringify(value);
  const { min, step, counts } = value;
  const most = Math.max(...counts);
  const bars = counts.map((count) => (count > 0 ? BARS[Math.ceil((count / most) * BARS.length) - 1] : ' '));
  return most > 0 ? `${min} ${bars.join('')} ${Number((min + step * counts.length).toPrecision(12))}` : null;
}

function printRows(rows: { time?: string; data: Row }[], breakdowns: string[]): void {
  const names = [...new Set([...breakdowns, ...rows.flatMap(({ data }) => Object.keys(data))])];
  const timed = rows[0]?.time !== undefined;
  const cells = rows.map(({ time, data }) => [
    ...(timed ? [time] : []),
    ...names.map((name) => {
      const value = Object.hasOwn(data, name) ? data[name] : null;
      // A table rounds numbers, which could give two groups one label.
      return typeof value === 'number' && breakdowns.includes(name) ? String(value) : cellOf(value);
    }),
  ]);
  if (rows.length > 0) printTable([...(timed ? ['time'] : []), ...names], cells);
  else console.error('No events match in this time range; --since widens it.');
}

async function query(flags: Flags): Promise<void> {
  const spec = specOf(flags);
  const result = await run(new Client(flags), flags.dataset, spec, flags.series === true);
  if (flags.json) return printJson(result);
  const part = flags.series ? 'series' : 'results';
  printRows(result.data?.[part] ?? [], spec.breakdowns ?? []);
  if (result.data?.comparison) {
    console.log(`\n${spec.compare_time_offset_seconds} seconds earlier:`);
    printRows(result.data.comparison[part], spec.breakdowns ?? []);
  }
  if (spec.limit === undefined && result.data?.results.length === result.query?.limit) {
    console.error(`Only the first ${result.query?.limit} groups are shown.`);
  }
}

export function register(program: Command): void {
  withConnection(program.command('query'))
    .description('run a query, and print a table')
    .option('-d, --dataset <name>', 'the dataset to query', ALL_DATASETS)
    .option('-c, --calc <calculation>', "such as 'P99(duration_ms)'; repeatable (default: COUNT)", repeated)
    .option('-w, --where <filter>', "such as 'duration_ms > 100' or 'error exists'; repeatable", repeated)
    .option('--any', 'match any filter, and not all of them')
    .option('-b, --by <column>', 'break down by this column; repeatable', repeated)
    .option('-o, --order <order>', "such as 'COUNT desc'; repeatable", repeated)
    .option('--having <comparison>', "such as 'COUNT > 10'; repeatable", repeated)
    .option('--field <name=expression>', 'a derived column for this query; repeatable', repeated)
    .option('--limit <groups>', 'the most groups to give', parseNumber)
    .option('--since <time>', 'the length of the range, such as 15m or 7d (default: 2h)', parseDuration)
    .option('--start <moment>', 'the start of the range', parseMoment)
    .option('--end <moment>', 'the end of the range', parseMoment)
    .option('--series', 'give a row for each time bucket')
    .option('--granularity <time>', 'the width of a bucket', parseDuration)
    .option('--spec <json|file>', 'a whole query specification; - is standard input')
    .option('--json', "print the API's answer")
    .action(query);
}
