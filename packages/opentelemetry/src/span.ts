import type * as otel from '@opentelemetry/api';
import { SpanStatusCode } from '@opentelemetry/api';
import {
  type Context,
  currentContext,
  errorFields,
  type Fields,
  maskUrl,
  propagationContextOf,
  type Span,
} from '@waggle/core/internal';
import { addAttribute, addAttributes } from './attributes.js';
import { type Origin, originOf, toSpanContext } from './span-context.js';
import { toEpochMs } from './time.js';

const adapters = new WeakMap<Span, BridgedSpan>();

/** One of core's spans, whichever API started it, as OpenTelemetry sees it. */
export class BridgedSpan implements otel.Span {
  /** The incoming request that the span descends from. */
  readonly request: Context | undefined = currentContext()?.request;
  #spanContext: otel.SpanContext | undefined;
  #lastException: Fields | undefined;

  private constructor(readonly span: Span) {}

  static of(span: Span): BridgedSpan {
    let adapter = adapters.get(span);
    if (!adapter) {
      adapter = new BridgedSpan(span);
      adapters.set(span, adapter);
    }
    return adapter;
  }

  spanContext(): otel.SpanContext {
    this.#spanContext ??= toSpanContext(propagationContextOf(this.span) as Origin, this.span.isRemote);
    return this.#spanContext;
  }

  isRecording(): boolean {
    return this.span.fields !== undefined && !this.span.ended;
  }

  setAttribute(key: string, value: otel.AttributeValue): this {
    if (this.span.fields) addAttribute(this.span.fields, key, value);
    return this;
  }

  setAttributes(attributes: otel.Attributes): this {
    if (this.span.fields) addAttributes(this.span.fields, attributes);
    return this;
  }

  updateName(name: string): this {
    this.span.addContext({ name });
    return this;
  }

  addEvent(name: string, attributesOrTime?: otel.Attributes | otel.TimeInput, time?: otel.TimeInput): this {
    const earlyTime = toEpochMs(attributesOrTime);
    const attributes =
      earlyTime === undefined && this.isRecording() ? (attributesOrTime as object) : undefined;
    this.span.addEvent(name, addAttributes({}, attributes), toEpochMs(time) ?? earlyTime);
    return this;
  }

  addLink(link: otel.Link): this {
    const target = originOf(link?.context);
    if (target)
      this.span.addLink(
        { traceId: target.traceId, spanId: target.parentSpanId },
        addAttributes({}, link.attributes),
      );
    return this;
  }

  addLinks(links: otel.Link[]): this {
    for (const link of links ?? []) this.addLink(link);
    return this;
  }

  /** As in OpenTelemetry, this is an event only. It is the status that marks a span as failed. */
  recordException(exception: otel.Exception, time?: otel.TimeInput): void {
    const error = this.isRecording() ? errorFields(exception) : {};
    const code = (exception as { code?: unknown } | undefined)?.code;
    const isText = typeof exception === 'string';
    this.#lastException = isText || !this.isRecording() ? undefined : error;
    const attributes = {
      'exception.type': isText ? undefined : (code?.toString() ?? error['error.type']),
      'exception.message': error.error,
      'exception.stacktrace': error['error.stack'],
    };
    this.#markFailed();
    this.addEvent('exception', attributes as otel.Attributes, time);
  }

  /** Unset changes nothing, and OK is final. */
  setStatus(status: otel.SpanStatus): this {
    const { fields } = this.span;
    if (!fields || !status?.code || fields.status_code === SpanStatusCode.OK) return this;
    if (fields.status_code === SpanStatusCode.ERROR)
      for (const key of ['error', 'error.type', 'error.stack', 'status_message']) delete fields[key];
    fields.status_code = status.code;
    if (status.code !== SpanStatusCode.ERROR) return this;
    if (typeof status.message === 'string' && status.message !== '')
      fields.status_message = maskUrl(status.message);
    this.#markFailed();
    return this;
  }

  /** Status and exception come in either order, and the span may be ended by the other API. */
  #markFailed(): void {
    const { fields } = this.span;
    if (fields?.status_code !== SpanStatusCode.ERROR) return;
    Object.assign(fields, this.#lastException);
    fields.error = fields.status_message ?? this.#lastException?.error ?? true;
  }

  end(time?: otel.TimeInput): void {
    this.#lastException = undefined;
    const endedAt = toEpochMs(time);
    // A microsecond is the finest step that a double keeps at this size.
    const duration =
      endedAt === undefined ? undefined : Math.max(0, Math.round((endedAt - this.span.time) * 1e3) / 1e3);
    this.span.end(undefined, duration);
  }
}
