import * as otel from '@opentelemetry/api';
import { type Span, type SpanKind, state } from '@waggle/core/internal';
import { spanIn } from './parent.js';
import { BridgedSpan } from './span.js';
import { isSuppressed } from './suppression.js';
import { toEpochMs } from './time.js';

/** In the order of OpenTelemetry's SpanKind. */
const KINDS: SpanKind[] = ['internal', 'server', 'client', 'producer', 'consumer'];

export class WaggleTracer implements otel.Tracer {
  constructor(
    private readonly library: string,
    private readonly version: string | undefined,
  ) {}

  startSpan(name: string, given?: otel.SpanOptions, context = otel.context.active()): otel.Span {
    const options = given ?? {};
    const { tracer } = state;
    if (!tracer || isSuppressed(context)) return otel.trace.wrapSpanContext(otel.INVALID_SPAN_CONTEXT);
    const parent = options.root ? undefined : spanIn(context);
    const span = parent
      ? parent.trace.tracer.startSpan(parent, undefined, true)
      : tracer.startTrace(undefined, {});
    this.#describe(span, name, options);
    return BridgedSpan.of(span)
      .setAttributes(options.attributes ?? {})
      .addLinks(options.links ?? []);
  }

  startActiveSpan<Fn extends (span: otel.Span) => unknown>(name: string, ...rest: unknown[]): ReturnType<Fn> {
    const fn = rest.pop() as (span: otel.Span) => ReturnType<Fn>;
    const [options, given] = rest as [otel.SpanOptions?, otel.Context?];
    const context = given ?? otel.context.active();
    const span = this.startSpan(name, options, context);
    return otel.context.with(otel.trace.setSpan(context, span), fn, undefined, span);
  }

  #describe(span: Span, name: string, { kind, startTime }: otel.SpanOptions): void {
    const { fields } = span;
    if (!fields) return;
    span.kind = KINDS[kind ?? 0] ?? 'internal';
    fields.name = name;
    fields['span.kind'] = span.kind;
    fields['library.name'] = this.library;
    if (this.version) fields['library.version'] = this.version;
    const time = toEpochMs(startTime);
    if (time === undefined) return;
    span.startedAt = Math.min(span.startedAt, span.startedAt + time - span.time);
    span.time = time;
  }
}
