import type { SpanKind } from '@waggle/transport/internal';
import type * as api from '../api-types.js';
import { contain } from '../log.js';
import { elapsedSince, fromHrtime, now, toHrtime, wallTimeAt } from './clock.js';
import { INSPECT } from './context.js';
import { errorFields } from './errors.js';
import { type Fields, mergeFields } from './fields.js';
import { newSpanId } from './ids.js';
import type { Scope } from './scope.js';
import type { Trace } from './trace.js';

const MAX_ANNOTATIONS = 1000;

/** A span event or link, held until its span ends. */
export interface Annotation {
  time: number;
  fields: Fields;
}

export class Span implements api.Span {
  /** Undefined when the trace is sampled out, and again once the span has ended. */
  fields: Fields | undefined = undefined;
  annotations: Annotation[] | undefined = undefined;
  kind: SpanKind | undefined = undefined;
  /** The name of the instrumentation that made it. */
  madeBy: string | undefined = undefined;
  ended = false;
  /** Stands for a span of another process: its children are local roots. */
  isRemote = false;
  /** Monotonic. */
  startedAt = 0;
  /** Epoch milliseconds, with a fraction. */
  time = 0;
  /** While `startSpan` has this span on a scope's stack: that scope, and the span under this one. */
  scope: Scope | undefined = undefined;
  below: Span | undefined = undefined;

  constructor(
    readonly trace: Trace,
    readonly parentId: string | undefined,
    /** Left undefined in a sampled-out trace until someone asks. */
    private id: string | undefined,
  ) {}

  get traceId(): string {
    return this.trace.id;
  }

  get spanId(): string {
    this.id ??= newSpanId();
    return this.id;
  }

  get payload(): Fields {
    return this.fields ?? this.stampIds({});
  }

  set payload(fields: Fields) {
    if (this.fields) this.fields = this.stampIds(mergeFields({}, fields));
  }

  get startTime(): number {
    return this.trace.recording ? Math.floor(this.time) : Date.now();
  }

  set startTime(time: number) {
    if (Number.isFinite(time)) this.time = time;
  }

  get startTimeHR(): [number, number] {
    return toHrtime(this.trace.recording ? this.startedAt : now());
  }

  set startTimeHR(time: [number, number]) {
    if (Array.isArray(time)) this.startedAt = fromHrtime(time);
  }

  stampIds(fields: Fields): Fields {
    fields['trace.trace_id'] = this.trace.id;
    // Siblings share the first two, which compress as one run when they are neighbours.
    if (this.parentId !== undefined) fields['trace.parent_id'] = this.parentId;
    fields['trace.span_id'] = this.spanId;
    return fields;
  }

  addContext(fields: unknown): void {
    if (this.fields) mergeFields(this.fields, fields);
  }

  recordError(error: unknown): void {
    if (this.fields) Object.assign(this.fields, errorFields(error));
  }

  addEvent(name: string, fields?: unknown, time?: number): void {
    const event = this.#annotate('span_event', fields, time ?? wallTimeAt(now()));
    if (event) event.name = name;
  }

  addLink(target: api.SpanIds, fields?: unknown): void {
    const link = target && this.#annotate('link', fields, this.time);
    if (!link) return;
    link['trace.link.trace_id'] = target.traceId;
    link['trace.link.span_id'] = target.spanId;
  }

  finalizePayload(): Fields {
    return { ...this.payload, duration_ms: this.trace.recording ? elapsedSince(this.startedAt) : 0 };
  }

  /** Safe to call twice, in any order, and from any context. */
  end(rollup?: string, durationMs?: number): void {
    if (this.ended) return;
    this.ended = true;
    this.scope?.remove(this);
    const { fields, annotations } = this;
    this.fields = undefined;
    this.annotations = undefined;
    try {
      if (!fields) this.trace.tracer.countSampledOut();
      else {
        fields.duration_ms = durationMs ?? elapsedSince(this.startedAt);
        this.trace.tracer.finish(this, fields, annotations, rollup);
      }
    } catch (error) {
      contain('finishing a span', error);
      this.trace.tracer.countDropped('internal_error', 1 + (annotations?.length ?? 0));
    }
  }

  [Symbol.dispose](): void {
    this.end();
  }

  /** A span refers to its trace and the trace to its root, which plain JSON could not follow. */
  toJSON(): Fields {
    return { payload: this.payload, startTime: this.startTime, startTimeHR: this.startTimeHR };
  }

  [INSPECT](): Fields {
    return this.toJSON();
  }

  #annotate(type: 'span_event' | 'link', userFields: unknown, time: number): Fields | undefined {
    const { tracer, recording } = this.trace;
    if (!recording) return void tracer.countSampledOut();
    if (this.ended) return void tracer.countDropped('span_already_ended', 1);
    this.annotations ??= [];
    if (this.annotations.length === MAX_ANNOTATIONS)
      return void tracer.countDropped('too_many_span_events', 1);
    const fields = mergeFields({}, userFields);
    fields['meta.annotation_type'] = type;
    fields['trace.trace_id'] = this.trace.id;
    fields['trace.parent_id'] = this.spanId;
    this.annotations.push({ time, fields });
    return fields;
  }
}
