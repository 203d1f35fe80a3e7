import { PassThrough } from 'node:stream';
import { type SqlKit, SqlPools, SqlSpan } from '@waggle/core/internal/sql';
import type { AnyFunction } from '@waggle/core/kit';
import { driver, serverOf, statementOf } from './driver.js';
import type { Class, Command, Connection, Pool, PromiseWrappers, QueryArgs } from './mysql2-types.js';
import { failUnfinished, runStatement, tieToConnection } from './statement.js';

const pools = new SqlPools(driver);
const closedError = (): Error => new Error('The connection was closed before the statement ended');

/** Later versions keep the methods on a base class, which pooled connections extend too. */
function ownerOf(object: object, method: string): object {
  return Object.hasOwn(object, method) ? object : ownerOf(Object.getPrototypeOf(object), method);
}

function traced(method: AnyFunction, kit: SqlKit, facts?: { name: string }): AnyFunction {
  return function tracedStatement(this: Connection, ...args: QueryArgs): unknown {
    if (!kit.enabled) return method.apply(this, args);
    const loan = pools.takeLoan(this);
    const span = loan?.span ?? SqlSpan.start(kit, driver, () => statementOf(args), facts);
    if (!span) return runStatement(method, this, args, span, kit);
    span.locate(() => serverOf(this.config), loan?.waitMs);
    const wasClosed = this.addCommand === this._addCommandClosedState;
    tieToConnection(this, span);
    const result = runStatement(method, this, args, span, kit);
    if (wasClosed) span.fail(closedError());
    return result;
  };
}

export function patchConnection(Connection: Class, kit: SqlKit): void {
  const prototype = ownerOf(Connection.prototype, 'addCommand');
  for (const method of ['query', 'execute']) kit.wrap(prototype, method, (original) => traced(original, kit));
  kit.wrap(prototype, 'prepare', (prepare) => traced(prepare, kit, { name: 'prepare' }));

  // A prepared statement's class is not exported. Its commands are those with a statement and no SQL.
  for (const method of ['addCommand', '_addCommandClosedState']) {
    kit.wrap(prototype, method, (add) => {
      const addTraced = traced(add, kit);
      return function addingCommand(this: Connection, command: Command): unknown {
        return (command?.statement && command.sql === undefined ? addTraced : add).call(this, command);
      };
    });
  }

  for (const method of ['_notifyError', 'close']) {
    kit.wrap(prototype, method, (original) => {
      return function failingStatements(this: Connection, ...args: unknown[]): unknown {
        failUnfinished(this, method === 'close' ? closedError : () => args[0]);
        return original.apply(this, args);
      };
    });
  }
  for (const method of ['connect', 'ping', 'changeUser', 'reset', 'end'])
    kit.bindCallbacks(prototype, method);
}

export function patchPool(Pool: Class, kit: SqlKit): void {
  const prototype = ownerOf(Pool.prototype, 'releaseConnection');
  for (const method of ['query', 'execute']) {
    kit.wrap(prototype, method, (original) => {
      return function tracedStatement(this: Pool, ...args: QueryArgs): unknown {
        if (!kit.enabled) return original.apply(this, args);
        const span = SqlSpan.start(kit, driver, () => statementOf(args));
        return pools.query(span, () => runStatement(original, this, args, span, kit));
      };
    });
  }

  // A pool's own work runs outside any trace: its sockets outlive the request that opens them, and a
  // caller that releases a connection goes on to open the next one, for someone else.
  for (const method of ['getConnection', 'releaseConnection']) {
    kit.wrap(prototype, method, (original) => {
      return function untraced(this: Pool, ...args: unknown[]): unknown {
        if (!kit.enabled) return original.apply(this, args);
        const server = () => serverOf(this.config.connectionConfig);
        if (typeof args[0] === 'function') args[0] = pools.waitBefore(kit, server, args[0] as AnyFunction);
        return kit.untraced(() => original.apply(this, args));
      };
    });
  }
  kit.bindCallbacks(prototype, 'end');
}

export function patchMain(mysql2: { Connection: Class; Pool: Class }, kit: SqlKit): void {
  patchConnection(mysql2.Connection, kit);
  patchPool(mysql2.Pool, kit);
}

/** `mysql2/promise` exports only its wrappers. A pool over a stream that leads nowhere shows the classes. */
export function patchPromiseWrappers(wrappers: PromiseWrappers, kit: SqlKit): void {
  const { pool } = wrappers.createPool({ stream: () => new PassThrough(), connectTimeout: 0 });
  pool.getConnection(() => {});
  const connection = pool._allConnections.get(0);
  connection.destroy();
  patchMain({ Connection: connection.constructor, Pool: pool.constructor }, kit);
}
