import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import protobuf from 'protobufjs';
import { expect } from 'vitest';

const require = createRequire(import.meta.url);
const folder = join(dirname(require.resolve('otlp-proto-files/package.json')), 'build/protos');
const root = new protobuf.Root();
root.resolvePath = (_origin, file) => join(folder, file);
root.loadSync('opentelemetry/proto/collector/trace/v1/trace_service.proto').resolveAll();
const Request = root.lookupType('ExportTraceServiceRequest');

export const CONTENT_TYPES = [
  ['otlp', 'application/x-protobuf'],
  ['otlp-json', 'application/json'],
];

/** Generated from a later release of the definitions, which has partial success. */
export const Response = require('@opentelemetry/otlp-transformer/build/src/generated/root.js').opentelemetry
  .proto.collector.trace.v1.ExportTraceServiceResponse;

/** Holds JSON to the definitions and to OTLP's rules for it, and turns its hex ids into bytes. */
function fromJson(type, json) {
  const entries = Object.entries(json).map(([name, value]) => {
    const field = type.fields[name];
    if (!field) throw new Error(`${type.name} has no field ${name}`);
    const convert = (item) => {
      if (field.resolvedType instanceof protobuf.Type) return fromJson(field.resolvedType, item);
      const expected = field.resolvedType
        ? 'number'
        : ({ bool: 'boolean', double: 'number' }[field.type] ?? 'string');
      if (typeof item !== expected) throw new Error(`${name} must be a ${expected}`);
      return field.type === 'bytes' ? Buffer.from(item, 'hex') : item;
    };
    return [name, field.repeated ? value.map(convert) : convert(value)];
  });
  return Object.fromEntries(entries);
}

/** Integers come out as BigInts, so that tests see which type was sent. */
function plainValue(value) {
  if (value.value === 'intValue') return BigInt(value.intValue.toString());
  return value.value === 'arrayValue' ? value.arrayValue.values.map(plainValue) : value[value.value];
}

function plainAttributes(list) {
  const attributes = Object.fromEntries(list.map(({ key, value }) => [key, plainValue(value)]));
  expect(Object.keys(attributes)).toHaveLength(list.length);
  return attributes;
}

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const common = ({ traceId, spanId, traceState, attributes }) => ({
  traceId: hex(traceId),
  spanId: hex(spanId),
  traceState,
  attributes: plainAttributes(attributes),
});

function plainSpan(span) {
  return {
    ...common(span),
    parentId: hex(span.parentSpanId),
    name: span.name,
    kind: root.lookupEnum('SpanKind').valuesById[span.kind],
    start: String(span.startTimeUnixNano),
    end: String(span.endTimeUnixNano),
    status: [root.lookupEnum('StatusCode').valuesById[span.status.code], span.status.message],
    events: span.events.map(({ name, timeUnixNano, attributes }) => ({
      name,
      time: String(timeUnixNano),
      attributes: plainAttributes(attributes),
    })),
    links: span.links.map(common),
  };
}

/** The spans of a request in either encoding, read by protobufjs with the official .proto files. */
export function decodeSpans({ headers, body }) {
  const isJson = headers['content-type'] === 'application/json';
  const bytes = isJson
    ? Request.encode(Request.fromObject(fromJson(Request, JSON.parse(body)))).finish()
    : body;
  return Request.decode(bytes).resourceSpans.flatMap(({ resource, scopeSpans }, group) =>
    scopeSpans.flatMap(({ scope, spans }) =>
      spans.map((span) => ({
        ...plainSpan(span),
        group,
        resource: plainAttributes(resource.attributes),
        scope: [scope.name, scope.version],
      })),
    ),
  );
}
