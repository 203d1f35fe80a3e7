import { readHeaders, writeHeaders } from './headers.js';
import type { Arguments, Callback, Data, ErrorEvent, Event, Options, StartTrace, Trace } from './types.js';

const MAX_INFERRED_NAME = 100;

type OpenSpan = [span: Trace, end: (failure?: { error: unknown }) => void, event: Event];

let clockOffset = 0;

/** The monotonic clock keeps spans in order. It stops while a laptop sleeps, so it is reset when far off. */
export function now(): number {
  if (Math.abs(Date.now() - performance.now() - clockOffset) > 1000)
    clockOffset = Date.now() - performance.now();
  return clockOffset + performance.now();
}

const randomId = (bytes: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) =>
    (byte + 256).toString(16).slice(1),
  ).join('');

const callbackOf = (args: unknown[]) => args.find((arg) => typeof arg === 'function') as Callback<never>;

const inert: Trace = Object.assign(async (...args: unknown[]) => callbackOf(args)?.(inert), {
  sync: (...args: unknown[]) => callbackOf(args)?.(inert),
  flush: async () => {},
  headers: () => ({}),
  id: '',
  traceId: '',
});

const ensure = (given?: Trace | null): Trace => given ?? inert;

function start(options: Options = {}): Trace {
  const incoming = options.traceId ? {} : readHeaders(options.from ?? '');
  const newId = (bytes: number): string => options.generateId?.() ?? randomId(bytes);
  const traceId = options.traceId || incoming.traceId || newId(16);
  const runningHooks = new Set<Promise<unknown>>();
  let ended = false;
  let flushing: Promise<unknown> | undefined;

  const report = (error: unknown): void => options.console?.error('A tracing hook failed:', error);

  function notify(hook: ((event: ErrorEvent) => unknown) | undefined, event: Event): void {
    if (!hook) return;
    const running: Promise<unknown> = (async () => hook.call(options, event as ErrorEvent))()
      .catch(report)
      .then(() => runningHooks.delete(running));
    runningHooks.add(running);
  }

  /** `name` names one span, so it is not handed down with the rest. A getter that throws costs only its data. */
  function annotate(event: Event, args: unknown[]): void {
    try {
      const { name, ...data } = (args.find((arg) => typeof arg === 'object') ?? {}) as Data;
      event.name = `${args.find((arg) => typeof arg === 'string') ?? name ?? event.name}`;
      event.data = { ...event.data, ...data };
    } catch (error) {
      report(error);
    }
  }

  function open(parent: Event | null, name: string, args: unknown[]): OpenSpan {
    const startTime = now();
    const started = performance.now();
    const id = newId(8);
    const parentId = parent?.id ?? (options.parentId || incoming.parentId || null);
    const data = { ...parent?.data };
    const event: Event = { id, traceId, parentId, parent, name, data, startTime, endTime: startTime };
    annotate(event, args);
    notify(options.onstart, event);

    function end(failure?: { error: unknown }): void {
      Object.assign(event, failure, { endTime: startTime + (performance.now() - started) });
      notify(options.onevent, event);
      notify(failure ? options.onerror : options.onsuccess, event);
    }

    function run(args: unknown[], wait: boolean): unknown {
      const callback = callbackOf(args);
      if (!callback) return annotate(event, args);
      const inferred = `${callback}`.slice(0, MAX_INFERRED_NAME).replace(/\s+/g, ' ');
      const [child, endChild] = open(event, inferred, args);
      const succeed = (result: unknown): unknown => {
        endChild();
        return result;
      };
      const fail = (error: unknown): never => {
        endChild({ error });
        throw error;
      };
      if (wait) return (async () => callback(child))().then(succeed, fail);
      try {
        return succeed(callback(child));
      } catch (error) {
        return fail(error);
      }
    }

    const span = Object.assign((...args: unknown[]) => run(args, true), {
      sync: (...args: unknown[]) => run(args, false),
      flush,
      headers: () => writeHeaders(traceId, id, incoming),
      id,
      traceId,
    });
    return [span as Trace, end, event];
  }

  async function flush(): Promise<void> {
    if (!ended) {
      ended = true;
      endRoot();
      flushing = Promise.all(runningHooks)
        .then(() => options.onflush?.(rootEvent))
        .catch(report);
    }
    await Promise.all([flushing, ...runningHooks]);
  }

  const [root, endRoot, rootEvent] = open(null, 'root', [options.name, options.data]);
  return root;
}

export const trace: StartTrace = Object.assign(start, {
  call: <Result>(given: Trace | null | undefined, ...args: Arguments<Result>) => ensure(given)(...args),
  ensure,
});
