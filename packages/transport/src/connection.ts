import { Channel, type Message } from './channel.js';
import type { HttpReply } from './reply-parser.js';
import { basicAuthorization, portOf } from './route.js';
import { describeError } from './warn.js';

/** One keep-alive connection to an origin, direct or by a proxy. It opens again if it has been closed. */
export class Connection {
  readonly #target: URL;
  readonly #proxy: URL | undefined;
  readonly #proxyHeaders: Message['headers'] = {};
  #channel: Channel | undefined;
  #tunnel: Channel | undefined;

  constructor(target: URL, proxy: URL | undefined) {
    this.#target = target;
    this.#proxy = proxy;
    const authorization = proxy && basicAuthorization(proxy);
    if (authorization) this.#proxyHeaders['proxy-authorization'] = authorization;
  }

  async send(message: Message): Promise<HttpReply> {
    const { host, origin, protocol } = this.#target;
    const tunnelsThrough = protocol === 'https:' ? this.#proxy : undefined;
    const forwarder = tunnelsThrough ? undefined : this.#proxy;
    if (!this.#channel?.isOpen) {
      this.destroy();
      if (tunnelsThrough) await this.#openTunnel(tunnelsThrough);
      this.#channel = new Channel(forwarder ?? this.#target, this.#tunnel);
    }
    if (!forwarder) return this.#channel.send({ ...message, headers: { host, ...message.headers } });
    const headers = { ...message.headers, ...this.#proxyHeaders, host };
    return this.#channel.send({ ...message, path: origin + message.path, headers });
  }

  destroy(): void {
    this.#channel?.destroy();
    this.#tunnel?.destroy();
  }

  async #openTunnel(proxy: URL): Promise<void> {
    const path = `${this.#target.hostname}:${portOf(this.#target)}`;
    this.#tunnel = new Channel(proxy);
    const { status } = await this.#tunnel
      .send({ method: 'CONNECT', path, headers: { host: path, ...this.#proxyHeaders } })
      .catch((error) => {
        throw new Error(`the proxy ${proxy.host} failed: ${describeError(error)}`);
      });
    if (status >= 300) throw new Error(`the proxy ${proxy.host} answered ${status}`);
    if (!this.#tunnel.isOpen) throw new Error(`the proxy ${proxy.host} closed the tunnel`);
  }
}
