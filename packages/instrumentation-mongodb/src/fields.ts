import { errorWithoutValues, type Fields } from '@waggle/core/kit';
import type { Client, Collection, Db, MongodbKit, Namespace } from './mongodb-types.js';
import { shapeOf, snapshotOf } from './shape.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** Arguments that name things and hold no data. */
const NAMES = words('key newName indexName indexes fieldOrSpec collection');
/** Arguments that are recorded only with `includeDocuments`. */
const DOCUMENTS = words('document documents operations');
const COUNTED = words('documents operations pipeline');
const OPTIONS_WITHOUT_DATA = words(
  'sort hint name collation readConcern writeConcern readPreference returnDocument w explain',
);
/** Live objects, and the BSON settings that the driver copies into every cursor's options. */
const IGNORED_OPTIONS = words(
  'session signal timeoutContext raw useBigInt64 promoteLongs promoteValues promoteBuffers ignoreUndefined ' +
    'bsonRegExp serializeFunctions fieldsAsRaw enableUtf8Validation',
);
const RESULT_COUNTS = Object.entries({
  insertedCount: 'db.inserted_count',
  matchedCount: 'db.matched_count',
  modifiedCount: 'db.modified_count',
  upsertedCount: 'db.upserted_count',
  deletedCount: 'db.deleted_count',
});

/** The host is the first in the connection string, since the driver picks a member only later. */
export function placeOf(client: Client | undefined, namespace?: Namespace): Fields {
  const { srvHost, hosts } = client?.s.options ?? {};
  const seed = srvHost ? { host: srvHost } : hosts?.[0];
  const fields: Fields = { 'db.host': seed?.host ?? seed?.socketPath };
  if (seed?.port) fields['db.port'] = seed.port;
  if (namespace) fields['db.name'] = namespace.db;
  if (namespace?.collection) fields['db.collection'] = namespace.collection;
  return fields;
}

export function placeOfDb(db: Db, namespace: Namespace = db.s.namespace): Fields {
  return placeOf(db.client ?? db.s.client, namespace);
}

export function placeOfCollection({ s }: Collection): Fields {
  return placeOfDb(s.db, s.namespace);
}

/** A projection is field names with flags, but can also hold expressions. It may be a Map. */
function holdsOnlyFlags(projection: unknown): boolean {
  const flags = Object.values(Object(snapshotOf(projection)));
  return flags.every((flag) => [0, 1, -1, true, false].includes(flag as number));
}

function optionFields(options: unknown, describe: (value: unknown) => unknown): Fields {
  const fields: Fields = {};
  if (typeof options !== 'object' || options === null) return fields;
  for (const key of Object.keys(options)) {
    const value = Object.getOwnPropertyDescriptor(options, key)?.value;
    if (value === undefined || typeof value === 'function' || IGNORED_OPTIONS.has(key)) continue;
    // Every cursor is given the default.
    if (key === 'readPreference' && value?.mode === 'primary') continue;
    const isSetting = key !== 'comment' && (typeof value === 'boolean' || typeof value === 'number');
    const isSafe =
      isSetting || OPTIONS_WITHOUT_DATA.has(key) || (key === 'projection' && holdsOnlyFlags(value));
    fields[`db.options.${key}`] = isSafe ? snapshotOf(value) : describe(value);
  }
  return fields;
}

/** `db.<parameter>` for each argument, and `db.options.*` for the one that follows them. */
export function argumentFields(kit: MongodbKit, parameters: readonly string[], args: unknown[]): Fields {
  const { includeDocuments } = kit.options;
  const describe = includeDocuments ? snapshotOf : shapeOf;
  const fields = optionFields(args[parameters.length], describe);
  for (const [index, name] of parameters.entries()) {
    const value = args[index];
    if (COUNTED.has(name) && Array.isArray(value)) fields[`db.${name}_count`] = value.length;
    if (value === undefined || (DOCUMENTS.has(name) && !includeDocuments)) continue;
    fields[`db.${name}`] = NAMES.has(name) ? snapshotOf(value) : describe(value);
  }
  return fields;
}

export function writeCounts(result: unknown): Fields {
  const fields: Fields = {};
  for (const [key, field] of RESULT_COUNTS) {
    const count = (result as Fields | undefined)?.[key];
    if (typeof count === 'number') fields[field] = count;
  }
  return fields;
}

/** A server's message can quote the values that it was sent, as a duplicate key's does. */
export function failureFields(kit: MongodbKit, error: unknown, sent: unknown): Fields {
  const { code, result } = Object(error) as { code?: unknown; result?: unknown };
  return {
    ...(kit.options.includeDocuments ? undefined : errorWithoutValues(error, sent)),
    ...writeCounts(result),
    ...(typeof code === 'number' && { 'db.error_code': code }),
  };
}
