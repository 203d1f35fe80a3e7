import type { EventEmitter } from 'node:events';
import { type Follower, holderOf } from './follow.js';
import { wrap } from './wrap.js';

/** As a base class, it makes a subclass put its private field on `target`. */
function carry(target: object): object {
  return target;
}

/**
 * Ties a request or response to its root. A private field is as hidden from the app as a WeakMap's entry,
 * and spares the collector the work that short-lived keys cause.
 */
class Owned extends (carry as unknown as new (target: object) => object) {
  readonly #owner: Follower;

  constructor(message: object, owner: Follower) {
    super(message);
    this.#owner = owner;
  }

  static ownerOf(message: unknown): Follower | undefined {
    return typeof message === 'object' && message !== null && #owner in message ? message.#owner : undefined;
  }
}

export const { ownerOf } = Owned;

const patched = new WeakSet<object>();
/** Classes whose `emit` is known to be patched, which spares most messages any further look. */
const readyClasses = new WeakSet<object>();

function showEventsToOwners(holder: object): void {
  if (patched.has(holder)) return;
  patched.add(holder);
  wrap(holder, 'emit', 'serve', (emit) => {
    return function served(this: EventEmitter, ...args: unknown[]): unknown {
      const owner = ownerOf(this);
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
export function own(message: EventEmitter, owner: Follower): void {
  const kind = message.constructor;
  if (!readyClasses.has(kind)) {
    const holder = httpHolderOf(message);
    showEventsToOwners(holder);
    if (holder !== message) readyClasses.add(kind);
  }
  new Owned(message, owner);
}
