import { loadRules, type RulesSource } from './rules/load.js';
import { type Problem, SettingsError } from './settings/problems.js';

export type { SamplingOptions, StressReliefOptions } from './options.js';
export type { Override, OverrideDefinition } from './overrides.js';
export type { RulesDefinition, RulesSource } from './rules/load.js';
export { formatProblem, type Problem, SettingsError } from './settings/problems.js';
export type { SamplingStats } from './stats.js';
export { type EventContext, TailSampler, type TailSamplerOptions } from './tail-sampler.js';
export type { TraceEvent } from './trace.js';

/** Every error and warning in a rules file or object. The rules can be used if none is an error. */
export function checkRules(source: RulesSource): readonly Problem[] {
  try {
    return loadRules(source).warnings;
  } catch (error) {
    if (error instanceof SettingsError) return error.problems;
    throw error;
  }
}
