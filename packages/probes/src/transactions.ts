import { createRegister as create } from './register.js';
import { contain, state, subscribe, unsubscribe } from './state.js';
import type { Listener, TransactionId, TransactionMessage } from './types.js';

export type { Problem, Register, RegisterOptions, Transaction } from './register.js';
export type { TransactionId, TransactionMessage } from './types.js';

// Not `export … from`: that compiles to a getter, which makes every `transactions.start` a slow look-up.
export const createRegister = create;

const shared = state;
const { starts, continuations, ends } = state;

// The three below do not share a helper, so that each call of `emit` sees one listener and can be inlined.

/** Starts a transaction and returns its id: the next number, unless you give one of your own. */
export function start(metadata?: unknown): number;
export function start(metadata: unknown, id: string): string;
export function start(
  metadata: unknown = null,
  id: TransactionId = ++shared.lastTransactionId,
): TransactionId {
  const { emit } = starts;
  if (emit === undefined) return id;
  try {
    emit({ id, metadata });
  } catch (error) {
    contain(error);
  }
  return id;
}

/** Marks a point along a transaction. */
function proceed<Id extends TransactionId>(id: Id, metadata: unknown = null): Id {
  const { emit } = continuations;
  if (emit === undefined) return id;
  try {
    emit({ id, metadata });
  } catch (error) {
    contain(error);
  }
  return id;
}

export { proceed as continue };

export function end<Id extends TransactionId>(id: Id, metadata: unknown = null): Id {
  const { emit } = ends;
  if (emit === undefined) return id;
  try {
    emit({ id, metadata });
  } catch (error) {
    contain(error);
  }
  return id;
}

export function onStart<This>(this: This, listener: Listener<TransactionMessage>): This {
  subscribe(starts, listener);
  return this;
}

export function onContinue<This>(this: This, listener: Listener<TransactionMessage>): This {
  subscribe(continuations, listener);
  return this;
}

export function onEnd<This>(this: This, listener: Listener<TransactionMessage>): This {
  subscribe(ends, listener);
  return this;
}

/** Removes a listener from wherever it was added. */
export function off(listener: Listener<TransactionMessage>): void {
  for (const topic of [starts, continuations, ends]) unsubscribe(topic, listener);
}
