import { ApiError, quote } from '../errors.js';
import { type Call, created, type Routes } from '../http/router.js';
import { type Change, type Collection, newId } from '../store/documents.js';
import type { Store } from '../store/store.js';

interface Stamped {
  id: string;
  dataset: string;
  created_at: string;
  updated_at: string;
}

export type Content<T> = T extends unknown ? Omit<T, keyof Stamped> : never;

/** What sets one kind of record apart; `resourceRoutes` does the rest. */
export interface Resource<T extends Stamped> {
  path: string;
  noun: string;
  collection: Collection<T>;
  maxCount: number;
  /** Checks a request's body. */
  read(call: Call, previous: T | undefined): Content<T> | Promise<Content<T>>;
  show(record: T, call: Call): unknown;
  /** Narrows the list; the default shows every record. */
  list?(records: T[], call: Call): unknown;
  /** Throws to refuse a deletion, or gives the changes that go with it. */
  onDelete?(record: T): Change[];
  /** Whether a deletion answers with the record, and not with a 204. */
  echoDeleted?: boolean;
  /** Whether a record can be reached under a dataset other than its own. */
  alsoIn?(record: T, dataset: string): boolean;
}

export function finder<T extends Stamped>({
  collection,
  noun,
  alsoIn,
}: Resource<T>): (call: Pick<Call, 'dataset' | 'id'>) => T {
  return ({ dataset, id }) => {
    const record = collection.get(id);
    if (record && (record.dataset === dataset || alsoIn?.(record, dataset))) return record;
    throw new ApiError(404, `${quote(dataset)} has no ${noun} with the id ${quote(id)}.`);
  };
}

/** Create, list, get, replace and delete. The dataset need not have events yet. */
export function resourceRoutes<T extends Stamped>(store: Store, resource: Resource<T>): Routes {
  const { path, collection, maxCount, noun } = resource;
  const find = finder(resource);

  async function save(call: Call, previous?: T): Promise<unknown> {
    const updated_at = new Date().toISOString();
    const { id = newId(), dataset = call.dataset, created_at = updated_at } = previous ?? {};
    const content = await resource.read({ ...call, dataset }, previous);
    const record = { id, ...content, dataset, created_at, updated_at } as Stamped as T;
    return resource.show(await collection.save(record), call);
  }

  return {
    [`POST ${path}/:dataset`]: (call) =>
      store.edits.take(async () => {
        if (collection.size >= maxCount)
          throw new ApiError(409, `The hive holds its limit of ${maxCount} ${noun}s; delete some.`);
        return created(call, await save(call));
      }),
    [`GET ${path}/:dataset`]: (call) => {
      const records = collection
        .all()
        .filter((each) => each.dataset === call.dataset || resource.alsoIn?.(each, call.dataset));
      return resource.list?.(records, call) ?? Promise.all(records.map((each) => resource.show(each, call)));
    },
    [`GET ${path}/:dataset/:id`]: (call) => resource.show(find(call), call),
    [`PUT ${path}/:dataset/:id`]: (call) => store.edits.take(() => save(call, find(call))),
    [`DELETE ${path}/:dataset/:id`]: (call) =>
      store.edits.take(async () => {
        const record = find(call);
        await store.documents.commit([...(resource.onDelete?.(record) ?? []), collection.removing(record)]);
        return resource.echoDeleted ? resource.show(record, call) : undefined;
      }),
  };
}
