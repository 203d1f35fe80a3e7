import type { Span } from '@waggle/core/internal';
import type { Fields, Planned } from './outline.js';

const defined = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** Makes and ends the planned spans. The root goes last, since tail samplers decide when they see it. */
export function sendSpans(root: Span, plan: Planned): void {
  const pending: [Span, Planned][] = [[root, plan]];
  for (const [span, planned] of pending) {
    for (const child of planned.children) pending.push([span.trace.tracer.startSpan(span, {}, true), child]);
  }
  for (const [span, { fields, start, end, warnings }] of pending.reverse()) {
    span.addContext(defined(fields));
    span.time = start;
    for (const { message, time } of warnings) span.addEvent('warning', { message }, time);
    span.end(undefined, Math.round((end - start) * 1000) / 1000);
  }
}
