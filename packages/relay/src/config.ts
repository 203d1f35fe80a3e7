import { createHash } from 'node:crypto';
import { formatProblem, type SamplingOptions } from '@waggle/sampling';
import { parseSettings, readSettingsBytes, Setting } from '@waggle/sampling/internal';
import { ConfigReader } from './config-reader.js';
import { isSendableKey, type KeyPolicy, SEND_KEY_MODES } from './keys.js';
import { MIN_MEMORY_BYTES, parseSize } from './memory.js';

/** What the relay takes from Refinery's config.yaml. */
export interface Config {
  host: string | undefined;
  port: number | undefined;
  upstream: string | undefined;
  datasetPrefix: string;
  keys: KeyPolicy;
  queryToken: string;
  environmentTtlMs: number;
  maxMemoryBytes: number | undefined;
  shutdownMs: number;
  addHostMetadata: boolean;
  maxBatchSize: number | undefined;
  batchTimeoutMs: number | undefined;
  sampling: Omit<SamplingOptions, 'rules'>;
  /** For the log: warnings, and the keys that are ignored. */
  remarks: string[];
  hash: string;
}

const MAX_TIMER_MS = 2 ** 31 - 1;

function readAddress(reader: ConfigReader): Pick<Config, 'host' | 'port'> {
  const setting = reader.get('Network.ListenAddr');
  const address = reader.text(setting);
  if (!address) return { host: undefined, port: undefined };
  const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]*)):(\d+)$/.exec(address) ?? [];
  if (!(Number(port) <= 65_535)) setting.expected('a host and port, such as 127.0.0.1:8080');
  return { host: bracketed ?? (plain || '0.0.0.0'), port: Number(port) };
}

function readKeys(reader: ConfigReader): KeyPolicy {
  const [sendKey, mode, onlyListed] = ['SendKey', 'SendKeyMode', 'AcceptOnlyListedKeys'].map((key) =>
    reader.get(`AccessKeys.${key}`),
  ) as [Setting, Setting, Setting];
  const keys: KeyPolicy = {
    receiveKeys: reader.texts(reader.get('AccessKeys.ReceiveKeys')),
    receiveKeyIds: reader.texts(reader.get('AccessKeys.ReceiveKeyIDs')),
    acceptOnlyListedKeys: onlyListed.boolean() ?? false,
    sendKey: reader.text(sendKey)?.trim() ?? '',
    sendKeyMode: mode.oneOf(SEND_KEY_MODES) ?? 'none',
  };
  if (!isSendableKey(keys.sendKey)) sendKey.error('SendKey must be printable ASCII');
  if (keys.sendKey === '' && keys.sendKeyMode !== 'none')
    mode.warn('SendKeyMode does nothing without a SendKey');
  if (keys.sendKey !== '' && !mode.given) sendKey.warn('SendKey replaces no key until SendKeyMode is set');
  if (
    keys.acceptOnlyListedKeys &&
    keys.receiveKeys.length + keys.receiveKeyIds.length + keys.sendKey.length === 0
  ) {
    onlyListed.error('AcceptOnlyListedKeys would refuse everyone, since no key is listed');
  }
  return keys;
}

function readMemory(reader: ConfigReader): number | undefined {
  const size = (setting: Setting) => {
    const bytes = parseSize(typeof setting.value === 'string' ? reader.text(setting) : setting.value);
    if (bytes === 0 || (bytes !== undefined && bytes >= MIN_MEMORY_BYTES)) return bytes;
    return setting.expected('a size of 1MiB or more, such as 512MiB or 4.5Gb');
  };
  const available = size(reader.get('Collection.AvailableMemory'));
  const percentage = reader.get('Collection.MaxMemoryPercentage').integer({ min: 10, max: 100 }) ?? 75;
  const derived = available && Math.max(MIN_MEMORY_BYTES, Math.floor((available * percentage) / 100));
  return size(reader.get('Collection.MaxAlloc')) || derived || undefined;
}

function readDelay(reader: ConfigReader, name: string): number | undefined {
  const milliseconds = reader.get(name).duration();
  return milliseconds === undefined ? undefined : Math.min(milliseconds, MAX_TIMER_MS);
}

