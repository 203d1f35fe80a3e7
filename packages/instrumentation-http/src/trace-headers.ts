import type { CallDestination, Operation } from '@waggle/core/kit';

export type HeaderPair = [name: string, value: unknown];

/**
 * The caller's headers with ours added, or undefined if there are none to add. A trace header that the
 * caller set is left alone, unless a proxy merely copied it from the incoming request.
 */
function mergeTraceHeaders(
  callers: HeaderPair[],
  operation: Operation,
  destination: CallDestination,
): HeaderPair[] | undefined {
  const added = Object.entries(operation.headersFor(destination));
  if (added.length === 0) return undefined;
  if (callers.length === 0) return added;
  const ours = new Map(added.map((pair) => [pair[0].toLowerCase(), pair]));
  const isSigned = callers.some(
    ([name, value]) => /^authorization$/i.test(name) && /^AWS4-/.test(String(value)),
  );
  // `tracestate` belongs with whichever `traceparent` is sent.
  const isTraceHeader = (name: string): boolean =>
    ours.has(name) || (name === 'tracestate' && ours.has('traceparent'));
  const kept = callers.filter(
    ([name, value]) => isSigned || !isTraceHeader(name.toLowerCase()) || !operation.cameIn(name, value),
  );
  for (const [name] of kept) {
    ours.delete(name.toLowerCase());
    if (/^traceparent$/i.test(name)) ours.delete('tracestate');
  }
  return [...kept, ...ours.values()];
}

function pairsOf(flat: unknown[]): HeaderPair[] {
  return flat.flatMap((name, index): HeaderPair[] =>
    index % 2 === 0 ? [[name as string, flat[index + 1]]] : [],
  );
}

/** Node takes headers as an object, as pairs, or as a flat list; they go back in the form they came in. */
export function withTraceHeaders(
  headers: unknown,
  operation: Operation,
  destination: CallDestination,
): unknown {
  if (headers === undefined || headers === null) return operation.headersFor(destination);
  if (!Array.isArray(headers)) {
    const merged = mergeTraceHeaders(Object.entries(headers), operation, destination);
    return merged ? Object.fromEntries(merged) : headers;
  }
  const isPaired = Array.isArray(headers[0]);
  const pairs: HeaderPair[] = isPaired ? headers : pairsOf(headers);
  // A malformed list goes through as it is, for Node to refuse.
  if ((!isPaired && headers.length % 2 === 1) || pairs.some((pair) => typeof pair?.[0] !== 'string'))
    return headers;
  const merged = mergeTraceHeaders(pairs, operation, destination);
  return isPaired ? (merged ?? headers) : (merged?.flat() ?? headers);
}
