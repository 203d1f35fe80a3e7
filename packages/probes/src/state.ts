import type { Listener, Location, Probe, TransactionMessage } from './types.js';

/** Listeners, and one function that calls them all. That is undefined when there are none. */
export interface Topic<Message> {
  listeners: Listener<Message>[];
  emit: Listener<Message> | undefined;
}

export interface ClassState {
  /** Kept, because each read of a function's name is a call into V8's runtime. */
  name: string;
  lastObjectId: number;
  locationsById: Map<string, Location>;
}

interface State {
  readonly probes: Topic<Probe>;
  readonly starts: Topic<TransactionMessage>;
  readonly continuations: Topic<TransactionMessage>;
  readonly ends: Topic<TransactionMessage>;
  readonly classes: WeakMap<object, ClassState>;
  traceFunction: Listener<Probe> | undefined;
  inProbeListener: boolean;
  lastTransactionId: number;
}

const newTopic = <Message>(): Topic<Message> => ({ listeners: [], emit: undefined });

// Each library may bring its own copy of this package. Change the key only when the shapes behind it break.
const STATE_KEY = Symbol.for('waggle.probes.v1');
const holder = globalThis as { [STATE_KEY]?: State };

if (!holder[STATE_KEY]) {
  const value: State = {
    probes: newTopic(),
    starts: newTopic(),
    continuations: newTopic(),
    ends: newTopic(),
    classes: new WeakMap(),
    traceFunction: undefined,
    inProbeListener: false,
    lastTransactionId: 0,
  };
  Object.defineProperty(holder, STATE_KEY, { value });
}

export const state = holder[STATE_KEY] as State;

let hasWarned = false;

/** A listener's error must not reach the library that fired the probe. */
export function contain(error: unknown): void {
  if (hasWarned) return;
  hasWarned = true;
  const detail = error instanceof Error ? error.stack : undefined;
  process.emitWarning('A probe listener threw, and was skipped. Later errors are not shown.', {
    code: 'WAGGLE_PROBE_LISTENER',
    detail,
  });
}

function setListeners<Message>(topic: Topic<Message>, listeners: Listener<Message>[]): void {
  topic.listeners = listeners;
  topic.emit =
    listeners.length <= 1
      ? listeners[0]
      : (message) => {
          for (const listener of listeners) {
            try {
              listener(message);
            } catch (error) {
              contain(error);
            }
          }
        };
}

export function subscribe<Message>(topic: Topic<Message>, listener: Listener<Message>): void {
  if (typeof listener !== 'function')
    throw new TypeError(`A listener must be a function, not ${typeof listener}`);
  setListeners(topic, [...topic.listeners, listener]);
}

export function unsubscribe<Message>(topic: Topic<Message>, listener: Listener<Message> | undefined): void {
  const others = topic.listeners.filter((each) => each !== listener);
  setListeners(topic, others);
}
