import { EventEmitter } from 'node:events';
import { Builder as BuilderClass } from './builder.js';
import type * as events from './event.js';
import type * as markers from './markers.js';
import type * as options from './options.js';
import { checkOptions, DEFAULT_API_HOST } from './options.js';
import type * as outgoing from './outgoing.js';
import { Pipeline } from './pipeline.js';
import { isClassic } from './route.js';
import { flushOnSignals } from './signals.js';
import type * as transmissions from './transmissions.js';

/**
 * Sends events to Honeycomb, or to anything that speaks its Events API or OTLP.
 *
 * @example
 * const client = new Libhoney({ writeKey, dataset: 'jobs' });
 * client.sendNow({ name: 'import', rows: 120 });
 */
class Libhoney extends EventEmitter<{ response: [responses: Libhoney.Response[]] }> {
  /** @internal */
  declare readonly pipeline: Pipeline;
  readonly #options: Libhoney.Options;
  readonly #builder: BuilderClass;
  #markers: Libhoney.Markers | undefined;

  /** Throws, naming the option, if one is wrong. */
  constructor(given?: Libhoney.Options) {
    super();
    const checked = checkOptions(given);
    const { writeKey, dataset, sampleRate = 1, responseCallback, flushOnSignals: signals } = checked;
    const apiHost = checked.otlpEndpoint ?? checked.apiHost ?? DEFAULT_API_HOST;
    this.#options = { ...checked, apiHost };
    this.#builder = new BuilderClass(this, { apiHost, writeKey, dataset, sampleRate });
    const pipeline = new Pipeline(this.#options, {
      isListening: () => responseCallback !== undefined || this.listenerCount('response') > 0,
      deliver: responseCallback ?? ((responses) => this.#emitResponses(responses)),
    });
    Object.defineProperty(this, 'pipeline', { value: pipeline });
    if (signals) flushOnSignals(signals, () => this.flush());
  }

  /** Whether a key is for Honeycomb Classic, where the dataset is not named after the service. */
  static isClassic(key?: string | null): boolean {
    return isClassic(key);
  }

  /** Null when the client is disabled. */
  get transmission(): Libhoney.Transmission | null {
    return this.pipeline.transmission;
  }

  get markers(): Libhoney.Markers {
    this.#markers ??= (require('./markers.js') as typeof markers).markersOf(this, this.#options);
    return this.#markers;
  }

  get apiHost(): string {
    return this.#builder.apiHost;
  }

  set apiHost(value: string) {
    this.#builder.apiHost = value;
  }

  get writeKey(): string | undefined {
    return this.#builder.writeKey;
  }

  set writeKey(value: string | undefined) {
    this.#builder.writeKey = value;
  }

  get dataset(): string | undefined {
    return this.#builder.dataset;
  }

  set dataset(value: string | undefined) {
    this.#builder.dataset = value;
  }

  get sampleRate(): number {
    return this.#builder.sampleRate;
  }

  set sampleRate(value: number) {
    this.#builder.sampleRate = value;
  }

  /** Adds every entry of an object or a Map to all later events and builders. */
  add(data: object | null | undefined): this {
    this.#builder.add(data);
    return this;
  }

  addField(name: string, value: unknown): this {
    this.#builder.addField(name, value);
    return this;
  }

  /** `compute` runs each time an event is made. */
  addDynamicField(name: string, compute: () => unknown): this {
    this.#builder.addDynamicField(name, compute);
    return this;
  }

  newEvent(): Libhoney.Event {
    return this.#builder.newEvent();
  }

  newBuilder(
    fields?: object | null,
    dynamicFields?: events.FieldSource<() => unknown> | null,
  ): Libhoney.Builder {
    return this.#builder.newBuilder(fields, dynamicFields);
  }

  sendNow(data?: object | null): void {
    this.#builder.sendNow(data);
  }

  sendEvent(event: Libhoney.Event): void {
    this.pipeline.submit(event, 'sendEvent');
  }

  sendPresampledEvent(event: Libhoney.Event): void {
    this.pipeline.submit(event, 'sendPresampledEvent');
  }

  /** Resolves once the events so far are delivered or dropped, or within 10 s. Never rejects. */
  flush(): Promise<void> {
    return this.pipeline.flush();
  }

  stats(): Libhoney.Stats {
    return this.pipeline.ledger.stats();
  }

  #emitResponses(responses: Libhoney.Response[]): void {
    const size = Math.max(1, Math.floor(this.#options.maxResponseQueueSize ?? 1000));
    for (let at = 0; at < responses.length; at += size) this.emit('response', responses.slice(at, at + size));
  }
}

declare namespace Libhoney {
  type Builder = BuilderClass;
  type Event = events.Event;
  type Marker = markers.Marker;
  type MarkerInput = markers.MarkerInput;
  type Markers = markers.Markers;
  type MockTransmission = transmissions.MockTransmission;
  type Options = options.Options;
  type Response = options.EventResponse;
  type Stats = outgoing.Stats;
  type Transmission = transmissions.Transmission;
  type ValidatedEvent = transmissions.ValidatedEvent;
}

export = Libhoney;
