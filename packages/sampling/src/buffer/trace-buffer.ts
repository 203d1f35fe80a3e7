import { type TraceEvent, weightOf } from '../trace.js';

const TRACE_BYTES = 400;

export interface HeldTrace<E extends TraceEvent> {
  readonly id: string;
  /** The trace's id within its tenant. */
  readonly key: string;
  readonly samplerName: string;
  readonly events: E[];
  root: E | undefined;
  readonly firstSeen: number;
  deadline: number;
  /** Events, with their annotations. */
  count: number;
  bytes: number;
}

interface Delays {
  sendDelayMs: number;
  traceTimeoutMs: number;
}

/** The traces that await a decision, with their sizes and deadlines. */
export class TraceBuffer<E extends TraceEvent> {
  bytes = 0;
  events = 0;
  // Both delays are fixed, so the order of insertion is the order of deadlines.
  readonly #byKey = new Map<string, HeldTrace<E>>();
  readonly #rooted = new Set<HeldTrace<E>>();

  constructor(private readonly delays: Delays) {}

  get size(): number {
    return this.#byKey.size;
  }

  get(key: string): HeldTrace<E> | undefined {
    return this.#byKey.get(key);
  }

  open(key: string, id: string, samplerName: string, now: number): HeldTrace<E> {
    const deadline = now + this.delays.traceTimeoutMs;
    const bytes = TRACE_BYTES + key.length;
    const trace = {
      key,
      id,
      samplerName,
      events: [],
      root: undefined,
      firstSeen: now,
      deadline,
      count: 0,
      bytes,
    };
    this.#byKey.set(key, trace);
    this.bytes += bytes;
    return trace;
  }

  append(trace: HeldTrace<E>, event: E, bytes: number): void {
    trace.events.push(event);
    trace.bytes += bytes;
    this.bytes += bytes;
    trace.count += weightOf(event);
    this.events += weightOf(event);
  }

  setRoot(trace: HeldTrace<E>, root: E, now: number): void {
    trace.root = root;
    trace.deadline = Math.min(trace.deadline, now + this.delays.sendDelayMs);
    this.#rooted.add(trace);
  }

  /** False if the trace has already left. */
  remove(trace: HeldTrace<E>): boolean {
    if (this.#byKey.get(trace.key) !== trace) return false;
    this.#byKey.delete(trace.key);
    this.#rooted.delete(trace);
    this.bytes -= trace.bytes;
    this.events -= trace.count;
    return true;
  }

  all(): HeldTrace<E>[] {
    return [...this.#byKey.values()];
  }

  /** A trace may be listed twice. */
  due(now: number): HeldTrace<E>[] {
    const due: HeldTrace<E>[] = [];
    for (const queue of [this.#rooted, this.#byKey.values()]) {
      for (const trace of queue) {
        if (trace.deadline > now) break;
        due.push(trace);
      }
    }
    return due;
  }

  /** The traces that must go to get down to `targetBytes`: the largest first, with age adding weight. */
  costliest(targetBytes: number, now: number): HeldTrace<E>[] {
    const traces = this.all();
    const impacts = traces.map(
      ({ bytes, firstSeen }) =>
        bytes * (1 + Math.floor((4 * (now - firstSeen)) / this.delays.traceTimeoutMs)),
    );
    const order = [...traces.keys()].sort((a, b) => (impacts[b] as number) - (impacts[a] as number));
    const chosen: HeldTrace<E>[] = [];
    for (let left = this.bytes; left > targetBytes && chosen.length < order.length; ) {
      const trace = traces[order[chosen.length] as number] as HeldTrace<E>;
      chosen.push(trace);
      left -= trace.bytes;
    }
    return chosen;
  }
}
