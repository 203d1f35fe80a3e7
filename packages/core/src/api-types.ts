import type Libhoney from '@waggle/transport';
import type { defineInstrumentation } from './kit/define.js';
import type { BeelineOpts, HttpTraceParserHook, HttpTracePropagationHook } from './options-types.js';

export type * from './options-types.js';

// biome-ignore lint/suspicious/noExplicitAny: code written against Beeline's types reads these values unchecked
export type MetadataContext = Record<string, any>;

export interface Schema {
  name?: string;
  service_name?: string;
  duration_ms?: number;
  'trace.trace_id'?: string;
  'trace.trace_id_source'?: string;
  'trace.span_id'?: string;
  'trace.parent_id'?: string;
  'meta.type'?: string;
  'meta.package'?: string;
  'meta.package_version'?: string;
  'meta.beeline_version'?: string;
  'meta.node_version'?: string;
  'meta.local_hostname'?: string;
  'meta.instrumentations'?: string[];
  'meta.instrumentation_count'?: number;
}

export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
}

export interface Span extends SpanIds {
  /** The live fields. Only the ids once the span has ended, or when its trace is sampled out. */
  payload: Schema & MetadataContext;
  /** Epoch milliseconds. */
  startTime: number;
  startTimeHR: [number, number];
  addContext(fields: MetadataContext): void;
  /** Marks a moment within the span. */
  addEvent(name: string, fields?: MetadataContext): void;
  /** Points at a span of this or another trace. */
  addLink(target: SpanIds, fields?: MetadataContext): void;
  /** Sets `error`, `error.type` and `error.stack`. */
  recordError(error: unknown): void;
  /** A copy of the payload, with the duration so far. */
  finalizePayload(): Schema & MetadataContext;
  /** Finishes the span, for `using span = …`. */
  [Symbol.dispose](): void;
}

/** What crosses from one service to the next. */
export interface TraceContext {
  traceId?: string;
  parentSpanId?: string;
  dataset?: string;
  customContext?: MetadataContext;
  /** Recorded on the root as `trace.trace_id_source`. */
  source?: string;
  /** The W3C flags, when they are other than `01`. */
  traceFlags?: number;
  /** The `tracestate` that the trace arrived with. */
  traceState?: string;
}

export interface ExecutionContext {
  id?: string;
  traceContext?: MetadataContext;
  stack?: Span[];
  dataset?: string;
}

export type MarshallableContext = MetadataContext | ExecutionContext;

export interface Timer {
  name: string;
  startTimeHR: [number, number];
}

export interface HeaderFormat {
  TRACE_HTTP_HEADER: string;
  marshalTraceContext(context: MarshallableContext): string;
  /** Only `w3c` reads `tracestate`. */
  unmarshalTraceContext(header: string, tracestate?: string): TraceContext | undefined;
  /** Gives null when the header is absent. The result is typed as in Beeline, so that callers compile. */
  httpTraceParserHook(request: Parameters<HttpTraceParserHook>[0]): TraceContext;
  httpTracePropagationHook(context: TraceContext): NonNullable<ReturnType<HttpTracePropagationHook>>;
}

/** `impl: 'mock'` fills all but `honey`; the real implementation fills only that. */
export interface TestingApi {
  sentEvents: (Schema & MetadataContext)[];
  traceContext: MetadataContext;
  traceId: number;
  constructorArg: BeelineOpts;
  honey?: Libhoney;
}

export interface InstrumentationStatus {
  name: string;
  state: 'traced' | 'not-loaded' | 'disabled' | 'unsupported' | 'failed' | 'not-needed' | 'not-installed';
  /** The library's version, once it is loaded. */
  version?: string;
  reason: string;
}

export type Stats = Libhoney.Stats;

export type SpanFn<Result> = (span: Span) => Result;

export interface Beeline {
  /** Starts a trace and makes it current, for the rest of the caller and all that it schedules. */
  startTrace(
    fields?: MetadataContext,
    traceId?: string,
    parentSpanId?: string,
    dataset?: string,
    traceFields?: MetadataContext,
  ): Span | undefined;
  finishTrace(root: Span | undefined): void;
  /** Runs `fn` in a new trace, which ends when `fn` or the promise that it returns does. */
  withTrace<Result>(
    fields: MetadataContext,
    fn: SpanFn<Result>,
    traceId?: string,
    parentSpanId?: string,
    dataset?: string,
    traceFields?: MetadataContext,
  ): Result;

  /** Starts a child of the current span and makes it current. Undefined outside a trace. */
  startSpan(fields?: MetadataContext): Span | undefined;
  finishSpan(span: Span | undefined, rollup?: string): void;
  /** Runs `fn` in a child span, which ends when `fn` or the promise that it returns does. */
  withSpan<Result>(fields: MetadataContext, fn: SpanFn<Result>, rollup?: string): Result;
  /** Runs `fn` in a child span, which the caller finishes. */
  startAsyncSpan<Result>(fields: MetadataContext, fn: SpanFn<Result>): Result;

  /** Adds fields to the current span. */
  addContext(fields: MetadataContext): void;
  /** Adds fields to this process's root span of the current trace. */
  addRootContext(fields: MetadataContext): void;
  /** Adds `app.` fields to every span of the trace that ends later, here and downstream. */
  addTraceContext(fields: MetadataContext): void;
  /** Removes a field from the current span and from the root. */
  removeContext(key: string): void;
  customContext: {
    add(key: string, value: unknown): void;
    add(fields: MetadataContext): void;
    remove(key: string): void;
  };
  addSpanEvent(name: string, fields?: MetadataContext): void;
  addLink(target: SpanIds, fields?: MetadataContext): void;

  startTimer(name: string): Timer;
  /** Adds `<name>_ms` to the current span. */
  finishTimer(timer: Timer): void;
  withTimer<Result>(name: string, fn: SpanFn<Result>): Result;

  traceActive(): boolean;
  /** Leaves the current trace without sending anything. */
  clearTrace(): void;
  /** The current trace and span ids, for log lines. */
  getTraceIds(): SpanIds | undefined;
  /** Undefined outside a trace, though typed as in Beeline so that callers compile. */
  getTraceContext(): ExecutionContext;
  getPropagationContext(): TraceContext | undefined;
  bindFunctionToTrace<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn;
  runWithoutTrace<Fn extends () => unknown>(fn: Fn): ReturnType<Fn>;

  /** Resolves when all ended spans are delivered or dropped, within 10 seconds. Never rejects. */
  flush(): Promise<void>;
  stats(): Stats;

  /** The names that `enabledInstrumentations` takes. */
  getInstrumentations(): string[];
  /** What is traced, what is not, and why. */
  getInstrumentationStatus(): InstrumentationStatus[];
  /** Traces a module that the SDK did not see load, as in a bundle. Returns that module. */
  instrument<Module>(id: string, exports: Module, version?: string): Module;
  defineInstrumentation: typeof defineInstrumentation;

  honeycomb: HeaderFormat;
  w3c: HeaderFormat;
  aws: HeaderFormat;
  marshalTraceContext: HeaderFormat['marshalTraceContext'];
  unmarshalTraceContext: HeaderFormat['unmarshalTraceContext'];
  TRACE_HTTP_HEADER: string;
  AMAZON_TRACE_HTTP_HEADER: string;
  REQUEST_ID_HTTP_HEADER: string;

  _apiForTesting(): TestingApi;
  /** Forgets the configuration, so that the next call configures again. */
  _resetForTesting(): void;
  _askForIssue(message: string): void;
}

/** The first call configures. Every call returns the API. */
export type Configure = (options?: BeelineOpts) => Beeline & Configure;
