import {
  type Addressed,
  Event,
  type EventSender,
  type FieldSource,
  forEachField,
  UNREADABLE,
} from './event.js';
import type { Fields } from './outgoing.js';
import { describeError, warnOnce } from './warn.js';

function evaluate(name: string, compute: () => unknown): unknown {
  try {
    return compute();
  } catch (error) {
    warnOnce('dynamic-field', `the dynamic field "${name}" threw: ${describeError(error)}`);
    return UNREADABLE;
  }
}

/** Makes events that share fields and a destination. */
export class Builder implements Addressed {
  apiHost: string;
  writeKey: string | undefined;
  dataset: string | undefined;
  sampleRate: number;
  readonly #sender: EventSender;
  readonly #fields = new Map<string, unknown>();
  readonly #dynamicFields = new Map<string, () => unknown>();

  /** @internal */
  constructor(sender: EventSender, address: Addressed) {
    this.#sender = sender;
    this.apiHost = address.apiHost;
    this.writeKey = address.writeKey;
    this.dataset = address.dataset;
    this.sampleRate = address.sampleRate;
  }

  /** Adds every entry of an object or a Map. */
  add(data: object | null | undefined): this {
    forEachField(data, (name, value) => this.addField(name, value));
    return this;
  }

  addField(name: string, value: unknown): this {
    this.#fields.set(name, value ?? null);
    return this;
  }

  /** `compute` runs each time an event is made. */
  addDynamicField(name: string, compute: () => unknown): this {
    this.#dynamicFields.set(name, compute);
    return this;
  }

  newEvent(): Event {
    const data: Fields = Object.create(null);
    for (const [name, value] of this.#fields) data[name] = value;
    for (const [name, compute] of this.#dynamicFields) data[name] = evaluate(name, compute) ?? null;
    return new Event(this.#sender, data, this, this.sampleRate);
  }

  newBuilder(fields?: object | null, dynamicFields?: FieldSource<() => unknown> | null): Builder {
    const builder = new Builder(this.#sender, this).add(this.#fields).add(fields);
    for (const source of [this.#dynamicFields, dynamicFields]) {
      forEachField(source, (name, compute) => builder.addDynamicField(name, compute as () => unknown));
    }
    return builder;
  }

  sendNow(data?: object | null): void {
    this.newEvent().add(data).send();
  }
}
