import type { SendReason } from './annotate.js';

interface Tally {
  kept: number;
  dropped: number;
}

/** Counts of events, unless named otherwise. `received` = `kept` + `sampledOut` + `failed` + `pending`. */
export interface SamplingStats {
  received: number;
  kept: number;
  sampledOut: number;
  /** Meant to be kept, but frozen, or `onKeep` threw. */
  failed: number;
  pending: number;
  pendingBytes: number;
  pendingTraces: number;
}

/** What the relay's metrics are made from. */
export interface SamplingDetails extends SamplingStats {
  /** Had no trace id, and so were kept as they came. */
  untraced: number;
  /** Arrived after their trace was decided. */
  late: number;
  /** Traces decided from the buffer, with the sums of their events and of the time that they waited. */
  traces: Tally & {
    withoutRoot: number;
    events: number;
    waitedMs: number;
    bySendReason: Record<Exclude<SendReason, 'late_span'>, number>;
  };
  /** Traces by the type of the sampler that had the last word, with the sum of their rates. */
  bySampler: Record<string, Tally & { rateSum: number }>;
  /** `kept` and `dropped` are the traces that stress relief decided. */
  stress: Tally & { level: number; active: boolean; activations: number };
  reloads: number;
  reloadFailures: number;
}

export type Counters = Pick<
  SamplingDetails,
  'received' | 'kept' | 'sampledOut' | 'failed' | 'untraced' | 'late' | 'traces' | 'bySampler'
>;

export function createCounters(): Counters {
  const bySendReason = { got_root: 0, expired: 0, span_limit: 0, ejected_memsize: 0 };
  const traces = { kept: 0, dropped: 0, withoutRoot: 0, events: 0, waitedMs: 0, bySendReason };
  return { received: 0, kept: 0, sampledOut: 0, failed: 0, untraced: 0, late: 0, traces, bySampler: {} };
}
