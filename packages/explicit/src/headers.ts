import type { HeaderSource } from './types.js';

export interface Incoming {
  traceId?: string;
  parentId?: string;
  flags?: string;
  state?: string;
}

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0+-)([\da-f]{32})-(?!0+-)([\da-f]{16})-([\da-f]{2})(?:-|$)/;

function headerOf(source: HeaderSource, name: string): string {
  if (typeof source === 'string') return name === 'tracestate' ? '' : source;
  const value =
    typeof source.get === 'function' ? source.get(name) : (source as Record<string, unknown>)[name];
  return `${value ?? ''}`.trim();
}

/** As on a Waggle or Beeline server, Honeycomb's header comes before the W3C one. */
export function readHeaders(source: HeaderSource): Incoming {
  const honeycomb = headerOf(source, 'x-honeycomb-trace');
  const traceId = /^1;(?:.*,)?trace_id=([!-+\--~]+)/.exec(honeycomb)?.[1];
  const parentId = /^1;(?:.*,)?parent_id=([!-+\--~]+)/.exec(honeycomb)?.[1];
  const [, w3cTraceId, w3cParentId, flags] = TRACEPARENT.exec(headerOf(source, 'traceparent')) ?? [];
  const ids = traceId && parentId ? { traceId, parentId } : { traceId: w3cTraceId, parentId: w3cParentId };
  return flags && ids.traceId === w3cTraceId ? { ...ids, flags, state: headerOf(source, 'tracestate') } : ids;
}

/** Just one of the two formats, since a cross-origin server has to allow each header by name. */
export function writeHeaders(
  traceId: string,
  id: string,
  { flags, state }: Incoming,
): Record<string, string> {
  const traceparent = `00-${traceId}-${id}-${flags ?? '01'}`;
  if (TRACEPARENT.test(traceparent)) return state ? { traceparent, tracestate: state } : { traceparent };
  return { 'x-honeycomb-trace': `1;trace_id=${traceId},parent_id=${id},context=e30=` };
}
