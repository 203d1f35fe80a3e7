import type { IncomingMessage } from 'node:http';
import { toTraceId } from '@waggle/transport/internal';
import type { FrameworkOptions, HttpTraceParserHook, TraceContext } from '../api-types.js';
import { contain } from '../log.js';
import type { TraceOrigin } from '../tracing/trace.js';
import { aws } from './aws.js';
import { headerOf, type RequestLike } from './context.js';
import { honeycomb } from './honeycomb.js';
import { normalizeTracestate, parseTraceparent } from './trace-context.js';
import { w3c } from './w3c.js';

export interface IncomingTrace extends TraceOrigin {
  source?: string | undefined;
}

const FORMATS = new Map(
  [honeycomb, w3c, aws].map((format) => [format.TRACE_HTTP_HEADER.toLowerCase(), format]),
);

/** Ids go out again in headers, where a long one would make the next service refuse the app's call. */
const MAX_ID_LENGTH = 256;

function asId(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' && value.length <= MAX_ID_LENGTH ? value : undefined;
}

function fromHeader(request: RequestLike, name: string): TraceContext | undefined {
  const lowerCaseName = name.toLowerCase();
  const value = headerOf(request, lowerCaseName);
  if (!value) return undefined;
  const format = FORMATS.get(lowerCaseName);
  const context = format ? format.unmarshalTraceContext(value) : { traceId: value };
  if (context) context.source = `${name} http header`;
  return context;
}

function findContext(
  request: IncomingMessage,
  arrival: RequestLike,
  parserHook: HttpTraceParserHook | undefined,
  { traceIdSource }: FrameworkOptions,
): TraceContext | null | undefined {
  if (parserHook) return parserHook(request);
  if (typeof traceIdSource === 'function') {
    return { traceId: traceIdSource(request) ?? undefined, source: 'traceIdSource function' };
  }
  if (traceIdSource) return fromHeader(arrival, traceIdSource);
  const { headers = {} } = arrival;
  if (headers['x-honeycomb-trace']) return fromHeader(arrival, honeycomb.TRACE_HTTP_HEADER);
  return headers.traceparent ? fromHeader(arrival, w3c.TRACE_HTTP_HEADER) : undefined;
}

function findParentId(request: IncomingMessage, { parentIdSource }: FrameworkOptions): string | undefined {
  if (typeof parentIdSource === 'function') return asId(parentIdSource(request));
  return parentIdSource ? asId(headerOf(request, parentIdSource.toLowerCase())) : undefined;
}

/** Whichever header named the trace, W3C flags and state pass on if they belong to that same trace. */
function addW3cState(incoming: IncomingTrace, request: RequestLike): void {
  const parent = incoming.traceId && parseTraceparent(headerOf(request, 'traceparent'));
  if (!parent || parent.traceId !== toTraceId(incoming.traceId as string)) return;
  incoming.traceFlags = parent.traceFlags;
  incoming.traceState = normalizeTracestate(headerOf(request, 'tracestate'));
}

/** The trace that a request continues. The app's hooks get `request`. A hook that throws, or finds nothing, starts a new one. */
export function readIncomingTrace(
  request: IncomingMessage,
  arrival: RequestLike,
  parserHook: HttpTraceParserHook | undefined,
  options: FrameworkOptions,
): IncomingTrace {
  try {
    const context = findContext(request, arrival, parserHook, options);
    const incoming: IncomingTrace = {
      traceId: asId(context?.traceId),
      parentSpanId: findParentId(request, options) ?? asId(context?.parentSpanId),
      dataset: asId(context?.dataset),
      customContext: context?.customContext,
      source: context?.source,
    };
    addW3cState(incoming, arrival);
    return incoming;
  } catch (error) {
    contain(parserHook ? 'httpTraceParserHook' : 'traceIdSource or parentIdSource', error);
    return {};
  }
}
