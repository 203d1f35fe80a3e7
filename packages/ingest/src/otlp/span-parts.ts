import type { Fields } from '../types.js';
import { toSampleRate } from '../values.js';
import { asText, Invalid } from './attributes.js';

const KINDS = ['unspecified', 'internal', 'server', 'client', 'producer', 'consumer'];
const STATUS_CODES = ['unset', 'ok', 'error'];
const HEX = /^[0-9a-f]*$/i;
const BASE64_ID = /^(?:[\w+/-]{11}=|[\w+/-]{22}==)$/;
const ZEROS = /^0*$/;
const THRESHOLD = /(?:^|,)\s*ot=(?:[^,]{0,256};)?th:([0-9a-f]{1,14})(?:[;,\s]|$)/;

/** Lower-case hex; empty for an id that is absent or all zeros. Generic protobuf-to-JSON tools write base64. */
export function idOf(value: unknown, name: string): string {
  const text = asText(value, name);
  const id = BASE64_ID.test(text) ? Buffer.from(text, 'base64').toString('hex') : text.toLowerCase();
  if (id.length > 32 || !HEX.test(id)) throw new Invalid(`${name} is not an id in hexadecimal`);
  return ZEROS.test(id) ? '' : id;
}

/** Honeycomb drops the padding from a 64-bit trace id. */
export function traceIdOf(value: unknown): string {
  const id = idOf(value, 'traceId');
  return id.length === 32 && id.startsWith('0000000000000000') ? id.slice(16) : id;
}

export function nanosecondsOf(value: unknown, name: string): bigint {
  if (typeof value === 'bigint') return value;
  if (value === undefined || value === null) return 0n;
  if (typeof value === 'number' && value >= 0 && value < 2 ** 64) return BigInt(String(Math.round(value)));
  if (typeof value === 'string' && /^\d{1,20}$/.test(value)) return BigInt(value);
  throw new Invalid(`${name} is not a number of nanoseconds`);
}

export const toEpochMs = (nanoseconds: bigint): number => Number((nanoseconds + 500n) / 1000n) / 1000;

/** OTLP/JSON calls for numbers, but names such as `SPAN_KIND_SERVER` are met too. */
function enumOf(value: unknown, names: string[]): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : 0;
  return Math.max(0, names.indexOf(value.slice(value.lastIndexOf('_') + 1).toLowerCase()));
}

export const kindOf = (value: unknown): string => KINDS[enumOf(value, KINDS)] ?? 'unspecified';
export const statusCodeOf = (value: unknown): number => enumOf(value, STATUS_CODES);

/** Removes a valid `sampleRate` or `SampleRate` field and returns it. */
export function takeSampleRate(data: Fields): number | undefined {
  const name = data.sampleRate === undefined ? 'SampleRate' : 'sampleRate';
  const rate = data[name] === undefined ? undefined : toSampleRate(data[name]);
  if (rate !== undefined) delete data[name];
  return rate;
}

/** The rate that OpenTelemetry's probability samplers record as a rejection threshold, `ot=th:…`. */
export function thresholdSampleRate(traceState: string): number | undefined {
  const threshold = THRESHOLD.exec(traceState)?.[1];
  if (threshold === undefined) return undefined;
  return toSampleRate(2 ** 56 / Number(2n ** 56n - BigInt(`0x${threshold.padEnd(14, '0')}`)));
}
