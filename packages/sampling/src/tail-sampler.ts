import type { SendReason } from './annotate.js';
import { bounded } from './bounded.js';
import { BYTES_PER_KEPT_TRACE, DecisionCache } from './buffer/decision-cache.js';
import { BYTES_PER_FINGERPRINT } from './buffer/fingerprint-set.js';
import { estimateBytes } from './buffer/size.js';
import { StressRelief } from './buffer/stress.js';
import { type HeldTrace, TraceBuffer } from './buffer/trace-buffer.js';
import { Dispatcher } from './dispatcher.js';
import { createIdentity, type Identity } from './identity.js';
import { LiveRules } from './live-rules.js';
import { readOptions, type SamplingOptions, type Settings } from './options.js';
import { Overrides } from './overrides.js';
import { DEFAULT_NAME } from './rules/config.js';
import type { Rules } from './rules/load.js';
import { messageOf } from './settings/problems.js';
import type { SamplingDetails, SamplingStats } from './stats.js';
import { type Decision, type TraceEvent, weightOf, withAnnotations } from './trace.js';

const TICK_MS = 100;
/** Each of the two decision caches may take this much of `maxBytes`. */
const CACHE_SHARE = 1 / 8;
/** Making room means ranking every trace, so it frees a good part at once. */
const FILL_AFTER_EJECTING = 0.85;
const AFTER_ERROR: Decision = { keep: true, rate: 1, reason: 'sampler error', sampler: 'error' };

export interface TailSamplerOptions<E extends TraceEvent> extends SamplingOptions {
  /** Takes each kept event, with its final `sampleRate` and Refinery's fields added. */
  onKeep(event: E): void;
  onSampledOut?(count: number): void;
  /** Hears of doubtful rules, failed reloads, stress relief and contained errors. Default: `console.warn`. */
  onWarning?(message: string): void;
  onReload?(): void;
  /** @internal */
  now?(): number;
  /** @internal */
  random?(): number;
}

export interface EventContext {
  /** Events of different tenants never share a trace, whatever their ids. */
  tenant?: string;
  /** The environment or dataset whose sampler applies. A trace takes that of its first event. */
  samplerName?: string;
  /** Overrules the usual test, which is that the event has no parent. */
  isRoot?: boolean;
}

/**
 * Holds events until their trace is complete, then keeps or drops the trace by Refinery's rules.
 * Only the constructor throws, and no timer keeps the process alive.
 */
export class TailSampler<E extends TraceEvent = TraceEvent> {
  readonly overrides: Overrides;
  readonly #settings: Settings;
  readonly #identity: Identity;
  readonly #rules: LiveRules;
  readonly #buffer: TraceBuffer<E>;
  readonly #bufferBytes: number;
  readonly #stress: StressRelief;
  readonly #dispatcher: Dispatcher<E>;
  readonly #now: () => number;
  readonly #onWarning: (message: string) => void;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;
  #errorReported = false;

