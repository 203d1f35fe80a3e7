import { cancel, later, timersAreReal } from './background.js';
import { Connection } from './connection.js';
import { proxyFor } from './proxy.js';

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

export interface HttpReply {
  status: number;
  headers: Map<string, string>;
  body: Buffer;
}

const MAX_IDLE_CONNECTIONS = 16;
const MAX_REPLY_BYTES = 16 * 1024 * 1024;

const idle: { key: string; connection: Connection }[] = [];

function takeIdle(key: string): Connection | undefined {
  const index = idle.findLastIndex((entry) => entry.key === key);
  return index < 0 ? undefined : idle.splice(index, 1)[0]?.connection;
}

/** One exchange. Redirects are not followed, so that no header reaches a host that was not configured. */
export function request(options: HttpRequest): Promise<HttpReply> {
  return new Promise((resolve, reject) => {
    const { method, url, headers, body, timeout } = options;
    const proxy = proxyFor(url, options.proxy);
    const key = `${url.origin} ${proxy?.href}`;
    // Undici waits on the global setImmediate before it reuses a socket, and a fake one never fires.
    const reset = !timersAreReal();
    const connection = (!reset && takeIdle(key)) || new Connection(url, proxy);
    const reply = { status: 0, headers: new Map<string, string>() };
    const chunks: Buffer[] = [];
    let received = 0;
    let isOver = false;

    const fail = (error: Error): void => {
      if (isOver) return;
      isOver = true;
      cancel(timer);
      connection.destroy();
      reject(error);
    };
    const timeOut = () => fail(Object.assign(new Error(`no reply within ${timeout} ms`), { timeout }));
    const timer = timeout > 0 ? later(timeOut, timeout) : undefined;
    if (options.keepsAlive) timer?.ref();
    options.onStart?.(() => fail(new Error('the request was abandoned')));

    connection.dispatch(
      { method, path: url.pathname + url.search, headers, body, reset: reset || undefined },
      {
        onConnect() {},
        onError: fail,
        onHeaders(status, raw) {
          reply.status = status;
          for (let at = 0; at < raw.length; at += 2) {
            reply.headers.set(String(raw[at]).toLowerCase(), String(raw[at + 1]));
          }
          return true;
        },
        onData(chunk) {
          received += chunk.length;
          if (received > MAX_REPLY_BYTES) throw new Error('the reply is over 16 MiB');
          chunks.push(chunk);
          return true;
        },
        onComplete() {
          if (isOver) return;
          isOver = true;
          cancel(timer);
          if (!reset && idle.push({ key, connection }) > MAX_IDLE_CONNECTIONS)
            idle.shift()?.connection.destroy();
          resolve({ ...reply, body: Buffer.concat(chunks) });
        },
      },
    );
  });
}
