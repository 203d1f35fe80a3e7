import { leaveTrace } from '@waggle/core/internal';
import { errorWithoutValues, type Kit, type Operation } from '@waggle/core/kit';
import { firstErrorIn, listOf, nameOf, placeOf } from './fields.js';
import type { Client, Command, Exports, Outcome, Pending, Pipeline } from './ioredis-types.js';

/** Ends a command's span, as failed if there is an error. */
type Ending = (error?: unknown) => void;

/** Adds no handler to the promise, so the app's callbacks keep their order and a rejection stays unhandled. */
function onSettled(
  pending: Pending,
  succeed: (value: unknown) => void,
  fail: (error: unknown) => void,
): void {
  const { resolve, reject } = pending;
  pending.resolve = function observedResolve(value) {
    succeed(value);
    return resolve.call(this, value);
  };
  pending.reject = function observedReject(error) {
    fail(error);
    return reject.call(this, error);
  };
}

export function traceCommands(ioredis: Exports, kit: Kit): void {
  // Work is sent again after a reconnect or a redirect, from another context. Only the first time counts.
  const seen = new WeakMap<Pending, Operation | undefined>();
  const automaticEndings = new WeakMap<Pipeline, (Ending | undefined)[]>();

  function startCommand(client: Client, command: Command): Ending | undefined {
    const name = nameOf(command);
    const operation = kit.start({ name, rollup: 'command' }, () => ({
      'db.operation': name,
      ...placeOf(client),
    }));
    seen.set(command, operation);
    if (!operation) return undefined;
    return (error) =>
      error ? operation.fail(error, () => errorWithoutValues(error, command.args)) : operation.end();
  }

  /** Its commands end with it: a cluster may refuse it whole, or reject them all and send them again. */
  function endingsOf(pipeline: Pipeline): (Ending | undefined)[] {
    const known = automaticEndings.get(pipeline);
    if (known) return known;
    const endings: (Ending | undefined)[] = [];
    automaticEndings.set(pipeline, endings);
    seen.set(pipeline, undefined);
    const endEach = (errorAt: (position: number) => unknown): void => {
      for (const [position, end] of endings.entries()) end?.(errorAt(position));
    };
    onSettled(
      pipeline,
      (outcomes) => endEach((position) => (outcomes as Outcome[])[position]?.[0]),
      (error) => endEach(() => error),
    );
    return endings;
  }

  function startPipeline(pipeline: Pipeline): void {
    const commands = pipeline._queue;
    const name = commands[0]?.name === 'multi' && commands.at(-1)?.name === 'exec' ? 'MULTI' : 'PIPELINE';
    const operation = kit.start({ name, rollup: 'batch' }, () => ({
      'db.operation': name,
      ...placeOf(pipeline.redis),
      ...listOf(commands),
    }));
    for (const pending of [pipeline, ...commands]) seen.set(pending, operation);
    if (!operation) return;
    const values = (): unknown => commands.map(({ args }) => args);
    const fail = (error: unknown): void => operation.fail(error, () => errorWithoutValues(error, values()));
    onSettled(
      pipeline,
      (outcomes) => {
        const error = kit.guard(() => firstErrorIn(outcomes as Outcome[], commands));
        if (error) fail(error);
        else operation.end();
      },
      fail,
    );
  }

  function before<Self>(
    target: object,
    method: string,
    observe: (self: Self, command: Command) => void,
  ): void {
    kit.wrap(target, method, (original) => {
      return function observed(this: Self, ...args: unknown[]): unknown {
        if (kit.enabled) kit.guard(() => observe(this, args[0] as Command));
        return original.apply(this, args);
      };
    });
  }

  for (const { prototype } of [ioredis, ioredis.Cluster]) {
    before<Client>(prototype, 'sendCommand', (client, command) => {
      if (seen.has(command)) return void seen.get(command)?.add(() => placeOf(client));
      const end = startCommand(client, command);
      if (end) onSettled(command, () => end(), end);
    });
    leaveTrace(prototype, 'connect', kit);
  }
  // A redirected pipeline asks for this, but it is the whole client's business.
  leaveTrace(ioredis.Cluster.prototype, 'refreshSlotsCache', kit);
  // Transactions and automatic pipelines wait here for a cluster's first connection.
  kit.bindCallbacks(ioredis.Cluster.prototype, 'delayUntilReady');

  // An automatic pipeline mixes the commands of many traces, so each has a span and the pipeline has none.
  before<Pipeline>(ioredis.Pipeline.prototype, 'sendCommand', (pipeline, command) => {
    const automatic = pipeline.redis._autoPipelines;
    if (!automatic?.size || ![...automatic.values()].includes(pipeline)) return;
    endingsOf(pipeline)[pipeline._queue.length] = startCommand(pipeline.redis, command);
  });
  before<Pipeline>(ioredis.Pipeline.prototype, 'exec', (pipeline) => {
    if (pipeline._transactions === 0 && pipeline._queue.length > 0 && !seen.has(pipeline))
      startPipeline(pipeline);
  });
}
