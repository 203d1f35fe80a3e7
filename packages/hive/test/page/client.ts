import type { WireEvent } from './shop.js';

const BATCH = 2000;

/** Talks to a hive over the wire, as a sender or a script would. */
export function clientOf(url: string, key = 'any') {
  async function call(method: string, path: string, body?: unknown) {
    const headers = { 'content-type': 'application/json', 'x-honeycomb-team': key };
    const response = await fetch(`${url}${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
    return response.json();
  }

  async function send(dataset: string, events: WireEvent[]) {
    for (let from = 0; from < events.length; from += BATCH) {
      const batch = events
        .slice(from, from + BATCH)
        .map(({ time, data }) => ({ time: timeText(time), data }));
      const outcomes = await call('POST', `/1/batch/${encodeURIComponent(dataset)}`, batch);
      const refused = outcomes.find(({ status }) => status !== 202);
      if (refused) throw new Error(`An event was refused: ${refused.error}`);
    }
  }

  return { url, call, send };
}

function timeText(time: number) {
  const micros = String(Math.floor((time % 1) * 1000)).padStart(3, '0');
  return new Date(Math.floor(time)).toISOString().replace('Z', `${micros}Z`);
}

export function span(
  traceId: string,
  id: string,
  time: number,
  data: Record<string, unknown> = {},
): WireEvent {
  return {
    time,
    data: { 'trace.trace_id': traceId, 'trace.span_id': id, name: id, duration_ms: 10, ...data },
  };
}
