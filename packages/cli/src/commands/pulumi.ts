import type { EventLog } from '@waggle/pulumi/internal';
import type { Command } from 'commander';
import { Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { readJsonLines } from '../json-lines.js';

const RETRY_FOR_MS = 3000;

interface Flags extends ConnectionOptions {
  dataset: string;
  name?: string;
}

async function readLog(file: string): Promise<EventLog> {
  const log = new (await import('@waggle/pulumi/internal')).EventLog();
  for await (const { line, value } of readJsonLines(file)) {
    try {
      log.add(value);
    } catch (error) {
      throw new Error(`${file}:${line}: ${(error as Error).message}`);
    }
  }
  if (log.isEmpty) throw new Error(`${file}: the log has no events`);
  return log;
}

async function sendLog(file: string, flags: Flags): Promise<void> {
  const { url } = new Client(flags);
  const log = await readLog(file);

  // The SDK would fall back to it, and send a Honeycomb key to whichever host was named.
  delete process.env.HONEYCOMB_WRITEKEY;
  const configure: typeof import('@waggle/core') = require('@waggle/core');
  const beeline = configure({
    apiHost: url,
    writeKey: flags.key,
    dataset: flags.dataset,
    protocol: 'events',
    sampleRate: 1,
    maxRetryTime: RETRY_FOR_MS,
    disableInstrumentation: true,
  });
  const { traceId, start } = log.send(flags.name);
  await beeline.flush();

  const { submitted, sent, droppedByReason } = beeline.stats();
  if (sent < submitted) {
    const reasons = Object.keys(droppedByReason).join(', ') || 'no answer';
    throw new Error(`${submitted - sent} of ${submitted} events were not delivered to ${url} (${reasons})`);
  }
  console.log(`Sent trace ${traceId}: ${sent} events, starting at ${new Date(start).toISOString()}`);
}

export function register(program: Command): void {
  withConnection(program.command('pulumi'))
    .description("send a saved log of Pulumi's engine events as a trace, with its own timestamps")
    .argument('<events>', 'a JSON Lines file, or - for standard input')
    .option('--dataset <name>', 'the dataset', 'pulumi')
    .option('--name <name>', "the root span's name (default: up, preview, refresh or destroy, from the log)")
    .action(sendLog);
}
