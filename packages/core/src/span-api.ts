import type { Beeline, ExecutionContext, Span as PublicSpan, Timer } from './api-types.js';
import { warnOnce } from './log.js';
import { propagationContextOf } from './propagation/context.js';
import { state } from './state.js';
import { elapsedSince, fromHrtime, now, toHrtime } from './tracing/clock.js';
import { runToCompletion } from './tracing/completion.js';
import {
  bindTo,
  currentContext,
  currentScope,
  currentSpan,
  enter,
  runIn,
  untraced,
} from './tracing/context.js';
import { inertSpan } from './tracing/inert-span.js';
import { Scope } from './tracing/scope.js';
import type { Span } from './tracing/span.js';
import type { TraceOrigin } from './tracing/trace.js';

function startRoot(fields: unknown, origin: TraceOrigin): Span | undefined {
  if (state.tracer) return state.tracer.startTrace(fields, origin);
  warnOnce('not configured', 'a trace was started before Waggle was configured, and is not recorded');
  return undefined;
}

/** Takes whatever an app passes as a span, such as the undefined that `startSpan` gave it. */
function finishSpan(span: PublicSpan | undefined, rollup?: string): void {
  if (typeof (span as Span | undefined)?.stampIds === 'function') (span as Span).end(rollup);
}

function runSpan<Result>(scope: Scope, fn: (span: PublicSpan) => Result, rollup?: string): Result {
  return runToCompletion(scope, fn, scope.anchor, scope.anchor, rollup);
}

function startTimer(name: string): Timer {
  return { name, startTimeHR: toHrtime(now()) };
}

function recordTimer(span: Span | undefined, timer: Timer | undefined): void {
  if (!span?.fields || !Array.isArray(timer?.startTimeHR)) return;
  span.fields[`${timer.name}_ms`] = elapsedSince(fromHrtime(timer.startTimeHR));
}

function addTraceContext(fields: unknown): void {
  state.tracer?.addTraceFields(currentScope()?.trace, fields);
}

function clearTrace(): void {
  enter(untraced());
}

/** The part of the API that works on the current trace. None of it needs `this`, so it can be destructured. */
export const spanApi = {
  startTrace(fields, traceId, parentSpanId, dataset, customContext) {
    const root = startRoot(fields, { traceId, parentSpanId, dataset, customContext });
    if (root) enter(Scope.ofTrace(root));
    return root;
  },

  finishTrace(root) {
    finishSpan(root);
    if (root && currentScope()?.trace === (root as Span).trace) clearTrace();
  },

  withTrace(fields, fn, traceId, parentSpanId, dataset, customContext) {
    const root = startRoot(fields, { traceId, parentSpanId, dataset, customContext });
    return root ? runSpan(Scope.ofTrace(root), fn) : fn(inertSpan);
  },

  startSpan(fields) {
    const scope = currentScope();
    if (!scope) return undefined;
    const span = scope.trace.tracer.startSpan(scope.current, fields, false);
    scope.push(span);
    return span;
  },

  finishSpan,

  withSpan(fields, fn, rollup) {
    const scope = currentScope();
    if (!scope) return fn(inertSpan);
    const { trace } = scope;
    // Sampled out, under a request that stays current: there is nothing to time, and no context to keep.
    if (!trace.recording && scope.lingers) return fn(trace.tracer.skipSpan(trace));
    return runSpan(scope.fork(trace.tracer.startSpan(scope.current, fields, false)), fn, rollup);
  },

  startAsyncSpan(fields, fn) {
    const scope = currentScope();
    if (!scope) return fn(inertSpan);
    const span = scope.trace.tracer.startSpan(scope.current, fields, true);
    return runIn(scope.fork(span), () => fn(span));
  },

  addContext(fields) {
    currentSpan()?.addContext(fields);
  },

  addRootContext(fields) {
    currentScope()?.trace.root.addContext(fields);
  },

  addTraceContext,

  removeContext(key) {
    const span = currentSpan();
    delete span?.fields?.[key];
    delete span?.trace.root.fields?.[key];
  },

  customContext: {
    add(keyOrFields: unknown, value?: unknown) {
      addTraceContext(typeof keyOrFields === 'string' ? { [keyOrFields]: value } : keyOrFields);
    },
    remove(key) {
      state.tracer?.removeTraceField(currentScope()?.trace, key);
    },
  },

  addSpanEvent(name, fields) {
    currentSpan()?.addEvent(name, fields);
  },

  addLink(target, fields) {
    currentSpan()?.addLink(target, fields);
  },

  startTimer,

  finishTimer(timer) {
    recordTimer(currentSpan(), timer);
  },

  withTimer(name, fn) {
    const span = currentSpan();
    if (!span) return fn(inertSpan);
    const timer = startTimer(name);
    return runToCompletion(currentContext(), fn, span, {
      recordError: (error) => span.recordError(error),
      end: () => recordTimer(span, timer),
    });
  },

  traceActive() {
    return currentScope() !== undefined;
  },

  clearTrace,

  getTraceIds() {
    const span = currentSpan();
    return span && { traceId: span.traceId, spanId: span.spanId };
  },

  getTraceContext() {
    const scope = currentScope();
    const context = scope && {
      id: scope.trace.id,
      traceContext: scope.trace.liveFields,
      dataset: scope.trace.destination.dataset,
      get stack() {
        return scope.stack();
      },
    };
    return context as ExecutionContext;
  },

  getPropagationContext() {
    const span = currentSpan();
    return span && propagationContextOf(span);
  },

  bindFunctionToTrace(fn) {
    const context = currentContext();
    if (typeof fn !== 'function' || !context) return fn;
    // Express tells an error handler from other middleware by its length.
    return Object.defineProperty(bindTo(context, fn), 'length', { value: fn.length });
  },

  runWithoutTrace<Fn extends () => unknown>(fn: Fn) {
    return runIn(untraced(), fn) as ReturnType<Fn>;
  },
} satisfies Partial<Beeline>;
