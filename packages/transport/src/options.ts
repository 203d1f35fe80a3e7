import { isHeaderName, isHeaderValue, parseHttpUrl } from './route.js';
import type { Transmission, TransmissionKind } from './transmissions.js';

/** What became of one event. */
export interface EventResponse {
  status_code?: number | undefined;
  /** Milliseconds that the last request took. */
  duration?: number | undefined;
  metadata: unknown;
  error?: Error | undefined;
}

export type Compression = 'zstd' | 'gzip' | 'none';

export interface Options {
  /** Needed for Honeycomb's own hosts only. */
  writeKey?: string | undefined;
  dataset?: string | undefined;
  /** Default `https://api.honeycomb.io/`. */
  apiHost?: string | undefined;
  /** An http or https URL. Default: `HTTPS_PROXY` or `HTTP_PROXY`, subject to `NO_PROXY`. */
  proxy?: string | undefined;
  /** `send` keeps one event in this many. Default 1. */
  sampleRate?: number | undefined;
  transmission?: TransmissionKind | (new (options: Options) => Transmission) | undefined;
  /** Events in a batch. By default only the batch's bytes limit it. */
  batchSizeTrigger?: number | undefined;
  /** Milliseconds that a batch stays open. Default 100, stretched up to 1,000 under steady traffic. */
  batchTimeTrigger?: number | undefined;
  /** Default 10. */
  maxConcurrentBatches?: number | undefined;
  /** Events that may wait for a request. By default only `maxQueueBytes` limits them. */
  pendingWorkCapacity?: number | undefined;
  /** Encoded bytes that may be queued or in flight. Default 64 MiB. */
  maxQueueBytes?: number | undefined;
  /** Entries in one `response` event. Default 1,000. */
  maxResponseQueueSize?: number | undefined;
  /** Milliseconds for one request; 0 for no limit. Default 60,000. */
  timeout?: number | undefined;
  /** Milliseconds for which a batch is retried; 0 for no retries. Default 120,000. */
  maxRetryTime?: number | undefined;
  /** Default: zstd for the Events API where Node has it, else gzip. */
  compression?: Compression | undefined;
  disabled?: boolean | undefined;
  userAgentAddition?: string | undefined;
  /** Replaces the `response` event. */
  responseCallback?: ((responses: EventResponse[]) => void) | undefined;
  /** Flush when one of these signals arrives; `true` is SIGTERM and SIGINT. */
  flushOnSignals?: boolean | string[] | undefined;
  /** Default `events`, Honeycomb's Events API. */
  protocol?: 'events' | 'otlp' | 'otlp-json' | undefined;
  /** Added to requests to this client's `apiHost` or `otlpEndpoint`, and to no other host. */
  headers?: Record<string, string> | undefined;
  /** The whole URL for OTLP traces, in place of `apiHost`. It is never sent a write key. */
  otlpEndpoint?: string | undefined;
  /** Added to the resource of every OTLP span. */
  resourceAttributes?: Record<string, string | number | boolean> | undefined;
}

export const DEFAULT_API_HOST = 'https://api.honeycomb.io/';
const MAX_TIMER_MS = 2 ** 31 - 1;

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string';
const isRecord = (value: unknown): value is object => typeof value === 'object' && !Array.isArray(value);
const atLeast = (min: number): Rule => [
  `a number, ${min} or more`,
  (value) => typeof value === 'number' && value >= min,
];
const oneOf = (...names: string[]): Rule => [
  `one of ${names.join(', ')}`,
  (value) => names.includes(value as string),
];
const URL_RULE: Rule = ['an http:// or https:// URL', (value) => parseHttpUrl(value) !== undefined];
const HEADER_TEXT: Rule = [
  'a string of printable ASCII',
  (value) => isText(value) && isHeaderValue(value.trim()),
];
const MILLISECONDS: Rule = [
  `a number of milliseconds from 0 to ${MAX_TIMER_MS}`,
  (value) => typeof value === 'number' && value >= 0 && value <= MAX_TIMER_MS,
];
const [KINDS, isKind] = oneOf('base', 'worker', 'mock', 'console', 'stdout', 'writer', 'null');

function isCatchableSignal(name: unknown): boolean {
  const { signals } = (require('node:os') as typeof import('node:os')).constants;
  return isText(name) && Object.hasOwn(signals, name) && name !== 'SIGKILL' && name !== 'SIGSTOP';
}

const RULES: Record<keyof Options, Rule> = {
  writeKey: HEADER_TEXT,
  dataset: ['a string', isText],
  apiHost: URL_RULE,
  proxy: [URL_RULE[0], (value) => !value || URL_RULE[1](value)],
  sampleRate: ['a finite number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
  transmission: [`${KINDS}, or a class`, (value) => typeof value === 'function' || isKind(value)],
  batchSizeTrigger: atLeast(0),
  batchTimeTrigger: MILLISECONDS,
  maxConcurrentBatches: atLeast(1),
  pendingWorkCapacity: atLeast(0),
  maxQueueBytes: atLeast(1),
  maxResponseQueueSize: atLeast(0),
  timeout: MILLISECONDS,
  maxRetryTime: atLeast(0),
  compression: oneOf('zstd', 'gzip', 'none'),
  disabled: ['true or false', (value) => typeof value === 'boolean'],
  userAgentAddition: HEADER_TEXT,
  responseCallback: ['a function', (value) => typeof value === 'function'],
  flushOnSignals: [
    'true, false or an array of signal names that a process can catch',
    (value) => typeof value === 'boolean' || (Array.isArray(value) && value.every(isCatchableSignal)),
  ],
  protocol: oneOf('events', 'otlp', 'otlp-json'),
  headers: [
    'an object of HTTP header names and printable ASCII values',
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([name, text]) => isHeaderName(name) && isHeaderValue(text)),
  ],
  otlpEndpoint: URL_RULE,
  resourceAttributes: ['an object', isRecord],
};

export const OPTION_NAMES = Object.freeze(Object.keys(RULES)) as readonly (keyof Options)[];

export function usesOtlp({ protocol }: Options): boolean {
  return protocol === 'otlp' || protocol === 'otlp-json';
}

/**
 * The options that were set, unknown ones included, since a custom transmission may read them.
 * Errors never quote a value: it may be a secret.
 */
export function checkOptions(given: Options | null | undefined): Options {
  if (given !== undefined && !isRecord(given)) throw new TypeError('waggle: options must be an object');
  const options: Options = Object.fromEntries(
    Object.entries(given ?? {}).filter(([, value]) => value !== undefined && value !== null),
  );
  for (const name of OPTION_NAMES) {
    const [expected, accepts] = RULES[name];
    if (name in options && !accepts(options[name])) {
      throw new TypeError(`waggle: the option "${name}" must be ${expected}`);
    }
  }
  if (options.otlpEndpoint && !usesOtlp(options)) {
    throw new TypeError('waggle: the option "otlpEndpoint" needs the protocol otlp or otlp-json');
  }
  if (options.otlpEndpoint && (options.apiHost ?? options.otlpEndpoint) !== options.otlpEndpoint) {
    throw new TypeError('waggle: set the option "otlpEndpoint" or "apiHost", not both');
  }
  return options;
}
