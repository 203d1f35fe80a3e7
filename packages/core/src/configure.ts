import { setSendContext } from '@waggle/transport/internal';
import type { BeelineOpts } from './api-types.js';
import { checkOptions, optionError } from './config/check-options.js';
import { resolveSettings } from './config/settings.js';
import { LiveTracer } from './delivery/live-tracer.js';
import { takeBundledModules } from './loading/bundles.js';
import { sharedRegistry } from './loading/registry.js';
import { selectInstrumentations } from './loading/selection.js';
import { warnOnce } from './log.js';
import { state } from './state.js';
import { runIn } from './tracing/context.js';
import type { Tracer } from './tracing/tracer.js';

function createTracer(options: BeelineOpts): Tracer {
  const settings = resolveSettings(options, process.env);
  if (options.impl !== 'mock') return new LiveTracer(settings, options);
  const { MockTracer }: typeof import('./tracing/mock-tracer.js') = require('./tracing/mock-tracer.js');
  return new MockTracer(settings, options);
}

function checkExtensions(options: BeelineOpts): void {
  for (const name of ['tailSampling', 'opentelemetry'] as const) {
    if (options[name] && !state.extensions[name])
      throw optionError(name, 'needs @waggle/beeline in place of @waggle/core');
  }
}

/** Everything that can throw comes before anything is patched, so a refused call leaves no trace. */
export function configure(given: BeelineOpts | undefined): void {
  if (state.tracer) {
    if (given) warnOnce('configured twice', 'already configured; the options of this later call are ignored');
    return;
  }
  const options = given ?? {};
  checkOptions(options);
  checkExtensions(options);
  const selection = selectInstrumentations(options, process.env);
  setSendContext((fn) => runIn(undefined, fn));
  state.tracer = createTracer(options);
  const registry = sharedRegistry();
  registry.activate(selection);
  takeBundledModules((module) => registry.handOver(module));
  if (options.opentelemetry) state.extensions.opentelemetry?.();
}
