// For Waggle's own packages. Nothing here is a promise to users.
export { DEFAULT_NAME } from './rules/config.js';
export { loadRules, type Rules } from './rules/load.js';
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
