import type { Verdict } from './buffer/decision-cache.js';
import type { Settings } from './options.js';
import { fieldReader, type TraceEvent } from './trace.js';

export type SendReason = 'got_root' | 'expired' | 'span_limit' | 'ejected_memsize' | 'late_span';

/** How an event came to be passed on. */
export interface Occasion {
  reason: string;
  /** Absent for a decision made by stress relief, which holds nothing back. */
  sendReason?: SendReason;
  sampleKey?: string | undefined;
  missingRoot?: boolean;
}

const annotationType = fieldReader('meta.annotation_type');

export function countEvent(verdict: Verdict, event: TraceEvent): void {
  const type = annotationType(event);
  if (type === 'span_event') verdict.spanEvents++;
  else if (type === 'link') verdict.links++;
  else verdict.spans++;
  for (const annotation of event.annotations ?? []) countEvent(verdict, annotation);
}

export function annotateRoot(
  { fields }: TraceEvent,
  { spans, spanEvents, links }: Verdict,
  settings: Settings,
): void {
  const total = spans + spanEvents + links;
  if (settings.addCountsToRoot) {
    fields['meta.span_count'] = spans;
    fields['meta.span_event_count'] = spanEvents;
    fields['meta.span_link_count'] = links;
    fields['meta.event_count'] = total;
  } else if (settings.addSpanCountToRoot) {
    fields['meta.span_count'] = total;
  }
}

/** Multiplies the event's rate by the trace's, and adds Refinery's fields. */
export function annotate(event: TraceEvent, verdict: Verdict, occasion: Occasion, settings: Settings): void {
  const { fields, sampleRate } = event;
  const incomingRate = sampleRate !== undefined && sampleRate > 1 ? sampleRate : 1;
  const finalRate = incomingRate * verdict.rate;
  if (sampleRate) fields['meta.refinery.original_sample_rate'] = sampleRate;
  if (settings.dryRun) {
    fields['meta.refinery.dryrun.kept'] = verdict.keep;
    fields['meta.dryrun.sample_rate'] = finalRate;
  } else {
    fields['meta.refinery.final_sample_rate'] = finalRate;
  }
  event.sampleRate = settings.dryRun ? incomingRate : finalRate;
  if (settings.addRuleReasonToTrace) {
    fields['meta.refinery.reason'] = occasion.reason;
    if (occasion.sendReason) fields['meta.refinery.send_reason'] = `trace_send_${occasion.sendReason}`;
    if (occasion.sampleKey) fields['meta.refinery.sample_key'] = occasion.sampleKey;
  }
  if (occasion.missingRoot) fields['meta.missing_root'] = true;
  if (verdict.stressed) fields['meta.stressed'] = true;
  Object.assign(fields, settings.additionalAttributes);
  for (const annotation of event.annotations ?? []) annotate(annotation, verdict, occasion, settings);
}
