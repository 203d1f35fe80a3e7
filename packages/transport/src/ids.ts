const TRACE_ID = /^(?!0{32})[0-9a-f]{32}$/;
const SPAN_ID = /^(?!0{16})[0-9a-f]{16}$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const X_RAY_ID = /^1-[0-9a-f]{8}-[0-9a-f]{24}$/;

function digest(id: string, digits: number): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return createHash('sha256').update(id).digest('hex').slice(0, digits);
}

/** A valid W3C trace id for any id, the same in every process. */
export function toTraceId(id: string): string {
  if (TRACE_ID.test(id)) return id;
  let hex = id.toLowerCase();
  if (UUID.test(hex)) hex = hex.replaceAll('-', '');
  else if (X_RAY_ID.test(hex)) hex = hex.slice(2).replace('-', '');
  else if (hex.length === 16) hex = hex.padStart(32, '0');
  return TRACE_ID.test(hex) ? hex : digest(id, 32);
}

/** A valid W3C span id for any id, the same in every process. */
export function toSpanId(id: string): string {
  if (SPAN_ID.test(id)) return id;
  const hex = id.toLowerCase();
  return SPAN_ID.test(hex) ? hex : digest(id, 16);
}
