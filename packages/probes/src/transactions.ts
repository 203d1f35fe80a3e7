import { createRegister as create } from './register.js';
import { contain, state, subscribe, type Topic, unsubscribe } from './state.js';
import type { Listener, TransactionId, TransactionMessage } from './types.js';

export type { Problem, Register, RegisterOptions, Transaction } from './register.js';
export type { TransactionId, TransactionMessage } from './types.js';

// Not `export … from`: that compiles to a getter, which makes every `transactions.start` a slow look-up.
export const createRegister = create;

const shared = state;
const { starts, continuations, ends } = state;

function publish<Id extends TransactionId>(
  { emit }: Topic<TransactionMessage>,
  id: Id,
  metadata: unknown,
): Id {
  if (emit === undefined) return id;
  try {
    emit({ id, metadata });
  } catch (error) {
    contain(error);
  }
  return id;
}

/** Starts a transaction and returns its id: the next number, unless you give one of your own. */
export function start(metadata?: unknown): number;
export function start(metadata: unknown, id: string): string;
export function start(
  metadata: unknown = null,
  id: TransactionId = ++shared.lastTransactionId,
): TransactionId {
  return publish(starts, id, metadata);
}

/** Marks a point along a transaction. */
function proceed<Id extends TransactionId>(id: Id, metadata: unknown = null): Id {
  return publish(continuations, id, metadata);
}

export { proceed as continue };

export function end<Id extends TransactionId>(id: Id, metadata: unknown = null): Id {
  return publish(ends, id, metadata);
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