  constructor(options: TailSamplerOptions<E>) {
    const settings = readOptions(options, [
      'onKeep',
      'onSampledOut',
      'onWarning',
      'onReload',
      'now',
      'random',
    ]);
    const { onKeep, onSampledOut, onWarning, onReload, now, random = Math.random } = options;
    if (typeof onKeep !== 'function') throw new TypeError('onKeep must be a function');
    this.#settings = settings;
    this.#now = now ?? (() => performance.now());
    this.#onWarning = onWarning ?? ((message) => console.warn(`waggle: ${message}`));
    this.#identity = createIdentity(settings);
    this.overrides = new Overrides(this.#now);

    const cacheBytes = settings.maxBytes * CACHE_SHARE;
    const keptSize = Math.min(settings.keptCacheSize, Math.floor(cacheBytes / BYTES_PER_KEPT_TRACE));
    const droppedSize = Math.min(settings.droppedCacheSize, Math.floor(cacheBytes / BYTES_PER_FINGERPRINT));
    this.#bufferBytes =
      settings.maxBytes - keptSize * BYTES_PER_KEPT_TRACE - droppedSize * BYTES_PER_FINGERPRINT;
    this.#buffer = new TraceBuffer(settings);
    this.#stress = new StressRelief(settings.stressRelief, this.#bufferBytes);
    this.#dispatcher = new Dispatcher(settings, new DecisionCache(keptSize, droppedSize), {
      onKeep,
      onSampledOut,
      onError: (error) => this.#reportError(error),
    });
    this.#rules = new LiveRules(settings.rules, {
      intervalMs: settings.reloadIntervalMs,
      random,
      warn: (message) => this.#warn(message),
      reloaded: () => onReload?.(),
    });
  }

  /** @internal The rules in force. */
  get rules(): Rules {
    return this.#rules.samplers.rules;
  }

  /** Takes the event over: the caller must not change it afterwards. */
  add(event: E, context: EventContext = {}): void {
    const { counters } = this.#dispatcher;
    const weight = weightOf(event);
    counters.received += weight;
    try {
      const id = this.#identity.traceIdOf(event);
      if (id !== undefined) {
        this.#addToTrace(event, id, context);
        return;
      }
      counters.untraced += weight;
    } catch (error) {
      // Only reading the event can throw, and that comes before it is held.
      this.#reportError(error);
    }
    this.#dispatcher.passOn(event);
  }

  /** Decides every waiting trace now. */
  flush(): void {
    const now = this.#now();
    for (const trace of this.#buffer.all()) this.#decide(trace, now);
  }

  /** Reads the rules file again. False, with a warning, if it is broken and the old rules stay. */
  reload(): boolean {
    return this.#rules.reload();
  }

  /** Flushes and stops the timers. Later events are decided as they come. */
  close(): void {
    this.#closed = true;
    this.#rules.close();
    this.#stopTicking();
    this.flush();
  }

  stats(): SamplingStats {
    const { received, kept, sampledOut, failed } = this.#dispatcher.counters;
    return { received, kept, sampledOut, failed, ...this.pending };
  }

  /** @internal */
  details(): SamplingDetails {
    const counters = structuredClone(this.#dispatcher.counters);
    const { level, active, activations } = this.#stress;
    const { kept = 0, dropped = 0 } = counters.bySampler.stress_relief ?? {};
    return {
      ...counters,
      ...this.pending,
      stress: { level, active, activations, kept, dropped },
      reloads: this.#rules.reloads,
      reloadFailures: this.#rules.reloadFailures,
    };
  }

  /** @internal The part of `stats()` that is about waiting events. */
  get pending(): Pick<SamplingStats, 'pending' | 'pendingBytes' | 'pendingTraces'> {
    const { events, bytes, size } = this.#buffer;
    return { pending: events, pendingBytes: bytes, pendingTraces: size };
  }

  /** @internal Simulations call this in place of the timer. */
  tick(): void {
    const now = this.#now();
    for (const trace of this.#buffer.due(now)) this.#decide(trace, now);
    this.#updateStress(now);
    if (this.#buffer.size === 0 && this.#stress.settled) this.#stopTicking();
  }

  #addToTrace(event: E, id: string, context: EventContext): void {
    const { tenant = '', samplerName = DEFAULT_NAME } = context;
    const key = bounded(`${tenant.length}:${tenant}${id}`);
    const isRoot = context.isRoot ?? this.#identity.isRoot(event);
    const bytes = Math.min(estimateBytes(event), this.#bufferBytes);
    let trace = this.#buffer.get(key);
    if (!trace) {
      const stressed = this.#stress.active;
      if (!this.#closed) this.#timer ??= setInterval(() => this.tick(), TICK_MS).unref();
      if (stressed) this.#stress.turnedAway(bytes, this.#now() + this.#settings.sendDelayMs);
      if (this.#dispatcher.follow(key, event, isRoot)) return;
      if (stressed) {
        const lone = { key, id, events: [event], root: isRoot ? event : undefined, count: weightOf(event) };
        this.#dispatcher.apply(lone, this.overrides.decide(lone, this.#now()) ?? this.#stress.decide(id));
        return;
      }
      trace = this.#buffer.open(key, id, samplerName, this.#now());
    }
    this.#buffer.append(trace, event, bytes);
    if (isRoot) this.#buffer.setRoot(trace, event, this.#now());
    if (trace.count > this.#settings.spanLimit || this.#closed) this.#decide(trace, this.#now());
    if (this.#buffer.bytes > this.#bufferBytes) this.#makeRoom(this.#now());
  }

  #makeRoom(now: number): void {
    for (const trace of this.#buffer.due(now)) this.#decide(trace, now);
    for (const trace of this.#buffer.costliest(this.#bufferBytes * FILL_AFTER_EJECTING, now)) {
      this.#stress.turnedAway(trace.bytes, trace.deadline);
      this.#decide(trace, now, 'ejected_memsize');
    }
    this.#updateStress(now);
  }

  #decide(trace: HeldTrace<E>, now: number, forced?: Exclude<SendReason, 'late_span'>): void {
    if (!this.#buffer.remove(trace)) return;
    const overLimit = trace.count > this.#settings.spanLimit;
    const sendReason = forced ?? (trace.root ? 'got_root' : overLimit ? 'span_limit' : 'expired');
    const { traces } = this.#dispatcher.counters;
    traces.events += trace.count;
    traces.waitedMs += now - trace.firstSeen;
    this.#dispatcher.apply(trace, this.#judge(trace, now), sendReason);
  }

  #judge({ id, events, root, samplerName }: HeldTrace<E>, now: number): Decision {
    try {
      const trace = { id, events: withAnnotations(events), root };
      return this.overrides.decide(trace, now) ?? this.#rules.samplers.get(samplerName)(trace, now);
    } catch (error) {
      this.#reportError(error);
      return AFTER_ERROR;
    }
  }

  #updateStress(now: number): void {
    const wasActive = this.#stress.active;
    this.#stress.update(this.#buffer.bytes, now);
    if (this.#stress.active === wasActive) return;
    const { samplingRate } = this.#settings.stressRelief;
    this.#warn(
      wasActive
        ? 'stress relief is off: the rules apply again'
        : `stress relief is on: traces need far more memory than the cap allows, so 1 in ${samplingRate} is kept, whatever the rules say`,
    );
  }

  #stopTicking(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #reportError(error: unknown): void {
    if (this.#errorReported) return;
    this.#errorReported = true;
    this.#warn(`the tail sampler met an error, and will not report further ones: ${messageOf(error)}`);
  }

  #warn(message: string): void {
    try {
      this.#onWarning(message);
    } catch {
      // There is nobody left to tell.
    }
  }
}
