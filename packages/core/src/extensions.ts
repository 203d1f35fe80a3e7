import type { IncomingHttpHeaders } from 'node:http';
import type { Instrumentation } from './kit/types.js';
import { state } from './state.js';
import type { TailStageFactory } from './tail-stage.js';

/** What `@waggle/beeline` adds to core. Each is a function, so that nothing loads until it is used. */
export interface Extensions {
  instrumentations?: () => Instrumentation[];
  tailSampling?: TailStageFactory;
  opentelemetry?: () => void;
}

/** How another API's context, which core carries as `foreign`, crosses HTTP. */
export interface Bridge {
  /** Its context manager, by which a second copy of the bridge knows the first. */
  manager: unknown;
  contextFrom(headers: IncomingHttpHeaders): unknown;
  headersFrom(foreign: unknown): Record<string, string> | undefined;
}

export function provideExtensions(extensions: Extensions): void {
  Object.assign(state.extensions, extensions);
}
