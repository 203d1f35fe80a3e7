import { EventEmitter } from 'node:events';
import {
  type Context,
  type ContextManager,
  isSpanContextValid,
  ROOT_CONTEXT,
  trace,
} from '@opentelemetry/api';
import {
  type Context as CoreContext,
  currentContext,
  enter,
  follow,
  runIn,
  Scope,
} from '@waggle/core/internal';
import { spanIn } from './parent.js';
import { BridgedSpan } from './span.js';
import { isSuppressed } from './suppression.js';

const boundEmitters = new WeakSet<EventEmitter>();

function toCoreContext(context: Context): CoreContext {
  const active = trace.getSpan(context);
  const request = (active instanceof BridgedSpan && active.request) || currentContext()?.request;
  const span = isSuppressed(context) ? undefined : spanIn(context);
  // In OpenTelemetry a span that has ended is still the parent of what runs under it.
  return span
    ? new Scope(span, undefined, request, context, true)
    : { request, foreign: context, resolve: () => undefined };
}

/** There is one store, core's. An OpenTelemetry context rides in it, and core says which span is current. */
export class WaggleContextManager implements ContextManager {
  active(): Context {
    const core = currentContext();
    const context = (core?.foreign as Context | undefined) ?? ROOT_CONTEXT;
    const span = core?.resolve()?.current;
    const named = trace.getSpan(context);
    // `runWithoutTrace` and `finishTrace` leave a trace that the carried context still names.
    if (!span)
      return named && isSpanContextValid(named.spanContext()) && !isSuppressed(context)
        ? trace.deleteSpan(context)
        : context;
    if (span.isRemote && !span.trace.fields) return context;
    const adapter = BridgedSpan.of(span);
    return named === adapter ? context : trace.setSpan(context, adapter);
  }

  with<Args extends unknown[], Fn extends (...args: Args) => ReturnType<Fn>>(
    context: Context,
    fn: Fn,
    self?: ThisParameterType<Fn>,
    ...args: Args
  ): ReturnType<Fn> {
    return runIn(toCoreContext(context), () => fn.apply(self, args));
  }

  bind<Target>(context: Context, target: Target): Target {
    const core = toCoreContext(context);
    // As in OpenTelemetry's own manager, an emitter keeps its first context.
    if (target instanceof EventEmitter && !boundEmitters.has(target)) {
      boundEmitters.add(target);
      follow(target, { emit: (emitter, emit, args) => runIn(core, () => emit.apply(emitter, args)) });
    }
    if (typeof target !== 'function') return target;
    function bound(this: unknown, ...args: unknown[]): unknown {
      return runIn(core, () => (target as (...args: unknown[]) => unknown).apply(this, args));
    }
    return Object.defineProperty(bound, 'length', { value: target.length }) as Target;
  }

  attach(context: Context): { dispose(): void } {
    const previous = currentContext();
    let isAttached = true;
    enter(toCoreContext(context));
    return {
      dispose() {
        if (isAttached) enter(previous);
        isAttached = false;
      },
    };
  }

  enable(): this {
    return this;
  }

  disable(): this {
    return this;
  }
}
