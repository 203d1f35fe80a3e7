// The measured process: a tracer, then a small app, steered over IPC.
import { executionAsyncResource } from 'node:async_hooks';
import type { AddressInfo } from 'node:net';
import { type Contender, TRACERS } from './tracers.js';

export type Workload = 'express' | 'fastify' | 'pg' | 'outgoing';

export interface AppSetup {
  contender: Contender;
  workload: Workload;
  receiverUrl: string;
  /** The database or service that the route calls. */
  upstreamUrl?: string | undefined;
}

export interface AppReport {
  cpuMicros: number;
  /** Before flushing, while the load's effects last. */
  residentBytes: number;
  sampledOut: number;
  /** Heap and buffers after a full collection; only when asked for. */
  liveBytes?: number;
}

// An app idles between its rounds. If V8 then collects the last tick object and its hidden class, `nextTick`
// stays several times slower, which adds up to 10 µs a request to whichever contender it happens to.
process.nextTick(() => Object.assign(globalThis, { keptTick: executionAsyncResource() }));

const { contender, workload, receiverUrl, upstreamUrl = '' }: AppSetup = JSON.parse(process.argv[2] ?? '');
const tracer = TRACERS[contender](receiverUrl);
const steps = ['authorize', 'load', 'render'].slice(
  workload === 'fastify' && tracer.makesHandlerSpan ? 1 : 0,
);

function threeSpans(id: string): object {
  const user = Number(id);
  let total = 0;
  for (const step of steps) {
    const fields = {
      'user.id': user,
      plan: user % 3 ? 'team' : 'free',
      region: 'eu-west-1',
      cached: user % 2 === 0,
      items: (user * step.length) % 17,
    };
    total += tracer.span(step, fields, () => step.length);
  }
  return { id: user, total };
}

function queryRoute(): (id: string) => Promise<object> {
  const pool = new (require('pg').Pool)({ connectionString: upstreamUrl, max: 16, idleTimeoutMillis: 0 });
  return async (id) => (await pool.query('select $1::int as id', [id])).rows[0];
}

function callRoute(): (id: string) => Promise<object> {
  // Beeline patches `http` but not `node:http`.
  // biome-ignore lint/style/useNodejsImportProtocol: see above
  const http: typeof import('node:http') = require('http');
  return (id) =>
    new Promise((resolve, reject) => {
      http
        .get(`${upstreamUrl}/stock/${id}`, (reply) => reply.resume().on('end', () => resolve({ id })))
        .on('error', reject);
    });
}

interface Request {
  params: { id: string };
}

async function listen(): Promise<AddressInfo> {
  if (workload === 'fastify') {
    const app = require('fastify')({ keepAliveTimeout: 0 });
    app.get('/users/:id', (request: Request, reply: { send(body: object): void }) => {
      reply.send(threeSpans(request.params.id));
    });
    await app.listen({ port: 0, host: '127.0.0.1' });
    return app.server.address();
  }
  const load = workload === 'express' ? undefined : workload === 'pg' ? queryRoute() : callRoute();
  const app = require('express')().get(
    '/users/:id',
    ({ params }: Request, response: { json(body: object): void }) => {
      if (load) load(params.id).then((body) => response.json(body));
      else response.json(threeSpans(params.id));
    },
  );
  return new Promise((resolve) => {
    const server = app.listen(0, '127.0.0.1', () => resolve(server.address()));
  });
}

async function report(command: 'read' | 'flush' | 'collect'): Promise<AppReport> {
  const residentBytes = process.memoryUsage.rss();
  if (command === 'flush') await tracer.flush();
  const { user, system } = process.cpuUsage();
  const result = { cpuMicros: user + system, residentBytes, sampledOut: tracer.sampledOut?.() ?? 0 };
  if (command !== 'collect') return result;
  // Buffers are freed only by the collection after the one that finds them dead.
  gc?.();
  await new Promise(setImmediate);
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { ...result, liveBytes: heapUsed + arrayBuffers };
}

process.on('message', async (command: 'read' | 'flush' | 'collect') => process.send?.(await report(command)));
process.on('disconnect', () => process.exit());
listen().then(({ port }) => process.send?.(port));
