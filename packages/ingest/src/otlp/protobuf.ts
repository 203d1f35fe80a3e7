import { type Long, Reader, Writer } from 'protobufjs/minimal';
import { HttpError } from '../http.js';
import { MAX_CONTAINERS, MAX_DEPTH, MAX_EVENTS, tooManyContainers, tooManyEvents } from '../limits.js';
import type { Fields } from '../types.js';
import { NESTED_TOO_DEEPLY } from '../values.js';

const WIRE = { varint: 0, fixed64: 1, bytes: 2 };

interface Field {
  name: string;
  wireType: number;
  read?(reader: Reader): unknown;
  message?: Message;
  repeated?: boolean;
}

/** By field number. */
type Message = Record<number, Field>;

function readInt64(reader: Reader): number | bigint {
  const { low, high }: Long = reader.int64();
  const number = high * 2 ** 32 + (low >>> 0);
  return Number.isSafeInteger(number) ? number : (BigInt(high) << 32n) + BigInt(low >>> 0);
}

const readFixed64 = (reader: Reader): bigint => BigInt(reader.fixed32()) + (BigInt(reader.fixed32()) << 32n);

const scalar =
  (wireType: number, read: Field['read']) =>
  (name: string): Field => ({ name, wireType, read });
const bytes = (encoding: BufferEncoding) =>
  scalar(WIRE.bytes, (reader) => {
    const length = reader.uint32();
    reader.skip(length);
    return (reader.buf as Buffer).toString(encoding, reader.pos - length, reader.pos);
  });
const text = bytes('utf8');
const id = bytes('hex');
const time = scalar(WIRE.fixed64, readFixed64);
const enumeration = scalar(WIRE.varint, (reader) => reader.int32());
const one = (name: string, message: Message): Field => ({ name, wireType: WIRE.bytes, message });
const many = (name: string, message: Message): Field => ({ ...one(name, message), repeated: true });

// The parts of opentelemetry-proto that become fields, under their OTLP/JSON names.
const anyValue: Message = {
  1: text('stringValue'),
  2: scalar(WIRE.varint, (reader) => reader.bool())('boolValue'),
  3: scalar(WIRE.varint, readInt64)('intValue'),
  4: scalar(WIRE.fixed64, (reader) => reader.double())('doubleValue'),
  7: bytes('base64')('bytesValue'),
};
const keyValue: Message = { 1: text('key'), 2: one('value', anyValue) };
anyValue[5] = one('arrayValue', { 1: many('values', anyValue) });
anyValue[6] = one('kvlistValue', { 1: many('values', keyValue) });
const attributes = many('attributes', keyValue);
const spanEvent: Message = { 1: time('timeUnixNano'), 2: text('name'), 3: attributes };
const link: Message = { 1: id('traceId'), 2: id('spanId'), 4: attributes };
const span: Message = {
  1: id('traceId'),
  2: id('spanId'),
  3: text('traceState'),
  4: id('parentSpanId'),
  5: text('name'),
  6: enumeration('kind'),
  7: time('startTimeUnixNano'),
  8: time('endTimeUnixNano'),
  9: attributes,
  11: many('events', spanEvent),
  13: many('links', link),
  15: one('status', { 2: text('message'), 3: enumeration('code') }),
};
const scope: Message = { 1: text('name'), 2: text('version'), 3: attributes };
const exportRequest: Message = {
  1: many('resourceSpans', {
    1: one('resource', { 1: attributes }),
    2: many('scopeSpans', { 1: one('scope', scope), 2: many('spans', span) }),
  }),
};

/** Each level of a value is up to three messages, and a span event's attributes start seven down. */
const MAX_MESSAGE_DEPTH = 3 * MAX_DEPTH + 10;

/** Decodes to the shape of OTLP/JSON. A generated decoder would build millions of messages before any check. */
export function decodeExportRequest(body: Buffer): Fields {
  const reader = Reader.create(body);
  let messages = 0;
  let events = 0;

  function readNested(message: Message, depth: number): unknown {
    if (++messages > MAX_CONTAINERS) throw tooManyContainers();
    if ((message === span || message === spanEvent || message === link) && ++events > MAX_EVENTS)
      throw tooManyEvents();
    const end = reader.uint32() + reader.pos;
    if (end > reader.len) throw new RangeError('a length is greater than the body');
    if (depth <= MAX_MESSAGE_DEPTH) return readMessage(message, end, depth);
    reader.pos = end;
    return NESTED_TOO_DEEPLY;
  }

  function readMessage(message: Message, end: number, depth: number): Fields {
    const result: Fields = {};
    while (reader.pos < end) {
      const tag = reader.uint32();
      if (tag < 8) throw new RangeError('a field has the number 0');
      const field = message[tag >>> 3];
      if (field?.wireType !== (tag & 7)) {
        reader.skipType(tag & 7);
        continue;
      }
      const value = field.message ? readNested(field.message, depth + 1) : field.read?.(reader);
      const list = field.repeated && (result[field.name] as unknown[] | undefined);
      if (list) list.push(value);
      else result[field.name] = field.repeated ? [value] : value;
    }
    if (reader.pos > end) throw new RangeError('a field runs past the end of its message');
    return result;
  }

  try {
    return readMessage(exportRequest, body.length, 0);
  } catch (error) {
    if (error instanceof HttpError) throw error;
    throw new HttpError(400, `request body is not valid OTLP protobuf: ${(error as Error).message}`);
  }
}

const tag = (field: number, wireType: number): number => (field << 3) | wireType;

/** A `google.rpc.Status`. */
export function encodeStatus(code: number, message: string): Uint8Array {
  return Writer.create()
    .uint32(tag(1, WIRE.varint))
    .int32(code)
    .uint32(tag(2, WIRE.bytes))
    .string(message)
    .finish();
}

/** An `ExportTraceServiceResponse`. Its `partial_success` has the wire form of a status: a number, then text. */
export function encodePartialSuccess(rejectedSpans: number, message: string): Uint8Array {
  return Writer.create().uint32(tag(1, WIRE.bytes)).bytes(encodeStatus(rejectedSpans, message)).finish();
}
