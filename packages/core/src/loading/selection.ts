import { OPTION_NAMES } from '@waggle/transport/internal';
import type { BeelineOpts } from '../api-types.js';
import { CORE_OPTIONS, checkOption, OPTION_KINDS, optionError } from '../config/check-options.js';
import { defineInstrumentation } from '../kit/define.js';
import type { Instrumentation } from '../kit/types.js';
import { messageOf, warnOnce } from '../log.js';
import { state } from '../state.js';
import { discoverInstrumentations, instrumentationsIn } from './discovery.js';

/** Always valid in `enabledInstrumentations`, installed or not, as apps filter this list to build theirs. */
export const BEELINE_NAMES = [
  'bluebird',
  'child_process',
  'express',
  'fastify',
  'http',
  'https',
  'mongodb',
  'mongoose',
  'mpromise',
  'mysql2',
  'pg',
  'react-dom/server',
  'sequelize',
];

export interface Choice {
  instrumentation: Instrumentation;
  options: object;
  /** What switched it off, if anything did. */
  disabledBy: string | undefined;
}

export interface Selection {
  choices: Choice[];
  patchesOnLoad: boolean;
}

export function installedInstrumentations(): Instrumentation[] {
  return state.extensions.instrumentations?.() ?? discoverInstrumentations();
}

function listed(entries: NonNullable<BeelineOpts['instrumentations']>): Instrumentation[] {
  try {
    return entries.flatMap(instrumentationsIn).map(defineInstrumentation);
  } catch (error) {
    throw optionError('instrumentations', `has a bad entry (${messageOf(error)})`);
  }
}

function namesWith(names: Iterable<string>): string[] {
  return [...new Set([...BEELINE_NAMES, ...names])].sort();
}

export function knownNames(): string[] {
  return namesWith(
    state.tracer && state.registry
      ? state.registry.names
      : installedInstrumentations().map(({ name }) => name),
  );
}

/** The names that are on, and the setting that says so. Undefined means all. Code wins over the environment. */
function allowList(options: BeelineOpts, env: NodeJS.ProcessEnv): [string, readonly string[]] | undefined {
  if (options.disableInstrumentation) return ['disableInstrumentation', []];
  if (options.enabledInstrumentations) return ['enabledInstrumentations', options.enabledInstrumentations];
  const names = env.HONEYCOMB_INTEGRATIONS?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (names.length > 0) return ['HONEYCOMB_INTEGRATIONS', names];
  const isDisabled = !/^(?:|0|false|no|off)$/i.test(env.HONEYCOMB_DISABLE_AUTOCONFIGURE?.trim() ?? '');
  return isDisabled ? ['HONEYCOMB_DISABLE_AUTOCONFIGURE', []] : undefined;
}

function warnOfUnknown(what: string, given: readonly string[], known: readonly string[]): void {
  for (const name of given.filter((each) => !known.includes(each))) {
    const simplify = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]|s$/g, '');
    const near = known.find((each) => simplify(each) === simplify(name));
    const hint = near ? `; did you mean ${near}?` : '';
    warnOnce(`${what} ${name}`, `unknown ${what} ${JSON.stringify(name)} is ignored${hint}`);
  }
}

function optionsOf({ name, options: kinds }: Instrumentation, all: BeelineOpts): object {
  const given: unknown = (all as Record<string, unknown>)[name] ?? {};
  checkOption(name, given, ['an object', (value) => typeof value === 'object']);
  const options = given as Record<string, unknown>;
  for (const [key, kind] of Object.entries(kinds ?? {}))
    checkOption(`${name}.${key}`, options[key], OPTION_KINDS[kind]);
  if (kinds) warnOfUnknown(`${name} option`, Object.keys(options), Object.keys(kinds));
  return options;
}

/** Works out which instrumentations are on, and checks their options. Patches nothing. */
export function selectInstrumentations(options: BeelineOpts, env: NodeJS.ProcessEnv): Selection {
  const available = options.instrumentations ? listed(options.instrumentations) : installedInstrumentations();
  const byName = new Map(available.map((instrumentation) => [instrumentation.name, instrumentation]));
  const [setting, allowed] = allowList(options, env) ?? [];
  const names = namesWith(byName.keys());
  warnOfUnknown('instrumentation', allowed ?? [], names);
  warnOfUnknown('option', Object.keys(options), [...Object.keys(CORE_OPTIONS), ...OPTION_NAMES, ...names]);
  return {
    choices: [...byName.values()].map((instrumentation) => ({
      instrumentation,
      options: optionsOf(instrumentation, options),
      disabledBy: allowed && !allowed.includes(instrumentation.name) ? setting : undefined,
    })),
    patchesOnLoad: !options.disableInstrumentationOnLoad,
  };
}
