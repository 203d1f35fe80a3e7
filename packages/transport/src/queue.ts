import { BATCH_BYTES, Batch } from './batch.js';
import { BatchTimer } from './batch-timer.js';
import { ByteWriter } from './byte-writer.js';
import { Dispatcher } from './dispatcher.js';
import { eventsProtocol } from './events-protocol.js';
import { Lane } from './lane.js';
import type { Ledger } from './ledger.js';
import { stopWatching, type Unfinished, watchForExit } from './lifetime.js';
import { type Options, usesOtlp } from './options.js';
import type { Destination, OutgoingEvent } from './outgoing.js';
import type { Protocol } from './protocol.js';
import type { Route } from './route.js';
import type { Dialect } from './values.js';
import { describeError } from './warn.js';

const DEFAULT_QUEUE_BYTES = 64 * 1024 * 1024;
/** What a batch and a lane cost beside their bytes, so that many small ones are bounded too. */
const BATCH_OVERHEAD_BYTES = 768;
const LANE_OVERHEAD_BYTES = 2048;
/** An event's place in its batch's index, and its share of the buffers that are being filled. */
const EVENT_OVERHEAD_BYTES = 32;
/** A span that its events and links make larger than this is sent apart from them. */
const MAX_NESTED_BYTES = 2_000_000;
const MAX_KEPT_SCRATCH_BYTES = 512 * 1024;

/** Taken while in use, since a getter or `toJSON` may itself send an event. */
let spareScratch: ByteWriter | undefined;

/** Encodes events into batches, within the caps, and closes batches by size and time. */
export class Queue implements Unfinished {
  readonly #ledger: Ledger;
  readonly #protocol: Protocol;
  readonly #dispatcher: Dispatcher;
  readonly #timer: BatchTimer;
  readonly #maxBytes: number;
  readonly #maxWaiting: number;
  readonly #maxBatchEvents: number;
  readonly #batchBytes: number;
  readonly #routes = new WeakMap<Destination, Route>();
  readonly #lanes = new Map<string, Lane>();
  readonly #openLanes = new Set<Lane>();
  #lastDestination: Destination | undefined;
  #lastLane: Lane | undefined;
  #nextSerial = 0;
  #enqueued = 0;

