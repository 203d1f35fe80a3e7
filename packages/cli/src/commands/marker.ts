import { ALL_DATASETS, type Marker } from '@waggle/hive/internal';
import type { Command } from 'commander';
import { parseMoment } from '../arguments.js';
import { apiPath, Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { printJson, printTable } from '../output.js';

interface Flags extends ConnectionOptions {
  dataset: string;
  type?: string;
  url?: string;
  start?: number;
  end?: number;
  list?: boolean;
  delete?: string;
  json?: boolean;
}

const timeOf = (seconds: number | undefined): string | undefined =>
  seconds ? new Date(seconds * 1000).toISOString().replace('.000', '') : undefined;

async function marker(message: string | undefined, flags: Flags): Promise<void> {
  const { dataset, type, url, start, end } = flags;
  if ([message, flags.list, flags.delete].filter((each) => each !== undefined).length !== 1) {
    throw new Error('give a message to add a marker, or --list, or --delete with an id');
  }
  const client = new Client(flags);
  let answer: Marker | Marker[];
  if (flags.list) answer = await client.json<Marker[]>('GET', apiPath('markers', dataset));
  else if (flags.delete !== undefined)
    answer = await client.json<Marker>('DELETE', apiPath('markers', dataset, flags.delete));
  else {
    const start_time = start ?? end;
    answer = await client.json<Marker>('POST', apiPath('markers', dataset), {
      message,
      type,
      url,
      start_time,
      end_time: end,
    });
  }
  if (flags.json) return printJson(answer);
  const rows = [answer ?? []]
    .flat()
    .map((each) => [
      each.id,
      timeOf(each.start_time),
      timeOf(each.end_time),
      each.type,
      each.message,
      each.url,
    ]);
  printTable(['id', 'start', 'end', 'type', 'message', 'url'], rows);
}

export function register(program: Command): void {
  withConnection(program.command('marker'))
    .description('mark a deploy or another moment on the graphs')
    .argument('[message]', 'what happened')
    .option('-d, --dataset <name>', 'the dataset to mark', ALL_DATASETS)
    .option('--type <type>', 'such as deploy; markers of one type share a colour')
    .option('--url <url>', 'a link, to a build for instance')
    .option('--start <moment>', 'when it happened (default: now)', parseMoment)
    .option('--end <moment>', 'when it ended', parseMoment)
    .option('--list', "list the dataset's markers")
    .option('--delete <id>', 'delete a marker')
    .option('--json', "print the API's answer")
    .action(marker);
}
