import type { HeaderFormat, MarshallableContext, TraceContext } from '../api-types.js';
import { headerOf, SAMPLED_FLAG, toPropagationContext } from './context.js';
import { fromPairs, splitPairs, toPairs } from './pairs.js';
import { formatTraceparent, parseTraceparent } from './trace-context.js';

function marshalTraceContext(source: MarshallableContext): string {
  const { traceId, parentSpanId, traceFlags = SAMPLED_FLAG } = toPropagationContext(source);
  return formatTraceparent(traceId, parentSpanId, traceFlags);
}

function unmarshalTraceContext(traceparent: string, tracestate?: string): TraceContext | undefined {
  const parent = parseTraceparent(traceparent);
  if (!parent) return undefined;
  const customContext = typeof tracestate === 'string' ? fromPairs(splitPairs(tracestate, ',')) : undefined;
  return { traceId: parent.traceId, parentSpanId: parent.parentSpanId, customContext };
}

/** Beeline's W3C hooks, which carry trace fields in `tracestate`. The default headers never do. */
export const w3c: HeaderFormat = {
  TRACE_HTTP_HEADER: 'traceparent',
  marshalTraceContext,
  unmarshalTraceContext,
  httpTraceParserHook(request) {
    const header = headerOf(request, 'traceparent');
    return header ? unmarshalTraceContext(header, headerOf(request, 'tracestate')) : null;
  },
  httpTracePropagationHook(context) {
    const fields = context?.customContext ?? {};
    const passedOn = splitPairs(context?.traceState ?? '', ',').filter(
      ([key]) => !Object.hasOwn(fields, key),
    );
    const tracestate = [...toPairs(fields), ...passedOn.map((pair) => pair.join('='))].join(',');
    const traceparent = marshalTraceContext(context);
    return tracestate ? { traceparent, tracestate } : { traceparent };
  },
} as HeaderFormat;
