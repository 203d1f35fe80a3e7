import {
  type Baggage,
  type BaggageEntry,
  baggageEntryMetadataFromString,
  propagation,
} from '@opentelemetry/api';

// The limits that W3C Baggage sets for what must get through.
const MAX_MEMBERS = 180;
const MAX_LENGTH = 8192;
const METADATA = /^[\x20-\x2b\x2d-\x7e]+$/;

function encode(text: string): string {
  // By way of a Buffer, because encodeURIComponent throws on a lone surrogate.
  return encodeURIComponent(Buffer.from(String(text)).toString());
}

function withinLimits(members: string[]): string[] {
  let room = MAX_LENGTH + 1;
  const fits = (member: string): boolean => {
    if (member.length + 1 > room) return false;
    room -= member.length + 1;
    return true;
  };
  return members.filter(fits).slice(0, MAX_MEMBERS);
}

export function formatBaggage(baggage: Baggage | undefined): string {
  const members = (baggage?.getAllEntries() ?? []).map(([key, { value, metadata }]) => {
    const properties = metadata?.toString() ?? '';
    return `${encode(key)}=${encode(value)}${METADATA.test(properties) ? `;${properties}` : ''}`;
  });
  return withinLimits(members).join(',');
}

function parseMember(member: string): [string, BaggageEntry][] {
  const [pair = '', ...properties] = member.split(';');
  const equals = pair.indexOf('=');
  try {
    const key = decodeURIComponent(pair.slice(0, Math.max(0, equals)).trim());
    const entry: BaggageEntry = { value: decodeURIComponent(pair.slice(equals + 1).trim()) };
    if (properties.length > 0) entry.metadata = baggageEntryMetadataFromString(properties.join(';').trim());
    return key === '' ? [] : [[key, entry]];
  } catch {
    return [];
  }
}

/** A malformed member costs only itself. */
export function parseBaggage(header: string | undefined): Baggage | undefined {
  const entries = header ? withinLimits(header.split(',')).flatMap(parseMember) : [];
  return entries.length > 0 ? propagation.createBaggage(Object.fromEntries(entries)) : undefined;
}
