import Libhoney from '@waggle/transport';
import {
  alsoFlushOnSignals,
  type Destination,
  type OutgoingEvent,
  type Outlet,
  outletOf,
  type Stats,
  snapshot,
} from '@waggle/transport/internal';
import type { BeelineOpts, TestingApi } from '../api-types.js';
import type { Settings } from '../config/settings.js';
import { contain, debugLog, warnOnce } from '../log.js';
import { state } from '../state.js';
import type { TailStage } from '../tail-stage.js';
import { applyIn } from '../tracing/context.js';
import type { Fields } from '../tracing/fields.js';
import { rollUp } from '../tracing/rollup.js';
import { deterministicSampler, type Sampler } from '../tracing/sampler.js';
import type { Annotation, Span } from '../tracing/span.js';
import { Tracer } from '../tracing/tracer.js';
import { constantFields } from './constants.js';
import { Destinations } from './destinations.js';
import { Hooks } from './hooks.js';

const log = debugLog('event');

/** Without a backend, traces are drawn if someone is there to see them. */
function transmissionWithoutBackend(): Libhoney.Options['transmission'] {
  if (process.stderr.isTTY)
    return (require('./terminal.js') as typeof import('./terminal.js')).TerminalTransmission;
  warnOnce(
    'no backend',
    'no writeKey or apiHost is set, so traces go nowhere. On a terminal they would be drawn.',
  );
  return 'null';
}

/** Takes each ended span through rollups, hooks and tail sampling to the transport. */
export class LiveTracer extends Tracer {
  readonly testingApi: TestingApi;
  readonly #honey: Libhoney;
  readonly #outlet: Outlet;
  readonly #destinations: Destinations;
  readonly #sampler: Sampler;
  readonly #hooks: Hooks | undefined;
  readonly #tail: TailStage | undefined;
  #constants: Readonly<Fields> = {};

  constructor(settings: Settings, options: BeelineOpts) {
    super(settings);
    const { client, hasBackend } = settings;
    this.#honey = new Libhoney(
      hasBackend ? client : { ...client, transmission: transmissionWithoutBackend() },
    );
    this.#outlet = outletOf(this.#honey);
    this.#destinations = new Destinations(this.#honey);
    this.#sampler = deterministicSampler(settings.sampleRate);
    if (options.samplerHook || options.presendHook) {
      this.#hooks = new Hooks(options, this.#sampler, this.#honey, this.#destinations);
    }
    if (options.tailSampling)
      this.#tail = state.extensions.tailSampling?.(options.tailSampling, this.#outlet);
    if (this.#tail && client.flushOnSignals) alsoFlushOnSignals(client.flushOnSignals, () => this.flush());
    this.testingApi = { honey: this.#honey } as TestingApi;
  }

  finish(span: Span, fields: Fields, annotations: Annotation[] | undefined, rollup?: string): void {
    const { trace } = span;
    if (rollup && trace.root.fields) {
      rollUp(trace.root.fields, String(fields['meta.type']), rollup, fields.duration_ms as number);
    }
    const event = this.#toEvent(span, span.time, fields);
    if (annotations) event.annotations = this.#toAnnotationEvents(span, annotations, fields.name);
    if (this.#hooks && !applyIn(undefined, this.#hooks.apply, this.#hooks, [event, trace.id])) return;
    log?.('%j', snapshot(event.fields, event.constants));
    if (this.#tail) this.#tail.add(event, span === trace.root);
    else this.#outlet.send(event);
  }

  countSampledOut(): void {
    this.#outlet.countSampledOut(1);
  }

  countDropped(reason: string, count: number): void {
    warnOnce(`drop:${reason}`, `dropped an event (${reason}). stats() counts any more.`);
    this.#outlet.countDropped(reason, count);
  }

  async flush(): Promise<void> {
    try {
      this.#tail?.flush();
      await this.#honey.flush();
    } catch (error) {
      contain('flush', error);
    }
  }

  stats(): Stats {
    const stats = this.#honey.stats();
    const held = this.#tail?.held ?? 0;
    return { ...stats, submitted: stats.submitted + held, pending: stats.pending + held };
  }

  protected records(traceId: string): boolean {
    // A samplerHook decides from a span's fields, so every span has to gather them.
    return this.#hooks?.decidesSampling || this.#sampler(traceId);
  }

  protected destinationFor(dataset: string | undefined): Destination {
    return this.#destinations.forDataset(dataset);
  }

  #toEvent({ trace, kind }: Span, time: number, fields: Fields): OutgoingEvent {
    return {
      destination: trace.destination,
      time,
      sampleRate: this.settings.sampleRate,
      fields: trace.fields ? Object.assign(fields, trace.fields) : fields,
      constants: this.#currentConstants(),
      kind,
      traceState: trace.state,
      annotations: undefined,
    };
  }

  #toAnnotationEvents(span: Span, annotations: Annotation[], spanName: unknown): OutgoingEvent[] {
    return annotations.map(({ time, fields }) => {
      fields.parent_name = spanName;
      return this.#toEvent(span, time, fields);
    });
  }

  /** The same object until another instrumented library loads, so that the transport encodes it once. */
  #currentConstants(): Readonly<Fields> {
    const instrumentations = state.registry?.loadedNames ?? [];
    if (this.#constants['meta.instrumentations'] !== instrumentations) {
      this.#constants = constantFields(this.settings.serviceName, instrumentations);
    }
    return this.#constants;
  }
}
