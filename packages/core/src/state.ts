import { AsyncLocalStorage } from 'node:async_hooks';
import type { Bridge, Extensions } from './extensions.js';
import type { Registry } from './loading/registry.js';
import type { Context } from './tracing/context.js';
import type { Tracer } from './tracing/tracer.js';

interface State {
  readonly storage: AsyncLocalStorage<Context | undefined>;
  /** Set once the SDK is configured. */
  tracer: Tracer | undefined;
  /** Outlives a reset, as the patches that it applied do. */
  registry: Registry | undefined;
  extensions: Extensions;
  /** Set while `@waggle/opentelemetry` serves that API. */
  bridge: Bridge | undefined;
}

// Every copy of core in a process shares this. Change the key only when the shapes behind it break.
const STATE_KEY = Symbol.for('waggle.core.v1');
const holder = globalThis as { [STATE_KEY]?: State };

if (!holder[STATE_KEY]) {
  const value: State = {
    storage: new AsyncLocalStorage(),
    tracer: undefined,
    registry: undefined,
    extensions: {},
    bridge: undefined,
  };
  Object.defineProperty(holder, STATE_KEY, { value });
}

export const state = holder[STATE_KEY] as State;
