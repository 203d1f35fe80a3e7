import type { Fields } from '@waggle/core/kit';
import { argumentFields, failureFields, placeOf } from './fields.js';
import type { Cursor, Driver, MongodbKit } from './mongodb-types.js';

interface CursorKind {
  className: string;
  /** Of the call that made the cursor. */
  span: string;
  parameters: string[];
  /** That call's arguments, as `sort()`, `match()` and the like have since changed them. */
  args(cursor: Cursor): unknown[];
}

/** Older drivers keep a cursor's state under symbols; a subclass's come last. */
function stateOf(cursor: Cursor, property: string, symbolName: string): unknown {
  const symbols = property in cursor ? [] : Object.getOwnPropertySymbols(cursor);
  return Reflect.get(cursor, symbols.findLast(({ description }) => description === symbolName) ?? property);
}

// Change streams are left out: they wait for ever, and what arrives is no part of the trace that opened them.
const KINDS: CursorKind[] = [
  {
    className: 'FindCursor',
    span: 'collection.find',
    parameters: ['query'],
    args: (cursor) => [
      stateOf(cursor, 'cursorFilter', 'filter'),
      stateOf(cursor, 'findOptions', 'builtOptions'),
    ],
  },
  {
    className: 'AggregationCursor',
    span: 'collection.aggregate',
    parameters: ['pipeline'],
    args: (cursor) => [
      stateOf(cursor, 'pipeline', 'pipeline'),
      stateOf(cursor, 'aggregateOptions', 'options'),
    ],
  },
  { className: 'ListIndexesCursor', span: 'collection.listIndexes', parameters: [], args: () => [] },
  { className: 'ListCollectionsCursor', span: 'db.listCollections', parameters: [], args: () => [] },
];

function traceKind(prototype: object, kind: CursorKind, kit: MongodbKit): void {
  function trace(
    method: string,
    name: string,
    applies: (cursor: Cursor) => boolean = () => true,
    end?: (result: unknown[]) => Fields,
  ): void {
    const operation = name.slice(name.indexOf('.') + 1);
    kit.traceMethod<Cursor, unknown[], unknown[]>(prototype, method, {
      name: (cursor) => (applies(cursor) ? name : undefined),
      rollup: name,
      outermost: true,
      // Only the driver's private methods take callbacks, in 5. The public ones ignore one.
      completes: method.startsWith('_') ? 'promise-or-callback' : 'promise',
      start: (cursor) => ({
        ...placeOf(cursor.client, cursor.namespace),
        'db.operation': operation,
        ...argumentFields(kit, kind.parameters, kind.args(cursor)),
      }),
      end,
      fail: (error, cursor) => failureFields(kit, error, kind.args(cursor)[0]),
    });
  }

  const isUnread = (cursor: Cursor): boolean => cursor.id === undefined;
  // Older drivers copy the flag to `cursorOptions` only if `addCursorFlag` set it.
  const isTailable = (cursor: Cursor): boolean =>
    cursor.cursorOptions.tailable || Object(kind.args(cursor)[1]).tailable;
  trace('toArray', kind.span, isUnread, (documents) => ({ 'db.returned_count': documents.length }));
  // A cursor that is read bit by bit may be left open, so it gets a span for each trip to the server.
  trace('_initialize', kind.span);
  for (const method of ['getMore', '_getMore'])
    trace(method, 'cursor.getMore', (cursor) => !isTailable(cursor));
  trace('count', 'cursor.count');
  trace('explain', 'cursor.explain');
}

export function traceCursors(driver: Driver, kit: MongodbKit): void {
  for (const kind of KINDS) {
    const prototype = driver[kind.className]?.prototype;
    if (prototype) traceKind(prototype, kind, kit);
  }
  // The app's transform runs inside `toArray`, where its own queries would pass for the driver's.
  if (driver.AbstractCursor) kit.bindCallbacks(driver.AbstractCursor.prototype, 'map');
}
