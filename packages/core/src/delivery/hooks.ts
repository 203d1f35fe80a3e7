import type Libhoney from '@waggle/transport';
import {
  type Destination,
  type OutgoingEvent,
  type Outlet,
  outletOf,
  wrapEvent,
} from '@waggle/transport/internal';
import type { BeelineOpts, LibhoneyEvent } from '../api-types.js';
import { messageOf, warnOnce } from '../log.js';
import { isPromise } from '../tracing/completion.js';
import type { Sampler } from '../tracing/sampler.js';
import { addConstants } from './constants.js';
import type { Destinations } from './destinations.js';

/** Hooks see, and may change or delete, the constant fields too. */
function flatten(event: OutgoingEvent): void {
  if (event.constants) addConstants(event.fields, event.constants);
  event.constants = undefined;
}

function isRate(value: unknown): value is number {
  return typeof value === 'number' && value >= 1 && value < Number.POSITIVE_INFINITY;
}

/** An async hook is not waited for, and its rejection must not take the process down. */
function ignorePromise(name: string, result: unknown): void {
  if (!isPromise(result)) return;
  warnOnce(`async ${name}`, `${name} returned a promise, which is not waited for`);
  result.then(undefined, (error: unknown) =>
    warnOnce(
      `${name} rejected`,
      `the promise from ${name} was rejected, too late to matter: ${messageOf(error)}`,
    ),
  );
}

/** Runs `samplerHook` and `presendHook`, and counts what they keep from being sent. */
export class Hooks {
  readonly decidesSampling: boolean;
  readonly #samplerHook: BeelineOpts['samplerHook'];
  readonly #presendHook: BeelineOpts['presendHook'];
  readonly #outlet: Outlet;

  constructor(
    options: BeelineOpts,
    private readonly defaultSampler: Sampler,
    private readonly honey: Libhoney,
    private readonly destinations: Destinations,
  ) {
    this.#samplerHook = options.samplerHook;
    this.#presendHook = options.presendHook;
    this.decidesSampling = Boolean(options.samplerHook);
    this.#outlet = outletOf(honey);
  }

  /** Whether the span is to be sent. Its events and links share its fate, and are each scrubbed too. */
  apply(event: OutgoingEvent, traceId: string): boolean {
    const count = 1 + (event.annotations?.length ?? 0);
    flatten(event);
    if (!this.#sample(event, traceId)) {
      this.#outlet.countSampledOut(count);
      return false;
    }
    if (!this.#presend(event)) {
      this.#outlet.countDropped('presend_hook_threw', count);
      return false;
    }
    event.annotations &&= event.annotations.filter((annotation) =>
      this.#applyToAnnotation(annotation, event),
    );
    return true;
  }

  #applyToAnnotation(annotation: OutgoingEvent, span: OutgoingEvent): boolean {
    flatten(annotation);
    annotation.sampleRate = span.sampleRate;
    annotation.destination = span.destination;
    // A name that the hook scrubbed from the span must not get out here.
    annotation.fields.parent_name = span.fields.name;
    if (this.#presend(annotation)) return true;
    this.#outlet.countDropped('presend_hook_threw', 1);
    return false;
  }

  #sample(event: OutgoingEvent, traceId: string): boolean {
    if (!this.#samplerHook) return true;
    try {
      const decision = this.#samplerHook(event.fields);
      if (typeof decision !== 'object' || !(decision && 'shouldSample' in decision)) {
        ignorePromise('samplerHook', decision);
        throw new TypeError('it must return { shouldSample }');
      }
      if (isRate(decision.sampleRate)) event.sampleRate = decision.sampleRate;
      return Boolean(decision.shouldSample);
    } catch (error) {
      warnOnce('samplerHook threw', `samplerHook failed, so sampleRate decides instead: ${messageOf(error)}`);
      return this.defaultSampler(traceId);
    }
  }

  #presend(event: OutgoingEvent): boolean {
    if (!this.#presendHook) return true;
    try {
      const wrapped = wrapEvent(this.honey, event);
      ignorePromise('presendHook', this.#presendHook(wrapped as LibhoneyEvent));
      this.#readBack(wrapped, event);
      return true;
    } catch (error) {
      warnOnce('presendHook threw', `presendHook threw, so the event is dropped unsent: ${messageOf(error)}`);
      return false;
    }
  }

  #readBack(wrapped: Libhoney.Event, event: OutgoingEvent): void {
    const { data, sampleRate, timestamp, apiHost, writeKey, dataset } = wrapped;
    if (typeof data !== 'object' || data === null) throw new TypeError('event.data must stay an object');
    event.fields = data;
    if (isRate(sampleRate)) event.sampleRate = sampleRate;
    const time =
      timestamp instanceof Date ? timestamp.getTime() : new Date(timestamp ?? event.time).getTime();
    if (Math.abs(time - event.time) >= 1) event.time = time;
    const { destination } = event;
    if (
      dataset !== destination.dataset ||
      writeKey !== destination.writeKey ||
      apiHost !== destination.apiHost
    ) {
      event.destination = this.destinations.intern({ apiHost, writeKey, dataset } as Destination);
    }
  }
}
