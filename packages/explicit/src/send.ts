import { encode } from './encode.js';
import { createQueue } from './queue.js';
import { now, trace } from './trace.js';
import type { Event, Options, Trace } from './types.js';

/** Roots that are never flushed must not pile up. */
const MAX_OPEN_SPANS = 1000;

export interface SenderOptions {
  /** Also each span's service name. */
  dataset: string;
  /** Default, given a key: `https://api.honeycomb.io`. In a page it may be a path, such as `/telemetry`. */
  apiHost?: string;
  writeKey?: string;
  /** Hears of spans that could not be delivered. Default: one `console.warn`. */
  ondrop?(count: number, reason: string): void;
}

export interface Sender {
  /** Starts a trace whose spans are sent. Its `flush()` also waits for their delivery. */
  trace(options?: Options): Trace;
  /** Resolves when every span that has ended is delivered or dropped. Never rejects. */
  flush(): Promise<void>;
}

/** Batches spans to the Events API. Make one for the page or the process. */
export function createSender({ dataset, writeKey, apiHost, ondrop }: SenderOptions): Sender {
  if (!dataset) throw new TypeError('createSender needs a dataset');
  if (!apiHost && !writeKey) throw new TypeError('createSender needs an apiHost or a writeKey');
  const page = globalThis.document as Document | undefined;
  const open = new Map<Event, Options>();
  const sentUnfinished = new WeakSet<Event>();
  let closing = false;
  let warned = false;

  function drop(count: number, reason: string): void {
    try {
      if (ondrop) ondrop(count, reason);
      else if (!warned) console.warn(`Waggle dropped spans: ${reason}`);
      warned = true;
    } catch {
      // The app's own handler failed, and there is nobody left to tell.
    }
  }

  const queue = createQueue(
    `${(apiHost || 'https://api.honeycomb.io').replace(/\/$/, '')}/1/batch/${encodeURIComponent(dataset)}`,
    { 'content-type': 'application/json', ...(writeKey && { 'x-honeycomb-team': writeKey }) },
    () => closing || !!page?.hidden,
    drop,
  );

  /** `onevent` comes first, so that it can scrub. If it throws, the span may be unscrubbed, and stays here. */
  function send(event: Event, options: Options): unknown {
    try {
      const result = options.onevent?.(event);
      queue.add(encode(event, dataset));
      return result;
    } catch (error) {
      return drop(1, `${error}`);
    }
  }

  if (page) {
    // Phones may end a hidden page with no further event.
    page.addEventListener('visibilitychange', () => page.hidden && queue.flush());
    addEventListener('pageshow', () => {
      closing = false;
    });
    addEventListener('pagehide', () => {
      closing = true;
      for (const [event, options] of [...open].reverse()) {
        sentUnfinished.add(event);
        send({ ...event, endTime: now(), data: { ...event.data, 'meta.unfinished': true } }, options);
      }
      open.clear();
      queue.flush();
    });
  }

  return {
    flush: queue.flush,
    trace: (options = {}) =>
      trace({
        ...options,
        onstart(event) {
          if (page && open.set(event, options).size > MAX_OPEN_SPANS)
            open.delete(open.keys().next().value as Event);
          return options.onstart?.(event);
        },
        onevent(event) {
          open.delete(event);
          return sentUnfinished.has(event) || send(event, options);
        },
        onflush: (root) => queue.flush().then(() => options.onflush?.(root)),
      }),
  };
}
