// For the `waggle pulumi` command. None of this is public API.

import { state } from '@waggle/core/internal';
import { Deployment } from './deployment.js';
import type { EngineEvent } from './engine-events.js';
import { identity, outline } from './outline.js';
import { sendSpans } from './send.js';

/** In the year 5138. Anything later is not in seconds. */
const MAX_TIMESTAMP = 1e11;

function commandOf({ isPreview, steps }: Deployment): string {
  if (isPreview) return 'preview';
  const only = (wanted: string): boolean =>
    steps.all.length > 0 && steps.all.every(({ op }) => op === wanted);
  if (only('delete')) return 'destroy';
  return only('refresh') ? 'refresh' : 'up';
}

/** A saved log of engine events, which keeps its own times. */
export class EventLog {
  #deployment: Deployment | undefined;

  /** Throws if `value` is not an engine event. */
  add(value: unknown): void {
    const event = Object(value) as EngineEvent;
    if (!Object.keys(event).some((key) => key.endsWith('Event')))
      throw new TypeError('expected a Pulumi engine event, with a key such as "preludeEvent"');
    if (typeof event.timestamp !== 'number' || !(event.timestamp > 0 && event.timestamp < MAX_TIMESTAMP))
      throw new TypeError('expected a "timestamp" that is a number of Unix seconds');
    this.#deployment ??= new Deployment(event.timestamp * 1000);
    this.#deployment.add(event, event.timestamp * 1000);
  }

  get isEmpty(): boolean {
    return this.#deployment === undefined;
  }

  /** Hands the trace to the configured SDK, which the caller flushes. */
  send(name: string | undefined): { traceId: string; start: number } {
    const deployment = this.#deployment;
    if (!deployment || !state.tracer) throw new Error('A log needs events and a configured SDK to be sent');
    const root = state.tracer.startTrace(identity(name ?? commandOf(deployment), 'Pulumi'), {});
    sendSpans(root, outline(deployment, { time: deployment.latest }));
    return { traceId: root.traceId, start: deployment.start };
  }
}
