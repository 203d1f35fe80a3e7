import { hostname } from 'node:os';
import type { IngestEvent } from '@waggle/ingest';
import { type EventContext, type RulesSource, TailSampler } from '@waggle/sampling';
import Libhoney from '@waggle/transport';
import { type Destination, type OutgoingEvent, outletOf } from '@waggle/transport/internal';
import type { Config } from './config.js';
import type { Sender } from './gate.js';
import type { MemoryPlan } from './memory.js';

const MAX_DESTINATIONS = 1000;
/** Room for the request that is let in just before the queue fills. */
const LAST_REQUEST_BYTES = 32 * 2 ** 20;

interface RelayedEvent extends OutgoingEvent {
  userAgent: string;
}

/** Counts of acknowledged events. At any moment, `received` = `sent` + `sampledOut` + `dropped` + `pending`. */
export interface RelayStats {
  received: number;
  sent: number;
  sampledOut: number;
  dropped: number;
  droppedByReason: Record<string, number>;
  /** Waiting for a decision, or for the upstream. */
  pending: number;
}

interface PipelineOptions {
  rules: RulesSource;
  upstream: string;
  config: Config;
  memory: MemoryPlan;
  log(message: string): void;
}

/** Takes acknowledged events through the tail sampler to the upstream. */
export class Pipeline {
  readonly sampler: TailSampler<RelayedEvent>;
  readonly client: Libhoney;
  readonly #destinations = new Map<string, Destination>();

  constructor(private readonly options: PipelineOptions) {
    const { rules, upstream, config, memory, log } = options;
    this.client = new Libhoney({
      apiHost: upstream,
      userAgentAddition: `waggle-relay/${require('../package.json').version}`,
      batchSizeTrigger: config.maxBatchSize,
      batchTimeTrigger: config.batchTimeoutMs,
      // Senders are refused long before this, so that all that the sampler holds can still be queued.
      maxQueueBytes: memory.sendQueueBytes + memory.samplerBytes + LAST_REQUEST_BYTES,
    });
    const outlet = outletOf(this.client);
    const host = config.addHostMetadata ? { 'meta.refinery.local_hostname': hostname() } : {};
    this.sampler = new TailSampler({
      ...config.sampling,
      additionalAttributes: { ...host, ...config.sampling.additionalAttributes },
      rules,
      maxBytes: memory.samplerBytes,
      onKeep(event) {
        const { fields, userAgent } = event;
        const wasSampled = fields['meta.refinery.original_sample_rate'] !== undefined;
        if (wasSampled && userAgent) fields['meta.refinery.incoming_user_agent'] ??= userAgent;
        outlet.send(event);
      },
      onWarning: log,
      onReload: () => log('reloaded the rules'),
    });
  }

  /** The upstream is not keeping up, and more events could not be promised delivery. */
  get isFull(): boolean {
    return this.client.stats().pendingBytes >= this.options.memory.sendQueueBytes;
  }

  accept(events: IngestEvent[], { writeKey, samplerNameFor }: Sender): void {
    let destination: Destination | undefined;
    let context: EventContext | undefined;
    for (const { dataset, time, sampleRate, data, userAgent } of events) {
      if (destination?.dataset !== dataset) {
        destination = this.#destinationFor(writeKey, dataset);
        context = { tenant: writeKey, samplerName: samplerNameFor(dataset) };
      }
      this.sampler.add({ destination, time, sampleRate, fields: data, userAgent }, context);
    }
  }

  /** Decides every trace, and waits until the upstream has taken all that is kept or `deadline` resolves. */
  async drain(deadline: Promise<unknown>): Promise<void> {
    this.sampler.close();
    let isLate = false;
    const late = deadline.then(() => {
      isLate = true;
    });
    // One flush gives up after some seconds, while the transport goes on retrying.
    while (!isLate && this.client.stats().pending > 0) await Promise.race([this.client.flush(), late]);
  }

  stats(): RelayStats {
    const { received, sampledOut, failed, pending } = this.sampler.stats();
    const sending = this.client.stats();
    return {
      received,
      sent: sending.sent,
      sampledOut,
      dropped: sending.dropped + failed,
      droppedByReason: { ...sending.droppedByReason, ...(failed > 0 && { sampler_error: failed }) },
      pending: pending + sending.pending,
    };
  }

  #destinationFor(writeKey: string, dataset: string): Destination {
    const id = `${writeKey}\n${dataset}`;
    let destination = this.#destinations.get(id);
    if (!destination) {
      if (this.#destinations.size >= MAX_DESTINATIONS) this.#destinations.clear();
      destination = { apiHost: this.options.upstream, writeKey, dataset };
      this.#destinations.set(id, destination);
    }
    return destination;
  }
}
