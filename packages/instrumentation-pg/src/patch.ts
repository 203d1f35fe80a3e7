import { leaveTrace } from '@waggle/core/internal';
import { type SqlKit, SqlPools, SqlSpan } from '@waggle/core/internal/sql';
import type { AnyFunction } from '@waggle/core/kit';
import { driver, serverOf, statementOf } from './driver.js';
import type { Client, Pg, Pool, QueryArgs, QueryConfig } from './pg-types.js';
import { followSubmittable } from './submittable.js';

const pools = new SqlPools(driver);

const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';
const isThenable = (value: unknown): value is PromiseLike<object> =>
  isFunction((value as PromiseLike<object> | undefined)?.then);

/** Runs a query whose end shows in a throw, its callback or its promise. */
function run(call: () => unknown, span: SqlSpan | undefined, mayBePromise = true): unknown {
  if (!span) return call();
  try {
    const result = call();
    return mayBePromise && isThenable(result) ? span.endWith(result) : result;
  } catch (error) {
    span.fail(error);
    throw error;
  }
}

/** Bound even without a span: the socket would otherwise lend the callback another caller's trace. */
function watchCallback(args: QueryArgs, span: SqlSpan | undefined, kit: SqlKit): void {
  const watch = (callback: AnyFunction): AnyFunction =>
    span?.endBefore(kit.bind(callback)) ?? kit.bind(callback);
  const [config, values, callback] = args;
  if (isFunction(callback)) args[2] = watch(callback);
  else if (isFunction(values)) args[1] = watch(values);
  else if (typeof config === 'object' && isFunction(config?.callback)) {
    args[0] = Object.create(config, { callback: { value: watch(config.callback), writable: true } });
  }
}

function traceClient(prototype: object, kit: SqlKit): void {
  kit.wrap(prototype, 'query', (query) => {
    return function tracedQuery(this: Client, ...args: QueryArgs): unknown {
      if (!kit.enabled) return query.apply(this, args);
      const loan = pools.takeLoan(this);
      const span = loan?.span ?? SqlSpan.start(kit, driver, () => statementOf(args, this));
      span?.locate(() => serverOf(this), loan?.waitMs);
      const config = args[0] as QueryConfig | undefined;
      const isSubmittable = isFunction(config?.submit);
      if (isSubmittable) kit.guard(() => followSubmittable(config, span, kit));
      else kit.guard(() => watchCallback(args, loan?.span ? undefined : span, kit));
      return run(() => query.apply(this, args), span, !isSubmittable);
    };
  });
}

function tracePool(prototype: object, kit: SqlKit): void {
  kit.wrap(prototype, 'query', (query) => {
    return function tracedQuery(this: Pool, ...args: QueryArgs): unknown {
      if (!kit.enabled || isFunction(args[0])) return query.apply(this, args);
      const span = SqlSpan.start(kit, driver, () => statementOf(args));
      kit.guard(() => watchCallback(args, span, kit));
      return pools.query(span, () => run(() => query.apply(this, args), span));
    };
  });

  kit.wrap(prototype, 'connect', (connect) => {
    return function tracedConnect(this: Pool, ...args: unknown[]): unknown {
      if (!kit.enabled) return connect.apply(this, args);
      // Only a client knows what a connection string says, and the pool drops one that fails to connect.
      let sample: Client | undefined;
      const server = () => serverOf(sample);
      const [callback] = args;
      const settle = callback ? undefined : pools.wait(kit, server);
      if (isFunction(callback)) args[0] = pools.waitBefore(kit, server, callback);
      const result = kit.untraced(() => connect.apply(this, args));
      sample = this._clients?.[0];
      if (!settle || !kit.isTracing || !isThenable(result)) return result;
      return result.then(
        kit.bind((client: Client) => {
          settle(undefined, client);
          return client;
        }),
        kit.bind((error: unknown) => {
          settle(error);
          throw error;
        }),
      );
    };
  });
}

export function patchPg(pg: Pg, kit: SqlKit): void {
  traceClient(pg.Client.prototype, kit);
  leaveTrace(pg.Client.prototype, 'connect', kit);
  kit.bindCallbacks(pg.Client.prototype, 'end');

  // That of pg-pool, which some apps use directly.
  const poolPrototype = Object.getPrototypeOf(pg.Pool.prototype);
  tracePool(poolPrototype, kit);
  // A caller that releases a client goes on to open the next one, for someone else.
  leaveTrace(poolPrototype, '_pulseQueue', kit);
  kit.bindCallbacks(poolPrototype, 'end');
}
