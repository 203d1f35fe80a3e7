import { EventEmitter } from 'node:events';
import { Duplex, PassThrough, Readable, Transform, Writable } from 'node:stream';
import { Carrier } from './carrier.js';
import type { AnyFunction } from './types.js';
import { wrap } from './wrap.js';

/**
 * Stands between an emitter and its listeners. A listener of ours would change what Node does: it would
 * swallow an unhandled `error`, stop a response from being drained, or count toward the listener limit.
 */
export interface Follower {
  emit(emitter: EventEmitter, emit: AnyFunction, args: unknown[]): unknown;
}

const { listenerCount } = EventEmitter.prototype;

export function isHeard(emitter: EventEmitter, event: unknown): boolean {
  return listenerCount.call(emitter, event as string) > 0;
}

// Patching one of these would slow every emitter in the process.
const BASE_CLASSES = new Set<unknown>([
  Object,
  EventEmitter,
  Readable,
  Writable,
  Duplex,
  Transform,
  PassThrough,
]);

/** Each is heard through one holder only: an emitter whose class and base class are both patched is seen once. */
interface Following {
  holder: object;
  follower: Follower;
}

class Followed extends Carrier {
  readonly #followings: Following[] = [];

  static find(emitter: object, holder: object): Following | undefined {
    if (Object(emitter) !== emitter || !(#followings in emitter)) return undefined;
    for (const following of emitter.#followings) if (following.holder === holder) return following;
    return undefined;
  }

  static add(emitter: object, following: Following): void {
    (#followings in emitter ? emitter : new Followed(emitter)).#followings.push(following);
  }
}

const patched = new WeakSet<object>();

function showEventsToFollowers(holder: object): void {
  if (patched.has(holder)) return;
  patched.add(holder);
  wrap(holder, 'emit', 'follow', (emit) => {
    return function followed(this: EventEmitter, ...args: unknown[]): unknown {
      const following = Followed.find(this, holder);
      return following ? following.follower.emit(this, emit, args) : emit.apply(this, args);
    };
  });
}

/** The class's prototype where that is the library's own, so that the app's object stays as it is. */
export function holderOf(emitter: EventEmitter): object {
  const kind = emitter.constructor;
  const isOwnClass = !BASE_CLASSES.has(kind) && emitter instanceof kind && !Object.hasOwn(emitter, 'emit');
  return isOwnClass ? kind.prototype : emitter;
}

export function follow(emitter: EventEmitter, follower: Follower): void {
  const holder = holderOf(emitter);
  showEventsToFollowers(holder);
  const earlier = Followed.find(emitter, holder);
  if (earlier) earlier.follower = chain(earlier.follower, follower);
  else Followed.add(emitter, { holder, follower });
}

function chain(first: Follower, second: Follower): Follower {
  return {
    emit: (emitter, emit, args) => first.emit(emitter, () => second.emit(emitter, emit, args), args),
  };
}
