import { inspect } from 'node:util';
import { state, subscribe, unsubscribe } from './state.js';
import type { TransactionId, TransactionMessage } from './types.js';

const DEFAULT_LIMIT = 10_000;

export interface Transaction {
  readonly id: TransactionId;
  readonly state: 'open' | 'closed';
  /** What `start` was given. */
  readonly metadata: unknown;
  /** Epoch milliseconds. */
  readonly opened: number;
  readonly closed: number | undefined;
  readonly durationMs: number | undefined;
  /** Logged with the duration at the end. Starts as `metadata.comment`. */
  comment: string | undefined;
}

export interface Problem extends Error {
  code: 'ENDED_TWICE' | 'UNKNOWN_TRANSACTION' | 'STARTED_TWICE' | 'REGISTER_FULL';
  id: TransactionId;
}

export interface RegisterOptions {
  /** How many open transactions to hold, and how many closed ones. Default: 10,000. */
  limit?: number;
  /** Gets the line for a transaction that ends with a comment. Default: `console.info`. */
  log?(line: string, transaction: Transaction): void;
  /** Default: a process warning for the first problem of each kind. */
  onProblem?(problem: Problem): void;
}

export interface Register {
  /** An open transaction, or one that closed lately. */
  get(id: TransactionId): Transaction | undefined;
  /** The open transactions, oldest first. */
  list(): Transaction[];
  count(): number;
  stop(): void;
}

type Entry = { -readonly [Key in keyof Transaction]: Transaction[Key] };

function commentOf(metadata: unknown): string | undefined {
  const comment = (metadata as { comment?: unknown } | null)?.comment;
  return typeof comment === 'string' ? comment : undefined;
}

/** Quoted, with control characters escaped, so that it stays one line of a log. */
const show = (value: unknown): string => inspect(value, { breakLength: Number.POSITIVE_INFINITY });

function warnOncePerKind(): (problem: Problem) => void {
  const seen = new Set<string>();
  return ({ message, code }) => {
    if (!seen.has(code)) process.emitWarning(message, { code: `WAGGLE_${code}` });
    seen.add(code);
  };
}

/** Keeps track of every transaction that starts from now on. */
export function createRegister(options: RegisterOptions = {}): Register {
  const {
    limit = DEFAULT_LIMIT,
    log = (line) => console.info(line),
    onProblem = warnOncePerKind(),
  } = options;
  if (!Number.isSafeInteger(limit) || limit < 1)
    throw new TypeError(`limit must be a positive whole number, not ${show(limit)}`);

  const lastEarlierId = state.lastTransactionId;
  const open = new Map<TransactionId, { entry: Entry; startedAt: number }>();
  // Two generations, since taking the oldest entry out of a Map on every end is slow.
  let closed = new Map<TransactionId, Entry>();
  let closedEarlier = closed;

  const get = (id: TransactionId) => open.get(id)?.entry ?? closed.get(id) ?? closedEarlier.get(id);

  function report(code: Problem['code'], id: TransactionId, what: string): void {
    onProblem(Object.assign(new Error(`Transaction ${show(id)} ${what}`), { code, id }));
  }

  function onStart({ id, metadata }: TransactionMessage): void {
    if (open.has(id)) {
      report('STARTED_TWICE', id, 'was started while already open');
      return;
    }
    const entry: Entry = {
      id,
      state: 'open',
      metadata,
      opened: Date.now(),
      closed: undefined,
      durationMs: undefined,
      comment: commentOf(metadata),
    };
    if (open.set(id, { entry, startedAt: performance.now() }).size <= limit) return;
    const oldest = open.keys().next().value as TransactionId;
    open.delete(oldest);
    report('REGISTER_FULL', oldest, `was forgotten, as more than ${limit} are open`);
  }

  function onEnd({ id, metadata }: TransactionMessage): void {
    const found = open.get(id);
    if (!found) {
      const startedEarlier = Number.isInteger(id) && Number(id) > 0 && Number(id) <= lastEarlierId;
      if (get(id)) report('ENDED_TWICE', id, 'was ended twice');
      else if (!startedEarlier) report('UNKNOWN_TRANSACTION', id, 'was ended, but is not in the register');
      return;
    }
    const { entry, startedAt } = found;
    entry.state = 'closed';
    entry.closed = Date.now();
    entry.durationMs = performance.now() - startedAt;
    open.delete(id);
    if (closed.size >= limit / 2) [closedEarlier, closed] = [closed, new Map()];
    closed.set(id, entry);
    entry.comment = commentOf(metadata) ?? entry.comment;
    if (entry.comment !== undefined)
      log(`Transaction ${show(id)} took ${entry.durationMs.toFixed(1)} ms: ${show(entry.comment)}`, entry);
  }

  subscribe(state.starts, onStart);
  subscribe(state.ends, onEnd);
  return {
    get,
    list: () => Array.from(open.values(), ({ entry }) => entry),
    count: () => open.size,
    stop() {
      unsubscribe(state.starts, onStart);
      unsubscribe(state.ends, onEnd);
    },
  };
}
