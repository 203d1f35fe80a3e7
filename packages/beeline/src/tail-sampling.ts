import { type TailStageFactory, warnOnce } from '@waggle/core/internal';
import { SettingsError, TailSampler, type TailSamplerOptions } from '@waggle/sampling';
import {
  snapshot as deepCopy,
  type Fields,
  type OutgoingEvent,
  type Outlet,
} from '@waggle/transport/internal';

type Options = TailSamplerOptions<OutgoingEvent> & { environment?: unknown };

const samplers = new Set<TailSampler<OutgoingEvent>>();

/** Replaces the event's fields with what would be sent now, so that the app can no longer change them. */
function snapshot(event: OutgoingEvent): void {
  try {
    const fields = { ...event.fields };
    let others: Fields | undefined;
    for (const name in fields) {
      const type = typeof fields[name];
      if (type === 'string' || type === 'number' || type === 'boolean') continue;
      others ??= Object.create(null) as Fields;
      others[name] = fields[name];
      fields[name] = null;
    }
    event.fields = others ? Object.assign(fields, deepCopy(others)) : fields;
  } catch {
    // A getter threw. The slow way marks that one field and keeps the rest.
    event.fields = deepCopy(event.fields);
  }
  event.annotations?.forEach(snapshot);
}

function decideAtExit(): void {
  // A tick later, so that spans which end in the app's own listeners are decided too.
  process.on('beforeExit', () =>
    process.nextTick(() => {
      for (const sampler of samplers) sampler.flush();
    }),
  );
  // First, so that the transport's listener counts what it can no longer send.
  process.prependListener('exit', () => {
    for (const sampler of samplers) {
      const { kept } = sampler.stats();
      sampler.flush();
      const late = sampler.stats().kept - kept;
      if (late === 0) continue;
      warnOnce(
        'tail at exit',
        `tailSampling still held ${late} kept event(s) at exit; await flush() before process.exit()`,
      );
    }
  });
}

function createSampler(options: Options, outlet: Outlet): TailSampler<OutgoingEvent> {
  try {
    return new TailSampler({
      ...options,
      onKeep: (event) => outlet.send(event),
      onSampledOut: (count) => outlet.countSampledOut(count),
    });
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    throw new TypeError(`waggle: the option tailSampling cannot be used:\n${error.message}`);
  }
}

export const createTailStage: TailStageFactory = (given, outlet) => {
  const { environment, ...options } = given as Options;
  if (environment !== undefined && typeof environment !== 'string') {
    throw new TypeError('waggle: the option tailSampling.environment must be a string');
  }
  const sampler = createSampler(options, outlet);
  if (samplers.size === 0) decideAtExit();
  samplers.add(sampler);
  return {
    add(event, isRoot) {
      snapshot(event);
      const { writeKey, dataset } = event.destination;
      sampler.add(event, { tenant: writeKey, samplerName: environment ?? dataset, isRoot });
    },
    flush: () => sampler.flush(),
    get held() {
      return sampler.stats().pending;
    },
  };
};
