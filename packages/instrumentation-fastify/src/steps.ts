import type { ServerResponse } from 'node:http';
import type { AnyFunction, IncomingRequest, Kit, Operation } from '@waggle/core/kit';
import type { FastifyOptions, HookName, Reply, Request } from './fastify-types.js';

const waitingByResponse = new WeakMap<ServerResponse, Operation[]>();

function within<Result>(root: IncomingRequest, fn: () => Result): Result {
  return root.isCurrent ? fn() : root.run(fn);
}

/** For a step that takes callbacks, and so may reply and never say that it is done. */
function endWithResponse(operation: Operation, reply: Reply, kit: Kit): void {
  const response = reply.raw;
  if (reply.sent || response.destroyed) return void operation.end();
  const known = waitingByResponse.get(response);
  if (known) return void known.push(operation);
  const waiting = [operation];
  waitingByResponse.set(response, waiting);
  kit.follow(response, (event) => {
    if (event === 'finish' || event === 'close') for (const each of waiting.splice(0)) each.end();
  });
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function endOnSettling(operation: Operation, result: PromiseLike<unknown>): unknown {
  if (Object.getPrototypeOf(result) === Promise.prototype) {
    // Fastify handles every rejection, so watching from the side hides none, and costs the app no tick.
    result.then(
      () => operation.end(),
      (error) => operation.fail(error),
    );
    return result;
  }
  // A query builder runs its query on each `then`, so Fastify's call has to be the only one.
  return {
    // biome-ignore lint/suspicious/noThenProperty: it stands in for a thenable
    then(resolve?: AnyFunction, reject?: AnyFunction): unknown {
      const succeed = (value: unknown): unknown => {
        operation.end();
        return resolve?.(value);
      };
      const fail = (error: unknown): unknown => {
        operation.fail(error);
        return reject?.(error);
      };
      return operation.run(() => result.then(succeed, fail));
    },
  };
}

function callIn(operation: Operation, step: () => unknown): unknown {
  try {
    return operation.run(step);
  } catch (error) {
    operation.fail(error);
    throw error;
  }
}

/** Hooks and handlers run in their request's trace, even after a pool or queue has lost it. */
export function tracedHook(hookName: HookName, hook: AnyFunction, kit: Kit<FastifyOptions>): AnyFunction {
  const facts = { name: `${hookName} hook`, kind: 'internal' } as const;

  function runHook(root: IncomingRequest, args: unknown[]): unknown {
    const operation = kit.options.hookSpans === false ? undefined : kit.start(facts);
    const done = args.pop() as AnyFunction;
    let isDone = false;
    args.push((...results: unknown[]): unknown => {
      isDone = true;
      if (results[0]) operation?.fail(results[0]);
      else operation?.end();
      return within(root, () => done(...results));
    });
    if (!operation) return hook(...args);

    const result = callIn(operation, () => hook(...args));
    if (isDone) return result;
    if (isThenable(result)) return endOnSettling(operation, result);
    endWithResponse(operation, args[1] as Reply, kit);
    return result;
  }

  function traced(...args: unknown[]): unknown {
    const root = kit.serve((args[0] as Request).raw, (args[1] as Reply).raw);
    return root ? within(root, () => runHook(root, args)) : hook(...args);
  }
  // `printRoutes` lists hooks by name.
  return Object.defineProperty(traced, 'name', { value: hook.name });
}

export function tracedHandler(template: string, handler: AnyFunction, kit: Kit<FastifyOptions>): AnyFunction {
  function runHandler(request: Request, reply: Reply): unknown {
    const operation =
      kit.options.handlerSpans === false
        ? undefined
        : kit.start({ name: `handler: ${request.raw.method} ${template}`, kind: 'internal' });
    if (!operation) return handler(request, reply);

    const result = callIn(operation, () => handler(request, reply));
    if (isThenable(result)) return endOnSettling(operation, result);
    if (result === undefined) endWithResponse(operation, reply, kit);
    else operation.end();
    return result;
  }

  return function traced(request: Request, reply: Reply): unknown {
    const root = kit.serve(request.raw, reply.raw);
    if (!root) return handler(request, reply);
    return root.isCurrent ? runHandler(request, reply) : root.run(() => runHandler(request, reply));
  };
}
