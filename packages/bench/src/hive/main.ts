import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type App, startScript } from 'waggle-testkit';
import { hardware, publish, table } from '../report.js';
import { percentile, type Sent, sendAll } from './load.js';
import { CASES, type Case, compare, hiveQuery, TypedTables } from './queries.js';
import { ROUTES, sampledSpans, spans, toBodies } from './workload.js';

const QUICK = process.argv.includes('--quick');
const SIZES = QUICK ? [100_000] : [100_000, 1_000_000];
const FURTHER_EVENTS = QUICK ? 30_000 : 100_000;
const ROUNDS = QUICK ? 7 : 15;
const FILLS = QUICK ? 1 : 5;
const LARGE = { events: 1000, connections: 4 };
const SMALL = { events: 50, connections: 10 };
const MOST_QUERY_RATIO = 2;
const LEAST_INGEST_RATIO = 0.2;
/** Ingest counts as stalled when a batch waits this long. */
const STALL_MS = 2000;
const WAGGLE = join(dirname(require.resolve('@waggle/cli/package.json')), 'bin', 'waggle.js');

const rows = { queries: [] as string[][], ingest: [] as string[][], stalls: [] as string[][] };
const misses: string[] = [];
const whole = (number: number): string => Math.round(number).toLocaleString('en-US');

function verdict(met: boolean, what: string, size: number): string {
  if (!met) misses.push(`${what}, at ${whole(size)} events`);
  return met ? 'met' : '**missed**';
}

async function urlOf(app: App): Promise<string> {
  return (await app.waitForOutput(/(http:\S+)\n/))[1] as string;
}

function startHive(data: string): App {
  return startScript([WAGGLE, 'serve', '--port', '0', '--data', data], { cwd: dirname(data) });
}

interface IngestRun {
  parsed: Sent;
  stored: Sent;
}

async function runIngest(hive: string, bodies: Buffer[], shape: typeof LARGE): Promise<IngestRun> {
  const parser = startScript([join(__dirname, 'parse-only.js')], { cwd: __dirname });
  const parsed = await sendAll(await urlOf(parser), bodies, shape.connections).finally(() => parser.stop());
  return { parsed, stored: await sendAll(`${hive}/1/batch/plain`, bodies, shape.connections) };
}

/** Whole runs, since in short turns the hive's background writes would fall in the yardstick's time. */
async function fillSpareStores(folder: string, bodies: Buffer[]): Promise<IngestRun[]> {
  const runs: IngestRun[] = [];
  while (runs.length < FILLS - 1) {
    const server = startHive(join(folder, `spare-${runs.length}`));
    runs.push(await runIngest(await urlOf(server), bodies, LARGE).finally(() => server.stop()));
  }
  return runs;
}

function reportIngest(size: number, shape: typeof LARGE, runs: IngestRun[]): void {
  const stored = Math.max(...runs.map((run) => run.stored.perSecond));
  const parsed = Math.max(...runs.map((run) => run.parsed.perSecond));
  const batches = `${whole(shape.events)} events, ${shape.connections} at once`;
  const met = verdict(stored / parsed >= LEAST_INGEST_RATIO, `ingest in batches of ${shape.events}`, size);
  rows.ingest.push([whole(size), batches, whole(stored), whole(parsed), (stored / parsed).toFixed(2), met]);
}

async function ingestUnderQueries(size: number, hive: string, quiet: Sent): Promise<void> {
  const bodies = toBodies(spans(FURTHER_EVENTS), SMALL.events);
  const query = await hiveQuery(hive, CASES[1] as Case);
  let sending = true;
  let answered = 0;
  const askers = Array.from({ length: 4 }, async () => {
    for (; sending; answered++) await query();
  });
  const busy = await sendAll(`${hive}/1/batch/plain`, bodies, SMALL.connections);
  sending = false;
  await Promise.all(askers);
  const waits = ({ waitsMs }: Sent): string =>
    [0.5, 0.99, 1].map((each) => whole(percentile(waitsMs, each))).join(' / ');
  const met = verdict(percentile(busy.waitsMs, 1) < STALL_MS, 'ingest during queries', size);
  rows.stalls.push([whole(size), whole(answered), whole(busy.perSecond), waits(quiet), waits(busy), met]);
}

