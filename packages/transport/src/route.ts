import type { Options } from './options.js';
import type { Destination } from './outgoing.js';

/** A destination worked out into a request. */
export interface Route {
  /** Equal for destinations that can share a batch. Holds the write key. */
  id: string;
  url: URL;
  headers: Record<string, string>;
  /** What must be kept out of messages. */
  secrets: string[];
}

const CLASSIC_KEY = /^(?:[a-f0-9]{32}|hc[a-z]ic_[a-z0-9]{58})$/;
const CONNECTION_HEADER = /^(?:connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/i;

export function isClassic(key: string | null | undefined): boolean {
  return !key || CLASSIC_KEY.test(key);
}

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !CONNECTION_HEADER.test(name);
}

export function isHeaderValue(value: unknown): value is string {
  return typeof value === 'string' && /^[\t -~]*$/.test(value);
}

export function parseHttpUrl(text: unknown): URL | undefined {
  return typeof text === 'string' && /^\s*https?:\/\//i.test(text) && URL.canParse(text)
    ? new URL(text)
    : undefined;
}

/** Without the brackets of an IPv6 address. */
export function hostnameOf(url: URL): string {
  return unbracket(url.hostname);
}

export function unbracket(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

export function portOf(url: URL): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80');
}

export function isHoneycomb(url: URL | undefined): boolean {
  return url !== undefined && /(?:^|\.)honeycomb\.io\.?$/.test(url.hostname);
}

export function datasetName({ dataset, writeKey }: Pick<Destination, 'dataset' | 'writeKey'>): string {
  if (typeof dataset !== 'string') throw new Error('dataset must be a string');
  if (dataset === '' && writeKey && isClassic(writeKey))
    throw new Error('dataset must be a non-empty string');
  return dataset || 'unknown_dataset';
}

/** One segment of a URL's path. */
export function pathSegment(text: string, what: string): string {
  if (typeof text !== 'string' || /^\.{0,2}$/.test(text)) throw new Error(`${what} must be a name`);
  return encodeURIComponent(text);
}

/** The value of an authorization header for a URL's credentials, if it has any. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  const { unescape: decode } = require('node:querystring') as typeof import('node:querystring');
  return `Basic ${Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64')}`;
}

export function packageVersion(): string {
  return (require('../package.json') as { version: string }).version;
}

function userAgent({ userAgentAddition = '' }: Options): string {
  const parts = [
    `libhoney-js/${packageVersion()}-waggle`,
    userAgentAddition.trim(),
    `node/${process.version}`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** The request for `path` under the destination's host. Throws if the destination cannot be used. */
export function resolveRoute(destination: Destination, path: string, options: Options): Route {
  const url = parseHttpUrl(destination.apiHost);
  if (!url) throw new Error('apiHost must be an http:// or https:// URL');
  const endpoint = parseHttpUrl(options.otlpEndpoint);
  const isEndpoint = url.origin === endpoint?.origin;
  const writeKey = isEndpoint ? '' : (destination.writeKey ?? '').trim?.();
  if (!isHeaderValue(writeKey)) throw new Error('writeKey must be a string of printable ASCII');
  if (url.href !== endpoint?.href) url.pathname = url.pathname.replace(/\/*$/, () => path);

  const headers: Record<string, string> = { 'user-agent': userAgent(options) };
  const authorization = basicAuthorization(url);
  if (authorization) headers.authorization = authorization;
  const isConfiguredHost = isEndpoint || url.origin === parseHttpUrl(options.apiHost)?.origin;
  const extra = Object.entries((isConfiguredHost && options.headers) || {});
  for (const [name, value] of extra) headers[name.toLowerCase()] = value;
  if (writeKey) headers['x-honeycomb-team'] = writeKey;
  if (!headers['x-honeycomb-team'] && isHoneycomb(url))
    throw new Error('writeKey must be a non-empty string');

  const credentials = [writeKey, authorization ?? '', ...extra.map(([, value]) => value)];
  // A server may quote a token without its scheme.
  const secrets = credentials.map((text) => text.replace(/^(?:Basic|Bearer) /i, '')).filter(Boolean);
  return { id: `${url.href}\n${writeKey}`, url, headers, secrets };
}

/** A server's words, made short and safe to show. */
export function redact(text: string, { secrets }: Route): string {
  let safe = text;
  for (const secret of secrets) {
    // Masking a stand-in key such as "k" inside words would leave nothing to read.
    const pattern = secret.replace(/\W/g, '\\$&');
    safe = safe.replace(
      new RegExp(secret.length < 8 ? `(?<!\\w)${pattern}(?!\\w)` : pattern, 'g'),
      '[hidden]',
    );
  }
  return safe
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, 300);
}