  constructor(options: Options, ledger: Ledger) {
    this.#ledger = ledger;
    this.#maxBytes = options.maxQueueBytes ?? DEFAULT_QUEUE_BYTES;
    this.#maxWaiting = options.pendingWorkCapacity ?? Number.POSITIVE_INFINITY;
    this.#maxBatchEvents = options.batchSizeTrigger ?? this.#maxWaiting;
    this.#batchBytes = Math.min(BATCH_BYTES, this.#maxBytes / 4);
    this.#protocol = usesOtlp(options)
      ? (require('./otlp/protocol.js') as typeof import('./otlp/protocol.js')).otlpProtocol(options)
      : eventsProtocol(options);
    this.#dispatcher = new Dispatcher(this.#protocol, options, ledger, (lane) => this.#retire(lane));
    this.#timer = new BatchTimer(
      options.batchTimeTrigger,
      () => this.#enqueued + ledger.sampledOut,
      () => this.#closeAll(),
    );
  }

  loadCourier(): void {
    this.#dispatcher.loadCourier();
  }

  /** Never throws. */
  send(event: OutgoingEvent, dialect: Dialect, metadata?: unknown): void {
    const { annotations } = event;
    if (annotations === undefined) {
      this.#enqueue(event, dialect, metadata, 1);
    } else if (this.#protocol.nestsAnnotations) {
      this.#enqueue(event, dialect, metadata, 1 + annotations.length);
    } else {
      this.#sendApart(event, dialect, metadata);
    }
  }

  flush(): Promise<void> {
    this.#closeAll();
    return this.#dispatcher.flush(this.#nextSerial);
  }

  drain(): void {
    this.#closeAll();
    this.#dispatcher.drain();
  }

  abandon(): void {
    this.#closeAll();
    this.#dispatcher.abandon();
  }

  #heldBytes(): number {
    const batches = this.#dispatcher.batchCount + this.#openLanes.size;
    return (
      this.#ledger.pending * EVENT_OVERHEAD_BYTES +
      this.#ledger.pendingBytes +
      batches * BATCH_OVERHEAD_BYTES +
      this.#lanes.size * LANE_OVERHEAD_BYTES
    );
  }

  #waiting(): number {
    return this.#ledger.pending - this.#dispatcher.eventsInFlight;
  }

  #sendApart(event: OutgoingEvent, dialect: Dialect, metadata: unknown): void {
    this.#enqueue({ ...event, annotations: undefined }, dialect, metadata, 1);
    for (const annotation of event.annotations ?? []) this.#enqueue(annotation, dialect, undefined, 1);
  }

  #enqueue(event: OutgoingEvent, dialect: Dialect, metadata: unknown, weight: number): void {
    const scratch = spareScratch ?? new ByteWriter();
    spareScratch = undefined;
    scratch.length = 0;
    try {
      const room = this.#waiting() < this.#maxWaiting ? this.#maxBytes - this.#heldBytes() : 0;
      const group = room > 0 ? this.#protocol.encode(scratch, event, dialect) : undefined;
      if (weight > 1 && scratch.length > MAX_NESTED_BYTES) {
        this.#sendApart(event, dialect, metadata);
        return;
      }
      if (room <= 0 || scratch.length > room) {
        const why = 'the queue is full, as events come faster than the backend takes them';
        this.#refuse('queue_full', weight, why, 'queue overflow', metadata);
        return;
      }
      const lane = this.#laneFor(event.destination);
      const batch = lane.open ?? this.#open(lane);
      const isPlain = group === undefined && (metadata === undefined || metadata === null);
      batch.append(scratch.buffer, 0, scratch.length, isPlain ? undefined : { metadata, group, weight });
      this.#ledger.pending += weight;
      this.#ledger.pendingBytes += scratch.length;
      this.#enqueued++;
      if (batch.length >= this.#batchBytes || batch.events >= this.#maxBatchEvents) this.#close(lane);
    } catch (error) {
      this.#refuse('invalid', weight, describeError(error), describeError(error), metadata);
    } finally {
      if (scratch.buffer.length <= MAX_KEPT_SCRATCH_BYTES) spareScratch = scratch;
    }
  }

  #refuse(reason: string, weight: number, explanation: string, message: string, metadata: unknown): void {
    this.#ledger.drop(reason, weight, explanation);
    this.#ledger.respond(() => [{ metadata: metadata ?? null, error: new Error(message) }]);
  }

  #laneFor(destination: Destination): Lane {
    if (destination === this.#lastDestination && this.#lastLane) return this.#lastLane;
    let route = this.#routes.get(destination);
    if (!route) {
      route = this.#protocol.route(destination);
      this.#routes.set(destination, route);
    }
    let lane = this.#lanes.get(route.id);
    if (!lane) {
      lane = new Lane(route);
      this.#lanes.set(route.id, lane);
      watchForExit(this);
    }
    this.#lastDestination = destination;
    this.#lastLane = lane;
    return lane;
  }

  #retire(lane: Lane): void {
    if (this.#lanes.get(lane.route.id) !== lane) return;
    lane.endPause();
    this.#lanes.delete(lane.route.id);
    this.#lastLane = undefined;
    if (this.#lanes.size === 0) stopWatching(this);
  }

  #open(lane: Lane): Batch {
    this.#timer.start();
    this.#openLanes.add(lane);
    lane.open = new Batch(this.#nextSerial++);
    return lane.open;
  }

  #closeAll(): void {
    for (const lane of this.#openLanes) this.#close(lane);
  }

  #close(lane: Lane): void {
    const batch = lane.open as Batch;
    lane.open = undefined;
    this.#openLanes.delete(lane);
    if (this.#openLanes.size === 0) this.#timer.stop();
    this.#dispatcher.add(batch, lane);
  }
}
