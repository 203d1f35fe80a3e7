import type { EventEmitter } from 'node:events';
import { currentContext } from '../tracing/context.js';
import { Carrier } from './carrier.js';
import { type Follower, holderOf, isHeard } from './follow.js';
import { wrap } from './wrap.js';

/** The root of a request and its response. It sees the events that have listeners, and those that can end it. */
export interface Owner extends Follower {
  holds(message: object): boolean;
}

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

export function ownerOf(message: unknown): Owner | undefined {
  if (typeof message !== 'object' || message === null) return undefined;
  // Usually the current request, which is cheaper to ask than a message whose prototype Express has swapped.
  const current = currentContext()?.request as Owner | undefined;
  return current?.holds(message) ? current : Owned.ownerOf(message);
}

const patched = new WeakSet<object>();
/** Classes whose `emit` is known to be patched, which spares most messages any further look. */
const readyClasses = new WeakSet<object>();

function showEventsToOwners(holder: object): void {
  if (patched.has(holder)) return;
  patched.add(holder);
  wrap(holder, 'emit', 'serve', (emit) => {
    return function served(this: EventEmitter, ...args: unknown[]): unknown {
      const event = args[0];
      const owner = (event === 'finish' || event === 'close' || isHeard(this, event)) && ownerOf(this);
      return owner ? owner.emit(this, emit, args) : emit.apply(this, args);
    };
  });
}

/** Node's own class where there is one, since Express takes a subclass's prototype away. */
function httpHolderOf(message: EventEmitter): object {
  const { IncomingMessage, ServerResponse }: typeof import('node:http') = require('node:http');
  if (message instanceof IncomingMessage) return IncomingMessage.prototype;
  return message instanceof ServerResponse ? ServerResponse.prototype : holderOf(message);
}

/** From now on, `owner` stands between the message and its listeners. */
export function own(message: EventEmitter, owner: Owner): void {
  const kind = message.constructor;
  if (!readyClasses.has(kind)) {
    const holder = httpHolderOf(message);
    showEventsToOwners(holder);
    if (holder !== message) readyClasses.add(kind);
  }
  new Owned(message, owner);
}
