import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isObject, readJsonLines } from '../json-lines.js';
import { apiPath, type Client, RefusedError } from './client.js';

const BATCH_CHARACTERS = 1_000_000;
const ATTEMPTS_WHEN_BUSY = 10;
const PAUSE_WHEN_BUSY_MS = 1000;

interface Line {
  /** `FILE:LINE`. */
  place: string;
  dataset: string;
  json: string;
}

/** `dataset`, when given, wins over each line's own. */
export async function* eventLines(path: string, dataset: string | undefined): AsyncGenerator<Line> {
  for await (const { line, value, text } of readJsonLines(path)) {
    const place = `${path}:${line}`;
    if (!isObject(value) || !isObject(value.data))
      throw new Error(`${place}: expected an event, with its fields in "data"`);
    const name = dataset ?? value.dataset;
    if (typeof name !== 'string' || name.trim() === '')
      throw new Error(`${place}: the event names no dataset; give --dataset`);
    yield { place, dataset: name, json: text };
  }
}

/** Reads the files through, so that a bad line is found before any is sent. Undefined if one is a pipe. */
export async function countEvents(paths: string[], dataset: string | undefined): Promise<number | undefined> {
  const files = paths.filter((path) => {
    const stats = path === '-' ? undefined : statSync(path);
    if (stats?.isDirectory()) throw new Error(`${path} is a folder; name the files in it`);
    return stats?.isFile();
  });
  let count = 0;
  for (const path of files) for await (const _ of eventLines(path, dataset)) count++;
  return files.length === paths.length ? count : undefined;
}

/** Sends lines in batches, and keeps count of what became of them. */
export class Importer {
  stored = 0;
  refused = 0;
  readonly #batches = new Map<string, Line[]>();
  #characters = 0;

  constructor(
    private readonly client: Client,
    private readonly onRefusal: (place: string, reason: string) => void,
  ) {}

  /** True when it has just sent a batch. */
  async add(line: Line): Promise<boolean> {
    const full = this.#characters + line.json.length > BATCH_CHARACTERS;
    if (full) await this.flush();
    const batch = this.#batches.get(line.dataset) ?? [];
    this.#batches.set(line.dataset, batch);
    batch.push(line);
    this.#characters += line.json.length;
    return full;
  }

  async flush(): Promise<void> {
    for (const [dataset, lines] of this.#batches) {
      const outcomes = await this.#send(dataset, lines);
      for (const [index, { place }] of lines.entries()) {
        const { status, error } = outcomes[index] ?? {};
        this[status === 202 ? 'stored' : 'refused']++;
        if (status !== 202) this.onRefusal(place, error ?? `status ${status}`);
      }
    }
    this.#batches.clear();
    this.#characters = 0;
  }

  async #send(dataset: string, lines: Line[]): Promise<{ status?: number; error?: string }[]> {
    const body = `[${lines.map(({ json }) => json).join(',')}]`;
    for (let attempt = 1; ; attempt++) {
      try {
        const response = await this.client.request('POST', apiPath('batch', dataset), body);
        return (await response.json()) as [];
      } catch (error) {
        const status = error instanceof RefusedError ? error.status : 0;
        if (status === 400 || status === 413)
          return lines.map(() => ({ status, error: (error as Error).message }));
        // Only these two say that nothing was stored; after any other failure a retry could store it twice.
        if ((status !== 429 && status !== 503) || attempt === ATTEMPTS_WHEN_BUSY) throw error;
        await sleep(PAUSE_WHEN_BUSY_MS);
      }
    }
  }
}
