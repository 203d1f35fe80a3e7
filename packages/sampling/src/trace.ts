export type Fields = Record<string, unknown>;

/** A span, span event, link or log line. */
export interface TraceEvent {
  fields: Fields;
  /** The rate at which the event has already been sampled, if any. */
  sampleRate?: number | undefined;
  /** @internal Fields shared by many events. Rules see them; they are never changed. `fields` wins over them. */
  constants?: Readonly<Fields> | undefined;
  /** @internal Span events and links that travel inside their span. Each counts as an event of the trace. */
  annotations?: TraceEvent[] | undefined;
}

export function weightOf(event: TraceEvent): number {
  return 1 + (event.annotations?.length ?? 0);
}

export function withAnnotations(events: readonly TraceEvent[]): readonly TraceEvent[] {
  if (events.every(({ annotations }) => annotations === undefined)) return events;
  return events.flatMap((event) => [event, ...(event.annotations ?? [])]);
}

/** What a sampler sees of a trace. */
export interface Trace {
  readonly id: string;
  readonly events: readonly TraceEvent[];
  readonly root: TraceEvent | undefined;
}

export interface Decision {
  keep: boolean;
  /** One in this many such traces is kept; 0 when none is. */
  rate: number;
  reason: string;
  /** The type of the sampler that decided, as reasons and metrics spell it. */
  sampler: string;
  /** A dynamic sampler's key for the trace. */
  key?: string;
  /** The index of the rule that matched. */
  rule?: number;
}

/** `now` is in milliseconds, on any clock that does not run backwards. */
export type Sampler = (trace: Trace, now: number) => Decision;

/** Gives undefined for a field that the event lacks. */
export type FieldReader = (event: TraceEvent) => unknown;

export function fieldReader(name: string): FieldReader {
  if (name in Object.prototype) {
    return ({ fields, constants = {} }) =>
      [fields, constants].find((holder) => Object.hasOwn(holder, name))?.[name];
  }
  return (event) => {
    const value = event.fields[name];
    return value === undefined ? event.constants?.[name] : value;
  };
}

/** The field of the root span that `root.NAME` stands for, or undefined for any other name. */
export function rootFieldOf(name: string): string | undefined {
  return name.startsWith('root.') ? name.slice('root.'.length) : undefined;
}
