import type { IncomingMessage } from 'node:http';
import type Libhoney from '@waggle/transport';
import type { MetadataContext, TraceContext } from './api-types.js';
import type { Instrumentation } from './kit/types.js';

export interface SamplerResponse {
  shouldSample: boolean;
  /** Defaults to the `sampleRate` option. */
  sampleRate?: number;
}

/** What `presendHook` may change. */
export interface LibhoneyEvent {
  data: Record<string, unknown>;
  dataset?: string;
  sampleRate?: number;
  timestamp?: Date | string | number | null;
  add(data: Record<string, unknown>): this;
  addField(key: string, value: unknown): this;
}

/** Where an outgoing call goes. */
export interface CallDestination {
  /** With its colon, as in a URL. */
  protocol: string;
  hostname: string;
  port: number;
  /** With the query, unmasked. */
  path: string;
  method: string;
}

export type HttpTraceParserHook = (request: IncomingMessage) => TraceContext | null | undefined;

export type HttpTracePropagationHook = (
  context: TraceContext,
  destination?: CallDestination,
) => Record<string, string> | null | undefined;

/** Written as a method so that a function that takes the framework's own request type fits. */
type RequestReader<Result> = { read(request: IncomingMessage): Result }['read'];

export interface FrameworkOptions {
  /** Keys of `request.user`, or a function of the request. Recorded as `request.user.*`. */
  userContext?: string[] | RequestReader<unknown> | MetadataContext;
  /** A header's name, or a function of the request. */
  traceIdSource?: string | RequestReader<string | null | undefined>;
  parentIdSource?: string | RequestReader<string | null | undefined>;
}

export interface BeelineOpts extends Omit<Libhoney.Options, 'transmission'> {
  /** Any string is allowed, as in Beeline's types; one that names no transmission throws. */
  transmission?: Libhoney.Options['transmission'] | (string & {});
  serviceName?: string;
  impl?: 'libhoney-event' | 'mock';

  /** Gets a span's flat fields. Replaces the deterministic sampler. */
  samplerHook?(fields: MetadataContext): SamplerResponse;
  /** Changes an event just before it is sent. If it throws, the event is dropped. */
  presendHook?(event: LibhoneyEvent): void;

  httpTraceParserHook?: HttpTraceParserHook;
  httpTracePropagationHook?: HttpTracePropagationHook;
  /** Which outgoing calls get trace headers: `host`, `host:port`, `*.domain`, patterns, or a test. */
  propagateTo?: readonly (string | RegExp)[] | ((destination: CallDestination) => boolean);

  /** Used instead of the packages that would be found. */
  instrumentations?: readonly (Instrumentation | readonly Instrumentation[])[];
  enabledInstrumentations?: string[];
  disableInstrumentation?: boolean;
  /** Patch only what is handed to `instrument()`. */
  disableInstrumentationOnLoad?: boolean;

  /** Needs `@waggle/beeline`. Serves `@opentelemetry/api`. */
  opentelemetry?: boolean;
  /** Needs `@waggle/beeline`. `rules` is a Refinery rules file's path, or the same as an object. */
  tailSampling?: { rules: string | object; [setting: string]: unknown };

  express?: FrameworkOptions & { debugWrapMiddleware?: boolean };
  fastify?: FrameworkOptions & { hookSpans?: boolean; handlerSpans?: boolean };
  mongodb?: { includeDocuments?: boolean };
  pg?: { includeValues?: boolean };
  mysql2?: { includeValues?: boolean };
  child_process?: { includeArguments?: boolean };
}
