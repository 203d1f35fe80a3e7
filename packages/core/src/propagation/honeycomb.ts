import type { HeaderFormat, MarshallableContext, TraceContext } from '../api-types.js';
import { state } from '../state.js';
import type { Fields } from '../tracing/fields.js';
import { hasIds, headerOf, toPropagationContext } from './context.js';
import { encodeFields, escapeText, splitPairs, unescapeText } from './pairs.js';

const HEADER = 'X-Honeycomb-Trace';
const NO_FIELDS = 'e30=';

/** Outside Honeycomb Classic each service has a dataset of its own, which a caller must not override. */
function sharesDataset(): boolean {
  return state.tracer?.settings.isClassic ?? true;
}

function jsonMember(key: string, value: unknown): string {
  const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each));
  // Beeline decodes the header as ASCII, so only escapes reach it intact.
  return `${JSON.stringify(key)}:${json ?? 'null'}`.replace(
    /[\x7f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function encodeContext(fields: unknown): string {
  const members = encodeFields(fields, jsonMember);
  return members.length === 0 ? NO_FIELDS : Buffer.from(`{${members.join(',')}}`).toString('base64');
}

function decodeContext(base64: string): Fields {
  const fields: unknown = JSON.parse(Buffer.from(base64, 'base64').toString());
  if (typeof fields !== 'object' || Array.isArray(fields))
    throw new TypeError('Trace fields are not an object');
  return (fields ?? {}) as Fields;
}

function marshalTraceContext(source: MarshallableContext): string {
  const context = toPropagationContext(source);
  if (!hasIds(context)) return '';
  const { traceId, parentSpanId, dataset, customContext } = context;
  const ids = `trace_id=${escapeText(traceId)},parent_id=${escapeText(parentSpanId)}`;
  // By way of a Buffer, because encodeURIComponent throws on a lone surrogate.
  const shared =
    dataset && sharesDataset() ? `dataset=${encodeURIComponent(`${Buffer.from(String(dataset))}`)},` : '';
  return `1;${ids},${shared}context=${encodeContext(customContext)}`;
}

function unmarshalTraceContext(header: string): TraceContext | undefined {
  if (typeof header !== 'string' || !header.startsWith('1;')) return undefined;
  const values = new Map(splitPairs(header.slice(2), ','));
  const traceId = values.get('trace_id');
  const parentSpanId = values.get('parent_id');
  if (!traceId || !parentSpanId) return undefined;
  const dataset = values.get('dataset');
  const context = values.get('context');
  try {
    return {
      traceId: unescapeText(traceId),
      parentSpanId: unescapeText(parentSpanId),
      dataset: dataset && sharesDataset() ? decodeURIComponent(dataset) : undefined,
      customContext: context ? decodeContext(context) : undefined,
    };
  } catch {
    return undefined;
  }
}

export const honeycomb: HeaderFormat = {
  TRACE_HTTP_HEADER: HEADER,
  marshalTraceContext,
  unmarshalTraceContext,
  httpTraceParserHook(request) {
    const header = headerOf(request, 'x-honeycomb-trace');
    return header ? unmarshalTraceContext(header) : null;
  },
  httpTracePropagationHook(context) {
    const tracestate = context?.customContext?.tracestate;
    const headers = { [HEADER]: marshalTraceContext(context) };
    return typeof tracestate === 'string' ? { ...headers, tracestate } : headers;
  },
} as HeaderFormat;
