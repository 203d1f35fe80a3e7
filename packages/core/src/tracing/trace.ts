import type { Destination } from '@waggle/transport/internal';
import type { Context } from './context.js';
import type { Fields } from './fields.js';
import type { Span } from './span.js';
import type { Tracer } from './tracer.js';

/** What a trace continues from. Everything is optional: a new trace has none of it. */
export interface TraceOrigin {
  traceId?: string | undefined;
  parentSpanId?: string | undefined;
  dataset?: string | undefined;
  customContext?: unknown;
  traceFlags?: number | undefined;
  traceState?: string | undefined;
}

/** The part of a trace that lives in this process, under one local root. */
export class Trace {
  /** Set as soon as the first span exists. */
  root!: Span;
  /** Trace fields. Most traces have none, so the object is made on demand. */
  fields: Fields | undefined = undefined;
  /** The W3C flags and state that the trace arrived with. */
  flags: number | undefined = undefined;
  state: string | undefined = undefined;
  /** The incoming request whose trace this is, or in whose trace this one began. */
  request: Context | undefined = undefined;
  /** In a sampled-out trace, the one span that stands for all that are skipped. */
  skipped: Span | undefined = undefined;
  // Private, since both lead to the write key and Node prints a trace along with any span or timer.
  readonly #tracer: Tracer;
  readonly #destination: Destination;

  constructor(
    tracer: Tracer,
    readonly id: string,
    destination: Destination,
    /** False when head sampling has dropped the trace: its spans then gather no fields. */
    readonly recording: boolean,
  ) {
    this.#tracer = tracer;
    this.#destination = destination;
  }

  get tracer(): Tracer {
    return this.#tracer;
  }

  get destination(): Destination {
    return this.#destination;
  }

  get liveFields(): Fields {
    this.fields ??= {};
    return this.fields;
  }
}
