import { types } from 'node:util';

const HIDDEN = '?';
const MORE = '...';
const MAX_DEPTH = 16;
const MAX_SHAPE_NODES = 200;
const MAX_COPY_NODES = 5000;

/** An object of fields, as opposed to a value such as a date, a buffer or an ObjectId. */
function isDocument(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || '_bsontype' in value) return false;
  return types.isMap(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** A getter is not run: the driver will run it, and the app may count on that happening once. */
function* entriesOf(document: object): Iterable<[unknown, unknown]> {
  if (types.isMap(document)) return yield* document;
  for (const key of Object.keys(document)) {
    const property = Object.getOwnPropertyDescriptor(document, key);
    yield [key, property?.get ? HIDDEN : property?.value];
  }
}

/** A copy of bounded size, so a cycle or a huge `$in` costs little. */
function copy(root: unknown, keepsValues: boolean): unknown {
  let nodesLeft = keepsValues ? MAX_COPY_NODES : MAX_SHAPE_NODES;

  function copyList(list: unknown[], depth: number): unknown[] {
    // A list of plain values has one shape whatever its length, so equal queries group together.
    if (!keepsValues && list.length > 0 && !list.slice(0, MAX_SHAPE_NODES).some(isDocument)) return [HIDDEN];
    const items: unknown[] = [];
    for (const item of list) {
      if (nodesLeft <= 0) return [...items, MORE];
      items.push(visit(item, depth));
    }
    return items;
  }

  function copyDocument(document: object, depth: number): object {
    const entries: [string, unknown][] = [];
    for (const [key, value] of entriesOf(document)) {
      if (nodesLeft <= 0) return Object.fromEntries([...entries, [MORE, MORE]]);
      entries.push([String(key), visit(value, depth)]);
    }
    return Object.fromEntries(entries);
  }

  function visit(value: unknown, depth: number): unknown {
    nodesLeft--;
    if (depth > MAX_DEPTH) return MORE;
    if (Array.isArray(value)) return copyList(value, depth + 1);
    if (isDocument(value)) {
      // What is sent is the result of `toBSON`, which is the app's code. A Mongoose document keeps that in `_doc`.
      const sent = 'toBSON' in value ? Object.getOwnPropertyDescriptor(value, '_doc')?.value : value;
      return isDocument(sent) ? copyDocument(sent, depth + 1) : HIDDEN;
    }
    if (!keepsValues) return HIDDEN;
    return types.isRegExp(value) ? String(value) : value;
  }

  return root === undefined ? undefined : visit(root, 0);
}

/** The field names and operators of a filter, an update or a pipeline, with `?` for every value. */
export const shapeOf = (value: unknown): unknown => copy(value, false);

/** The value as it is now; the app may change it before the span is sent. */
export const snapshotOf = (value: unknown): unknown => copy(value, true);
