import { createTraceState, isSpanContextValid, type SpanContext } from '@opentelemetry/api';
import { type TraceOrigin, toSpanId, toTraceId } from '@waggle/core/internal';

export type Origin = TraceOrigin & { traceId: string; parentSpanId: string };

// A span context can hold neither trace fields nor ids that are not hex, so those are kept beside it.
const origins = new WeakMap<SpanContext, Origin>();

export function toSpanContext(origin: Origin, isRemote: boolean): SpanContext {
  const spanContext: SpanContext = {
    traceId: toTraceId(String(origin.traceId)),
    spanId: toSpanId(String(origin.parentSpanId)),
    traceFlags: origin.traceFlags ?? 1,
  };
  if (isRemote) spanContext.isRemote = true;
  if (origin.traceState) spanContext.traceState = createTraceState(origin.traceState);
  origins.set(spanContext, origin);
  return spanContext;
}

export function originOf(spanContext: SpanContext | undefined): Origin | undefined {
  if (!spanContext || !isSpanContextValid(spanContext)) return undefined;
  const traceState = spanContext.traceState?.serialize() || undefined;
  const known = origins.get(spanContext);
  if (known) return { ...known, traceState };
  const { traceId, spanId, traceFlags } = spanContext;
  return { traceId: traceId.toLowerCase(), parentSpanId: spanId.toLowerCase(), traceFlags, traceState };
}
