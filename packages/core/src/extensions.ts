import type { Instrumentation } from './kit/types.js';
import { state } from './state.js';
import type { TailStageFactory } from './tail-stage.js';

/** What `@waggle/beeline` adds to core. Each is a function, so that nothing loads until it is used. */
export interface Extensions {
  instrumentations?: () => Instrumentation[];
  tailSampling?: TailStageFactory;
  opentelemetry?: () => void;
}

export function provideExtensions(extensions: Extensions): void {
  Object.assign(state.extensions, extensions);
}
