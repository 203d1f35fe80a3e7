import { contain, currentScope, runIn, Scope, state, warnOnce } from '@waggle/core/internal';
import { Deployment } from './deployment.js';
import type { EngineEvent } from './engine-events.js';
import { identity, outline } from './outline.js';
import { sendSpans } from './send.js';

export type { EngineEvent } from './engine-events.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Node would die of these at once, and the trace with it. Returns a function that stops listening. */
function onSignal(finish: (signal: string) => Promise<void>): () => void {
  function listener(signal: NodeJS.Signals): void {
    // Gone before the app's own listeners run, so that those that count listeners act as they would without us.
    stop();
    const isHandled = process.listenerCount(signal) > 0;
    void finish(signal).then(() => isHandled || process.kill(process.pid, signal));
  }
  function stop(): void {
    for (const signal of SIGNALS) process.off(signal, listener);
  }
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return stop;
}

/** An event can arrive late, but cannot have happened after the second that it is stamped with. */
function timeOf({ timestamp }: EngineEvent, arrival: number, start: number): number {
  const latest = timestamp * 1000 + 999;
  return latest >= start ? Math.min(arrival, latest) : arrival;
}

/**
 * Records one Automation API call as a trace, or as part of the current one. Returns or throws what `deploy`
 * does, after flushing.
 *
 * @example await traceDeployment('up', (onEvent) => stack.up({ onEvent }));
 */
export async function traceDeployment<Result>(
  name: string,
  deploy: (onEvent: (event: EngineEvent) => void) => Result,
): Promise<Awaited<Result>> {
  if (typeof name !== 'string' || typeof deploy !== 'function')
    throw new TypeError('traceDeployment needs a name and a function');
  const { tracer } = state;
  if (!tracer) {
    warnOnce('not configured', 'a deployment was started before Waggle was configured, and is not recorded');
    return await deploy(() => {});
  }

  const outer = currentScope();
  const fields = identity(name, 'Pulumi');
  const root = outer ? tracer.startSpan(outer.current, fields, true) : tracer.startTrace(fields, {});
  const deployment = new Deployment(root.time || Date.now());
  const startedAt = performance.now();
  const now = (): number => deployment.start + (performance.now() - startedAt);
  let finishing: Promise<void> | undefined;

  function onEvent(event: EngineEvent): void {
    try {
      if (!finishing) deployment.add(event, timeOf(event, now(), deployment.start));
    } catch (error) {
      contain('reading a Pulumi event', error);
    }
  }

  const finish = (describeError?: () => string): Promise<void> => {
    try {
      if (!finishing) sendSpans(root, outline(deployment, { time: now(), error: describeError?.() }));
    } catch (error) {
      contain('tracing a deployment', error);
      root.end();
    }
    finishing ??= tracer.flush();
    return finishing;
  };

  const stopListening = onSignal((signal) => finish(() => `interrupted by ${signal}`));
  let describeError: (() => string) | undefined;
  try {
    return await runIn(outer?.fork(root) ?? Scope.ofTrace(root), () => deploy(onEvent));
  } catch (error) {
    describeError = () => deployment.secrets.describeThrown(error);
    throw error;
  } finally {
    await finish(describeError);
    stopListening();
  }
}
