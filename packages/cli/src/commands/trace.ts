import { type Trace, toExported } from '@waggle/hive/internal';
import type { Command } from 'commander';
import { Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { printJson } from '../output.js';

async function showTrace(traceId: string, options: ConnectionOptions & { json?: boolean }): Promise<void> {
  const trace = await new Client(options).json<Trace>('POST', '/api/trace', { traceId });
  if (trace.truncated)
    console.error(`The trace is too large; these are its first ${trace.events.length} events.`);
  if (options.json) return printJson(trace.events.map(toExported));
  const core: typeof import('@waggle/core/internal') = require('@waggle/core/internal');
  const { drawWaterfall } = core.loadWaterfall();
  const { columns, isTTY } = process.stdout;
  const events = trace.events.map(({ dataset, time, fields }) => ({
    time,
    fields: { service_name: dataset, ...fields },
  }));
  console.log(drawWaterfall(events, { columns, colors: isTTY && process.stdout.hasColors() }).trimEnd());
}

export function register(program: Command): void {
  withConnection(program.command('trace'))
    .description('draw a trace from the hive as a waterfall')
    .argument('<id>', "the trace's id")
    .option('--json', 'print its events, with all their fields')
    .action(showTrace);
}
