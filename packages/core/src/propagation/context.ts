import type { ExecutionContext, MarshallableContext, TraceContext } from '../api-types.js';
import type { Span } from '../tracing/span.js';

export const SAMPLED_FLAG = 1;

/** What the next service needs to continue under `span`. */
export function propagationContextOf(span: Span): TraceContext {
  const { trace } = span;
  const context: TraceContext = {
    traceId: trace.id,
    parentSpanId: span.spanId,
    dataset: trace.destination.dataset,
    customContext: trace.liveFields,
  };
  const flags = trace.flags ?? (trace.recording ? SAMPLED_FLAG : 0);
  if (flags !== SAMPLED_FLAG) context.traceFlags = flags;
  if (trace.state) context.traceState = trace.state;
  return context;
}

/** Accepts what either `getPropagationContext` or `getTraceContext` returns. */
export function toPropagationContext(source: MarshallableContext | null | undefined): TraceContext {
  const given: TraceContext & ExecutionContext = source ?? {};
  return {
    traceId: given.traceId ?? given.id,
    parentSpanId: given.parentSpanId ?? given.stack?.at(-1)?.payload['trace.span_id'],
    dataset: given.dataset,
    customContext: given.customContext ?? given.traceContext,
    traceFlags: given.traceFlags,
    traceState: given.traceState,
  };
}

export function hasIds(context: TraceContext): boolean {
  // The mock's first trace id is the number 0.
  return (context.traceId ?? '') !== '' && (context.parentSpanId ?? '') !== '';
}

export interface RequestLike {
  headers?: Record<string, string | string[] | undefined> | undefined;
}

export function headerOf(request: RequestLike | undefined, lowerCaseName: string): string | undefined {
  const value = request?.headers?.[lowerCaseName];
  return Array.isArray(value) ? value.join(', ') : value;
}
