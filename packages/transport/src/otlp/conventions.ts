import type { SpanKind } from '../outgoing.js';
import { parseHttpUrl, portOf } from '../route.js';
import type { Attributes, AttributeValue } from './attributes.js';

const DB_SYSTEMS = new Map<unknown, string>([
  ['pg', 'postgresql'],
  ['mysql2', 'mysql'],
  ['mongodb', 'mongodb'],
  ['redis', 'redis'],
  ['ioredis', 'redis'],
]);
const HTTP_METHOD = /^(?:GET|HEAD|POST|PUT|DELETE|CONNECT|OPTIONS|TRACE|PATCH|QUERY)$/;

/** A field that the span already has under the standard name wins. */
function offer(attributes: Attributes, name: string, value: AttributeValue | undefined): void {
  if (value !== undefined && value !== '' && !attributes.has(name)) attributes.set(name, value);
}

function copy(attributes: Attributes, names: Record<string, string>): void {
  for (const standard in names) offer(attributes, standard, attributes.get(names[standard] as string));
}

function text(attributes: Attributes, name: string): string | undefined {
  const value = attributes.get(name);
  return typeof value === 'string' ? value : undefined;
}

function positiveInteger(value: unknown): number | undefined {
  const number = Number(value);
  return Number.isInteger(number) && number > 0 ? number : undefined;
}

function addAddress(attributes: Attributes, host: string | undefined, port: unknown): void {
  offer(attributes, 'server.address', host?.replace(/^\[(.*)\]$/, '$1'));
  offer(attributes, 'server.port', positiveInteger(port));
}

/** Returns the response's status. */
function addHttp(attributes: Attributes, method: string, version: string | undefined): number | undefined {
  const isKnown = HTTP_METHOD.test(method);
  offer(attributes, 'http.request.method', isKnown ? method : '_OTHER');
  if (!isKnown) offer(attributes, 'http.request.method_original', method);
  offer(attributes, 'network.protocol.version', version?.replace(/^HTTP\//, '').replace(/^([23])\.0$/, '$1'));
  const status = positiveInteger(attributes.get('response.status_code'));
  offer(attributes, 'http.response.status_code', status);
  return status;
}

function addHttpServer(attributes: Attributes, method: string): number | undefined {
  const target = text(attributes, 'request.original_url')?.replace(/^https?:\/\/[^/?#]*/i, '');
  const [, path, query] = /^([^?#]*)(?:\?([^#]*))?/.exec(target ?? '') ?? [];
  offer(attributes, 'url.path', path || attributes.get('request.path'));
  offer(attributes, 'url.query', query);
  const [, host, port] = /^(.*?)(?::(\d{1,5}))?$/.exec(text(attributes, 'request.host') ?? '') ?? [];
  addAddress(attributes, host, port);
  copy(attributes, {
    'url.scheme': 'request.scheme',
    'http.route': 'request.route',
    'client.address': 'request.remote_addr',
    'user_agent.original': 'request.header.user_agent',
  });
  return addHttp(attributes, method, text(attributes, 'request.http_version'));
}

function addHttpClient(attributes: Attributes, name: string, address: string): number | undefined {
  offer(attributes, 'url.full', address);
  const url = parseHttpUrl(address);
  if (url) addAddress(attributes, url.hostname, portOf(url));
  return addHttp(attributes, name, text(attributes, 'response.http_version'));
}

function addDatabase(attributes: Attributes, system: string): void {
  offer(attributes, 'db.system.name', system);
  offer(attributes, 'db.namespace', attributes.get('db.name')?.toString());
  addAddress(attributes, text(attributes, 'db.host'), attributes.get('db.port'));
  copy(attributes, {
    'db.query.text': 'db.query',
    'db.operation.name': 'db.operation',
    'db.collection.name': 'db.collection',
  });
}

/** The kind of a span that states none, as those from a Beeline do not. */
export function guessKind(attributes: Attributes): SpanKind {
  if (attributes.has('request.method')) return 'server';
  const type = attributes.get('meta.type');
  const isCall = (type === 'http' || type === 'https') && attributes.has('url');
  return isCall || DB_SYSTEMS.has(type) || attributes.has('aws.service') ? 'client' : 'internal';
}

/** Adds the semantic conventions' names beside Beeline's. Returns whether an HTTP status means failure. */
export function addConventions(attributes: Attributes, name: string, kind: SpanKind): boolean {
  const system = DB_SYSTEMS.get(attributes.get('meta.type'));
  if (system) addDatabase(attributes, system);
  if (attributes.has('aws.service')) {
    offer(attributes, 'rpc.system', 'aws-api');
    copy(attributes, {
      'rpc.service': 'aws.service',
      'rpc.method': 'aws.operation',
      'cloud.region': 'aws.region',
    });
  }

  const method = kind === 'server' ? text(attributes, 'request.method') : undefined;
  const url = kind === 'client' && !system ? text(attributes, 'url') : undefined;
  let status: number | undefined;
  if (method) status = addHttpServer(attributes, method);
  else if (url && /^[A-Z-]+$/.test(name)) status = addHttpClient(attributes, name, url);
  else if (kind === 'client') status = positiveInteger(attributes.get('response.status_code'));
  if (status === undefined || status < (kind === 'server' ? 500 : 400)) return false;
  offer(attributes, 'error.type', String(status));
  return true;
}
