import { errorWithoutValues, type Kit } from '@waggle/core/kit';
import {
  type Batch,
  batchFields,
  type Client,
  commandFields,
  commandName,
  failureAmong,
  selectedDatabases,
  valuesIn,
} from './fields.js';

type Class = { prototype: object };

export interface Exports {
  createClient(): object;
  createClientPool?(): object;
  RedisClient?: Class;
  RedisClientPool?: Class;
}

interface Definition {
  transformArguments(...args: unknown[]): unknown[];
}

type Namer = (args: unknown[]) => unknown;

const SUBSCRIPTIONS = [
  'SUBSCRIBE',
  'PSUBSCRIBE',
  'SSUBSCRIBE',
  'UNSUBSCRIBE',
  'PUNSUBSCRIBE',
  'SUNSUBSCRIBE',
];

/** `redis` and `@redis/client` both lead to the same class. */
const patched = new WeakSet<object>();

/** Older versions export no classes. An instance opens nothing until it is told to connect. */
function prototypeWith(method: string, instance: object): object {
  return Object.hasOwn(instance, method) ? instance : prototypeWith(method, Object.getPrototypeOf(instance));
}

function traceCommand(kit: Kit, target: object, method: string, namer: Namer, byCallback = false): void {
  kit.traceMethod<Client, unknown[], unknown>(target, method, {
    name: (_, args) => (kit.isTracing ? commandName(namer(args)) : undefined),
    rollup: 'command',
    outermost: true,
    completes: byCallback ? 'callback' : 'promise',
    start: (client, args) => commandFields(client, commandName(namer(args))),
    fail: (error, _, args) =>
      errorWithoutValues(error, method === 'sendCommand' ? args.flat().slice(1) : args),
  });
}

function traceBatch(
  kit: Kit,
  target: object,
  method: string,
  isTransaction: (args: unknown[]) => boolean,
): void {
  const nameOf = (args: unknown[]): string => (isTransaction(args) ? 'MULTI' : 'PIPELINE');
  kit.wrap(target, method, (execute) => {
    return function tracedBatch(this: Client, ...args: [Batch, ...unknown[]]): unknown {
      const [batch] = args;
      const name = nameOf(args);
      const operation = kit.start({ name, rollup: 'batch', outermost: true }, () => ({
        ...commandFields(this, name),
        ...batchFields(batch),
      }));
      const pending: Promise<unknown[]> = execute.apply(this, args);
      if (!operation) return pending;
      return pending.then(
        (replies) => {
          // Version 4 gives a transaction's raw replies, of which EXEC's is the last.
          const isRaw = method === 'multiExecutor' && name === 'MULTI';
          operation.end(() => failureAmong(isRaw ? replies.at(-1) : replies, batch));
          return replies;
        },
        (error: unknown) => {
          operation.fail(error, () => errorWithoutValues(error, valuesIn(batch)));
          throw error;
        },
      );
    };
  });
}

/** Version 4's commands reach the socket by private means, so each method needs a patch of its own. */
function traceVersion4(prototype: Record<string, unknown>, kit: Kit): void {
  const letters = (method: string): string => method.toUpperCase().replace(/[^A-Z]/g, '');
  // The generated methods are the enumerable ones. `ZRANGE_WITHSCORES` and `zRangeWithScores` both send ZRANGE.
  const methods = Object.keys(prototype).filter((method) => method !== 'Multi');
  const spelledOut = new Map(
    methods.filter((each) => /^[A-Z]/.test(each)).map((each) => [letters(each), each]),
  );
  for (const method of methods) {
    const name = /^(?:[A-Z]+(?:_RO\b|_RO(?=_))?|[a-z]+)/.exec(spelledOut.get(letters(method)) ?? method)?.[0];
    traceCommand(kit, prototype, method, () => name);
  }

  const moduleCommands = new WeakMap<Definition, unknown>();
  traceCommand(kit, prototype, 'commandsExecutor', (args) => {
    const [definition, given] = args as [Definition, unknown[]];
    // Only the arguments tell a module command's name. The client's own options, marked by a symbol, may lead.
    const hasOptions = Object.getOwnPropertySymbols(Object(given[0])).length > 0;
    try {
      if (!moduleCommands.has(definition))
        moduleCommands.set(definition, definition.transformArguments(...given.slice(Number(hasOptions)))[0]);
    } catch {
      // The client is about to meet the same error, and will give it to the app.
    }
    return moduleCommands.get(definition);
  });
  traceCommand(kit, prototype, 'executeScript', () => 'EVALSHA');
  traceCommand(kit, prototype, 'executeFunction', () => 'FCALL');
  traceBatch(kit, prototype, 'multiExecutor', (args) => args.some((arg) => typeof arg === 'symbol'));
}

/** In version 4's `legacyMode`, each client has callback methods of its own. */
function traceLegacyMode(client: Client, kit: Kit): void {
  traceCommand(kit, client, 'sendCommand', (args) => args.flat()[0], true);
  for (const method of ['HGETALL', 'hGetAll', 'hgetall'])
    traceCommand(kit, client, method, () => 'HGETALL', true);
}

function watchConnection(prototype: object, kit: Kit): void {
  kit.wrap(prototype, 'connect', (connect) => {
    return function untracedConnect(this: Client, ...args: unknown[]): unknown {
      if (!kit.enabled) return connect.apply(this, args);
      kit.guard(() => this.options?.legacyMode && traceLegacyMode(this, kit));
      // The socket outlives the trace that opens it, and would lend that trace to messages and keep-alives.
      return kit.untraced(() => connect.apply(this, args));
    };
  });
  kit.wrap(prototype, 'SELECT', (select) => {
    return function tracedSelect(this: Client, ...args: unknown[]): Promise<unknown> {
      const operation = kit.start({ name: 'SELECT', rollup: 'command' }, () => commandFields(this, 'SELECT'));
      const send = (): Promise<unknown> => select.apply(this, args);
      // Noted outside a trace too, for the traces that follow.
      return (operation ? operation.endWith(operation.run(send)) : send()).then((reply) => {
        selectedDatabases.set(this._self ?? this, args.at(-1));
        return reply;
      });
    };
  });
}

/** A waiting task is run by whichever task frees a connection. Only `@redis/client` has pools in early 5. */
function bindPoolTasks({ RedisClientPool, createClientPool }: Exports, kit: Kit): void {
  const pool =
    RedisClientPool?.prototype ?? (createClientPool && prototypeWith('execute', createClientPool()));
  if (pool) kit.bindCallbacks(pool, 'execute');
}

export function traceClients(redis: Exports, kit: Kit): void {
  bindPoolTasks(redis, kit);
  const prototype = redis.RedisClient?.prototype ?? prototypeWith('connect', redis.createClient());
  if (patched.has(prototype)) return;
  patched.add(prototype);

  traceCommand(kit, prototype, 'sendCommand', ([args]) => (args as unknown[] | undefined)?.[0]);
  for (const method of SUBSCRIPTIONS) traceCommand(kit, prototype, method, () => method);
  watchConnection(prototype, kit);
  if ('multiExecutor' in prototype) return void traceVersion4(prototype, kit);

  // One span, though a script that the server lacks is sent twice.
  traceCommand(kit, prototype, '_executeScript', () => 'EVALSHA');
  traceBatch(kit, prototype, '_executeMulti', () => true);
  traceBatch(kit, prototype, '_executePipeline', () => false);
}
