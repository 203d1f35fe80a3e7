// For Waggle's own packages, which are released together. None of this is public API.

export { drawWaterfall } from './delivery/waterfall.js';
export { provideExtensions } from './extensions.js';
export { contain, debugLog, warnOnce } from './log.js';
export { state } from './state.js';
export type { TailStage, TailStageFactory } from './tail-stage.js';
export { type Context, currentContext, currentScope, currentSpan, runIn } from './tracing/context.js';
export { Scope } from './tracing/scope.js';
export type { Span } from './tracing/span.js';
export type { TraceOrigin } from './tracing/trace.js';
