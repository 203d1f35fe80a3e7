import type { IncomingMessage } from 'node:http';
import { HttpError, header, send, sendError, sendJson, setRetryAfter } from './http.js';
import { parseJson, parseJsonList } from './json.js';
import {
  DATASET_TOO_LONG,
  exceededLimit,
  MAX_DATASET_LENGTH,
  MAX_DEPTH,
  MAX_EVENTS_BODY_BYTES,
  TOO_DEEP,
} from './limits.js';
import { parseMsgpack, parseMsgpackList } from './msgpack.js';
import { mediaType, type Protocol, pathOf, reasonOf } from './protocol.js';
import { parseTime } from './time.js';
import type { IngestEvent, Origin } from './types.js';
import { isObject, NESTED_TOO_DEEPLY, toSampleRate } from './values.js';

const MSGPACK_TYPES = new Set(['application/msgpack', 'application/x-msgpack', 'application/vnd.msgpack']);

function datasetOf(request: IncomingMessage): string {
  const encoded = pathOf(request).split('/').slice(3).join('/').replace(/\/$/, '');
  let dataset: string;
  try {
    dataset = decodeURIComponent(encoded);
  } catch {
    throw new HttpError(400, 'the dataset name in the path is not valid URL encoding');
  }
  if (dataset.trim() === '') throw new HttpError(400, 'the path has no dataset name');
  if (dataset.length > MAX_DATASET_LENGTH) throw new HttpError(400, DATASET_TOO_LONG);
  return dataset;
}

/** Any other type is read as JSON: curl and `sendBeacon` label JSON as a form or as text. */
function isMsgpack(request: IncomingMessage): boolean {
  const type = mediaType(request);
  if (type.endsWith('protobuf'))
    throw new HttpError(415, 'this route takes JSON or MessagePack; send OTLP to /v1/traces');
  return MSGPACK_TYPES.has(type);
}

function toEvent(item: unknown, size: number, dataset: string, origin: Origin): IngestEvent | string {
  if (item === NESTED_TOO_DEEPLY) return TOO_DEEP;
  if (!isObject(item) || !isObject(item.data)) return 'event has no object of fields in "data"';
  const { data } = item;
  const time = parseTime(item.time || 0);
  if (time === undefined) return 'time is neither RFC 3339 text nor an epoch time, from 1970 to 9999';
  const sampleRate = toSampleRate(item.samplerate);
  if (sampleRate === undefined) return 'samplerate is not a positive number';
  const { writeKey, userAgent, receivedAt } = origin;
  return (
    exceededLimit(data, size) ?? {
      writeKey,
      dataset,
      time: time || receivedAt,
      sampleRate,
      data,
      size,
      userAgent,
    }
  );
}

export const batchProtocol: Protocol = {
  defaultMaxBodyBytes: MAX_EVENTS_BODY_BYTES,
  prepare(request, origin) {
    const dataset = datasetOf(request);
    const parseList = isMsgpack(request) ? parseMsgpackList : parseJsonList;
    return (body) => {
      // The event and its `data` are two levels above the fields.
      const list = parseList(body, MAX_DEPTH + 2);
      if (!list) throw new HttpError(400, 'a batch must be an array of events');
      return list.items.map((item, index) => toEvent(item, list.sizes[index] as number, dataset, origin));
    };
  },
  reply(response, decoded, outcomes) {
    if (!outcomes)
      return send(
        response,
        200,
        'application/json',
        `[${',{"status":202}'.repeat(decoded.length).slice(1)}]`,
      );
    if (outcomes.some(({ status }) => status === 429)) setRetryAfter(response, 1);
    const statuses = outcomes.map((outcome) =>
      outcome.status === 202 ? { status: 202 } : { status: outcome.status, error: reasonOf(outcome) },
    );
    sendJson(response, 200, statuses);
  },
  refuse: sendError,
};

export const singleEventProtocol: Protocol = {
  defaultMaxBodyBytes: MAX_EVENTS_BODY_BYTES,
  prepare(request, origin) {
    const dataset = datasetOf(request);
    const parse = isMsgpack(request) ? parseMsgpack : parseJson;
    const time = header(request, 'x-honeycomb-event-time');
    const samplerate = header(request, 'x-honeycomb-samplerate');
    return (body) => {
      const data = parse(body, MAX_DEPTH + 1);
      if (!isObject(data)) return ['an event must be an object of fields; send arrays to /1/batch'];
      return [toEvent({ data, time, samplerate }, body.length, dataset, origin)];
    };
  },
  reply(response, _decoded, outcomes) {
    const outcome = outcomes?.[0];
    if (!outcome || outcome.status === 202) sendJson(response, 200, {});
    else sendError(response, new HttpError(outcome.status, reasonOf(outcome)));
  },
  refuse: sendError,
};
