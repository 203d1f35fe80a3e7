import { printable, printableLines } from './terminal.js';

const MAX_CELL_LENGTH = 120;
const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;
const PROGRESS_EVERY_MS = { terminal: 100, log: 2000 };

export type Cell = string | number | boolean | null | undefined;

/** JSON leaves some control characters raw; as escapes they mean the same to a parser and nothing to a terminal. */
export function printJson(value: unknown): void {
  console.log(printableLines(JSON.stringify(value, null, 2)));
}

function textOf(cell: Cell): string {
  if (typeof cell === 'number')
    return String(Math.abs(cell) < 1 ? Number(cell.toPrecision(3)) : Number(cell.toFixed(3)));
  const characters = [...printable(String(cell ?? '-'))];
  return characters.slice(0, MAX_CELL_LENGTH).join('') + (characters.length > MAX_CELL_LENGTH ? '…' : '');
}

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '')].reduce(
    (width, character) => width + (WIDE.test(character) ? 2 : 1),
    0,
  );
}

/** Columns of numbers are aligned to the right. */
export function tableLines(header: string[], rows: Cell[][]): string[] {
  const lines = [header, ...rows].map((row) => row.map(textOf));
  const columns = header.map((_, index) => ({
    width: lines.reduce((widest, line) => Math.max(widest, widthOf(line[index] ?? '')), 0),
    numeric: rows.every((row) => row[index] === '' || typeof (row[index] ?? 0) === 'number'),
  }));
  const padded = lines.map((line) =>
    columns.map(({ width, numeric }, index) => {
      const text = line[index] ?? '';
      const padding = ' '.repeat(width - widthOf(text));
      return numeric ? padding + text : text + padding;
    }),
  );
  return padded.map((cells) => cells.join('  ').trimEnd());
}

export function printTable(header: string[], rows: Cell[][]): void {
  console.log(tableLines(header, rows).join('\n'));
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** On standard error: one line that is redrawn on a terminal, and a line now and then in a log. */
export class Progress {
  readonly #terminal = process.stderr.isTTY;
  #shownAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly verb: string) {}

  update(events: number, total?: number): void {
    if (performance.now() - this.#shownAt < PROGRESS_EVERY_MS[this.#terminal ? 'terminal' : 'log']) return;
    this.#shownAt = performance.now();
    const text = `${this.verb}: ${countOf(events, 'event')}${total ? ` (${Math.floor((100 * events) / total)}%)` : ''}`;
    process.stderr.write(this.#terminal ? `\r\x1b[K${text}` : `${text}\n`);
  }

  clear(): void {
    if (this.#terminal) process.stderr.write('\r\x1b[K');
  }
}
