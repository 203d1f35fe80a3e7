import type { AnyFunction, Kit } from '@waggle/core/kit';

/** A method's name or a function, and its arguments. */
type Queued = [string | AnyFunction, unknown[]?];

interface Collection {
  /** True until the connection is open. */
  buffer: boolean;
  queue: Queued[];
  emitter?: object;
}

type Class = { prototype: object };

export interface Mongoose {
  version: string;
  Collection: Class;
  Aggregate: Class;
  /** The driver. Its version 3 has `Cursor`, and 4 `FindCursor`. */
  mongo: { Collection: Class; AggregationCursor: Class; Cursor?: Class; FindCursor: Class };
}

/** Only the last argument: a function before it, as in `mapReduce`, is sent to the server as its source text. */
function bindCallback(target: object, method: string, kit: Kit): void {
  kit.wrap(target, method, (original) => {
    return function withBoundCallback(this: unknown, ...args: unknown[]): unknown {
      const callback = args.at(-1);
      const isBound = kit.enabled && typeof callback === 'function';
      return original.apply(this, isBound ? args.with(-1, kit.bind(callback as AnyFunction)) : args);
    };
  });
}

/** Mongoose 5 and 6 use callbacks, which driver 3 and early 4 call from whichever pooled socket answers. */
function bindDriverCallbacks({ Collection, mongo }: Mongoose, kit: Kit): void {
  for (const method of Object.keys(Collection.prototype))
    if (method in mongo.Collection.prototype) bindCallback(Collection.prototype, method, kit);
  for (const { prototype } of [mongo.Cursor ?? mongo.FindCursor, mongo.AggregationCursor])
    for (const method of ['next', 'toArray', 'close']) bindCallback(prototype, method, kit);
}

/**
 * Mongoose holds operations back until its connection opens, then runs them all in the context of
 * whoever connected. The driver makes the spans; this only gives each operation its caller's context.
 */
export function keepContext(mongoose: Mongoose, kit: Kit): void {
  // Kept beside the queue, where Mongoose finds a timed-out entry by its contents.
  const resumers = new WeakMap<Queued, AnyFunction>();

  function resumerOf([method]: Queued): AnyFunction {
    return kit.bind(function resume(this: Record<string, AnyFunction>, ...args: unknown[]): unknown {
      return (typeof method === 'function' ? method : this[method])?.apply(this, args);
    });
  }

  function watchQueue(collection: Collection | undefined): void {
    if (!collection?.buffer || !kit.enabled) return;
    // Cursors push to the queue directly, or wait for an event.
    kit.wrap(collection.queue, 'push', (push) => {
      return function pushInContext(this: Queued[], ...entries: Queued[]): unknown {
        for (const entry of entries) resumers.set(entry, resumerOf(entry));
        return push.apply(this, entries);
      };
    });
    if (collection.emitter) kit.bindCallbacks(collection.emitter, 'once');
  }

  function before<Self>(target: object, method: string, prepare: (self: Self) => void): void {
    kit.wrap(target, method, (original) => {
      return function prepared(this: Self, ...args: unknown[]): unknown {
        kit.guard(() => prepare(this));
        return original.apply(this, args);
      };
    });
  }

  before(mongoose.Collection.prototype, '_shouldBufferCommands', watchQueue);
  before<{ _model?: { collection: Collection } }>(mongoose.Aggregate.prototype, 'cursor', ({ _model }) =>
    watchQueue(_model?.collection),
  );
  before<Collection>(mongoose.Collection.prototype, 'doQueue', ({ queue }) => {
    for (const entry of queue) entry[0] = resumers.get(entry) ?? entry[0];
  });
  if (Number.parseInt(mongoose.version, 10) < 7) bindDriverCallbacks(mongoose, kit);
}
