import type { Command } from 'commander';
import { Client, type ConnectionOptions, withConnection } from '../hive/client.js';
import { countEvents, eventLines, Importer } from '../hive/importer.js';
import { countOf, Progress } from '../output.js';
import { printable } from '../terminal.js';

const REFUSALS_SHOWN = 20;

async function importFiles(
  paths: string[],
  options: ConnectionOptions & { dataset?: string },
): Promise<void> {
  const progress = new Progress('importing');
  const importer = new Importer(new Client(options), (place, reason) => {
    if (importer.refused > REFUSALS_SHOWN) return;
    progress.clear();
    console.error(printable(`${place}: refused: ${reason}`));
  });
  const total = await countEvents(paths, options.dataset);
  try {
    progress.update(0, total);
    for (const path of paths) {
      for await (const line of eventLines(path, options.dataset)) {
        if (await importer.add(line)) progress.update(importer.stored + importer.refused, total);
      }
    }
    await importer.flush();
  } finally {
    progress.clear();
    console.error(`imported ${countOf(importer.stored, 'event')}`);
  }
  if (importer.refused > 0) throw new Error(`${countOf(importer.refused, 'event')} refused`);
}

export function register(program: Command): void {
  withConnection(program.command('import'))
    .description('send events from JSON Lines files to the hive')
    .argument('<files...>', 'as `waggle export` writes them; - is standard input')
    .option('--dataset <name>', 'put every event here, whatever its line says')
    .action(importFiles);
}
