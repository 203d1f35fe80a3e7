import { unescape as decode } from 'node:querystring';
import type { Readable } from 'node:stream';
import { proxyFor } from '@waggle/transport/internal';
import type { Dispatcher } from 'undici';

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export interface UpstreamRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: Readable | undefined;
  timeoutMs: number;
}

/** Takes the way that batches take. Left alone, undici would ask for a tunnel for plain HTTP, which most proxies deny. */
function createDispatcher(url: URL): Dispatcher {
  const { Agent, ProxyAgent } = require('undici') as typeof import('undici');
  const proxy = proxyFor(url);
  return proxy ? new ProxyAgent({ uri: proxy.href, proxyTunnel: false }) : new Agent();
}

/** The relay's calls to its upstream, other than batches of events. Redirects are not followed. */
export class Upstream {
  /** Without credentials, for messages. */
  readonly name: string;
  readonly isHoneycomb: boolean;
  readonly #url: URL;
  #dispatcher: Dispatcher | undefined;

  constructor(address: string) {
    if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
      throw new TypeError('the upstream must be an http:// or https:// URL');
    }
    this.#url = new URL(address);
    this.name = this.#url.origin + this.#url.pathname.replace(/\/+$/, '');
    this.isHoneycomb = /(?:^|\.)honeycomb\.io\.?$/.test(this.#url.hostname);
  }

  /** Whether it plainly is a server on this machine at that port. */
  isLocal(port: number): boolean {
    return LOOPBACK.test(this.#url.hostname) && this.#url.port === String(port);
  }

  async request(
    path: string,
    { method = 'GET', headers, body, timeoutMs }: UpstreamRequest,
  ): Promise<Dispatcher.ResponseData> {
    const { origin, username, password } = this.#url;
    this.#dispatcher ??= createDispatcher(this.#url);
    const credentials = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64');
    return this.#dispatcher.request({
      origin,
      path: this.name.slice(origin.length) + path,
      method,
      headers: username || password ? { ...headers, authorization: `Basic ${credentials}` } : headers,
      body,
      signal: AbortSignal.timeout(timeoutMs),
    });
  }

  async close(): Promise<void> {
    await this.#dispatcher?.destroy();
  }
}
