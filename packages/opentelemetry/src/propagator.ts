import {
  type Context,
  propagation,
  ROOT_CONTEXT,
  type TextMapGetter,
  type TextMapPropagator,
  type TextMapSetter,
  trace,
} from '@opentelemetry/api';
import {
  type Bridge,
  formatTraceparent,
  honeycomb,
  normalizeTracestate,
  parseTraceparent,
  toSpanId,
  toTraceId,
} from '@waggle/core/internal';
import { formatBaggage, parseBaggage } from './baggage.js';
import { type Origin, originOf, toSpanContext } from './span-context.js';
import { isSuppressed } from './suppression.js';

const HONEYCOMB_HEADER = 'x-honeycomb-trace';

function withBaggage(context: Context, header: string | undefined): Context {
  const baggage = parseBaggage(header);
  return baggage ? propagation.setBaggage(context, baggage) : context;
}

function baggageHeader(context: Context): Record<string, string> | undefined {
  const baggage = formatBaggage(propagation.getBaggage(context));
  return baggage ? { baggage } : undefined;
}

function traceHeaders(origin: Origin | undefined): Record<string, string> {
  if (!origin) return {};
  const traceId = toTraceId(String(origin.traceId));
  const spanId = toSpanId(String(origin.parentSpanId));
  const headers: Record<string, string> = {
    traceparent: formatTraceparent(traceId, spanId, origin.traceFlags ?? 1),
  };
  if (origin.traceState) headers.tracestate = origin.traceState;
  // Honeycomb's header goes too only when W3C's cannot say it all.
  const hasFields = Object.keys(origin.customContext ?? {}).length > 0;
  if (hasFields || traceId !== origin.traceId || spanId !== origin.parentSpanId) {
    headers[HONEYCOMB_HEADER] = honeycomb.marshalTraceContext(origin);
  }
  return headers;
}

function readOrigin(read: (key: string) => string | undefined): Origin | undefined {
  const w3c = parseTraceparent(read('traceparent'));
  const standard = w3c && { ...w3c, traceState: normalizeTracestate(read('tracestate')) };
  const own = honeycomb.unmarshalTraceContext(read(HONEYCOMB_HEADER) ?? '') as Origin | undefined;
  if (!own) return standard;
  return standard?.traceId === toTraceId(own.traceId) ? { ...standard, ...own } : own;
}

/** W3C Trace Context and Baggage, and Honeycomb's header. */
export class WagglePropagator implements TextMapPropagator {
  fields(): string[] {
    return ['traceparent', 'tracestate', 'baggage', HONEYCOMB_HEADER];
  }

  inject(context: Context, carrier: unknown, setter: TextMapSetter): void {
    if (isSuppressed(context)) return;
    const headers = { ...traceHeaders(originOf(trace.getSpanContext(context))), ...baggageHeader(context) };
    for (const [name, value] of Object.entries(headers)) setter.set(carrier, name, value);
  }

  extract(context: Context, carrier: unknown, getter: TextMapGetter): Context {
    // Message brokers give buffers, and HTTP gives a list for a repeated header.
    const read = (key: string): string | undefined => getter.get(carrier, key)?.toString();
    const origin = readOrigin(read);
    return withBaggage(
      origin ? trace.setSpanContext(context, toSpanContext(origin, true)) : context,
      read('baggage'),
    );
  }
}

/** Carries baggage over the calls that Waggle's own HTTP instrumentation traces. */
export const httpBridge: Omit<Bridge, 'manager'> = {
  contextFrom: ({ baggage }) => (baggage ? withBaggage(ROOT_CONTEXT, String(baggage)) : undefined),
  headersFrom: (foreign) => (foreign ? baggageHeader(foreign as Context) : undefined),
};
