import type { Fields } from '@waggle/core/kit';
import {
  argumentFields,
  failureFields,
  placeOf,
  placeOfCollection,
  placeOfDb,
  writeCounts,
} from './fields.js';
import type { Bulk, Client, Driver, MongodbKit } from './mongodb-types.js';

/** Each method's parameters before its options, by the names that Beeline gave their fields. */
type Methods = Record<string, string[]>;

const COLLECTION_METHODS: Methods = {
  findOne: ['query'],
  count: ['query'],
  countDocuments: ['query'],
  estimatedDocumentCount: [],
  distinct: ['key', 'query'],
  insertOne: ['document'],
  insertMany: ['documents'],
  bulkWrite: ['operations'],
  updateOne: ['filter', 'update'],
  updateMany: ['filter', 'update'],
  replaceOne: ['filter', 'document'],
  deleteOne: ['filter'],
  deleteMany: ['filter'],
  findOneAndUpdate: ['filter', 'update'],
  findOneAndReplace: ['filter', 'replacement'],
  findOneAndDelete: ['filter'],
  createIndex: ['fieldOrSpec'],
  createIndexes: ['indexSpecs'],
  dropIndex: ['indexName'],
  dropIndexes: [],
  indexExists: ['indexes'],
  indexInformation: [],
  indexes: [],
  createSearchIndex: ['indexSpecs'],
  createSearchIndexes: ['indexSpecs'],
  updateSearchIndex: ['indexName', 'indexSpecs'],
  dropSearchIndex: ['indexName'],
  rename: ['newName'],
  drop: [],
  options: [],
  isCapped: [],
  stats: [],
};

const DB_METHODS: Methods = {
  command: ['command'],
  createCollection: ['collection'],
  dropCollection: ['collection'],
  renameCollection: ['collection', 'newName'],
  createIndex: ['collection', 'fieldOrSpec'],
  indexInformation: ['collection'],
  collections: [],
  dropDatabase: [],
  stats: [],
};

// Other methods may give a document, whose own fields must not be taken for counts.
const GIVES_COUNTS = /^(?:insertMany|bulkWrite|execute|(?:update|replace|delete)(?:One|Many))$/;

function bulkFields(bulk: Bulk): Fields {
  const collection = bulk.collection ?? bulk.s.collection;
  return { ...(collection && placeOfCollection(collection)), 'db.operations_count': bulk.length };
}

export function traceMethods(driver: Driver, kit: MongodbKit): void {
  function trace<Self>(
    label: string,
    target: object | undefined,
    methods: Methods,
    place: (self: Self) => Fields,
  ) {
    if (!target) return;
    for (const [method, parameters] of Object.entries(methods)) {
      const name = `${label}.${method}`;
      kit.traceMethod<Self, unknown[], unknown>(target, method, {
        name,
        rollup: name,
        outermost: true,
        completes: 'promise',
        start: (self, args) => ({
          ...place(self),
          'db.operation': method,
          ...argumentFields(kit, parameters, args),
        }),
        end: GIVES_COUNTS.test(method) ? writeCounts : undefined,
        fail: (error, _, args) => failureFields(kit, error, args.slice(0, parameters.length)),
      });
    }
  }

  const { Collection, Db, MongoClient, ClientSession, OrderedBulkOperation, UnorderedBulkOperation } = driver;
  trace('collection', Collection?.prototype, COLLECTION_METHODS, placeOfCollection);
  trace('db', Db?.prototype, DB_METHODS, placeOfDb);
  trace<Client>('client', MongoClient?.prototype, { bulkWrite: ['operations'] }, placeOf);
  trace('bulk', OrderedBulkOperation?.prototype, { execute: [] }, bulkFields);
  trace('bulk', UnorderedBulkOperation?.prototype, { execute: [] }, bulkFields);
  const endings = { commitTransaction: [], abortTransaction: [] };
  trace<{ client: Client }>('session', ClientSession?.prototype, endings, ({ client }) => placeOf(client));
}
