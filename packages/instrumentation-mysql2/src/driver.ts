import type { SqlDriver, SqlStatement } from '@waggle/core/internal/sql';
import type { Fields } from '@waggle/core/kit';
import type { Command, ConnectionConfig, QueryArgs, QueryError, Result } from './mysql2-types.js';

// Where the server's messages put a name, never a value.
const NAME_IN_MESSAGE = /^(?:Field|Column) '([\w$.]+)'| for (?:key|column) '([\w$.]+)'(?: at row \d+)?$/;
const CLAUSE_IN_MESSAGE = /^Unknown column .* in '([a-z ]+)'$/i;

/** Must be read before the driver runs, since that replaces a command's `sql` with the interpolated text. */
export function statementOf([sql, values]: QueryArgs): SqlStatement {
  const given = typeof values === 'function' ? undefined : values;
  if (typeof sql !== 'object') return { text: sql, values: given };
  return { text: sql?.sql ?? (sql as Command | null)?.statement?.query, values: given ?? sql?.values };
}

export function serverOf({ database, host, port, socketPath }: ConnectionConfig): Fields {
  const fields: Fields = socketPath
    ? { 'db.host': socketPath }
    : { 'db.host': host, 'db.port': Number(port) };
  if (database) fields['db.name'] = database;
  return fields;
}

export function sizeOf(result: Result | undefined): number | undefined {
  return Array.isArray(result) ? result.length : result?.affectedRows;
}

/** With several results, `columns` has an entry for each: a list, or nothing where there are no rows. */
function countRows(result: Result | undefined, columns?: unknown[]): number | undefined {
  const hasSeveral =
    Array.isArray(result) && columns && (columns[0] === undefined || Array.isArray(columns[0]));
  return hasSeveral
    ? (result as Result[]).reduce((sum, each) => sum + (sizeOf(each) ?? 0), 0)
    : sizeOf(result);
}

export const driver: SqlDriver = {
  dialect: 'mysql',
  countRows,
  namesIn: ({ message }: QueryError) =>
    [NAME_IN_MESSAGE, CLAUSE_IN_MESSAGE].map((pattern) => pattern.exec(String(message))?.slice(1)),
  errorFields: ({ code }: QueryError) => (typeof code === 'string' ? { 'db.error_code': code } : {}),
};
