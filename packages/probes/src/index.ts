import { countCalls as count } from './counters.js';
import { state, subscribe, unsubscribe } from './state.js';
import { disabledTracer, EnabledTracer } from './tracer.js';
import type { Listener, Probe, Tracer, TracerOptions } from './types.js';

export type { Counters } from './counters.js';
export type { Probe, TracedObject, Tracer, TracerOptions } from './types.js';

// Not `export … from`: that compiles to a getter, which makes every `probes.createTracer` a slow look-up.
export const countCalls = count;

const { probes } = state;
const disabled = disabledTracer;

/** A tracer for `ctx`, usually `this` in a constructor. If nothing listens yet, it stays disabled for good. */
export function createTracer(ctx: object, options?: TracerOptions): Tracer {
  return probes.emit === undefined ? disabled : new EnabledTracer(ctx, options);
}

/** Calls `listener` for every `trace()` of objects made from now on. Replaces the previous trace function. */
export function setTraceFunction(listener: Listener<Probe> | null | undefined): void {
  clearTraceFunction();
  if (listener === null || listener === undefined) return;
  subscribe(probes, listener);
  state.traceFunction = listener;
}

export function clearTraceFunction(): void {
  unsubscribe(probes, state.traceFunction);
  state.traceFunction = undefined;
}
