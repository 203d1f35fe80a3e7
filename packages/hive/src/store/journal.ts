import { type FileHandle, open, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Warn } from '../errors.js';
import type { JournalEvent } from './format.js';

const FILE_NAME = /^journal-(\d+)\.jsonl$/;
const NEWLINE = 0x0a;
const LINE_START = Buffer.of(NEWLINE);

/** Without this, a power cut could keep a new file's content and lose its name. Windows has no such call. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

function* linesOf(content: Buffer): Generator<{ text: string; isLast: boolean }> {
  for (let start = 0; start < content.length; ) {
    const found = content.indexOf(NEWLINE, start);
    const end = found < 0 ? content.length : found;
    if (end > start) yield { text: content.toString('utf8', start, end), isLast: found < 0 };
    start = end + 1;
  }
}

/**
 * The files in which events wait for their tables. A DuckDB commit costs milliseconds however small it is,
 * and pauses for checkpoints; a line in a file costs one synced write. Writes and seals must take turns.
 */
export class Journal {
  #file: FileHandle | undefined;

  private constructor(
    private readonly folder: string,
    /** The files on disk. */
    private numbers: number[],
    private current: number,
  ) {}

  /** Also gives the events of the files after `folded`: those that a killed hive left behind. */
  static async open(
    folder: string,
    folded: number,
    warn: Warn,
  ): Promise<{ journal: Journal; left: JournalEvent[] }> {
    const numbers = (await readdir(folder))
      .flatMap((name) => FILE_NAME.exec(name)?.[1] ?? [])
      .map(Number)
      .sort((a, b) => a - b);
    const journal = new Journal(folder, numbers, Math.max(folded, numbers.at(-1) ?? 0) + 1);
    await journal.discard(folded);
    const requests: JournalEvent[][] = [];
    for (const path of journal.numbers.map((number) => journal.#path(number))) {
      for (const { text, isLast } of linesOf(await readFile(path))) {
        try {
          requests.push(JSON.parse(text));
        } catch {
          // A last line that was cut short was never acknowledged.
          if (!isLast) warn(`A damaged line of ${path} was skipped.`);
        }
      }
    }
    return { journal, left: requests.flat() };
  }

  /** Resolves once the lines are on disk. Each starts with its newline, so that a failed write spoils no other. */
  async write(lines: Buffer[]): Promise<void> {
    if (!this.#file) {
      const file = await open(this.#path(this.current), 'as', 0o600);
      this.numbers.push(this.current);
      this.#file = file;
      await syncFolder(this.folder);
    }
    const bytes = Buffer.concat(lines.flatMap((line) => [LINE_START, line]));
    for (let done = 0; done < bytes.length; ) done += (await this.#file.write(bytes, done)).bytesWritten;
  }

  /** Ends the current file, and gives its number. */
  async seal(): Promise<number> {
    const file = this.#file;
    this.#file = undefined;
    await file?.close();
    return this.current++;
  }

  async discard(upTo: number): Promise<void> {
    const done = this.numbers.filter((number) => number <= upTo);
    this.numbers = this.numbers.filter((number) => number > upTo);
    for (const number of done) await rm(this.#path(number), { force: true });
  }

  #path(number: number): string {
    return join(this.folder, `journal-${number}.jsonl`);
  }
}
