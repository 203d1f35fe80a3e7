import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { printableLines } from './terminal.js';

const program = new Command('waggle')
  .description('Tail sampling and a local backend for traces')
  .version(require('../package.json').version);

// Each file in commands/ adds one command, and loads its package only when that command runs.
const commandsFolder = join(__dirname, 'commands');
for (const file of readdirSync(commandsFolder).filter((name) => name.endsWith('.js'))) {
  require(join(commandsFolder, file)).register(program);
}

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`waggle: ${printableLines(message)}`);
  process.exitCode = 1;
});
