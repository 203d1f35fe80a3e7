import type { HeaderFormat, MarshallableContext, TraceContext } from '../api-types.js';
import { hasIds, headerOf, toPropagationContext } from './context.js';
import { escapeText, fromPairs, splitPairs, toPairs, unescapeText } from './pairs.js';

const HEADER = 'X-Amzn-Trace-Id';
const ID_KEY = /^(?:root|parent|self)(?:$|=)/i;

function marshalTraceContext(source: MarshallableContext): string | null {
  const context = toPropagationContext(source);
  if (!hasIds(context)) return null;
  const fields = toPairs(context.customContext).filter((pair) => !ID_KEY.test(pair));
  return [
    `Root=${escapeText(context.traceId)}`,
    `Parent=${escapeText(context.parentSpanId)}`,
    ...fields,
  ].join(';');
}

function unmarshalTraceContext(header: string): TraceContext | undefined {
  if (typeof header !== 'string') return undefined;
  const pairs = splitPairs(header, ';');
  const ids = new Map(pairs.map(([key, value]) => [key.toLowerCase(), unescapeText(value)]));
  const traceId = ids.get('root');
  if (!traceId) return undefined;
  return {
    traceId,
    parentSpanId: ids.get('parent') || ids.get('self') || traceId,
    customContext: fromPairs(pairs.filter(([key]) => !ID_KEY.test(key))),
  };
}

export const aws: HeaderFormat = {
  TRACE_HTTP_HEADER: HEADER,
  marshalTraceContext,
  unmarshalTraceContext,
  httpTraceParserHook(request) {
    const header = headerOf(request, 'x-amzn-trace-id');
    return header ? unmarshalTraceContext(header) : null;
  },
  httpTracePropagationHook(context) {
    const header = marshalTraceContext(context);
    return header ? { [HEADER]: header } : null;
  },
} as HeaderFormat;
