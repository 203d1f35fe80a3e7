import { context, propagation, trace } from '@opentelemetry/api';
import { state, warnOnce } from '@waggle/core/internal';
import { WaggleContextManager } from './context-manager.js';
import { httpBridge, WagglePropagator } from './propagator.js';
import { WaggleTracer } from './tracer.js';

/** Where every copy of the API keeps what is registered. */
function registered(): { trace?: unknown; context?: unknown; propagation?: unknown } {
  return (globalThis as Record<symbol, object | undefined>)[Symbol.for('opentelemetry.js.api.1')] ?? {};
}

/**
 * Serves `@opentelemetry/api` from Waggle: a tracer provider, a context manager and a propagator.
 * Gives false, with one warning, if another provider is there already.
 * @example
 * require('@waggle/core')({ writeKey, serviceName });
 * require('@waggle/opentelemetry').register();
 */
export function register(): boolean {
  const existing = registered();
  if (existing.context && existing.context === state.bridge?.manager) return true;
  const isTaken = existing.trace !== undefined || existing.context !== undefined;
  if (
    isTaken ||
    !trace.setGlobalTracerProvider({ getTracer: (name, version) => new WaggleTracer(name, version) })
  ) {
    const cause = isTaken
      ? 'another OpenTelemetry provider is registered'
      : 'another version of its API is in use';
    warnOnce('opentelemetry taken', `OpenTelemetry is left alone, since ${cause}`);
    return false;
  }
  const manager = new WaggleContextManager();
  context.setGlobalContextManager(manager);
  // An app that chose its own propagator keeps it.
  if (!existing.propagation) propagation.setGlobalPropagator(new WagglePropagator());
  state.bridge = { ...httpBridge, manager };
  return true;
}
