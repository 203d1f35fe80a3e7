import { inSendContext } from './background.js';
import type { Addressed } from './event.js';
import { request } from './http.js';
import type { MarkerCall, MarkerInput } from './markers.js';
import type { Options } from './options.js';
import { parseJson, readErrorText } from './protocol.js';
import { pathSegment, redact, resolveRoute } from './route.js';
import { describeError } from './warn.js';

const METHODS = { create: 'POST', list: 'GET', update: 'PUT', delete: 'DELETE' };
const DEFAULT_TIMEOUT_MS = 10_000;
/** As seconds this is in the year 5138, so anything above it is milliseconds by mistake. */
const MAX_SECONDS = 1e11;

function toSeconds(time: number | Date | undefined, name: string): number | undefined {
  if (time === undefined) return undefined;
  const seconds = typeof time === 'object' && time !== null ? Number(time) / 1000 : time;
  if (typeof seconds === 'number' && seconds >= 0 && seconds < MAX_SECONDS) return Math.floor(seconds);
  throw new Error(`${name} must be a Date or Unix seconds`);
}

function encodeMarker(marker: MarkerInput | undefined): Buffer {
  if (typeof marker !== 'object' || marker === null) throw new Error('the marker must be an object');
  const { message, type, url } = marker;
  for (const [name, value] of Object.entries({ message, type, url })) {
    if (value !== undefined && typeof value !== 'string') throw new Error(`${name} must be a string`);
  }
  const times = {
    start_time: toSeconds(marker.start_time, 'start_time'),
    end_time: toSeconds(marker.end_time, 'end_time'),
  };
  return Buffer.from(JSON.stringify({ message, type, url, ...times }));
}

async function exchange({ action, id, marker, dataset }: MarkerCall, client: Addressed, options: Options) {
  const { transmission = 'base', disabled, proxy } = options;
  if (
    disabled ||
    (typeof transmission === 'string' && transmission !== 'base' && transmission !== 'worker')
  ) {
    throw new Error('this client is disabled, or its transmission uses no network');
  }
  if (client.apiHost === options.otlpEndpoint) throw new Error('an OTLP endpoint takes no markers');
  let path = `/1/markers/${pathSegment(dataset ?? (client.dataset || '__all__'), 'dataset')}`;
  if (action === 'update' || action === 'delete') path += `/${pathSegment(id as string, 'id')}`;
  const body = action === 'create' || action === 'update' ? encodeMarker(marker) : undefined;
  const route = resolveRoute(
    { apiHost: client.apiHost, writeKey: client.writeKey ?? '', dataset: '' },
    path,
    options,
  );
  const { url } = route;
  const headers = body ? { ...route.headers, 'content-type': 'application/json' } : route.headers;
  const timeout = options.timeout || DEFAULT_TIMEOUT_MS;

  const reply = await inSendContext(() =>
    request({ method: METHODS[action], url, headers, body, proxy, timeout, keepsAlive: true }),
  ).catch((error) => {
    throw new Error(`${url.host} could not be reached (${redact(describeError(error), route)})`);
  });
  const { status } = reply;
  if (status >= 300) {
    const said = redact(readErrorText(reply.body), route);
    const advice =
      status === 401 || status === 403 ? '; markers need a configuration key with Manage Markers' : '';
    throw Object.assign(new Error(`${url.host} answered ${status}${said && ` (${said})`}${advice}`), {
      status,
    });
  }
  if (action === 'delete') return undefined;
  const result = parseJson(reply.body);
  if (action === 'list' ? Array.isArray(result) : typeof Object(result).id === 'string') return result;
  throw new Error(`${url.host} answered ${status}, but not as the Markers API does`);
}

/** One request, never retried: a second `create` could make a second marker. */
export async function callMarkers(call: MarkerCall, client: Addressed, options: Options): Promise<unknown> {
  try {
    return await exchange(call, client, options);
  } catch (error) {
    const what = call.action === 'list' ? 'list markers' : `${call.action} the marker`;
    throw Object.assign(error as Error, { message: `Could not ${what}: ${describeError(error)}` });
  }
}
