// The two headers of the W3C Trace Context recommendation, read and written strictly.

export interface Traceparent {
  traceId: string;
  parentSpanId: string;
  traceFlags: number;
}

const TRACEPARENT = /^[ \t]*([0-9a-f]{2})-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})(?:(-)|[ \t]*$)/;
// Node joins repeated headers with a comma, which a later version's open-ended tail would hide.
const SECOND_TRACEPARENT = /, *[0-9a-f]{2}-[0-9a-f]{32}-/;
const TRACE_ID = /^(?!0{32})[0-9a-f]{32}$/i;
const SPAN_ID = /^(?!0{16})[0-9a-f]{16}$/i;
/** Sampled and random. The recommendation has every other bit cleared on the way out. */
const KNOWN_FLAGS = 0b11;

const KEY = /^(?:[a-z][a-z0-9_*/-]{0,255}|[a-z0-9][a-z0-9_*/-]{0,240}@[a-z][a-z0-9_*/-]{0,13})$/;
const VALUE = /^[\x20-\x2b\x2d-\x3c\x3e-\x7e]{1,256}$/;
const MAX_MEMBERS = 32;
/** The recommendation asks that at least 512 characters pass, and leaves the limit to us. */
const MAX_STATE_LENGTH = 2048;
const LONG_MEMBER = 128;

export function parseTraceparent(header: unknown): Traceparent | undefined {
  const match = typeof header === 'string' && TRACEPARENT.exec(header);
  if (!match) return undefined;
  const [, version, traceId = '', parentSpanId = '', flags = '', hasTail] = match;
  if (version === 'ff' || (hasTail && (version === '00' || SECOND_TRACEPARENT.test(header))))
    return undefined;
  if (!TRACE_ID.test(traceId) || !SPAN_ID.test(parentSpanId)) return undefined;
  return { traceId, parentSpanId, traceFlags: Number.parseInt(flags, 16) & KNOWN_FLAGS };
}

/** Empty unless both ids are valid W3C ids. */
export function formatTraceparent(traceId: unknown, spanId: unknown, flags: number): string {
  if (typeof traceId !== 'string' || typeof spanId !== 'string') return '';
  if (!TRACE_ID.test(traceId) || !SPAN_ID.test(spanId)) return '';
  return `00-${traceId}-${spanId}-0${flags & KNOWN_FLAGS}`.toLowerCase();
}

function trimBlanks(text: string): string {
  const isBlank = (index: number): boolean => text[index] === ' ' || text[index] === '\t';
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

/** Long members go first, then those at the end, as the recommendation says. */
function truncate(members: string[]): string {
  while (members.join(',').length > MAX_STATE_LENGTH) {
    members.splice(
      members.findLastIndex((member) => member.length > LONG_MEMBER),
      1,
    );
  }
  return members.join(',');
}

/** The `tracestate` to pass on, or undefined when there is none or it breaks the grammar. */
export function normalizeTracestate(header: string | undefined): string | undefined {
  if (!header) return undefined;
  const members = header.split(',').map(trimBlanks).filter(Boolean);
  if (members.length > MAX_MEMBERS) return undefined;
  const byKey = new Map<string, string>();
  for (const member of members) {
    const equals = member.indexOf('=');
    const key = member.slice(0, equals);
    if (equals === -1 || !KEY.test(key) || !VALUE.test(member.slice(equals + 1))) return undefined;
    // The leftmost entry of a key is its newest.
    if (!byKey.has(key)) byKey.set(key, member);
  }
  return truncate([...byKey.values()]) || undefined;
}
