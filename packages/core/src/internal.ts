// For Waggle's own packages, which are released together. None of this is public API.

export { type SpanKind, toSpanId, toTraceId } from '@waggle/transport/internal';
export { type Bridge, provideExtensions } from './extensions.js';
export { Carrier } from './kit/carrier.js';
export { follow } from './kit/follow.js';
export { leaveTrace } from './kit/leave-trace.js';
export { readHidden, symbolOn } from './kit/symbols.js';
export { reportingCodeFor } from './loading/bundles.js';
export { contain, debugLog, warnOnce } from './log.js';
export { maskUrl } from './mask.js';
export { propagationContextOf } from './propagation/context.js';
export { honeycomb } from './propagation/honeycomb.js';
export { formatTraceparent, normalizeTracestate, parseTraceparent } from './propagation/trace-context.js';
export { state } from './state.js';
export type { TailStage, TailStageFactory } from './tail-stage.js';
export { type Context, currentContext, currentScope, currentSpan, enter, runIn } from './tracing/context.js';
export { errorFields } from './tracing/errors.js';
export { type Fields, isOwnField, setField } from './tracing/fields.js';
export { Scope } from './tracing/scope.js';
export type { Span } from './tracing/span.js';
export type { TraceOrigin } from './tracing/trace.js';

export function loadWaterfall(): typeof import('./delivery/waterfall.js') {
  return require('./delivery/waterfall.js');
}
