import { randomBytes } from 'node:crypto';
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export const SPANS_PER_TRACE = 5;
export const TRACES_PER_BATCH = 50;
export const CONNECTIONS = 4;
export const EVENTS_PER_BATCH = SPANS_PER_TRACE * TRACES_PER_BATCH;

const ID_MARK = 'x'.repeat(12);
const ROUTES = ['/', '/cart', '/orders/:id', '/search', '/login'];

function span(trace: number, index: number, ids: { trace: string; root: string }): object {
  const isRoot = index === SPANS_PER_TRACE - 1;
  const failed = trace === 0;
  const route = ROUTES[trace % ROUTES.length];
  const details = isRoot
    ? {
        'http.route': route,
        'request.method': 'GET',
        'request.path': `${route}/${trace}`,
        'request.header.user_agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
        'response.status_code': failed ? '500' : '200',
      }
    : {
        'trace.parent_id': ids.root,
        'db.query': 'SELECT id, name, price FROM products WHERE category = $1 ORDER BY price LIMIT 20',
        'db.rows_affected': trace % 20,
        ...(failed && index === 0 && { error: 'deadlock detected' }),
      };
  const data = {
    name: isRoot ? 'request' : 'query',
    'meta.type': isRoot ? 'express' : 'pg',
    'trace.trace_id': ids.trace,
    'trace.span_id': isRoot ? ids.root : randomBytes(8).toString('hex'),
    duration_ms: 1.25 + trace / 7,
    ...details,
    'app.customer': `customer-${trace}`,
    'service.name': 'shop',
    service_name: 'shop',
    'meta.local_hostname': 'shop-7d9f8b6c5d-x2x4k',
    'meta.beeline_version': '4.2.0',
    'meta.node_version': process.version,
  };
  return { time: new Date().toISOString(), samplerate: 1, data };
}

/** One batch, whose trace ids are overwritten in place so that making load costs next to nothing. */
const template = Buffer.from(
  JSON.stringify(
    Array.from({ length: TRACES_PER_BATCH }, (_, trace) => {
      const ids = { trace: ID_MARK + randomBytes(10).toString('hex'), root: randomBytes(8).toString('hex') };
      return Array.from({ length: SPANS_PER_TRACE }, (_, index) => span(trace, index, ids));
    }).flat(),
  ),
);
const idOffsets = [...template.toString().matchAll(new RegExp(ID_MARK, 'g'))].map(({ index }) => index);

export const BYTES_PER_EVENT = Math.round(template.length / EVENTS_PER_BATCH);

export interface Sent {
  accepted: number;
  /** Events in requests that were answered with 429. */
  refused: number;
  seconds: number;
}

function post(url: string, agent: Agent, body: Buffer): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/json', 'x-honeycomb-team': 'benchmark' };
    request(`${url}/1/batch/shop`, { method: 'POST', agent, headers }, (response) => {
      response.resume().on('end', () => resolve(response.statusCode));
    })
      .on('error', reject)
      .end(body);
  });
}

/** Posts batches of new traces for `seconds` or until `events` are sent, at up to `rate` events a second. */
export async function sendLoad(
  url: string,
  { seconds = Infinity, events = Infinity, rate = Infinity },
): Promise<Sent> {
  const agent = new Agent({ keepAlive: true });
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  const sent = { accepted: 0, refused: 0 };
  let offered = 0;
  async function connection(): Promise<void> {
    const body = Buffer.from(template);
    while (elapsed() < seconds && offered < events) {
      const early = offered / rate - elapsed();
      offered += EVENTS_PER_BATCH;
      if (early > 0) await sleep(early * 1000);
      const prefix = Buffer.from(randomBytes(ID_MARK.length / 2).toString('hex'));
      for (const offset of idOffsets) body.set(prefix, offset);
      const status = await post(url, agent, body);
      if (status !== 200 && status !== 429) throw new Error(`A batch was answered with ${status}`);
      sent[status === 200 ? 'accepted' : 'refused'] += EVENTS_PER_BATCH;
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  agent.destroy();
  return { ...sent, seconds: elapsed() };
}