async function measure(size: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'waggle-bench-hive-'));
  const tables = await TypedTables.open(join(folder, 'typed.duckdb'));
  const plain = await tables.fill('plain', (add) => toBodies(spans(size), LARGE.events, add));
  const sampled = await tables.fill('sampled', (add) => toBodies(sampledSpans(size), LARGE.events, add));
  const fills = await fillSpareStores(folder, plain);
  const server = startHive(join(folder, 'hive'));
  try {
    const hive = await urlOf(server);
    reportIngest(size, LARGE, [...fills, await runIngest(hive, plain.splice(0), LARGE)]);
    await sendAll(`${hive}/1/batch/sampled`, sampled.splice(0), LARGE.connections);
    for (const which of CASES) {
      const times = await compare(hive, tables, which, ROUNDS);
      const ratio = times.hive / times.sql;
      const met = verdict(ratio <= MOST_QUERY_RATIO, which.name, size);
      rows.queries.push([
        whole(size),
        which.name,
        times.hive.toFixed(1),
        times.sql.toFixed(1),
        ratio.toFixed(2),
        met,
      ]);
    }
    const quiet = await runIngest(hive, toBodies(spans(FURTHER_EVENTS), SMALL.events), SMALL);
    reportIngest(size, SMALL, [quiet]);
    await ingestUnderQueries(size, hive, quiet.stored);
  } finally {
    await server.stop();
    tables.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function page(): string {
  return `# The hive's speed

Written by \`node packages/bench/dist/hive/main.js${QUICK ? ' --quick' : ''} --write\` on ${hardware()}, with Node ${process.version}.
The sender, the hive and the yardsticks share those cores.

${misses.length > 0 ? `Targets missed: ${misses.join('; ')}.` : 'Every target was met.'}

The events are synthetic traces of an Express service: four spans each, of 16 to 27 fields, over ${ROUTES} routes and two hours.

## Queries

Target: at most ${MOST_QUERY_RATIO} times the time of hand-written DuckDB SQL over typed columns of the same data.
The hive's time is a whole \`POST /1/query_results\` for a saved query, HTTP and JSON included; it caches no results.
The SQL runs in the benchmark's own process. Each figure is the median of ${ROUNDS} alternating runs, and the benchmark
checks that both give the same P99s. The events at mixed sample rates have only the two fields that the query reads.

${table(['Events', 'Query', 'Hive, ms', 'SQL, ms', 'Ratio', 'Target'], rows.queries)}

## Ingest

Target: at least ${LEAST_INGEST_RATIO} of the rate of a server that only parses JSON and acknowledges. The hive syncs to disk
before it acknowledges. The large batches fill a new store to its size, and each side's figure is its best of ${FILLS} alternating
runs. The small ones, libhoney's default, then add ${whole(FURTHER_EVENTS)} events in one run. Nothing is compressed.

${table(['Events', 'Batches', 'Hive, events/s', 'Parse only, events/s', 'Ratio', 'Target'], rows.ingest)}

## Ingest during queries

Four clients repeat the query with a series, without a pause, while ${whole(FURTHER_EVENTS)} more events arrive in small batches.
Target: no batch waits ${whole(STALL_MS)} ms. Waits are the median, the 99th percentile and the longest, in milliseconds.

${table(['Events', 'Queries answered', 'Events/s', 'Waits without queries', 'Waits with queries', 'Target'], rows.stalls)}
`;
}

async function main(): Promise<void> {
  for (const size of SIZES) await measure(size);
  publish('hive', page());
}

void main();
