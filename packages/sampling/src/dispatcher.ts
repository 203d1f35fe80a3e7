import { annotate, annotateRoot, countEvent, type Occasion, type SendReason } from './annotate.js';
import type { DecisionCache, Verdict } from './buffer/decision-cache.js';
import type { Settings } from './options.js';
import { createCounters } from './stats.js';
import { type Decision, type TraceEvent, weightOf } from './trace.js';

export interface Output<E> {
  onKeep(event: E): void;
  onSampledOut?: ((count: number) => void) | undefined;
  onError(error: unknown): void;
}

interface Decided<E> {
  key: string;
  events: readonly E[];
  root: E | undefined;
  count: number;
}

/** Carries decisions out: remembers them, marks and passes on what is kept, and counts everything. */
export class Dispatcher<E extends TraceEvent> {
  readonly counters = createCounters();

  constructor(
    private readonly settings: Settings,
    private readonly cache: DecisionCache,
    private readonly output: Output<E>,
  ) {}

  /** Without a `sendReason`, the trace never entered the buffer. */
  apply(trace: Decided<E>, decision: Decision, sendReason?: Exclude<SendReason, 'late_span'>): void {
    const { key, events, root } = trace;
    const { keep, rate, reason, sampler } = decision;
    const { traces, bySampler } = this.counters;
    const outcome = keep ? 'kept' : 'dropped';
    bySampler[sampler] ??= { kept: 0, dropped: 0, rateSum: 0 };
    bySampler[sampler][outcome]++;
    bySampler[sampler].rateSum += rate;
    const missingRoot = sendReason !== undefined && root === undefined;
    if (sendReason) {
      traces[outcome]++;
      traces.bySendReason[sendReason]++;
      if (missingRoot) traces.withoutRoot++;
    }
    if (!keep && !this.settings.dryRun) {
      this.cache.rememberDropped(key);
      this.#sampleOut(trace.count);
      return;
    }
    const verdict = {
      keep,
      rate,
      reason,
      stressed: sampler === 'stress_relief',
      spans: 0,
      spanEvents: 0,
      links: 0,
    };
    this.cache.remember(key, verdict);
    const occasion = { reason, sendReason, sampleKey: decision.key, missingRoot };
    try {
      for (const event of events) countEvent(verdict, event);
    } catch (error) {
      this.output.onError(error);
    }
    for (const event of events) this.#keep(event, event === root, verdict, occasion);
  }

  /** Gives a late event the fate of its trace. False if no decision is remembered. */
  follow(key: string, event: E, isRoot: boolean): boolean {
    const verdict = this.cache.find(key);
    if (!verdict) return false;
    this.counters.late += weightOf(event);
    if (verdict === 'dropped') {
      this.#sampleOut(weightOf(event));
      return true;
    }
    countEvent(verdict, event);
    // Stress relief decides at a trace's first event, so the others are not late in any useful sense.
    const occasion: Occasion = verdict.stressed
      ? { reason: verdict.reason }
      : { reason: `${verdict.reason} - late arriving span`, sendReason: 'late_span' };
    this.#keep(event, isRoot, verdict, occasion);
    return true;
  }

  passOn(event: E): void {
    try {
      this.output.onKeep(event);
      this.counters.kept += weightOf(event);
    } catch (error) {
      this.#fail(event, error);
    }
  }

  #keep(event: E, isRoot: boolean, verdict: Verdict, occasion: Occasion): void {
    try {
      annotate(event, verdict, occasion, this.settings);
      if (isRoot) annotateRoot(event, verdict, this.settings);
    } catch (error) {
      this.#fail(event, error);
      return;
    }
    this.passOn(event);
  }

  #fail(event: E, error: unknown): void {
    this.counters.failed += weightOf(event);
    this.output.onError(error);
  }

  #sampleOut(count: number): void {
    this.counters.sampledOut += count;
    try {
      this.output.onSampledOut?.(count);
    } catch (error) {
      this.output.onError(error);
    }
  }
}
