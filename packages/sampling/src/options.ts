import type { RulesSource } from './rules/load.js';
import { Setting } from './settings/setting.js';
import type { Fields } from './trace.js';

export interface StressReliefOptions {
  /** `monitor` (the default) switches it on under pressure, and off again. */
  mode?: 'never' | 'monitor' | 'always';
  activationLevel?: number;
  deactivationLevel?: number;
  samplingRate?: number;
  minimumDurationMs?: number;
}

export interface SamplingOptions {
  /** The path of a Refinery rules file, or the same as an object. */
  rules: RulesSource;
  /** How often a rules file is checked for changes; 0 never. Default 15 s. */
  reloadIntervalMs?: number;
  /** The cap on waiting events and remembered decisions together. Default 64 MiB. */
  maxBytes?: number;
  /** How long after its root a trace is decided. Default 2 s. */
  sendDelayMs?: number;
  /** How long after its first event a trace is decided, root or not. Default 60 s. */
  traceTimeoutMs?: number;
  /** A trace with more events than this is decided at once; 0 for no limit. Default 32,000. */
  spanLimit?: number;
  /** Pass everything on, marked with what would have happened. */
  dryRun?: boolean;
  addRuleReasonToTrace?: boolean;
  addSpanCountToRoot?: boolean;
  addCountsToRoot?: boolean;
  /** Added to every event of a kept trace. */
  additionalAttributes?: Fields;
  traceIdFields?: string[];
  parentIdFields?: string[];
  /** How many decisions to keep, and to drop, are remembered for late spans. */
  keptCacheSize?: number;
  droppedCacheSize?: number;
  stressRelief?: StressReliefOptions;
}

export type Settings = Required<Omit<SamplingOptions, 'stressRelief'>> & {
  stressRelief: Required<StressReliefOptions>;
};

export const ID_FIELDS = {
  traceIdFields: ['trace.trace_id', 'traceId'],
  parentIdFields: ['trace.parent_id', 'parentId'],
};
const MAX_TIMER_MS = 2 ** 31 - 1;

function readStressRelief(setting: Setting): Required<StressReliefOptions> {
  const options = {
    mode: setting.get('mode').oneOf(['never', 'monitor', 'always']) ?? 'monitor',
    activationLevel: setting.get('activationLevel').number({ min: 1, max: 100 }) ?? 90,
    deactivationLevel: setting.get('deactivationLevel').number({ min: 1, max: 100 }) ?? 75,
    samplingRate: setting.get('samplingRate').integer({ min: 1 }) ?? 100,
    minimumDurationMs: setting.get('minimumDurationMs').number() ?? 10_000,
  };
  if (options.deactivationLevel > options.activationLevel) {
    setting.error(
      `the deactivation level (${options.deactivationLevel}) must not be above the activation level (${options.activationLevel})`,
    );
  }
  setting.allow(Object.keys(options), 'option');
  return options;
}

/** Fills in defaults. Throws a `SettingsError` that names each wrong option. */
export function readOptions(options: SamplingOptions, otherNames: string[]): Settings {
  const top = new Setting(options ?? {});
  const attributes = top.get('additionalAttributes');
  const settings: Settings = {
    rules: top.get('rules').value as RulesSource,
    reloadIntervalMs: top.get('reloadIntervalMs').number({ max: MAX_TIMER_MS }) ?? 15_000,
    maxBytes: top.get('maxBytes').integer({ min: 65_536 }) ?? 64 * 2 ** 20,
    sendDelayMs: top.get('sendDelayMs').number() ?? 2000,
    traceTimeoutMs: top.get('traceTimeoutMs').number({ min: 1 }) ?? 60_000,
    spanLimit: (top.get('spanLimit').integer() ?? 32_000) || Infinity,
    dryRun: top.get('dryRun').boolean() ?? false,
    addRuleReasonToTrace: top.get('addRuleReasonToTrace').boolean() ?? true,
    addSpanCountToRoot: top.get('addSpanCountToRoot').boolean() ?? true,
    addCountsToRoot: top.get('addCountsToRoot').boolean() ?? false,
    additionalAttributes: Object.fromEntries(
      attributes.keys().map((key) => [key, attributes.get(key).value]),
    ),
    traceIdFields: top.get('traceIdFields').texts() ?? ID_FIELDS.traceIdFields,
    parentIdFields: top.get('parentIdFields').texts() ?? ID_FIELDS.parentIdFields,
    keptCacheSize: top.get('keptCacheSize').integer({ min: 1 }) ?? 50_000,
    droppedCacheSize: top.get('droppedCacheSize').integer({ min: 1 }) ?? 1_000_000,
    stressRelief: readStressRelief(top.get('stressRelief')),
  };
  top.allow([...Object.keys(settings), ...otherNames], 'option');
  top.require('rules');
  top.finish();
  return settings;
}
