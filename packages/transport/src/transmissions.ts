import type { Ledger } from './ledger.js';
import type { Options } from './options.js';
import type { Destination, Fields } from './outgoing.js';
import type { Queue } from './queue.js';

export type TransmissionKind = 'base' | 'worker' | 'mock' | 'console' | 'stdout' | 'writer' | 'null';

export interface Transmission {
  sendEvent(event: ValidatedEvent): void;
  sendPresampledEvent(event: ValidatedEvent): void;
  flush?(): unknown;
}

/** An event as a transmission gets it. Its JSON is its entry in a batch. */
export class ValidatedEvent {
  timestamp: Date;
  apiHost: string;
  postData: Fields;
  writeKey: string;
  dataset: string;
  sampleRate: number;
  metadata: unknown;

  /** @internal */
  constructor(
    destination: Destination,
    timestamp: Date,
    postData: Fields,
    sampleRate: number,
    metadata: unknown,
  ) {
    this.timestamp = timestamp;
    this.apiHost = destination.apiHost;
    this.postData = postData;
    this.writeKey = destination.writeKey;
    this.dataset = destination.dataset;
    this.sampleRate = sampleRate;
    this.metadata = metadata;
  }

  toJSON(): { time: Date; samplerate?: number; data: Fields } {
    const { timestamp: time, sampleRate: samplerate, postData: data } = this;
    return samplerate ? { time, samplerate, data } : { time, data };
  }
}

/** Samples, and hands events to the client's queue, which outlives it. */
export class BaseTransmission implements Transmission {
  readonly #queue: () => Queue;
  readonly #ledger: Ledger;
  readonly #destinations: Destination[] = [];

  constructor(queue: () => Queue, ledger: Ledger) {
    this.#queue = queue;
    this.#ledger = ledger;
  }

  sendEvent(event: ValidatedEvent): void {
    if (event.sampleRate > 1 && Math.random() >= 1 / event.sampleRate) {
      this.#ledger.sampledOut++;
      this.#ledger.respond(() => [
        { metadata: event.metadata, error: new Error('event dropped due to sampling') },
      ]);
    } else {
      this.sendPresampledEvent(event);
    }
  }

  sendPresampledEvent(event: ValidatedEvent): void {
    const { timestamp, sampleRate, postData: fields, metadata } = event;
    const destination = this.#destinationOf(event);
    this.#queue().send({ destination, time: Number(timestamp), sampleRate, fields }, 'libhoney', metadata);
  }

  flush(): Promise<void> {
    return this.#queue().flush();
  }

  /** The queue works a route out once for each object, so recent ones are reused. */
  #destinationOf({ apiHost, writeKey, dataset }: Destination): Destination {
    for (const known of this.#destinations) {
      if (known.dataset === dataset && known.writeKey === writeKey && known.apiHost === apiHost) return known;
    }
    const destination = { apiHost, writeKey, dataset };
    if (this.#destinations.unshift(destination) > 32) this.#destinations.pop();
    return destination;
  }
}

export class MockTransmission implements Transmission {
  constructorArg: Options | null;
  events: ValidatedEvent[] = [];

  constructor(options: Options) {
    this.constructorArg = options;
  }

  sendEvent(event: ValidatedEvent): void {
    this.events.push(event);
  }

  sendPresampledEvent(event: ValidatedEvent): void {
    this.events.push(event);
  }

  reset(): void {
    this.constructorArg = null;
    this.events = [];
  }
}

const sendingBy = (send: (event: ValidatedEvent) => void): Transmission => ({
  sendEvent: send,
  sendPresampledEvent: send,
});

/** The kinds that use no network. */
export const LOCAL_TRANSMISSIONS: Partial<Record<TransmissionKind, (options: Options) => Transmission>> = {
  mock: (options) => new MockTransmission(options),
  console: () => sendingBy((event) => console.log(JSON.stringify(event))),
  stdout: () => sendingBy((event) => process.stdout.write(`${JSON.stringify(event)}\n`)),
  writer: () => sendingBy((event) => console.log(JSON.stringify(JSON.stringify(event)))),
  null: () => sendingBy(() => {}),
};
