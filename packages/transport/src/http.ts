import { cancel, later, type Timer } from './background.js';
import { Connection } from './connection.js';
import { InterceptedConnection, isIntercepted } from './intercepted.js';
import { proxyFor } from './proxy.js';
import type { HttpReply } from './reply-parser.js';

export interface HttpRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: Buffer | undefined;
  proxy: string | undefined;
  /** Milliseconds for the whole exchange; 0 for no limit. */
  timeout: number;
  /** Whether the process waits for the reply. */
  keepsAlive?: boolean;
  /** Given the function that abandons the request. */
  onStart?(abort: () => void): void;
}

const MAX_IDLE_CONNECTIONS = 16;

const idle: { key: string; connection: Connection }[] = [];

function takeIdle(key: string): Connection | undefined {
  const index = idle.findLastIndex((entry) => entry.key === key);
  return index < 0 ? undefined : idle.splice(index, 1)[0]?.connection;
}

function keepIdle(key: string, connection: Connection): void {
  if (idle.push({ key, connection }) > MAX_IDLE_CONNECTIONS) idle.shift()?.connection.destroy();
}

/** One exchange. Redirects are not followed, so that no header reaches a host that was not configured. */
export async function request(options: HttpRequest): Promise<HttpReply> {
  const { method, url, headers, body, timeout } = options;
  const proxy = proxyFor(url, options.proxy);
  const key = `${url.origin} ${proxy?.href}`;
  const connection = isIntercepted()
    ? new InterceptedConnection(url)
    : (takeIdle(key) ?? new Connection(url, proxy));
  let timer: Timer | undefined;
  try {
    const reply = await new Promise<HttpReply>((resolve, reject) => {
      const timeOut = () => reject(Object.assign(new Error(`no reply within ${timeout} ms`), { timeout }));
      if (timeout > 0) timer = later(timeOut, timeout);
      if (options.keepsAlive) timer?.ref();
      options.onStart?.(() => reject(new Error('the request was abandoned')));

      connection.send({ method, path: url.pathname + url.search, headers, body }).then(resolve, reject);
    });
    if (connection instanceof Connection) keepIdle(key, connection);
    else connection.destroy();
    return reply;
  } catch (error) {
    connection.destroy();
    throw error;
  } finally {
    cancel(timer);
  }
}
