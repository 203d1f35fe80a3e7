import { setFlagsFromString } from 'node:v8';
import type { Relay, RelayOptions, RelayStats } from '@waggle/relay';
import type { Command } from 'commander';
import { parsePort } from '../arguments.js';
import { printableLines } from '../terminal.js';

function log(message: string): void {
  console.error(`waggle relay: ${printableLines(message)}`);
}

function exitWith({ received, sent, sampledOut, dropped, pending }: RelayStats): never {
  log(
    `stopped: ${received} events received, ${sent} sent, ${sampledOut} sampled out, ${dropped + pending} lost`,
  );
  process.exit(pending > 0 ? 1 : 0);
}

function handleSignals(relay: Relay): void {
  let isStopping = false;
  const stop = () => {
    if (isStopping) exitWith(relay.stats());
    isStopping = true;
    log(`sending what is held (${relay.stats().pending} events); a second signal gives up on it`);
    void relay.close().then(exitWith);
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);
  process.on('SIGHUP', () => relay.reload());
}

async function run(options: RelayOptions): Promise<void> {
  // Left alone, V8 lets garbage grow to four times the live heap, which no cap on live data could offset.
  setFlagsFromString('--heap-growing-percent=50');
  const { startRelay } = require('@waggle/relay') as typeof import('@waggle/relay');
  const relay = await startRelay({ ...options, log });
  handleSignals(relay);
  console.log(`waggle relay: listening on ${relay.url}`);
}

export function register(program: Command): void {
  program
    .command('relay')
    .description("sample whole traces from several services by Refinery's rules")
    .requiredOption('--rules <file>', 'a Refinery rules file, reloaded when it changes')
    .option('--upstream <url>', 'where kept events go (default: Network.HoneycombAPI in --config)')
    .option('--port <number>', 'the port to listen on; 0 picks a free one (default: 8080)', parsePort)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--config <file>', "Refinery's config.yaml")
    .option('--max-memory <size>', 'the memory cap, such as 1GiB (default: 512MiB)')
    .option('--dry-run', 'send everything, marked with what the rules would do')
    .action(run);
}
