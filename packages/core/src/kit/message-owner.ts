import type { EventEmitter } from 'node:events';
import { applyIn, type Context, currentContext } from '../tracing/context.js';
import { Carrier } from './carrier.js';
import { holderOf, isHeard } from './follow.js';
import type { AnyFunction } from './types.js';
import { wrap } from './wrap.js';

/** The root of a request and its response. It sees the events that have listeners, and those that can end it. */
export interface Owner extends Context {
  readonly isCurrent: boolean;
  holds(message: object): boolean;
  /** Called before the listeners of `finish` and `close`. If true, `end` is called after them. */
  noteClosing(message: object, event: Closing): boolean;
  end(): void;
}

export type Closing = 'finish' | 'close';

class Owned extends Carrier {
  readonly #owner: Owner;

  constructor(message: object, owner: Owner) {
    super(message);
    this.#owner = owner;
  }

  static ownerOf(message: object): Owner | undefined {
    return #owner in message ? message.#owner : undefined;
  }
}

// The newest request, each of its messages until that closes. Most events and layers are that request's.
let newestOwner: Owner | undefined;
let newestRequest: object | undefined;
let newestResponse: object | undefined;

/** The message itself is asked last: once Express has swapped its prototype, each read misses V8's caches. */
export function ownerOf(message: unknown): Owner | undefined {
  if (typeof message !== 'object' || message === null) return undefined;
  if (message === newestRequest || message === newestResponse) return newestOwner;
  const current = currentContext()?.request as Owner | undefined;
  return current?.holds(message) ? current : Owned.ownerOf(message);
}

/** For a request that is most likely new, which nothing but its own stamp could tell of. */
export const stampedOwnerOf: (message: object) => Owner | undefined = Owned.ownerOf;

let nodesEndListener: AnyFunction | undefined;

/** Node itself listens for the `end` of an unread request, only to let go of it. That needs no context. */
function isHeardByApp(message: EventEmitter, event: unknown): boolean {
  const listeners = event === 'end' && (message as { _events?: { end?: AnyFunction } })._events?.end;
  if (!listeners) return isHeard(message, event);
  if (listeners === nodesEndListener) return false;
  if (listeners.name === 'clearIncoming') nodesEndListener = listeners;
  return true;
}

// V8 makes no array for arguments that are only passed on, so the one function that needs an array stands apart.
function emitIn(owner: Owner, message: EventEmitter, emit: AnyFunction, ...args: unknown[]): unknown {
  return applyIn(owner, emit, message, args);
}

function emitThroughOwner(
  message: EventEmitter,
  emit: AnyFunction,
  event: unknown,
  ...details: unknown[]
): unknown {
  const owner = ownerOf(message);
  if (event === 'close') {
    if (message === newestRequest) newestRequest = undefined;
    if (message === newestResponse) newestResponse = undefined;
  }
  const isClosing = event === 'close' || event === 'finish';
  const ending = isClosing && owner?.noteClosing(message, event) ? owner : undefined;
  try {
    return owner && (!isClosing || isHeard(message, event)) && !owner.isCurrent
      ? emitIn(owner, message, emit, event, ...details)
      : emit.call(message, event, ...details);
  } finally {
    ending?.end();
  }
}

const patched = new WeakSet<object>();
/** Classes whose `emit` is known to be patched, which spares most messages any further look. */
const readyClasses = new WeakSet<object>();

function showEventsToOwners(holder: object): void {
  if (patched.has(holder)) return;
  patched.add(holder);
  // An inherited `emit` is called directly, which spares every event a call.
  const base: EventEmitter | undefined = Object.hasOwn(holder, 'emit')
    ? undefined
    : Object.getPrototypeOf(holder);
  wrap(holder, 'emit', 'serve', (original) => {
    return function served(this: EventEmitter, event: unknown, ...details: unknown[]): unknown {
      const emit: AnyFunction = base ? base.emit : original;
      return event === 'close' || event === 'finish' || isHeardByApp(this, event)
        ? emitThroughOwner(this, emit, event, ...details)
        : emit.call(this, event, ...details);
    };
  });
}

/** Node's own class where there is one, since Express takes a subclass's prototype away. */
function httpHolderOf(message: EventEmitter): object {
  const { IncomingMessage, ServerResponse }: typeof import('node:http') = require('node:http');
  if (message instanceof IncomingMessage) return IncomingMessage.prototype;
  return message instanceof ServerResponse ? ServerResponse.prototype : holderOf(message);
}

function stamp(message: EventEmitter, owner: Owner): void {
  const kind = message.constructor;
  if (!readyClasses.has(kind)) {
    const holder = httpHolderOf(message);
    showEventsToOwners(holder);
    if (holder !== message) readyClasses.add(kind);
  }
  new Owned(message, owner);
}

/** From now on, `owner` stands between these messages and their listeners. */
export function own(request: EventEmitter, response: EventEmitter | undefined, owner: Owner): void {
  stamp(request, owner);
  if (response) stamp(response, owner);
  newestOwner = owner;
  newestRequest = request;
  newestResponse = response;
}
