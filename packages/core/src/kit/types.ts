import type { EventEmitter } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { CallDestination, FrameworkOptions } from '../options-types.js';

export type Fields = Record<string, unknown>;

// biome-ignore lint/suspicious/noExplicitAny: a library's function takes and gives whatever that library says
export type AnyFunction = (this: any, ...args: any[]) => any;

export type OptionKind =
  'boolean' | 'string' | 'number' | 'function' | 'string-or-function' | 'strings-or-function';

export interface Instrumentation<Options = unknown> {
  /** Its name in `enabledInstrumentations` and `meta.instrumentations`, and the key of its options. */
  name: string;
  /** Its spans' `meta.type`, if that is not the name. */
  type?: string;
  /** The options that it takes, checked when the SDK is configured. */
  options?: Record<string, OptionKind>;
  modules: ModulePatch<Options>[];
}

export interface ModulePatch<Options = unknown> {
  /** A package's name, or a built-in module's with `node:`. A built-in is patched at start-up. */
  name: string;
  /** The package's CommonJS file whose exports are patched, or several if it moves between versions. */
  file?: string | string[];
  /** What an app requires to get these exports, and passes to `instrument()`, if that is not the name. */
  id?: string;
  /** Such as `>=4 <6`. Other versions run untouched, with one warning. */
  versions?: string;
  /**
   * Set if the patch replaces exported functions. An ES module copies those as it imports them, before its own
   * code can configure the SDK, so such a patch is applied from the moment that the SDK is imported.
   */
  replacesExports?: boolean;
  patch(exports: unknown, kit: Kit<Options>): void;
}

export interface SpanFacts {
  name: string;
  /** `meta.type`, where it is not the instrumentation's. */
  type?: string | undefined;
  /** Counts the span in its root's `totals.<type>.<rollup>.*`. */
  rollup?: string | undefined;
  /** For OTLP. The default is `client`. */
  kind?: 'internal' | 'client' | 'producer' | 'consumer' | undefined;
  /** Makes no span inside an open span of the same instrumentation, as when one method calls another. */
  outermost?: boolean | undefined;
}

/** A span, as an instrumentation holds it. Functions that give fields run only in a trace that is kept. */
export interface Operation {
  add(fields: () => Fields | undefined): void;
  /** Safe to call again, so it can be reached from every event that ends the work. */
  end(fields?: () => Fields | undefined): void;
  /** Records the error, then `fields`, and ends. An `error` among them replaces that error's message everywhere. */
  fail(error: unknown, fields?: () => Fields | undefined): void;
  /** Ends when the promise settles. Give the app the promise that this returns. */
  endWith<Value>(promise: Promise<Value>, fields?: (value: Value) => Fields | undefined): Promise<Value>;
  /** Runs `fn` with this span as the current one. */
  run<Result>(fn: () => Result): Result;
  /** The headers that continue the trace at `destination`. */
  headersFor(destination: CallDestination): Record<string, string>;
  /** Whether the incoming request had this very header, so that a proxy is only passing it along. */
  cameIn(name: string, value: unknown): boolean;
}

export interface MethodFacts<Self, Args extends unknown[], Result> extends Omit<SpanFacts, 'name'> {
  /** The span's name. Undefined lets that call through with no span. */
  name: string | ((self: Self, args: Args) => string | undefined);
  /** A callback is the last argument, and takes an error first. A call with neither ends on return. */
  completes: 'return' | 'promise' | 'callback' | 'promise-or-callback';
  start?(self: Self, args: Args): Fields | undefined;
  end?(result: Result, self: Self): Fields | undefined;
  /** Added to, and able to replace, `error`, `error.type` and `error.stack`. */
  fail?(error: unknown, self: Self, args: Args): Fields | undefined;
}

/** What a web framework knows about a request. */
export interface FrameworkFacts<Request> {
  /** The framework's request, which the app's hooks and id sources receive. */
  request: Request;
  options: FrameworkOptions;
  /** Adds `request.query` to the root's fields, and corrects what plain HTTP says there. */
  start(request: Request, fields: Fields, headers: IncomingHttpHeaders): void;
  /** Adds what is known once the response has ended. */
  end(request: Request, fields: Fields): void;
}

/** The one root span of an incoming request, which ends when the response does. */
export interface IncomingRequest {
  /** Makes the root this framework's. Only the first claim counts. */
  claim<Request>(kit: Kit, facts: FrameworkFacts<Request>): void;
  /** The framework's to use, until the request ends. */
  frameworkState: unknown;
  /** Whether the running code descends from this request. */
  readonly isCurrent: boolean;
  /** True once it is known that the root will not be sent, so that only the context matters. */
  readonly isSampledOut: boolean;
  /** Runs `fn` under the root. */
  run<Result>(fn: () => Result): Result;
  /** Puts an error on the root, unless it has one. */
  recordError(error: unknown): void;
  /** Needed only where there is no response to watch, as with an upgrade. */
  end(fields?: () => Fields | undefined): void;
}

export type EventObserver = (event: string | symbol, args: unknown[]) => void;

/** Context, timing, errors and completion, for one loaded library. Nothing here throws into the app. */
export interface Kit<Options = unknown> {
  readonly options: Partial<Options>;
  /** The library's version, or Node's for a built-in. */
  readonly version: string;
  /** False while the instrumentation is switched off; patches then only call the original. */
  readonly enabled: boolean;
  /** Whether `start` would make a span now. */
  readonly isTracing: boolean;
  /** The open operation whose `run` the running code descends from, whichever instrumentation made it. */
  readonly current: Operation | undefined;

  /** One span for each call of a method. */
  traceMethod<Self, Args extends unknown[], Result>(
    target: object,
    method: string,
    facts: MethodFacts<Self, Args, Result>,
  ): void;
  /** Makes the functions passed to a method run in its caller's context. */
  bindCallbacks(target: object, method: string): void;
  /** Replaces a method, keeping its name, length and properties. A missing method, or a second wrap, is skipped. */
  wrap(target: object, method: string, replace: (original: AnyFunction) => AnyFunction): void;

  /** Starts a child of the current span. Undefined outside a trace. */
  start(facts: SpanFacts, fields?: () => Fields | undefined): Operation | undefined;
  /** Ties `fn` to the present context, be that a trace or none. */
  bind<Fn extends AnyFunction>(fn: Fn): Fn;
  /** Runs `fn` outside any trace, as for opening a socket that many requests will share. */
  untraced<Result>(fn: () => Result): Result;
  /** Runs an emitter's listeners in the present context, and shows `observer` each event first. Adds no listener. */
  follow(emitter: EventEmitter, observer?: EventObserver): void;
  /** Starts, or finds, the root of an incoming request. */
  serve(request: IncomingMessage, response?: ServerResponse): IncomingRequest | undefined;
  /** Finds it, if it has been started. */
  rootOf(request: IncomingMessage, response?: ServerResponse): IncomingRequest | undefined;
  /** Runs an instrumentation's own code. If that throws, warns once and gives undefined. */
  guard<Result>(fn: () => Result): Result | undefined;
}
