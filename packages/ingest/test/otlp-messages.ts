import { Writer } from 'protobufjs/minimal';

export const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
export const SPAN_ID = '00f067aa0ba902b7';

export const text = (key: string, stringValue: string) => ({ key, value: { stringValue } });

export const span = (overrides: object = {}) => ({
  traceId: TRACE_ID,
  spanId: SPAN_ID,
  name: 'work',
  startTimeUnixNano: '1700000000123456000',
  endTimeUnixNano: '1700000000124956000',
  ...overrides,
});

export const exportOf = (spans: unknown[], attributes: unknown[] = [text('service.name', 'shop')]) => ({
  resourceSpans: [{ resource: { attributes }, scopeSpans: [{ spans }] }],
});

/** A length-delimited protobuf field. */
export const field = (number: number, ...parts: (Uint8Array | string)[]) =>
  Writer.create()
    .uint32((number << 3) | 2)
    .bytes(Buffer.concat(parts.map((part) => Buffer.from(part))))
    .finish();

export const protobufSpan = (...fields: Uint8Array[]) =>
  field(2, field(1, Buffer.from(TRACE_ID, 'hex')), field(2, Buffer.from(SPAN_ID, 'hex')), ...fields);

export const protobufExport = (...spans: Uint8Array[]) => field(1, field(2, ...spans));

export const protobufAttribute = (key: string, value: Uint8Array) => field(9, field(1, key), field(2, value));
