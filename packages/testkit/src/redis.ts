import { randomUUID } from 'node:crypto';
import { type RunOptions, type RunResult, runScript } from './child.js';
import { type DatabaseServer, startRedis } from './servers.js';

interface Hooks {
  beforeAll(fn: () => unknown): void;
  afterAll(fn: () => unknown): void;
}

interface RedisHarness {
  readonly url: string;
  /** A key of its own, since the server may be a developer's. */
  newKey(): string;
  /** Runs source text in `cwd`, with the server's address in `process.env.URL`. */
  run(source: string, options?: Omit<RunOptions, 'cwd'>): Promise<RunResult>;
}

/** One Redis server for the tests of the enclosing block. */
export function useRedis(hooks: Hooks, cwd: string): RedisHarness {
  let server: DatabaseServer;
  hooks.beforeAll(async () => {
    server = await startRedis();
  });
  hooks.afterAll(() => server.stop());
  return {
    get url() {
      return server.url;
    },
    newKey: () => `waggle:${randomUUID()}`,
    run: (source, options) =>
      runScript(source, { ...options, cwd, env: { URL: server.url, ...options?.env } }),
  };
}
