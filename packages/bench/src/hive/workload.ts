import { randomBytes } from 'node:crypto';

export const ROUTES = 20;
export const RANGE_SECONDS = 7200;
export const END_SECONDS = Math.floor(Date.now() / 60_000) * 60;
const SPANS_PER_TRACE = 4;

export interface Event {
  time: number;
  samplerate: number;
  data: Record<string, unknown>;
}

const pick = (count: number): number => Math.floor(Math.random() * count);
const latency = (): number => Number(Math.exp(1 + Math.random() * 3 + Math.random() * 3).toFixed(4));
const timeOf = (index: number, total: number): number =>
  Math.floor((END_SECONDS - RANGE_SECONDS * (1 - index / total)) * 1000);

function requestFields(route: string): Record<string, unknown> {
  const path = route.replace(':id', String(pick(100_000)));
  return {
    name: 'request',
    'meta.type': 'express',
    'meta.span_type': 'root',
    'request.host': 'shop.example.com',
    'request.original_url': path,
    'request.path': path,
    'request.method': 'GET',
    'request.scheme': 'https',
    'request.secure': true,
    'request.xhr': pick(2) === 0,
    'request.http_version': 'HTTP/1.1',
    'request.remote_addr': `10.0.${pick(256)}.${pick(256)}`,
    'request.header.user_agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36',
    'response.status_code': pick(100) === 0 ? '500' : '200',
    'totals.pg.count': 2,
    'totals.pg.duration_ms': latency(),
  };
}

function childFields(position: number): Record<string, unknown> {
  if (position < 3) {
    const query = `SELECT id, name FROM table_${pick(30)} WHERE owner = $1`;
    return { name: 'query', 'meta.type': 'pg', 'db.query': query, 'db.rows_affected': pick(50) };
  }
  return {
    name: 'GET',
    'meta.type': 'http',
    url: `http://stock.internal/items/${pick(100_000)}`,
    'response.status_code': 200,
    'response.content_type': 'application/json',
  };
}

/** Traces as an Express service sends them: a request, two queries and an outgoing call. */
export function* spans(total: number): Generator<Event> {
  for (let index = 0; index < total; ) {
    const ids = randomBytes(16 + 8 * SPANS_PER_TRACE).toString('hex');
    const route = `/api/resource-${pick(ROUTES)}/:id`;
    const user = `user-${pick(5000)}`;
    for (let position = 0; position < SPANS_PER_TRACE; position++) {
      const data = {
        'trace.trace_id': ids.slice(0, 32),
        'trace.span_id': ids.slice(32 + 16 * position, 48 + 16 * position),
        'trace.parent_id': position > 0 ? ids.slice(32, 48) : undefined,
        duration_ms: latency(),
        route,
        service_name: 'shop',
        'service.name': 'shop',
        'meta.local_hostname': `web-${pick(8)}.example.internal`,
        'meta.beeline_version': '0.1.0',
        'meta.node_version': 'v20.19.0',
        'meta.instrumentations': ['express', 'http', 'pg'],
        'app.user': user,
        ...(position === 0 ? requestFields(route) : childFields(position)),
      };
      yield { time: timeOf(index++, total), samplerate: 1, data };
    }
  }
}

/** Only what the query reads, at mixed sample rates. */
export function* sampledSpans(total: number): Generator<Event> {
  for (let index = 0; index < total; index++) {
    const data = { route: `/api/resource-${pick(ROUTES)}/:id`, duration_ms: latency() };
    yield { time: timeOf(index, total), samplerate: 10 ** pick(3), data };
  }
}

export function toBodies(
  events: Iterable<Event>,
  batchSize: number,
  onEach?: (event: Event) => void,
): Buffer[] {
  const bodies: Buffer[] = [];
  let batch: Event[] = [];
  for (const event of events) {
    onEach?.(event);
    if (batch.push(event) < batchSize) continue;
    bodies.push(Buffer.from(JSON.stringify(batch)));
    batch = [];
  }
  return batch.length > 0 ? [...bodies, Buffer.from(JSON.stringify(batch))] : bodies;
}
