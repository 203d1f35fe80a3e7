import type { Destination, Stats } from '@waggle/transport/internal';
import type { TestingApi } from '../api-types.js';
import type { Settings } from '../config/settings.js';
import { now, wallTimeAt } from './clock.js';
import { admitTraceFields, type Fields, mergeFields, mergePrefixed } from './fields.js';
import { newSpanId, newTraceId } from './ids.js';
import { type Annotation, Span } from './span.js';
import { Trace, type TraceOrigin } from './trace.js';

function originUnder({ trace, spanId }: Span): TraceOrigin {
  return {
    traceId: trace.id,
    parentSpanId: spanId,
    dataset: trace.destination.dataset,
    customContext: trace.fields,
    traceFlags: trace.flags,
    traceState: trace.state,
  };
}

/** Starts traces and spans. A subclass decides what becomes of them when they end. */
export abstract class Tracer {
  constructor(readonly settings: Settings) {}

  abstract readonly testingApi: TestingApi;
  abstract finish(span: Span, fields: Fields, annotations: Annotation[] | undefined, rollup?: string): void;
  abstract countSampledOut(): void;
  abstract countDropped(reason: string, count: number): void;
  abstract flush(): Promise<void>;
  abstract stats(): Stats;
  protected abstract records(traceId: string): boolean;
  protected abstract destinationFor(dataset: string | undefined): Destination;

  /** Returns the local root. */
  startTrace(fields: unknown, origin: TraceOrigin): Span {
    const trace = this.newTrace(origin.traceId || newTraceId(), origin);
    const parentId = origin.parentSpanId || undefined;
    trace.root = this.newSpan(trace, parentId, trace.recording ? newSpanId() : undefined, fields);
    if (trace.root.fields) trace.root.fields['meta.span_type'] = parentId ? 'subroot' : 'root';
    return trace.root;
  }

  /** `_isAsync` matters only to the mock, which numbers async spans apart. */
  startSpan(parent: Span, fields: unknown, _isAsync: boolean): Span {
    const { trace } = parent;
    if (parent.isRemote) return this.startTrace(fields, originUnder(parent));
    if (!trace.recording) return new Span(trace, undefined, undefined);
    return this.newSpan(trace, parent.spanId, newSpanId(), fields);
  }

  /** Counts a span of a sampled-out trace, and gives an ended one in its place. */
  skipSpan(trace: Trace): Span {
    this.countSampledOut();
    if (!trace.skipped) {
      trace.skipped = new Span(trace, undefined, undefined);
      trace.skipped.ended = true;
    }
    return trace.skipped;
  }

  /** A stand-in for a caller's span, so that it can be the current one. */
  remoteParent(origin: TraceOrigin & { traceId: string; parentSpanId: string }): Span {
    const trace = this.newTrace(origin.traceId, origin);
    trace.root = Object.assign(new Span(trace, undefined, origin.parentSpanId), {
      ended: true,
      isRemote: true,
    });
    return trace.root;
  }

  addTraceFields(trace: Trace | undefined, fields: unknown): void {
    if (trace) mergePrefixed(trace.liveFields, 'app.', fields);
  }

  removeTraceField(trace: Trace | undefined, key: string): void {
    delete trace?.fields?.[`app.${key}`];
  }

  protected newTrace(id: string, origin: TraceOrigin): Trace {
    const trace = new Trace(this, id, this.destinationFor(origin.dataset), this.records(id));
    if (origin.customContext) trace.fields = admitTraceFields(origin.customContext);
    trace.flags = origin.traceFlags;
    trace.state = origin.traceState;
    return trace;
  }

  protected newSpan(
    trace: Trace,
    parentId: string | undefined,
    id: string | undefined,
    fields: unknown,
  ): Span {
    const span = new Span(trace, parentId, id);
    if (!trace.recording) return span;
    span.fields = span.stampIds(mergeFields({}, fields));
    span.startedAt = now();
    span.time = wallTimeAt(span.startedAt);
    return span;
  }
}
