import { randomBytes } from 'node:crypto';
import { freePort } from './loopback.js';
import { SERVER_KINDS, type ServerKind, type ServerName } from './servers-kinds.js';
import { launch } from './servers-process.js';

/** It may be a developer's own server: use temporary tables or random names, and never flush or drop. */
export interface DatabaseServer {
  url: string;
  /** Stops a throwaway server and removes its data. A server given by URL is left alone. */
  stop(): Promise<void>;
}

const ATTEMPTS = 3;

function howToGet({ title, install, variable }: ServerKind): string {
  return `No ${title} server was found. Install one (${install}), or set ${variable} to a running one.`;
}

/**
 * For `describe.skipIf(!hasServer('postgres', 'the pg tests'))`. Says what is skipped and how to get the
 * server; with WAGGLE_REQUIRE_SERVERS=1, throws instead.
 */
export function hasServer(name: ServerName, tests = `the ${SERVER_KINDS[name].title} tests`): boolean {
  const kind = SERVER_KINDS[name];
  if (process.env[kind.variable] || kind.find()) return true;
  if (process.env.WAGGLE_REQUIRE_SERVERS === '1')
    throw new Error(`WAGGLE_REQUIRE_SERVERS forbids skipping ${tests}. ${howToGet(kind)}`);
  // Not the console: a test runner may hide what a wholly skipped file logs.
  process.stderr.write(`Skipping ${tests}. ${howToGet(kind)}\n`);
  return false;
}

async function start(kind: ServerKind): Promise<DatabaseServer> {
  const given = process.env[kind.variable];
  if (given) return { url: given, stop: async () => {} };
  const binary = kind.find();
  if (!binary) throw new Error(howToGet(kind));
  const password = randomBytes(12).toString('hex');
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      const stop = await launch((folder) => kind.plan(binary, { folder, port, password }));
      return { url: kind.url(port, password), stop };
    } catch (error) {
      // Another process can take the port before the server binds it.
      if (attempt === ATTEMPTS || !/already in use/i.test(String(error))) throw error;
    }
  }
}

/** The server at PG_URL, or else a throwaway one on loopback. */
export const startPostgres = (): Promise<DatabaseServer> => start(SERVER_KINDS.postgres);

/** The server at MYSQL_URL, or else a throwaway MariaDB or MySQL on loopback. */
export const startMysql = (): Promise<DatabaseServer> => start(SERVER_KINDS.mysql);

/** The server at MONGODB_URL, or else a throwaway one on loopback. */
export const startMongo = (): Promise<DatabaseServer> => start(SERVER_KINDS.mongo);

/** The server at REDIS_URL, or else a throwaway one on loopback. */
export const startRedis = (): Promise<DatabaseServer> => start(SERVER_KINDS.redis);
