import { EventEmitter } from 'node:events';
import type { SqlKit, SqlSpan } from '@waggle/core/internal/sql';
import type { AnyFunction } from '@waggle/core/kit';
import { countRows } from './driver.js';
import type { QueryConfig } from './pg-types.js';

type Conclude = (original: AnyFunction, args: unknown[], hasFailed: boolean) => unknown;

const running = new WeakMap<object, Conclude>();

/** The client tells every submittable of its end through these two, whatever events that then emits. */
function watchEnds(query: QueryConfig, kit: SqlKit): void {
  for (const method of ['handleReadyForQuery', 'handleError']) {
    const holder = Object.hasOwn(query, method) ? query : Object.getPrototypeOf(query);
    kit.wrap(holder, method, (original) => {
      return function concluding(this: object, ...args: unknown[]): unknown {
        const conclude = running.get(this);
        running.delete(this);
        return conclude ? conclude(original, args, method === 'handleError') : original.apply(this, args);
      };
    });
  }
}

/** Ends the span when a `pg.Query`, cursor or stream is done, and keeps its callbacks and events in context. */
export function followSubmittable(query: QueryConfig, span: SqlSpan | undefined, kit: SqlKit): void {
  const source = query.cursor ?? query;
  // The server's own count covers only a cursor's last batch.
  let rows = 0;
  if (source instanceof EventEmitter) {
    kit.follow(source, (event) => {
      if (event === 'row') rows++;
    });
  }
  if (source !== query && query instanceof EventEmitter) kit.follow(query);
  if ('_portal' in query) {
    for (const method of ['read', 'close']) kit.bindCallbacks(Object.getPrototypeOf(query), method);
  }

  watchEnds(query, kit);
  const count = (): number | undefined =>
    Math.max(rows, countRows(source._results ?? source._result ?? source) ?? 0);
  const conclude: Conclude = (original, args, hasFailed) => {
    // A row that could not be parsed is reported only once the server has finished.
    const parseError = query._canceledDueToError;
    if (hasFailed || parseError) span?.fail(parseError || args[0]);
    else span?.end(count);
    return original.apply(query, args);
  };
  running.set(query, kit.bind(conclude));
}
