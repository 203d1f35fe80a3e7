import { ByteWriter } from '../byte-writer.js';
import { type Attributes, type AttributeValue, isInt64 } from './attributes.js';
import type { Encoding } from './encoding.js';
import type { Origin } from './resource.js';
import type { Span } from './span.js';

// The numbers in this file are the field numbers of opentelemetry/proto/trace/v1/trace.proto.
const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;

function varint(out: ByteWriter, value: number): void {
  let rest = value;
  for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) out.byte((rest % 0x80) | 0x80);
  out.byte(rest);
}

function integerField(out: ByteWriter, field: number, value: number): void {
  out.byte((field << 3) | VARINT);
  let rest = value;
  if (value < 0) {
    // Two's complement in ten bytes, of which the last holds the sign bit alone.
    for (let count = 0; count < 9; count++, rest = Math.floor(rest / 0x80))
      out.byte(((rest % 0x80) & 0x7f) | 0x80);
    rest = 1;
  }
  varint(out, rest);
}

/** Writes the tag, and returns the place of the eight bytes. */
function fixedField(out: ByteWriter, field: number): number {
  out.byte((field << 3) | FIXED_64);
  out.reserve(8);
  out.length += 8;
  return out.length - 8;
}

function timeField(out: ByteWriter, field: number, nanoseconds: bigint): void {
  const at = fixedField(out, field);
  out.view.setBigUint64(at, nanoseconds, true);
}

/** Starts a field of a length not yet known, leaving one byte for it. */
function begin(out: ByteWriter, field: number): number {
  out.byte((field << 3) | DELIMITED);
  out.byte(0);
  return out.length;
}

function end(out: ByteWriter, start: number): void {
  const length = out.length - start;
  if (length < 0x80) {
    out.buffer[start - 1] = length;
    return;
  }
  const extra = Math.floor((31 - Math.clz32(length)) / 7);
  out.reserve(extra);
  out.buffer.copyWithin(start + extra, start, start + length);
  out.length = start - 1;
  varint(out, length);
  out.length += length;
}

function stringField(out: ByteWriter, field: number, text: string): void {
  const start = begin(out, field);
  out.utf8(text);
  end(out, start);
}

function idField(out: ByteWriter, field: number, hex: string): void {
  const start = begin(out, field);
  out.reserve(hex.length);
  out.length += out.buffer.write(hex, start, 'hex');
  end(out, start);
}

function anyValueField(out: ByteWriter, field: number, value: AttributeValue, mayBeInteger: boolean): void {
  const start = begin(out, field);
  if (typeof value === 'string') {
    stringField(out, 1, value);
  } else if (typeof value === 'boolean') {
    integerField(out, 2, Number(value));
  } else if (typeof value === 'object') {
    const list = begin(out, 5);
    const areIntegers = value.every(isInt64);
    for (const item of value) anyValueField(out, 1, item, areIntegers);
    end(out, list);
  } else if (mayBeInteger && isInt64(value)) {
    integerField(out, 3, value);
  } else {
    const at = fixedField(out, 4);
    out.view.setFloat64(at, value, true);
  }
  end(out, start);
}

function attributesField(out: ByteWriter, field: number, attributes: Attributes): void {
  for (const [name, value] of attributes) {
    const start = begin(out, field);
    stringField(out, 1, name);
    anyValueField(out, 2, value, true);
    end(out, start);
  }
}

function writeSpan(out: ByteWriter, span: Span): void {
  const start = begin(out, 2);
  idField(out, 1, span.traceId);
  idField(out, 2, span.spanId);
  if (span.traceState) stringField(out, 3, span.traceState);
  if (span.parentId) idField(out, 4, span.parentId);
  stringField(out, 5, span.name);
  integerField(out, 6, span.kind);
  timeField(out, 7, span.start);
  timeField(out, 8, span.end);
  attributesField(out, 9, span.attributes);
  for (const { time, name, attributes } of span.events) {
    const event = begin(out, 11);
    timeField(out, 1, time);
    stringField(out, 2, name);
    attributesField(out, 3, attributes);
    end(out, event);
  }
  for (const { traceId, spanId, traceState, attributes } of span.links) {
    const link = begin(out, 13);
    idField(out, 1, traceId);
    idField(out, 2, spanId);
    if (traceState) stringField(out, 3, traceState);
    attributesField(out, 4, attributes);
    end(out, link);
  }
  const status = begin(out, 15);
  if (span.status.message) stringField(out, 2, span.status.message);
  if (span.status.code) integerField(out, 3, span.status.code);
  end(out, status);
  end(out, start);
}

function frame(spansByOrigin: Map<Origin, Buffer[]>): Buffer {
  const out = new ByteWriter();
  for (const [{ resource, scope }, spans] of spansByOrigin) {
    const resourceSpans = begin(out, 1);
    const resourceStart = begin(out, 1);
    attributesField(out, 1, resource);
    end(out, resourceStart);
    const scopeSpans = begin(out, 2);
    const scopeStart = begin(out, 1);
    stringField(out, 1, scope.name);
    if (scope.version) stringField(out, 2, scope.version);
    end(out, scopeStart);
    for (const bytes of spans) out.bytes(bytes);
    end(out, scopeSpans);
    end(out, resourceSpans);
  }
  return out.buffer.subarray(0, out.length);
}

export const protobufEncoding: Encoding = { contentType: 'application/x-protobuf', writeSpan, frame };

/** One message's integer and delimited fields by number, which is all that replies need; or undefined. */
export function readMessage(bytes: Buffer): Map<number, number | Buffer> | undefined {
  const fields = new Map<number, number | Buffer>();
  let at = 0;
  const readVarint = (): number => {
    let value = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = bytes[at++] ?? 0;
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) break;
    }
    return value;
  };
  while (at < bytes.length) {
    const tag = readVarint();
    const field = Math.floor(tag / 8);
    const type = tag % 8;
    if (type === VARINT) {
      fields.set(field, readVarint());
    } else if (type === DELIMITED) {
      const length = readVarint();
      fields.set(field, bytes.subarray(at, at + length));
      at += length;
    } else if (type === FIXED_64 || type === FIXED_32) {
      at += type === FIXED_64 ? 8 : 4;
    } else {
      return undefined;
    }
  }
  return at === bytes.length ? fields : undefined;
}
