import { type Options, usesOtlp } from '../options.js';
import { isHeaderName, isHeaderValue, parseHttpUrl } from '../route.js';
import { warnOnce } from '../warn.js';

type Environment = Record<string, string | undefined>;

export interface OtlpSettings {
  /** For the client's constructor. `otlpEndpoint` is set if the environment named a backend. */
  options: Options;
  /** For an app that names no service itself. */
  serviceName: string | undefined;
}

const PREFIX = 'OTEL_EXPORTER_OTLP_';

/** Reads `a=1,b=two%20words`. Warnings never quote it: headers hold keys. */
function readPairs(env: Environment, variable: string, isValid = (_name: string, _value: string) => true) {
  const pairs: [string, string][] = [];
  for (const entry of env[variable]?.split(',') ?? []) {
    if (entry.trim() === '') continue;
    const { unescape: decode } = require('node:querystring') as typeof import('node:querystring');
    const [, name = '', value = ''] = (/^([^=]*)=(.*)$/s.exec(entry) ?? []).map((text) =>
      decode(text.trim()),
    );
    if (name !== '' && isValid(name, value)) pairs.push([name, value]);
    else warnOnce(variable, `${variable} has an entry that is not a valid name=value; it is ignored`);
  }
  return pairs;
}

function endpointFrom(env: Environment, isAskedFor: boolean): string | undefined {
  const isWhole = Boolean(env[`${PREFIX}TRACES_ENDPOINT`]?.trim());
  const variable = `${PREFIX}${isWhole ? 'TRACES_' : ''}ENDPOINT`;
  const text = env[variable]?.trim();
  if (!text) return undefined;
  const url = parseHttpUrl(text);
  if (url && !isWhole) url.pathname = url.pathname.replace(/\/*$/, '/v1/traces');
  if (url) return url.href;
  const problem = `${variable} must be an http:// or https:// URL`;
  // A platform may set the variable for every app; one that never asked for OTLP must still start.
  if (isAskedFor) throw new TypeError(`waggle: ${problem}`);
  warnOnce(variable, `${problem}; it is ignored`);
  return undefined;
}

function protocolFrom(env: Environment): Options['protocol'] {
  const name = (env[`${PREFIX}TRACES_PROTOCOL`]?.trim() || env[`${PREFIX}PROTOCOL`]?.trim())?.toLowerCase();
  if (name === 'http/json') return 'otlp-json';
  if (name && name !== 'http/protobuf') {
    const advice = 'http/protobuf is used, for which a Collector listens on port 4318';
    warnOnce(`${PREFIX}PROTOCOL`, `the OTLP protocol "${name}" is not supported; ${advice}`);
  }
  return 'otlp';
}

function headersFrom(env: Environment, own: Options['headers']): Record<string, string> {
  const isValid = (name: string, value: string) => isHeaderName(name) && isHeaderValue(value);
  const pairs = [
    ...readPairs(env, `${PREFIX}HEADERS`, isValid),
    ...readPairs(env, `${PREFIX}TRACES_HEADERS`, isValid),
    ...Object.entries(own ?? {}).filter(([name]) => name.toLowerCase() !== 'x-honeycomb-team'),
  ];
  return Object.fromEntries(pairs.map(([name, value]) => [name.toLowerCase(), value]));
}

/**
 * Applies the standard OTEL_* variables to a client's options. `given.writeKey` and `given.apiHost` must
 * already hold what the app set by any other means, and no defaults.
 */
export function otlpSettings(given: Options, env: Environment): OtlpSettings {
  const options = { ...given };
  const isAskedFor = usesOtlp(given);
  const isOpen =
    !given.apiHost && !given.otlpEndpoint && (isAskedFor || (!given.protocol && !given.writeKey));
  const otlpEndpoint = isOpen ? endpointFrom(env, isAskedFor) : undefined;
  if (otlpEndpoint) {
    if (given.writeKey) {
      const advice = `put any key that it needs in ${PREFIX}HEADERS`;
      warnOnce(
        'otlp-key',
        `the write key is not sent to the OTLP endpoint that the environment names; ${advice}`,
      );
    }
    options.otlpEndpoint = otlpEndpoint;
    options.writeKey = undefined;
    options.protocol ??= protocolFrom(env);
    options.headers = headersFrom(env, given.headers);
  }
  const attributes = Object.fromEntries(readPairs(env, 'OTEL_RESOURCE_ATTRIBUTES'));
  const serviceName = env.OTEL_SERVICE_NAME?.trim() || attributes['service.name'] || undefined;
  if (usesOtlp(options)) {
    const named = serviceName ? { 'service.name': serviceName } : undefined;
    options.resourceAttributes = { ...attributes, ...named, ...given.resourceAttributes };
  }
  return { options, serviceName };
}
