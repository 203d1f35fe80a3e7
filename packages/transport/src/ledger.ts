import type { EventResponse } from './options.js';
import type { Stats } from './outgoing.js';
import { describeError, warnOnce } from './warn.js';

export interface ResponseListener {
  isListening(): boolean;
  deliver(responses: EventResponse[]): void;
}

/** Accounts for every event of one client, and tells whoever listens. */
export class Ledger {
  sent = 0;
  sampledOut = 0;
  pending = 0;
  pendingBytes = 0;
  readonly #dropped = new Map<string, number>();
  readonly #listener: ResponseListener;

  constructor(listener: ResponseListener) {
    this.#listener = listener;
  }

  /** With an `explanation`, the first drop for each reason also warns. */
  drop(reason: string, count: number, explanation?: string): void {
    if (!(count > 0)) return;
    const before = this.#dropped.get(reason) ?? 0;
    this.#dropped.set(reason, before + count);
    if (before > 0 || explanation === undefined) return;
    const events = count === 1 ? '1 event' : `${count} events`;
    warnOnce(`drop:${reason}`, `dropped ${events} (${reason}): ${explanation}. stats() counts any more.`);
  }

  /** `build` runs only if someone listens: results that nobody reads are never made. */
  respond(build: () => EventResponse[]): void {
    if (!this.#listener.isListening()) return;
    try {
      this.#listener.deliver(build());
    } catch (error) {
      warnOnce('response-listener', `a response listener threw: ${describeError(error)}`);
    }
  }

  stats(): Stats {
    const { sent, sampledOut, pending, pendingBytes } = this;
    let dropped = 0;
    for (const count of this.#dropped.values()) dropped += count;
    const submitted = sent + sampledOut + dropped + pending;
    const droppedByReason = Object.fromEntries(this.#dropped);
    return { submitted, sent, sampledOut, dropped, droppedByReason, pending, pendingBytes };
  }
}