function readSampling(reader: ConfigReader): Config['sampling'] {
  const attributes = reader.get('Specialized.AdditionalAttributes');
  const attribute = (setting: Setting) =>
    typeof setting.value === 'string' ? reader.text(setting) : setting.value;
  const names = (name: string) => {
    const listed = reader.texts(reader.get(name));
    return listed.length > 0 ? listed : undefined;
  };
  const activationLevel = reader.get('StressRelief.ActivationLevel').integer({ min: 1, max: 100 }) ?? 90;
  const deactivationLevel = reader.get('StressRelief.DeactivationLevel').integer({ min: 1, max: 100 }) ?? 75;
  if (deactivationLevel > activationLevel) {
    reader.top
      .get('StressRelief')
      .error(`DeactivationLevel (${deactivationLevel}) must not be above ActivationLevel`);
  }
  return {
    reloadIntervalMs: readDelay(reader, 'General.ConfigReloadInterval'),
    sendDelayMs: readDelay(reader, 'Traces.SendDelay'),
    traceTimeoutMs: Math.ceil(readDelay(reader, 'Traces.TraceTimeout') ?? 0) || undefined,
    spanLimit: reader.get('Traces.SpanLimit').integer(),
    dryRun: reader.get('Debugging.DryRun').boolean(),
    addRuleReasonToTrace: reader.get('RefineryTelemetry.AddRuleReasonToTrace').boolean(),
    addSpanCountToRoot: reader.get('RefineryTelemetry.AddSpanCountToRoot').boolean(),
    addCountsToRoot: reader.get('RefineryTelemetry.AddCountsToRoot').boolean(),
    additionalAttributes: Object.fromEntries(
      attributes.keys().map((key) => [key, attribute(attributes.get(key))]),
    ),
    traceIdFields: names('IDFields.TraceNames'),
    parentIdFields: names('IDFields.ParentNames'),
    keptCacheSize: reader.get('SampleCache.KeptSize').integer() || undefined,
    droppedCacheSize: reader.get('SampleCache.DroppedSize').integer() || undefined,
    stressRelief: {
      mode: reader.get('StressRelief.Mode').oneOf(['never', 'monitor', 'always']),
      activationLevel,
      deactivationLevel,
      samplingRate: reader.get('StressRelief.SamplingRate').integer({ min: 1 }),
      minimumDurationMs: readDelay(reader, 'StressRelief.MinimumActivationDuration'),
    },
  };
}

/** Reads the path of a config.yaml, or the same as an object. Throws a `SettingsError` for a wrong value. */
export function loadConfig(source: string | object = {}): Config {
  const bytes = typeof source === 'string' ? readSettingsBytes(source) : Buffer.from(JSON.stringify(source));
  const top = typeof source === 'string' ? parseSettings(source, bytes) : new Setting(source);
  if (top.get('RulesVersion').given) {
    top.error('this is a rules file; the configuration is the one with General.ConfigurationVersion');
    top.finish();
  }
  const reader = new ConfigReader(top);
  const version = reader.get('General.ConfigurationVersion');
  if (version.value !== 2) version.expected('2');
  const queryToken = reader.text(reader.get('Debugging.QueryAuthToken'));
  const config = {
    ...readAddress(reader),
    upstream: reader.text(reader.get('Network.HoneycombAPI')),
    datasetPrefix: reader.text(reader.get('General.DatasetPrefix')) ?? '',
    keys: readKeys(reader),
    queryToken: process.env.REFINERY_QUERY_AUTH_TOKEN || queryToken || '',
    environmentTtlMs: readDelay(reader, 'Specialized.EnvironmentCacheTTL') ?? 3_600_000,
    maxMemoryBytes: readMemory(reader),
    shutdownMs: readDelay(reader, 'Collection.ShutdownDelay') || 15_000,
    addHostMetadata: reader.get('RefineryTelemetry.AddHostMetadataToTrace').boolean() ?? true,
    maxBatchSize: reader.get('Traces.MaxBatchSize').integer() || undefined,
    batchTimeoutMs: readDelay(reader, 'Traces.BatchTimeout') || undefined,
    sampling: readSampling(reader),
    hash: createHash('sha256').update(bytes).digest('hex'),
  };
  const ignored = reader.ignored();
  const remarks = top.finish().map(formatProblem);
  if (ignored.length > 0) remarks.push(`ignoring these configuration keys: ${ignored.join(', ')}`);
  return { ...config, remarks };
}
