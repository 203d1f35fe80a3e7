import type { Destination, Stats } from '@waggle/transport/internal';
import type { BeelineOpts, MetadataContext, TestingApi } from '../api-types.js';
import type { Settings } from '../config/settings.js';
import { VERSION } from '../version.js';
import { type Fields, mergePrefixed } from './fields.js';
import type { Annotation, Span } from './span.js';
import { emptyStats } from './stats.js';
import type { Trace, TraceOrigin } from './trace.js';
import { Tracer } from './tracer.js';

const FIRST_COUNTER = 50_000;
const ASYNC_STEP = 1001;

interface Counter {
  last: number;
}

/** The mock's ids are numbers at run time, as users' assertions expect, whatever the types say. */
function asId(value: number): string {
  return value as unknown as string;
}

/** `impl: 'mock'`: keeps ended spans in an array, with ids that a test can predict. */
export class MockTracer extends Tracer {
  readonly testingApi: TestingApi;
  readonly #counters = new WeakMap<Span, Counter>();

  constructor(settings: Settings, options: BeelineOpts) {
    super(settings);
    this.testingApi = { constructorArg: options, sentEvents: [], traceContext: {}, traceId: 0 };
  }

  override startTrace(fields: unknown, origin: TraceOrigin): Span {
    const traceNumber = this.testingApi.traceId++;
    const counter = { last: FIRST_COUNTER };
    const trace = this.newTrace(origin.traceId || asId(traceNumber), {});
    trace.root = this.newSpan(trace, undefined, asId(traceNumber || ++counter.last), fields);
    this.#counters.set(trace.root, counter);
    return trace.root;
  }

  override startSpan(parent: Span, fields: unknown, isAsync: boolean): Span {
    const inherited = this.#counters.get(parent) ?? { last: FIRST_COUNTER };
    const counter = isAsync ? { last: inherited.last + ASYNC_STEP } : inherited;
    const span = this.newSpan(
      parent.trace,
      parent.spanId,
      asId(isAsync ? counter.last : ++counter.last),
      fields,
    );
    this.#counters.set(span, counter);
    return span;
  }

  override addTraceFields(_trace: Trace | undefined, fields: unknown): void {
    mergePrefixed(this.#traceContext, 'app.', fields);
  }

  override removeTraceField(_trace: Trace | undefined, key: string): void {
    delete this.#traceContext[`app.${key}`];
  }

  finish(span: Span, fields: Fields, annotations: Annotation[] = []): void {
    const { sentEvents } = this.testingApi;
    sentEvents.push(...annotations.map((annotation) => annotation.fields));
    sentEvents.push({ ...fields, duration_ms: 0, 'meta.beeline_version': VERSION });
    // Tests look at a span after finishing it.
    span.fields = fields;
  }

  countSampledOut(): void {}

  countDropped(): void {}

  async flush(): Promise<void> {}

  stats(): Stats {
    const sent = this.testingApi.sentEvents.length;
    return { ...emptyStats(), submitted: sent, sent };
  }

  protected records(): boolean {
    return true;
  }

  protected destinationFor(): Destination {
    return { apiHost: '', writeKey: '', dataset: this.settings.dataset };
  }

  get #traceContext(): MetadataContext {
    this.testingApi.traceContext ??= {};
    return this.testingApi.traceContext;
  }
}
