import { type Channel, channel } from 'node:diagnostics_channel';
import {
  type Context,
  contain,
  currentContext,
  currentScope,
  Scope,
  type Span,
  state,
} from '@waggle/core/internal';
import { type Fields, toFields } from './fields.js';
import { abandon, replacing, type SpanOptions, startSpan } from './start-span.js';

export interface ChannelOptions<Message = Fields> extends SpanOptions {
  /** Replaces the default mapping. It may set `name`, and for a plain channel `duration_ms`. */
  fields?(message: Message, channelName: string): Fields | undefined;
  /** Ends a tracing channel's spans at `end`, for synchronous work whose publisher sets no `result`. */
  sync?: boolean;
}

interface Operation {
  span: Span | undefined;
  /** What the operation was called in, and so what its callback runs in. */
  outer: Context | undefined;
  /** A message may be reused, or come with a `result` of its own. */
  resultAtStart: unknown;
  /** True between the store's transform and the `start` message that follows it. */
  starting: boolean;
}

type Subscriptions = [channel: Channel, listener: (message: unknown) => void][];

/** A result may be a file's content or a token, so it is recorded only by a mapping of the user's. */
const NOT_MAPPED = ['result', 'error'];

const isObject = (value: unknown): value is Fields => Object(value) === value;

const NO_RESULT = Symbol('no result');
const resultOf = (message: Fields): unknown => ('result' in message ? message.result : NO_RESULT);

/** A throw from a subscriber or a transform would be an uncaught exception. */
function guarded<Result>(name: string, fn: (message: unknown) => Result) {
  return (message: unknown): Result | undefined => {
    try {
      return fn(message);
    } catch (error) {
      contain(`tracing the channel ${name}`, error);
      return undefined;
    }
  };
}

function begin(name: string, options: ChannelOptions<unknown>): () => void {
  const operations = new WeakMap<object, Operation>();
  const open = (): Span | undefined => startSpan({ name, 'meta.type': 'diagnostics_channel' }, options);
  const mapping = (except: string[]) =>
    guarded(name, (message) =>
      options.fields ? options.fields(message, name) : toFields(message, '', except),
    );
  const mapMessage = mapping(['error']);
  const mapOperation = mapping(NOT_MAPPED);

  function onMessage(message: unknown): void {
    const span = open();
    if (span?.fields) span.addContext(mapMessage(message));
    if (!options.fields && isObject(message) && message.error) span?.recordError(message.error);
    const given = span?.fields?.duration_ms;
    const durationMs = typeof given === 'number' && Number.isFinite(given) && given > 0 ? given : 0;
    if (span) span.time -= durationMs;
    span?.end(undefined, durationMs);
  }

  function startOperation(message: Fields, starting: boolean): Span | undefined {
    abandon(unfinishedSpan(message));
    const span = open();
    operations.set(message, { span, outer: currentContext(), resultAtStart: resultOf(message), starting });
    return span;
  }

  function unfinishedSpan(message: unknown): Span | undefined {
    return operations.get(message as object)?.span;
  }

  const enter = guarded(name, (message) => {
    const span = isObject(message) ? startOperation(message, true) : undefined;
    return span && (currentScope()?.fork(span) ?? Scope.ofTrace(span));
  });

  /** A publisher that does not run stores still gets a span, though nothing nests under it. */
  function onStart(message: unknown): void {
    const operation = operations.get(message as object);
    if (operation?.starting) operation.starting = false;
    else if (isObject(message)) startOperation(message, false);
  }

  function finish(message: unknown, failed = false): void {
    const span = unfinishedSpan(message);
    if (!span || span.ended) return;
    if (span.fields) span.addContext(mapOperation(message));
    if (failed) span.recordError((message as Fields).error);
    span.end();
  }

  /** `end` also comes when asynchronous work has only begun. `traceSync` alone has set `result` by then. */
  function onEnd(message: unknown): void {
    const operation = operations.get(message as object);
    if (!operation || !isObject(message)) return;
    if (options.sync || !Object.is(operation.resultAtStart, resultOf(message))) finish(message);
  }

  const phase = (suffix: string): Channel => channel(`tracing:${name}:${suffix}`);
  const start = phase('start');
  const asyncStart = phase('asyncStart');
  const subscriptions: Subscriptions = [
    [channel(name), guarded(name, onMessage)],
    [start, guarded(name, onStart)],
    [phase('end'), guarded(name, onEnd)],
    [phase('error'), guarded(name, (message) => finish(message, true))],
    [asyncStart, guarded(name, finish)],
    [phase('asyncEnd'), guarded(name, finish)],
  ];

  for (const [each, listener] of subscriptions) each.subscribe(listener);
  start.bindStore(state.storage, (message) => enter(message) ?? currentContext());
  asyncStart.bindStore(state.storage, (message) => {
    const operation = operations.get(message as object);
    return operation ? operation.outer : currentContext();
  });
  return () => {
    for (const [each, listener] of subscriptions) each.unsubscribe(listener);
    start.unbindStore(state.storage);
    asyncStart.unbindStore(state.storage);
  };
}

/**
 * Makes a span of each message on the `diagnostics_channel` of this name, and of each operation on the tracing
 * channel of this name. Returns a function that stops it.
 */
export function traceChannel<Message = Fields>(
  name: string,
  options: ChannelOptions<Message> = {},
): () => void {
  if (typeof name !== 'string' || name === '')
    throw new TypeError('traceChannel needs the name of a channel');
  if (options.fields !== undefined && typeof options.fields !== 'function')
    throw new TypeError('fields must be a function');
  return replacing(name, () => begin(name, options as ChannelOptions<unknown>));
}
