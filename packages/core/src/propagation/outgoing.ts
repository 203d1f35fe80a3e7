import { toSpanId, toTraceId } from '@waggle/transport/internal';
import type { CallDestination, HttpTracePropagationHook, TraceContext } from '../api-types.js';
import { contain, warnOnce } from '../log.js';
import { state } from '../state.js';
import { currentContext, runIn } from '../tracing/context.js';
import type { Span } from '../tracing/span.js';
import { propagationContextOf, SAMPLED_FLAG } from './context.js';
import { honeycomb } from './honeycomb.js';
import { formatTraceparent } from './trace-context.js';

export type HeaderMap = Record<string, string>;

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

function defaultHeaders(context: TraceContext, mapsIds: boolean): HeaderMap {
  const headers: HeaderMap = { [honeycomb.TRACE_HTTP_HEADER]: honeycomb.marshalTraceContext(context) };
  const { traceId = '', parentSpanId = '', traceFlags = SAMPLED_FLAG, traceState } = context;
  const traceparent = mapsIds
    ? formatTraceparent(toTraceId(traceId), toSpanId(parentSpanId), traceFlags)
    : formatTraceparent(traceId, parentSpanId, traceFlags);
  if (traceparent) headers.traceparent = traceparent;
  if (traceparent && traceState) headers.tracestate = traceState;
  return Object.assign(headers, state.bridge?.headersFrom(currentContext()?.foreign));
}

/** A header that Node would refuse must not make the app's call throw. */
function sendable(headers: object): HeaderMap {
  const kept: HeaderMap = {};
  for (const [name, value] of Object.entries(headers)) {
    const text = String(value ?? '');
    if (text === '') continue;
    if (HEADER_NAME.test(name) && HEADER_VALUE.test(text)) kept[name] = text;
    else
      warnOnce(
        'bad header',
        `httpTracePropagationHook gave an invalid header, ${JSON.stringify(name)}; left out`,
      );
  }
  return kept;
}

function hookHeaders(
  hook: HttpTracePropagationHook,
  context: TraceContext,
  destination: CallDestination,
): HeaderMap | undefined {
  try {
    const headers = runIn(undefined, () => hook(context, destination));
    return headers && typeof headers === 'object' ? sendable(headers) : undefined;
  } catch (error) {
    return void contain('httpTracePropagationHook', error);
  }
}

/** The headers by which `destination` continues the trace under `span`. */
export function outgoingHeaders(span: Span, destination: CallDestination): HeaderMap {
  const { propagatesTo, propagationHook, usesOtlp } = span.trace.tracer.settings;
  try {
    if (!propagatesTo(destination)) return {};
  } catch (error) {
    contain('propagateTo', error);
    return {};
  }
  const context = propagationContextOf(span);
  // Over OTLP the backend knows an id that is not hex by its mapped form, so `traceparent` can carry that.
  return (
    (propagationHook && hookHeaders(propagationHook, context, destination)) ??
    defaultHeaders(context, usesOtlp)
  );
}
