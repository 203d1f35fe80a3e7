export type Fields = Record<string, unknown>;

export type SpanKind = 'internal' | 'server' | 'client' | 'producer' | 'consumer';

/** Callers reuse one object per destination, so its identity may key a cache. */
export interface Destination {
  readonly apiHost: string;
  readonly writeKey: string;
  readonly dataset: string;
}

/** One event on its way out. It is encoded during `send`; nothing in it is kept or changed. */
export interface OutgoingEvent {
  destination: Destination;
  /** Epoch milliseconds. */
  time: number;
  sampleRate: number;
  fields: Fields;
  /**
   * Fields that many events share: one frozen object, encoded once per identity.
   * A key that is also in `fields` is written once, with the value from `fields`.
   */
  constants?: Readonly<Fields> | undefined;
  /** For OTLP; the Events API has no place for it. */
  kind?: SpanKind | undefined;
  /** For OTLP: the W3C `tracestate` that the span's trace arrived with. */
  traceState?: string | undefined;
  /** The span's events and links, marked by `meta.annotation_type`. Each counts as one event. */
  annotations?: OutgoingEvent[] | undefined;
}

/** At any moment, `submitted` = `sent` + `sampledOut` + `dropped` + `pending`. */
export interface Stats {
  submitted: number;
  sent: number;
  sampledOut: number;
  dropped: number;
  /** Adds up to `dropped`. */
  droppedByReason: Record<string, number>;
  /** Queued, in flight or waiting for a retry. */
  pending: number;
  pendingBytes: number;
}

/** The path from core or the relay to a client's transmission, with no Event or Builder in between. */
export interface Outlet {
  /** Sends an event that was already sampled. Never throws. */
  send(event: OutgoingEvent): void;
  countSampledOut(count: number): void;
  /** Does not warn: the caller knows why, and says so itself. */
  countDropped(reason: string, count: number): void;
}
