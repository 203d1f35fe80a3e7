import { errorWithoutValues, type Fields } from '@waggle/core/kit';

export interface Client {
  /** From 5 on, what the app holds only inherits from the client itself. */
  _self?: Client;
  options?: {
    database?: number;
    legacyMode?: boolean;
    socket?: { host?: string; port?: number; path?: string };
  };
}

export type Batch = { args: unknown[] }[];

const MAX_LISTED_COMMANDS = 20;

/** The database of each client that has switched; the library keeps its own record private. */
export const selectedDatabases = new WeakMap<Client, unknown>();

/** Anything but one short word may be a value in the wrong place. */
export function commandName(word: unknown): string {
  const text = typeof word === 'string' || Buffer.isBuffer(word) ? String(word) : '';
  return /^[a-z][\w.-]{0,39}$/i.test(text) ? text.toUpperCase() : 'UNKNOWN';
}

export function commandFields(client: Client, operation: string): Fields {
  const { socket = {}, database = 0 } = client.options ?? {};
  return {
    'db.operation': operation,
    'db.name': String(selectedDatabases.get(client._self ?? client) ?? database),
    'db.host': socket.path ?? socket.host ?? 'localhost',
    ...(!socket.path && { 'db.port': Number(socket.port ?? 6379) }),
  };
}

export function batchFields(batch: Batch): Fields {
  // Early versions of 4 put a transaction's brackets in its list.
  const names = batch
    .map(({ args }) => commandName(args[0]))
    .filter((name) => name !== 'MULTI' && name !== 'EXEC');
  return {
    'db.commands': [...new Set(names)].slice(0, MAX_LISTED_COMMANDS).join(' '),
    'db.commands_count': names.length,
  };
}

/** A command that fails inside a transaction leaves its error among the replies. */
export function failureAmong(replies: unknown, sent: Batch): Fields | undefined {
  if (replies === null) return { error: 'A watched key has changed', 'error.type': 'WatchError' };
  const error = Array.isArray(replies) && replies.find((reply) => reply instanceof Error);
  if (!error) return undefined;
  return {
    error: error.message,
    'error.type': error.constructor.name,
    ...errorWithoutValues(error, valuesIn(sent)),
  };
}

export const valuesIn = (batch: Batch): unknown[] => batch.map(({ args }) => args.slice(1));
