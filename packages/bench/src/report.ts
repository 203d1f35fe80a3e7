import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { resolve } from 'node:path';

export function hardware(): string {
  const cores = cpus();
  return `${cores.length} cores of ${cores[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
}

export function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Prints a benchmark's page. With `--write`, also stores it as docs/benchmarks/NAME.md. */
export function publish(name: string, markdown: string): void {
  console.log(markdown);
  if (!process.argv.includes('--write')) return;
  const folder = resolve(__dirname, '../../../docs/benchmarks');
  mkdirSync(folder, { recursive: true });
  writeFileSync(resolve(folder, `${name}.md`), `${markdown.trim()}\n`);
}
