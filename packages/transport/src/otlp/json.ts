import type { ByteWriter } from '../byte-writer.js';
import { quote } from '../values.js';
import { type Attributes, type AttributeValue, isInt64 } from './attributes.js';
import type { Encoding } from './encoding.js';
import type { Origin } from './resource.js';
import type { Link, Span, SpanEvent } from './span.js';

// OTLP's JSON is protobuf's, with ids in hex and enums as numbers. 64-bit integers are strings.

function anyValue(value: AttributeValue, mayBeInteger: boolean): string {
  if (typeof value === 'string') return `{"stringValue":${quote(value)}}`;
  if (typeof value === 'boolean') return `{"boolValue":${value}}`;
  if (typeof value === 'number') {
    return mayBeInteger && isInt64(value) ? `{"intValue":"${value}"}` : `{"doubleValue":${value}}`;
  }
  const areIntegers = value.every(isInt64);
  return `{"arrayValue":{"values":[${value.map((item) => anyValue(item, areIntegers))}]}}`;
}

function attributesMember(attributes: Attributes): string {
  const pairs: string[] = [];
  for (const [name, value] of attributes)
    pairs.push(`{"key":${quote(name)},"value":${anyValue(value, true)}}`);
  return `"attributes":[${pairs}]`;
}

const optional = (name: string, text: string): string => text && `"${name}":${quote(text)},`;

const ids = ({ traceId, spanId, traceState }: Link | Span): string =>
  `"traceId":"${traceId}","spanId":"${spanId}",${optional('traceState', traceState)}`;

const eventJson = ({ time, name, attributes }: SpanEvent): string =>
  `{"timeUnixNano":"${time}","name":${quote(name)},${attributesMember(attributes)}}`;

const linkJson = (link: Link): string => `{${ids(link)}${attributesMember(link.attributes)}}`;

function writeSpan(out: ByteWriter, span: Span): void {
  const { status } = span;
  out.utf8(
    `,{${ids(span)}${optional('parentSpanId', span.parentId)}"name":${quote(span.name)},"kind":${span.kind},` +
      `"startTimeUnixNano":"${span.start}","endTimeUnixNano":"${span.end}",${attributesMember(span.attributes)},` +
      `"events":[${span.events.map(eventJson)}],"links":[${span.links.map(linkJson)}],` +
      `"status":{${optional('message', status.message)}"code":${status.code}}}`,
  );
}

function frame(spansByOrigin: Map<Origin, Buffer[]>): Buffer {
  const parts: Buffer[] = [];
  for (const [{ resource, scope }, spans] of spansByOrigin) {
    const before = parts.length === 0 ? '{"resourceSpans":[' : ']}]},';
    const scopeMember = `"scope":{${optional('version', scope.version)}"name":${quote(scope.name)}}`;
    parts.push(
      Buffer.from(
        `${before}{"resource":{${attributesMember(resource)}},"scopeSpans":[{${scopeMember},"spans":[`,
      ),
    );
    // The first span has no use for its comma.
    for (const [index, bytes] of spans.entries()) parts.push(index === 0 ? bytes.subarray(1) : bytes);
  }
  parts.push(Buffer.from(']}]}]}'));
  return Buffer.concat(parts);
}

export const jsonEncoding: Encoding = { contentType: 'application/json', writeSpan, frame };
