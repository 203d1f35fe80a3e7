// For Waggle's own packages. Nothing here is a promise to users.
import type { Rules } from './rules/load.js';
import type { SamplingDetails } from './stats.js';
import type { TailSampler } from './tail-sampler.js';
import type { TraceEvent } from './trace.js';

export { DEFAULT_NAME } from './rules/config.js';
export { loadRules } from './rules/load.js';
export { messageOf, quote } from './settings/problems.js';
export { Setting } from './settings/setting.js';
export { closest } from './settings/suggest.js';
export { parseSettings, readSettingsBytes } from './settings/yaml-file.js';
export {
  type RuleReport,
  type SamplerReport,
  type TraceReport,
  Trial,
  type TrialReport,
} from './trial/trial.js';

// The published types of TailSampler leave these two members out.
export const rulesOf = <E extends TraceEvent>(sampler: TailSampler<E>): Rules => sampler.rules;
export const detailsOf = <E extends TraceEvent>(sampler: TailSampler<E>): SamplingDetails =>
  sampler.details();
