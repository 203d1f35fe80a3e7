export type Data = Record<string, unknown>;

export interface Event {
  id: string;
  traceId: string;
  /** Null on the root of a trace that continues no other. */
  parentId: string | null;
  /** Null on the root. */
  parent: Event | null;
  name: string;
  data: Data;
  /** Epoch milliseconds, with a fraction. */
  startTime: number;
  /** Equal to `startTime` until the span ends. */
  endTime: number;
  /** Present if the callback threw or rejected. */
  error?: unknown;
}

export interface ErrorEvent extends Event {
  error: unknown;
}

/** A header's value, a `Headers`, or an object of headers by lower-case name. */
export type HeaderSource =
  string | { get(name: string): string | null | undefined } | Record<string, string | string[] | undefined>;

export interface Options {
  /** The root span's name. Default: `data.name`, or `root`. */
  name?: string;
  /** Data for the root, and so for every span. */
  data?: Data;
  /** Continues the trace in a `traceparent` or `X-Honeycomb-Trace` header, if there is a valid one. */
  from?: HeaderSource | null;
  traceId?: string | null;
  parentId?: string | null;
  /** Makes the trace id and each span id. Default: random W3C ids. */
  generateId?(): string;
  /** A span has started. */
  onstart?(event: Event): unknown;
  /** A span has ended, in any way. */
  onevent?(event: Event): unknown;
  onsuccess?(event: Event): unknown;
  onerror?(event: ErrorEvent): unknown;
  /** The root has ended, and the hooks called so far have settled. */
  onflush?(root: Event): unknown;
  /** Hears of hooks that throw or reject. */
  console?: { error(...values: unknown[]): void };
}

export type Callback<Result> = (child: Trace) => Result;

export type Arguments<Result> =
  | [callback: Callback<Result>]
  | [nameOrData: string | object, callback: Callback<Result>]
  | [name: string, data: object, callback: Callback<Result>];

/** A span, and the means to start its children. */
export interface Trace {
  /** Runs the callback at once in a child span, which ends when its result settles. */
  <Result>(...args: Arguments<Result>): Promise<Awaited<Result>>;
  /** Adds data to this span, and to the children that start later. */
  (data: object): void;
  /** Runs the callback in a child span, which ends when it returns. */
  sync<Result>(...args: Arguments<Result>): Result;
  /** Ends the root span, and waits for the hooks. Does not wait for open spans, and never rejects. */
  flush(): Promise<void>;
  /** Headers that make the receiver's span a child of this one. */
  headers(): Record<string, string>;
  readonly id: string;
  readonly traceId: string;
}

export interface StartTrace {
  (options?: Options): Trace;
  /** Calls `trace` if there is one, and otherwise just the callback. */
  call<Result>(trace: Trace | null | undefined, ...args: Arguments<Result>): Promise<Awaited<Result>>;
  /** `trace` if there is one, and otherwise one that runs callbacks and records nothing. */
  ensure(trace?: Trace | null): Trace;
}
