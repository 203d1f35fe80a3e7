import { type Command, Option } from 'commander';
import { parseDuration, parsePort, repeated } from '../arguments.js';

interface Flags {
  port?: number;
  host?: string;
  data?: string;
  key?: string;
  allowOrigin?: string[];
  retention?: number;
}

const parseDays = (text: string): number =>
  text === 'forever' ? Number.POSITIVE_INFINITY : parseDuration(text) / 86_400;

async function serve({ port, host, data, key, allowOrigin, retention }: Flags): Promise<void> {
  const { startHive } = require('@waggle/hive') as typeof import('@waggle/hive');
  const hive = await startHive({
    port,
    host,
    data,
    key,
    allowedOrigins: allowOrigin,
    retentionDays: retention,
  });
  // A terminal and npm may each send the signal, so a second one changes nothing.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  console.log(`waggle hive: listening on ${hive.url}`);
  await stopped;
  await hive.close();
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the hive: a local backend that stores, shows and queries traces')
    .option('--port <number>', 'the port to listen on; 0 picks a free one (default: 8421)', parsePort)
    .option('--data <folder>', 'where events are stored (default: .waggle)')
    .option('--host <address>', 'the address to listen on; any but loopback needs a key (default: 127.0.0.1)')
    .addOption(new Option('--key <key>', 'require this key for sending and reading').env('WAGGLE_KEY'))
    .option('--allow-origin <origin>', 'let pages from this origin send events; repeatable', repeated)
    .option(
      '--retention <time>',
      'how long events are kept after they arrive, or "forever" (default: 60d)',
      parseDays,
    )
    .action(serve);
}
