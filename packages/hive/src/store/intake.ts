import type { IngestEvent, Outcome } from '@waggle/ingest';
import { ALL_DATASETS } from '../api-types.js';
import { ApiError, messageOf, type Warn } from '../errors.js';
import { Turns } from '../turns.js';
import { slugOf } from './dataset.js';
import type { JournalEvent } from './format.js';
import type { Journal } from './journal.js';
import { addToBacklog, type Backlog } from './slice.js';
import type { Writer } from './writer.js';

const MAX_DATASETS = 500;
/** Sizes are in bytes of JSON. Past the second, senders wait for the tables to catch up. */
const FOLD_AT = 6_000_000;
const MAX_UNFOLDED = 24_000_000;
const MAX_WRITE = 8_000_000;
const FOLD_AFTER_MS = 500;

const STORED: Outcome = { status: 202 };
const RESERVED: Outcome = {
  status: 400,
  error: `${ALL_DATASETS} stands for every dataset; choose another name`,
};
const TOO_MANY: Outcome = { status: 400, error: `the hive already has ${MAX_DATASETS} datasets` };

interface Request {
  events: JournalEvent[];
  line: Buffer;
  resolve(): void;
  reject(error: unknown): void;
}

/** Takes events into the journal, and folds them from there into the tables in large batches. */
export class Intake {
  readonly #journalTurns = new Turns();
  readonly #foldTurns = new Turns();
  readonly #waiting: Request[] = [];
  /** In the journal, and in no fold yet. */
  #backlog: Backlog = new Map();
  /** How much has ever been journalled, been handed to a fold, and been committed by one. */
  #journalled: number;
  #taken = 0;
  #folded = 0;
  #foldIsQueued = false;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly journal: Journal,
    left: JournalEvent[],
    private readonly writer: Writer,
    /** Of the datasets that have events in the tables or the journal. */
    readonly slugs: Set<string>,
    private readonly warn: Warn,
  ) {
    addToBacklog(this.#backlog, left);
    this.#journalled = left.length;
    for (const slug of this.#backlog.keys()) slugs.add(slug);
  }

  /** Resolves once the events are on disk. */
  async append(incoming: IngestEvent[]): Promise<Outcome[]> {
    const received = Date.now();
    const events: JournalEvent[] = [];
    const verdicts = new Map<string, Outcome>();
    const outcomes = incoming.map(({ dataset, time, sampleRate: rate, data }) => {
      const outcome = verdicts.get(dataset) ?? this.#admit(slugOf(dataset));
      verdicts.set(dataset, outcome);
      if (outcome === STORED) events.push({ dataset, time, received, rate, data });
      return outcome;
    });
    if (events.length === 0) return outcomes;
    while (this.#journalled - this.#folded > MAX_UNFOLDED)
      await this.#foldUpTo(this.#journalled - MAX_UNFOLDED);
    if (this.#closed) throw new ApiError(503, 'The hive is stopping.');
    await new Promise<void>((resolve, reject) => {
      this.#waiting.push({ events, line: Buffer.from(JSON.stringify(events)), resolve, reject });
      void this.#journalTurns.take(() => this.#writeWaiting());
    });
    return outcomes;
  }

  /** Resolves once every acknowledged event is visible to queries. */
  settle(): Promise<void> {
    return this.#foldUpTo(this.#journalled);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#journalTurns.take(() => undefined);
    clearTimeout(this.#timer);
    // If this fails, the journal keeps the events for the next start.
    await this.settle().catch((error) => this.warn(messageOf(error)));
    await this.#journalTurns.take(() => this.journal.seal());
  }

  #admit(slug: string): Outcome {
    if (slug === ALL_DATASETS) return RESERVED;
    if (!this.slugs.has(slug) && this.slugs.size >= MAX_DATASETS) return TOO_MANY;
    this.slugs.add(slug);
    return STORED;
  }

  /** The requests that arrived during one write share the next, and its sync. */
  async #writeWaiting(): Promise<void> {
    let size = 0;
    const requests: Request[] = [];
    for (const request of this.#waiting) {
      if (size > MAX_WRITE) break;
      size += request.line.length;
      requests.push(request);
    }
    if (this.#waiting.splice(0, requests.length).length === 0) return;
    try {
      await this.journal.write(requests.map(({ line }) => line));
    } catch (error) {
      for (const { reject } of requests) reject(error);
      return;
    }
    this.#journalled += size;
    for (const { events, resolve } of requests) {
      addToBacklog(this.#backlog, events);
      resolve();
    }
    if (this.#journalled - this.#taken >= FOLD_AT) this.#foldInBackground();
    else this.#timer ??= setTimeout(() => this.#foldInBackground(), FOLD_AFTER_MS);
  }

  #foldInBackground(): void {
    if (this.#foldIsQueued) return;
    this.#foldIsQueued = true;
    this.settle().catch((error) => this.warn(messageOf(error)));
  }

  async #foldUpTo(mark: number): Promise<void> {
    if (this.#folded >= mark) return;
    await this.#foldTurns.take(() => (this.#folded < mark ? this.#fold() : undefined));
  }

  async #fold(): Promise<void> {
    const { backlog, mark, file } = await this.#journalTurns.take(async () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.#foldIsQueued = false;
      const file = await this.journal.seal();
      this.#taken = this.#journalled;
      const backlog = this.#backlog;
      this.#backlog = new Map();
      return { backlog, mark: this.#taken, file };
    });
    try {
      await this.writer.commit(backlog, file);
    } catch (error) {
      for (const [slug, slices] of backlog)
        this.#backlog.set(slug, [...slices, ...(this.#backlog.get(slug) ?? [])]);
      throw new ApiError(
        503,
        `Events are safe in the journal, but cannot be moved into the store: ${messageOf(error)}`,
      );
    }
    this.#folded = mark;
    await this.journal.discard(file);
  }
}
