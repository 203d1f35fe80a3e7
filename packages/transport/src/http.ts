import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { cancel, later, type Timer } from './background.js';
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
  headers: IncomingHttpHeaders;
  body: Buffer;
}

const MAX_IDLE_CONNECTIONS = 16;
const MAX_REPLY_BYTES = 16 * 1024 * 1024;

const idle: { key: string; connection: Connection }[] = [];

function takeIdle(key: string): Connection | undefined {
  const index = idle.findLastIndex((entry) => entry.key === key);
  return index < 0 ? undefined : idle.splice(index, 1)[0]?.connection;
}

function readBody(reply: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let received = 0;
    reply.on('data', (chunk: Buffer) => {
      received += chunk.length;
      if (received > MAX_REPLY_BYTES) reject(new Error('the reply is over 16 MiB'));
      else chunks.push(chunk);
    });
    reply.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

/** One exchange. Redirects are not followed, so that no header reaches a host that was not configured. */
export async function request(options: HttpRequest): Promise<HttpReply> {
  const { method, url, headers, timeout } = options;
  const proxy = proxyFor(url, options.proxy);
  const key = `${url.origin} ${proxy?.href}`;
  const connection = takeIdle(key) ?? new Connection(url, proxy);
  let timer: Timer | undefined;
  let isReusable = false;
  try {
    return await new Promise((resolve, reject) => {
      const timeOut = () => reject(Object.assign(new Error(`no reply within ${timeout} ms`), { timeout }));
      if (timeout > 0) timer = later(timeOut, timeout);
      if (options.keepsAlive) timer?.ref();
      options.onStart?.(() => reject(new Error('the request was abandoned')));

      const outgoing = connection.request(method, url.pathname + url.search, headers);
      const closedEarly = () => reject(new Error('the connection closed before a reply came'));
      outgoing.on('error', reject).on('close', closedEarly);
      outgoing.on('response', (reply) => {
        outgoing.off('close', closedEarly);
        readBody(reply).then((body) => {
          // A server may refuse a request before it has read all of it.
          isReusable = outgoing.writableFinished;
          resolve({ status: reply.statusCode ?? 0, headers: reply.headers, body });
        }, reject);
      });
      outgoing.end(options.body);
    });
  } finally {
    cancel(timer);
    if (!isReusable) connection.destroy();
    else if (idle.push({ key, connection }) > MAX_IDLE_CONNECTIONS) idle.shift()?.connection.destroy();
  }
}
