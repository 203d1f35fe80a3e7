import Libhoney from '@waggle/transport';
import { OPTION_NAMES, otlpSettings } from '@waggle/transport/internal';
import type { BeelineOpts, HttpTraceParserHook, HttpTracePropagationHook } from '../api-types.js';
import { warnOnce } from '../log.js';
import { VERSION } from '../version.js';
import { CORE_OPTIONS, checkOption } from './check-options.js';
import { type DestinationTest, destinationTest } from './propagate-to.js';

const UNKNOWN_SERVICE = 'unknown_service';

/** The options and the environment, worked out. */
export interface Settings {
  serviceName: string;
  dataset: string;
  isClassic: boolean;
  sampleRate: number;
  /** False when there is no key, host or transmission, so that nothing may touch the network. */
  hasBackend: boolean;
  usesOtlp: boolean;
  client: Libhoney.Options;
  parserHook: HttpTraceParserHook | undefined;
  propagationHook: HttpTracePropagationHook | undefined;
  propagatesTo: DestinationTest;
}

function nonBlank(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}

function sampleRateFrom(env: NodeJS.ProcessEnv): number {
  const text = nonBlank(env.HONEYCOMB_SAMPLE_RATE) ?? '1';
  const rate = Number.isNaN(Number(text)) ? text : Number(text);
  checkOption('HONEYCOMB_SAMPLE_RATE', rate, CORE_OPTIONS.sampleRate as (typeof CORE_OPTIONS)[string]);
  return Number(rate);
}

function datasetFor(serviceName: string, classicDataset: string | undefined, isClassic: boolean): string {
  if (isClassic) return classicDataset ?? 'nodejs';
  return serviceName.startsWith(UNKNOWN_SERVICE)
    ? UNKNOWN_SERVICE
    : (nonBlank(serviceName) ?? UNKNOWN_SERVICE);
}

function clientOptions(options: BeelineOpts, env: NodeJS.ProcessEnv): Libhoney.Options {
  const given = OPTION_NAMES.map((name) => [name, options[name as keyof BeelineOpts]]);
  const client: Libhoney.Options = Object.fromEntries(given.filter(([, value]) => (value ?? '') !== ''));
  client.writeKey = nonBlank(client.writeKey) ?? nonBlank(env.HONEYCOMB_WRITEKEY);
  if (!client.otlpEndpoint) client.apiHost ??= nonBlank(env.HONEYCOMB_API_HOST);
  client.userAgentAddition = `honeycomb-beeline/${VERSION} ${client.userAgentAddition ?? ''}`.trim();
  return client;
}

function warnAboutNames(
  settings: Settings,
  options: BeelineOpts,
  named: { service: boolean; dataset: boolean },
): void {
  const { serviceName, dataset, isClassic, client } = settings;
  if (!named.service) warnOnce('no service name', `no serviceName is set; using '${serviceName}'`);
  if (isClassic && client.writeKey && !named.dataset)
    warnOnce('no dataset', `no dataset is set; using '${dataset}'`);
  if (!isClassic && nonBlank(options.dataset) && nonBlank(options.dataset) !== dataset) {
    warnOnce(
      'dataset ignored',
      `with this kind of key the service names the dataset; sending to '${dataset}'`,
    );
  }
}

export function resolveSettings(options: BeelineOpts, env: NodeJS.ProcessEnv): Settings {
  const { options: client, serviceName: otelService } = otlpSettings(clientOptions(options, env), env);
  const isClassic = Libhoney.isClassic(client.writeKey);
  const namedDataset = nonBlank(options.dataset) ?? nonBlank(env.HONEYCOMB_DATASET);
  const namedService =
    options.serviceName ||
    (nonBlank(options.dataset) ?? nonBlank(env.HONEYCOMB_SERVICE_NAME) ?? otelService ?? namedDataset);
  const serviceName = namedService ?? `${UNKNOWN_SERVICE}:nodejs`;
  const dataset = datasetFor(serviceName, namedDataset, isClassic);
  const sampleRate = options.sampleRate ?? sampleRateFrom(env);
  const ownTransmission = ![undefined, 'base', 'worker'].includes(client.transmission as string);

  const settings: Settings = {
    serviceName,
    dataset,
    isClassic,
    sampleRate,
    hasBackend: Boolean(
      client.writeKey || client.apiHost || client.otlpEndpoint || client.disabled || ownTransmission,
    ),
    usesOtlp: client.protocol === 'otlp' || client.protocol === 'otlp-json',
    client: { ...client, dataset, sampleRate },
    parserHook: options.httpTraceParserHook ?? undefined,
    propagationHook: options.httpTracePropagationHook ?? undefined,
    propagatesTo: destinationTest(options.propagateTo),
  };
  if (settings.hasBackend && options.impl !== 'mock') {
    warnAboutNames(settings, options, {
      service: namedService !== undefined,
      dataset: namedDataset !== undefined,
    });
  }
  return settings;
}
