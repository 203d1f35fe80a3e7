import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { stopServing } from '@waggle/ingest/internal';
import { messageOf } from './errors.js';
import { Guard, isLoopback } from './http/guard.js';
import { createHandler } from './http/handler.js';
import { Router } from './http/router.js';
import { type HiveOptions, readOptions, type Settings } from './options.js';
import { burnAlertRoutes } from './routes/burn-alerts.js';
import { datasetRoutes } from './routes/datasets.js';
import { derivedColumnRoutes } from './routes/derived-columns.js';
import { exportRoutes } from './routes/export.js';
import { markerRoutes } from './routes/markers.js';
import { pageRoutes } from './routes/page.js';
import { queryRoutes } from './routes/queries.js';
import { sloRoutes } from './routes/slos.js';
import { Store } from './store/store.js';
import { expireEvents, startUpkeep } from './upkeep.js';

const GRACE_MS = 3000;
/** Longer than clients keep an idle connection, so that they never send into one that is closing. */
const KEEP_ALIVE_MS = 75_000;

export interface Hive {
  /** For `apiHost`, and for a browser. It has no trailing slash. */
  url: string;
  /** Answers the events that are being stored, cancels queries, and frees the port and the data folder. */
  close(): Promise<void>;
}

async function listen(server: Server, { port, host, key }: Settings): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use; choose another port' : messageOf(error);
    throw new Error(`Cannot listen on port ${port} of ${host}: ${reason}`, { cause: error });
  });
  const { address, port: bound } = server.address() as AddressInfo;
  if (key === undefined && !isLoopback(address))
    throw new Error(`${host} is ${address} here, which needs a key.`);
  const reachable = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${bound}`;
}

/**
 * Opens the store and serves it.
 *
 * @example
 * const hive = await startHive({ port: 0, data: '.waggle' });
 */
export async function startHive(options: HiveOptions = {}): Promise<Hive> {
  const settings = readOptions(options);
  const store = await Store.open(settings.data, settings.onWarning);
  const router = new Router({
    ...datasetRoutes(store),
    ...exportRoutes(store),
    ...markerRoutes(store),
    ...derivedColumnRoutes(store),
    ...queryRoutes(store),
    ...sloRoutes(store),
    ...burnAlertRoutes(store),
    ...pageRoutes(store, settings.key !== undefined),
  });
  const guard = new Guard(settings.key, settings.allowedOrigins);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    createHandler(store, guard, router, settings.onWarning),
  );

  let url: string;
  try {
    url = await listen(server, settings);
    // Only now, so that a start which fails deletes nothing.
    await expireEvents(store, settings);
  } catch (error) {
    await stopServing(server, GRACE_MS);
    await store.close();
    throw error;
  }

  const stopUpkeep = startUpkeep(store, url, settings);
  let closed: Promise<void> | undefined;
  async function close(): Promise<void> {
    const stopped = [stopUpkeep(), stopServing(server, GRACE_MS)];
    store.readers.stop();
    await Promise.all(stopped);
    await store.close();
  }
  return { url, close: () => (closed ??= close()) };
}
