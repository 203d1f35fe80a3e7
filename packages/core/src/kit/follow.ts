import { EventEmitter } from 'node:events';
import { Duplex, PassThrough, Readable, Transform, Writable } from 'node:stream';
import type { AnyFunction } from './types.js';
import { wrap } from './wrap.js';

/**
 * Stands between an emitter and its listeners. A listener of ours would change what Node does: it would
 * swallow an unhandled `error`, stop a response from being drained, or count toward the listener limit.
 */
export interface Follower {
  emit(emitter: EventEmitter, emit: AnyFunction, args: unknown[]): unknown;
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
// One for each holder: an emitter whose class and base class are both patched must be seen once.
const followersByHolder = new WeakMap<object, WeakMap<object, Follower>>();

function followersOn(holder: object): WeakMap<object, Follower> {
  const known = followersByHolder.get(holder);
  if (known) return known;
  const followers = new WeakMap<object, Follower>();
  followersByHolder.set(holder, followers);
  wrap(holder, 'emit', 'follow', (emit) => {
    return function followed(this: EventEmitter, ...args: unknown[]): unknown {
      const follower = followers.get(this);
      return follower ? follower.emit(this, emit, args) : emit.apply(this, args);
    };
  });
  return followers;
}

/** The class's prototype where that is the library's own, so that the app's object stays as it is. */
export function holderOf(emitter: EventEmitter): object {
  const kind = emitter.constructor;
  const isOwnClass = !BASE_CLASSES.has(kind) && emitter instanceof kind && !Object.hasOwn(emitter, 'emit');
  return isOwnClass ? kind.prototype : emitter;
}

export function follow(emitter: EventEmitter, follower: Follower): void {
  const followers = followersOn(holderOf(emitter));
  const earlier = followers.get(emitter);
  followers.set(emitter, earlier ? chain(earlier, follower) : follower);
}

function chain(first: Follower, second: Follower): Follower {
  return {
    emit: (emitter, emit, args) => first.emit(emitter, () => second.emit(emitter, emit, args), args),
  };
}
