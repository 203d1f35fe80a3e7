import { currentSpan, type Span, state } from '@waggle/core/internal';
import type { Fields } from './fields.js';

export interface SpanOptions {
  /** Start a trace when none is active. By default nothing is recorded then. */
  startTrace?: boolean;
}

export function startSpan(fields: Fields, { startTrace }: SpanOptions): Span | undefined {
  const parent = currentSpan();
  if (parent) return parent.trace.tracer.startSpan(parent, fields, true);
  return startTrace ? state.tracer?.startTrace(fields, {}) : undefined;
}

/** Ends a span whose operation will not be heard from again. */
export function abandon(span: Span | undefined): void {
  span?.addContext({ 'meta.unfinished': true });
  span?.end();
}

// Shared between copies of this package, as core's state is.
const STOPS_KEY = Symbol.for('waggle.probes.stops.v1');
const holder = globalThis as { [STOPS_KEY]?: Map<unknown, () => void> };
if (!holder[STOPS_KEY]) Object.defineProperty(holder, STOPS_KEY, { value: new Map() });
const stops = holder[STOPS_KEY] as Map<unknown, () => void>;

/** Runs `begin` in place of any earlier one with this key, so that nothing is traced twice. Returns its stop. */
export function replacing(key: unknown, begin: () => () => void): () => void {
  stops.get(key)?.();
  const stop = begin();
  stops.set(key, stop);
  return () => {
    if (stops.get(key) !== stop) return;
    stops.delete(key);
    stop();
  };
}
