import type { Batch } from './batch.js';
import type { Failure, Outcome } from './courier.js';
import type { Ledger } from './ledger.js';
import type { EventResponse } from './options.js';

/**
 * Counts each record of a batch as sent or dropped, and tells any listener. The records in `retried`
 * are left out; they must be counted as pending by then.
 */
export function settle(ledger: Ledger, batch: Batch, outcome: Outcome, retried?: Set<number>): void {
  const { failure, byRecord, partial, duration, status } = outcome;
  const failureOf = (index: number): Failure | undefined => failure ?? byRecord?.[index];
  const settled = () => [...batch.ends.keys()].filter((index) => !retried?.has(index));

  if (failure || byRecord) {
    const counts = new Map<Failure | undefined, number>();
    for (const index of settled()) {
      counts.set(failureOf(index), (counts.get(failureOf(index)) ?? 0) + batch.weightOf(index));
    }
    for (const [cause, count] of counts) {
      if (cause) ledger.drop(cause.reason, count, cause.error.message);
      else ledger.sent += count;
    }
  } else {
    const isTotal = partial !== undefined && partial.records >= batch.ends.length;
    const refused = isTotal ? batch.events : (partial?.records ?? 0);
    ledger.sent += batch.events - refused;
    if (partial) ledger.drop(partial.failure.reason, refused, partial.failure.error.message);
  }

  if (retried?.size === batch.ends.length) return;
  ledger.respond(() =>
    settled().map((index): EventResponse => {
      const cause = failureOf(index) ?? partial?.failure;
      const metadata = batch.details[index]?.metadata ?? null;
      return { status_code: cause ? cause.status : status, duration, metadata, error: cause?.error };
    }),
  );
}
