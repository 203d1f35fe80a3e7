import type { Document } from 'bson';
import { Collection, CommandError, matching, sorted, throughStage } from './mongo-collection.js';
import { bson } from './mongo-wire.js';

type Handler = (command: Document, collection: Collection) => Document;

const FIRST_BATCH_SIZE = 101;
const NO_OPS = ['ping', 'endSessions', 'commitTransaction', 'abortTransaction'];

// MongoDB 8.0, standalone. Without a topologyVersion, drivers poll rather than hold a request open.
const HELLO = {
  helloOk: true,
  ismaster: true,
  isWritablePrimary: true,
  minWireVersion: 0,
  maxWireVersion: 25,
  maxBsonObjectSize: 16_777_216,
  maxMessageSizeBytes: 48_000_000,
  maxWriteBatchSize: 100_000,
  logicalSessionTimeoutMinutes: 30,
};

function insert({ documents, ordered = true }: Document, collection: Collection): Document {
  let n = 0;
  const writeErrors: Document[] = [];
  for (const [index, document] of documents.entries()) {
    try {
      collection.insert(document);
      n++;
    } catch (error) {
      writeErrors.push({ index, code: (error as CommandError).code, errmsg: (error as Error).message });
      if (ordered) break;
    }
  }
  return writeErrors.length > 0 ? { n, writeErrors } : { n };
}

function update({ updates }: Document, collection: Collection): Document {
  let nModified = 0;
  const upserted: Document[] = [];
  for (const [index, { q, u, multi, upsert }] of updates.entries()) {
    const found = matching(collection.documents, q).slice(0, multi ? undefined : 1);
    nModified += found.length;
    if (found.length === 0 && upsert) {
      const document = { _id: new (bson().ObjectId)(), ...q };
      collection.insert(document);
      found.push(document);
      upserted.push({ index, _id: document._id });
    }
    for (const document of found) collection.update(document, u);
  }
  return { n: nModified + upserted.length, nModified, ...(upserted.length > 0 && { upserted }) };
}

function remove({ deletes }: Document, collection: Collection): Document {
  const before = collection.documents.length;
  for (const { q, limit } of deletes)
    collection.remove(matching(collection.documents, q).slice(0, limit || undefined));
  return { n: before - collection.documents.length };
}

function findAndModify(command: Document, collection: Collection): Document {
  const [found] = sorted(matching(collection.documents, command.query), command.sort);
  if (!found) return { value: null };
  const before = { ...found };
  if (command.remove) collection.remove([found]);
  else collection.update(found, command.update);
  return { value: command.new ? found : before };
}

/** The data of one test server, and the commands that it knows. */
export class Store {
  readonly #collections = new Map<string, Collection>();
  readonly #cursors = new Map<number, Document[]>();
  #lastCursorId = 0;

  readonly #handlers: Record<string, Handler> = {
    insert,
    update,
    delete: remove,
    findAndModify,
    find: ({ filter, sort, skip = 0, limit, batchSize }, { documents, namespace }) => {
      const found = sorted(matching(documents, filter), sort).slice(skip, limit ? skip + limit : undefined);
      return this.#openCursor(namespace, found, batchSize);
    },
    aggregate: ({ pipeline, cursor }, { documents, namespace }) =>
      this.#openCursor(namespace, pipeline.reduce(throughStage, documents), cursor.batchSize),
    count: ({ query }, { documents }) => ({ n: matching(documents, query).length }),
    distinct: ({ key, query }, { documents }) => ({
      values: [...new Set(matching(documents, query).map((document) => document[key]))].sort(),
    }),
    create: () => ({}),
    drop: (_, { namespace }) => ({ dropped: this.#collections.delete(namespace) }),
    createIndexes: ({ indexes }, collection) => ({ numIndexesAfter: collection.indexes.push(...indexes) }),
    listIndexes: (_, { indexes, namespace }) => this.#openCursor(namespace, indexes),
    dropIndexes({ index }, collection) {
      collection.indexes = collection.indexes.filter(({ name }, at) => !at || ![name, '*'].includes(index));
      return {};
    },
  };

  answer(command: Document): Document {
    try {
      return { ...this.#run(command), ok: 1 };
    } catch (error) {
      return { ok: 0, code: (error as CommandError).code ?? 1, errmsg: (error as Error).message };
    }
  }

  #run(command: Document): Document {
    const [name = ''] = Object.keys(command);
    const prefix = `${command.$db}.`;
    if (/^(?:hello|ismaster)$/i.test(name)) return HELLO;
    if (NO_OPS.includes(name)) return {};
    if (name === 'getMore') {
      const id = Number(command.getMore);
      return this.#batch('nextBatch', prefix + command.collection, id, command.batchSize);
    }
    if (name === 'killCursors') {
      return { cursorsKilled: command.cursors.filter((id: unknown) => this.#cursors.delete(Number(id))) };
    }
    if (name === 'bulkWrite') return this.#insertAcross(command);
    const inDatabase = [...this.#collections.keys()].filter((namespace) => namespace.startsWith(prefix));
    if (name === 'dropDatabase') return { dropped: inDatabase.map((each) => this.#collections.delete(each)) };
    if (name === 'listCollections') {
      const all = inDatabase.map((namespace) => ({ name: namespace.slice(prefix.length), options: {} }));
      return this.#openCursor(`${prefix}$cmd.listCollections`, matching(all, command.filter));
    }
    const handler = this.#handlers[name];
    if (!handler) throw new CommandError(59, `no such command: '${name}'`);
    return handler(command, this.#collection(prefix + command[name]));
  }

  #collection(namespace: string): Collection {
    const collection = this.#collections.get(namespace) ?? new Collection(namespace);
    this.#collections.set(namespace, collection);
    return collection;
  }

  /** A client's `bulkWrite`, of inserts only. */
  #insertAcross({ ops, nsInfo }: Document): Document {
    for (const op of ops) this.#collection(nsInfo[op.insert].ns).insert(op.document);
    const counts = {
      nErrors: 0,
      nInserted: ops.length,
      nMatched: 0,
      nModified: 0,
      nUpserted: 0,
      nDeleted: 0,
    };
    return { ...this.#openCursor('admin.$cmd.bulkWrite', []), ...counts };
  }

  #openCursor(namespace: string, documents: Document[], size = FIRST_BATCH_SIZE): Document {
    this.#cursors.set(++this.#lastCursorId, [...documents]);
    return this.#batch('firstBatch', namespace, this.#lastCursorId, size);
  }

  #batch(key: string, ns: string, id: number, size = Number.POSITIVE_INFINITY): Document {
    const rest = this.#cursors.get(id);
    if (!rest) throw new CommandError(43, `cursor id ${id} not found`);
    const batch = rest.splice(0, size);
    if (rest.length === 0) this.#cursors.delete(id);
    return { cursor: { [key]: batch, ns, id: bson().Long.fromNumber(rest.length === 0 ? 0 : id) } };
  }
}
