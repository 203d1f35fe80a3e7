import { Event } from './event.js';
import type Libhoney from './index.js';
import { snapshot as snapshotAs } from './limits.js';
import type { Fields, OutgoingEvent, Outlet } from './outgoing.js';

export { debugLog } from './debug-log.js';
export { setField } from './event.js';
export { toSpanId, toTraceId } from './ids.js';
export { OPTION_NAMES } from './options.js';
export { type OtlpSettings, otlpSettings } from './otlp/settings.js';
export type { Destination, Fields, OutgoingEvent, Outlet, SpanKind, Stats } from './outgoing.js';
export { setSendContext } from './process-state.js';
export { flushOnSignals as alsoFlushOnSignals } from './signals.js';
export { warnOnce } from './warn.js';

/** The client's direct path. It stays good across `flush()`. */
export function outletOf(client: Libhoney): Outlet {
  return client.pipeline;
}

/** A deep copy of a span's fields, as they would be sent. Never throws. */
export function snapshot(fields: Fields, constants?: Readonly<Fields>): Fields {
  return snapshotAs(fields, constants, 'span');
}

/** An Event for a `presendHook`. Its `data` is `outgoing.fields` itself, and its `timestamp` a Date. */
export function wrapEvent(client: Libhoney, outgoing: OutgoingEvent): Libhoney.Event {
  const event = new Event(client, outgoing.fields, outgoing.destination, outgoing.sampleRate);
  event.timestamp = new Date(outgoing.time);
  return event;
}

/** The proxy that the environment names for a URL, if any. */
export function proxyFor(target: URL): URL | undefined {
  return (require('./proxy.js') as typeof import('./proxy.js')).proxyFor(target, undefined);
}
