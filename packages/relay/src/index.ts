import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { stopServing } from '@waggle/ingest/internal';
import { messageOf } from '@waggle/sampling/internal';
import { loadConfig } from './config.js';
import type { Context } from './context.js';
import { Gate } from './gate.js';
import { DEFAULT_MEMORY_BYTES, parseSize, planMemory, SMALLEST_HONOURED_BYTES } from './memory.js';
import { checkOptions, type RelayOptions } from './options.js';
import { Pipeline, type RelayStats } from './pipeline.js';
import { createRouter } from './routes/router.js';
import { Upstream } from './upstream.js';

export type { RelayOptions, RelayStats };

/** Longer than clients and load balancers keep an idle connection, so that the relay never closes one first. */
const KEEP_ALIVE_MS = 120_000;
/** How long requests under way may take to finish at shutdown. */
const REQUEST_GRACE_MS = 3000;

export interface Relay {
  readonly url: string;
  stats(): RelayStats;
  /** Reads the rules file again. False if it is broken and the old rules stay. */
  reload(): boolean;
  /** Stops listening, then decides and sends all that is held. `pending` is what time did not allow. */
  close(): Promise<RelayStats>;
}

async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new Error(`cannot listen on ${host}:${port}: ${isTaken ? 'the port is in use' : messageOf(error)}`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

async function shutDown(server: Server, context: Context): Promise<RelayStats> {
  const { config, pipeline, upstream } = context;
  context.isClosing = true;
  const done = new AbortController();
  const deadline = sleep(config.shutdownMs, undefined, { signal: done.signal }).catch(() => {});
  await stopServing(server, Math.min(REQUEST_GRACE_MS, config.shutdownMs / 2));
  await pipeline.drain(deadline);
  done.abort();
  await upstream.close();
  return pipeline.stats();
}

/** Starts a relay. Rejects, naming the cause, if the options, rules or configuration cannot be used. */
export async function startRelay(options: RelayOptions): Promise<Relay> {
  checkOptions(options);
  const { rules } = options;
  const log = options.log ?? ((message) => console.error(`waggle relay: ${message}`));
  const config = loadConfig(options.config ?? undefined);
  config.sampling.dryRun = options.dryRun ?? config.sampling.dryRun;
  const address = options.upstream ?? config.upstream;
  if (address === undefined) {
    throw new Error(
      'the relay needs an upstream: give its URL, or set Network.HoneycombAPI in the configuration',
    );
  }
  const upstream = new Upstream(address);
  const port = options.port ?? config.port ?? 8080;
  if (upstream.isLocal(port)) throw new Error(`the upstream ${upstream.name} is the relay's own address`);

  const maxMemoryBytes = parseSize(options.maxMemory) ?? config.maxMemoryBytes ?? DEFAULT_MEMORY_BYTES;
  const memory = planMemory(maxMemoryBytes);
  for (const remark of config.remarks) log(remark);
  if (maxMemoryBytes < SMALLEST_HONOURED_BYTES) {
    log(
      'a memory cap under 256 MiB limits the events that are held, but Node itself may take more than that',
    );
  }
  if (config.sampling.dryRun) log('dry run: every event is sent, marked with what the rules would do');

  const pipeline = new Pipeline({ rules, upstream: address, config, memory, log });
  const pathOf = (source: unknown) => (typeof source === 'string' ? source : undefined);
  const context: Context = {
    config,
    pipeline,
    upstream,
    gate: new Gate(config, upstream, log),
    requests: { batch: 0, event: 0, otlp: 0, proxied: 0, refused: {}, invalidEvents: 0 },
    files: { rules: pathOf(rules), config: pathOf(options.config) },
    startedAt: new Date(),
    maxMemoryBytes,
    url: '',
    isClosing: false,
    log,
  };
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    createRouter(context, memory.requestBytes),
  );
  try {
    context.url = await listen(server, options.host ?? config.host ?? '127.0.0.1', port);
  } catch (error) {
    pipeline.sampler.close();
    throw error;
  }
  server.on('error', (error) => log(`cannot accept a connection: ${error.message}`));

  let closing: Promise<RelayStats> | undefined;
  return {
    url: context.url,
    stats: () => pipeline.stats(),
    reload: () => pipeline.sampler.reload(),
    close() {
      closing ??= shutDown(server, context);
      return closing;
    },
  };
}
