import { createWriteStream, existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { ALL_DATASETS } from '@waggle/hive/internal';
import type { Command } from 'commander';
import { parseDuration, parseMoment } from '../arguments.js';
import { Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { countOf, Progress } from '../output.js';
import { printable } from '../terminal.js';

interface Flags extends ConnectionOptions {
  dataset: string;
  since?: number;
  start?: number;
  end?: number;
}

/** A failed export must not replace a good one, so a file is written beside its place and then moved there. */
async function writeTo(path: string, text: AsyncIterable<string>): Promise<void> {
  if (path === '-') return pipeline(text, process.stdout, { end: false });
  if (existsSync(path) && !statSync(path).isFile()) return pipeline(text, createWriteStream(path));
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  try {
    await pipeline(text, createWriteStream(partial));
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

async function exportEvents(
  path: string,
  { dataset, since, start, end, ...connection }: Flags,
): Promise<void> {
  if (since !== undefined && start !== undefined) throw new Error('give --since or --start, not both');
  const from = since === undefined ? start : (end ?? Date.now() / 1000) - since;
  const range = { startTime: from && from * 1000, endTime: end && end * 1000 };
  const response = await new Client(connection).request(
    'POST',
    '/api/export',
    JSON.stringify({ dataset, ...range }),
  );
  const total = Number(response.headers.get('x-event-count'));
  // On a terminal, progress would be drawn over the events.
  const progress = path === '-' && process.stdout.isTTY ? undefined : new Progress('exporting');
  let events = 0;

  async function* text(): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    try {
      for await (const chunk of response.body ?? []) {
        const lines = decoder.decode(chunk, { stream: true }).split('\n');
        events += lines.length - 1;
        progress?.update(events, total);
        // Such characters occur only within JSON strings, where an escape means the same.
        yield lines.map(printable).join('\n');
      }
    } catch (error) {
      throw new Error(
        `the export broke off after ${events} of ${countOf(total, 'event')} (${(error as Error).message})`,
      );
    }
  }

  await writeTo(path, text()).finally(() => progress?.clear());
  console.error(`exported ${countOf(events, 'event')}`);
}

export function register(program: Command): void {
  withConnection(program.command('export'))
    .description("write the hive's events as JSON Lines")
    .argument('[file]', 'where to write; - is standard output', '-')
    .option('--dataset <name>', 'only this dataset', ALL_DATASETS)
    .option('--since <time>', 'only the last 15m, 2h, 7d…', parseDuration)
    .option('--start <moment>', 'only events from this time on', parseMoment)
    .option('--end <moment>', 'only events before this time', parseMoment)
    .action(exportEvents);
}
