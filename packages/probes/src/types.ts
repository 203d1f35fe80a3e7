export type Props = Record<string, unknown>;

export interface TracedObject {
  className: string;
  /** Counts from 1 within each class. */
  id: number;
  props: Props | null;
  ctx: object;
}

export interface Location {
  functionName: string;
  filename: string;
  line: number;
  column: number;
}

/** One call of `tracer.trace()`. */
export interface Probe {
  /** The cache id, if the call gave one. */
  id: string | null;
  object: TracedObject;
  parentObject: TracedObject | null;
  caller: Location & { props: Props | undefined };
}

export interface TracerOptions {
  parent?: Tracer | null;
  props?: Props;
}

/** The other properties are null unless `enabled`. */
export interface Tracer {
  readonly enabled: boolean;
  readonly objectId: number | null;
  readonly className: string | null;
  readonly props: Props | null;
  readonly ctx: object | null;
  trace(props?: Props): void;
  /** The caller's location is looked up only once for each class and `id`. */
  trace(id: string, props?: Props): void;
  setParent(parent: Tracer | null | undefined): void;
}

export type TransactionId = number | string;

export interface TransactionMessage {
  id: TransactionId;
  /** Null when none was given. */
  metadata: unknown;
}

export type Listener<Message> = (message: Message) => void;
