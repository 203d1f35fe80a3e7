import { type Context, trace } from '@opentelemetry/api';
import { type Span, state } from '@waggle/core/internal';
import { BridgedSpan } from './span.js';
import { originOf } from './span-context.js';

/** The span that a context names: one of core's, or a stand-in for one from elsewhere. */
export function spanIn(context: Context): Span | undefined {
  const span = trace.getSpan(context);
  if (span instanceof BridgedSpan) return span.span;
  const origin = originOf(span?.spanContext());
  return origin && state.tracer?.remoteParent(origin);
}
