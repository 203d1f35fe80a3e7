import type { SqlDriver, SqlStatement } from '@waggle/core/internal/sql';
import type { Fields } from '@waggle/core/kit';
import type { Client, DatabaseError, QueryArgs, Result } from './pg-types.js';

export function statementOf([config, values]: QueryArgs, client?: Client): SqlStatement {
  const given = typeof values === 'function' ? undefined : values;
  if (typeof config === 'string') return { text: config, values: given };
  const query = config?.cursor ?? config;
  const name = query?.name;
  // Once prepared, a statement can be run by its name alone.
  const text = query?.text ?? (name && client?.connection?.parsedStatements?.[name]);
  return { text, values: given ?? query?.values, name };
}

export function serverOf(client: Client | undefined): Fields | undefined {
  return client && { 'db.name': client.database, 'db.host': client.host, 'db.port': Number(client.port) };
}

/** Several statements in one text give a result each. */
export function countRows(result: Result | Result[] | undefined): number | undefined {
  if (!Array.isArray(result)) return result?.rowCount ?? undefined;
  return result.reduce((sum, { rowCount }) => sum + (rowCount ?? 0), 0);
}

export const driver: SqlDriver = {
  dialect: 'postgres',
  countRows,
  namesIn: (error: DatabaseError) => [
    error.schema,
    error.table,
    error.column,
    error.dataType,
    error.constraint,
  ],
  errorFields: ({ code, hint }: DatabaseError, recorded, mask) => ({
    'db.error': recorded.error,
    'db.error_stack': recorded['error.stack'],
    ...(typeof hint === 'string' && { 'db.error_hint': mask(hint) }),
    ...(typeof code === 'string' && { 'db.error_code': code }),
  }),
};
