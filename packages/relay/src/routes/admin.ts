import type { IncomingMessage, ServerResponse } from 'node:http';
import { HttpError } from '@waggle/ingest';
import { header, isSameSecret, readJson, send, sendJson } from '@waggle/ingest/internal';
import { type OverrideDefinition, SettingsError } from '@waggle/sampling';
import { DEFAULT_NAME, quote, rulesOf } from '@waggle/sampling/internal';
import type { Context } from '../context.js';

const MAX_OVERRIDE_BYTES = 65_536;

const FORMATS = new Map<string, (value: object) => string>([
  ['json', (value) => JSON.stringify(value)],
  ['yaml', (value) => (require('yaml') as typeof import('yaml')).stringify(value)],
  ['toml', (value) => require('smol-toml').stringify(value)],
]);

/** Refinery answers 400 here, not 401. */
export function checkToken({ config }: Context, request: IncomingMessage): void {
  if (config.queryToken === '') {
    throw new HttpError(
      400,
      'this route is off until Debugging.QueryAuthToken or REFINERY_QUERY_AUTH_TOKEN is set',
    );
  }
  if (!isSameSecret(header(request, 'x-honeycomb-refinery-query'), config.queryToken)) {
    throw new HttpError(400, 'X-Honeycomb-Refinery-Query does not hold the query token');
  }
}

export function allowMethods(request: IncomingMessage, response: ServerResponse, methods: string[]): void {
  if (methods.includes(request.method ?? '')) return;
  response.setHeader('allow', methods.join(', '));
  throw new HttpError(405, `this route takes ${methods.join(' or ')}`);
}

function sendFormatted(response: ServerResponse, format: string, value: object): void {
  const stringify = FORMATS.get(format.toLowerCase());
  if (!stringify) throw new HttpError(400, 'the format must be json, yaml or toml');
  send(response, 200, `application/${format.toLowerCase()}`, stringify(value));
}

/** `parts` are the path's segments after `/query`. */
export function serveQuery(context: Context, parts: string[], response: ServerResponse): void {
  const rules = rulesOf(context.pipeline.sampler);
  const [topic, first = '', second = ''] = parts;
  if (topic === 'trace' && parts.length === 2) {
    sendJson(response, 200, { traceID: first, node: context.url });
  } else if (topic === 'allrules' && parts.length === 2) {
    sendFormatted(response, first, rules.definition);
  } else if (topic === 'rules' && parts.length === 3) {
    const { Samplers } = rules.definition;
    sendFormatted(
      response,
      first,
      Samplers[Object.hasOwn(Samplers, second) ? second : DEFAULT_NAME] as object,
    );
  } else if (topic === 'configmetadata' && parts.length === 1) {
    const { files, config, startedAt } = context;
    sendJson(response, 200, [
      { type: 'config', id: files.config ?? '', hash: config.hash, loaded_at: startedAt },
      { type: 'rules', id: files.rules ?? '', hash: rules.hash, loaded_at: rules.loadedAt },
    ]);
  } else {
    throw new HttpError(
      404,
      'the query routes are trace/ID, rules/FORMAT/NAME, allrules/FORMAT and configmetadata',
    );
  }
}

/** `parts` are the path's segments after `/overrides`. */
export async function serveOverrides(
  { pipeline, log }: Context,
  parts: string[],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { overrides } = pipeline.sampler;
  allowMethods(request, response, parts.length === 0 ? ['GET', 'POST'] : ['DELETE']);
  if (request.method === 'GET') return sendJson(response, 200, overrides.list());
  if (request.method === 'DELETE') {
    const name = parts.join('/');
    if (!overrides.delete(name)) throw new HttpError(404, `no override named ${quote(name)} is in force`);
    log(`override ${quote(name)} was removed`);
    return void response.writeHead(204).end();
  }
  const definition = await readJson(request, { maxBytes: MAX_OVERRIDE_BYTES });
  try {
    const override = overrides.set(definition as OverrideDefinition);
    log(`override ${quote(override.Name)} keeps what it matches until ${override.ExpiresAt}`);
    sendJson(response, 201, override);
  } catch (error) {
    throw error instanceof SettingsError ? new HttpError(400, error.message) : error;
  }
}
