import type { Fields } from './outgoing.js';

export type FieldSource<Value = unknown> = Record<string, Value> | Map<string, Value>;

/** Where an event goes and how it is sampled. Children copy these when they are made. */
export interface Addressed {
  apiHost: string;
  writeKey: string | undefined;
  dataset: string | undefined;
  sampleRate: number;
}

export interface EventSender {
  sendEvent(event: Event): void;
  sendPresampledEvent(event: Event): void;
}

/** Calls `add` for each entry of an object or a Map. */
export function forEachField(
  source: object | null | undefined,
  add: (name: string, value: unknown) => void,
): void {
  if (!source) return;
  if (source instanceof Map) {
    for (const [name, value] of source) add(name, value);
    return;
  }
  for (const name of Object.getOwnPropertyNames(source)) {
    let value: unknown;
    try {
      value = (source as Fields)[name];
    } catch {
      value = UNREADABLE;
    }
    add(name, value);
  }
}

/** Stands in for a value whose getter, `toJSON` or dynamic field function threw. */
export const UNREADABLE = '[Unreadable]';

/** Sets an own property, even one named `__proto__`. */
export function setField(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true });
}

export class Event implements Addressed {
  data: Fields;
  /** Handed back in this event's response, and never sent. */
  metadata: unknown = null;
  /** Default: the time of sending. */
  timestamp: Date | string | number | null = null;
  apiHost: string;
  writeKey: string | undefined;
  dataset: string | undefined;
  sampleRate: number;
  readonly #sender: EventSender;

  /** @internal */
  constructor(sender: EventSender, data: Fields, address: Omit<Addressed, 'sampleRate'>, sampleRate: number) {
    this.#sender = sender;
    this.data = data;
    this.apiHost = address.apiHost;
    this.writeKey = address.writeKey;
    this.dataset = address.dataset;
    this.sampleRate = sampleRate;
  }

  /** Adds every entry of an object or a Map. */
  add(data: object | null | undefined): this {
    forEachField(data, (name, value) => this.addField(name, value));
    return this;
  }

  addField(name: string, value: unknown): this {
    setField(this.data, name, value ?? null);
    return this;
  }

  addMetadata(metadata: unknown): this {
    this.metadata = metadata;
    return this;
  }

  /** Sends the event with a chance of one in `sampleRate`. */
  send(): void {
    this.#sender.sendEvent(this);
  }

  /** Sends the event, which stands for `sampleRate` events. */
  sendPresampled(): void {
    this.#sender.sendPresampledEvent(this);
  }
}
