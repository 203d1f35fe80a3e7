import http from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import { basicAuthorization, hostnameOf, portOf } from './route.js';

type Headers = Record<string, string>;
type Opened = (error: Error | null, socket?: Socket) => void;

// A connect or write under way keeps Node alive even on an unreferenced socket, so each has a limit.
const CONNECT_TIMEOUT_MS = 8000;
const WRITE_STALL_MS = 4000;
/** Under the minute that load balancers allow. Node shortens it for a server that names its own limit. */
const IDLE_MS = 30_000;

/** Not `http.request`, which tracers patch and tests count the calls of. */
function requestTo(peer: URL, options: http.ClientRequestArgs): http.ClientRequest {
  const hostname = hostnameOf(peer);
  // Node would take the TLS name from the Host header, which is the wrong one for a proxy.
  const address = { hostname, port: portOf(peer), servername: isIP(hostname) ? '' : hostname };
  const request = new http.ClientRequest({ ...options, ...address, protocol: peer.protocol });
  return request.on('socket', (socket) => request.reusedSocket && socket.setTimeout(WRITE_STALL_MS));
}

/**
 * Node gives a request its socket a tick later, and refuses one that has bytes waiting, as it will if the
 * server has answered the TLS greeting by then. Over a socket that is still connecting, that greeting waits.
 */
function beforeHandshake(tunnel: Socket, startTls: () => void): void {
  Object.assign(tunnel, { connecting: true });
  startTls();
  process.nextTick(() => Object.assign(tunnel, { connecting: false }).emit('connect'));
}

/**
 * One keep-alive connection to an origin, direct or by a proxy. It never keeps the process alive.
 * Node's own client, because undici's WebAssembly parser takes more memory than all the rest of the SDK.
 */
export class Connection {
  readonly #target: URL;
  /** Whom requests go to: the proxy for plain HTTP, and otherwise the target. */
  readonly #peer: URL;
  readonly #agent: http.Agent;
  readonly #proxyHeaders: Headers = {};
  readonly #sockets = new Set<Socket>();

  constructor(target: URL, proxy: URL | undefined) {
    const authorization = proxy && basicAuthorization(proxy);
    if (authorization) this.#proxyHeaders['proxy-authorization'] = authorization;
    const tunnelsThrough = target.protocol === 'https:' ? proxy : undefined;
    this.#target = target;
    this.#peer = tunnelsThrough ? target : (proxy ?? target);
    this.#agent = this.#agentFor(this.#peer, tunnelsThrough);
  }

  request(method: string, path: string, ownHeaders: Headers): http.ClientRequest {
    const { host, origin } = this.#target;
    const isForwarded = this.#peer !== this.#target;
    return requestTo(this.#peer, {
      agent: this.#agent,
      method,
      path: isForwarded ? origin + path : path,
      headers: isForwarded ? { ...ownHeaders, ...this.#proxyHeaders, host } : ownHeaders,
    });
  }

  destroy(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  #agentFor(peer: URL, tunnelsThrough?: URL): http.Agent {
    const isSecure = peer.protocol === 'https:';
    const agent = new (isSecure ? https : http).Agent({ keepAlive: true, timeout: IDLE_MS });
    const connect = agent.createConnection.bind(agent) as (options: object) => Socket;
    const open = (options: object): Socket => this.#watch(connect(options), isSecure);
    const openTunnel = (options: object, done: Opened): void =>
      this.#tunnel(tunnelsThrough as URL, (error, socket) =>
        socket ? beforeHandshake(socket, () => done(null, open({ ...options, socket }))) : done(error),
      );
    return Object.assign(agent, { createConnection: tunnelsThrough ? openTunnel : open });
  }

  #watch(socket: Socket, isSecure: boolean): Socket {
    let isConnected = false;
    socket.once(isSecure ? 'secureConnect' : 'connect', () => {
      isConnected = true;
      // Trying a second address gives the socket a new handle.
      socket.unref().setTimeout(WRITE_STALL_MS);
    });
    socket.unref().setTimeout(CONNECT_TIMEOUT_MS);
    // The agent would take the reference back for each request.
    socket.ref = () => socket;
    socket.on('timeout', () => {
      if (!isConnected) socket.destroy(new Error('timed out while connecting'));
      else if (socket.writableLength > 0) socket.destroy(new Error('the server stopped reading'));
    });
    this.#sockets.add(socket);
    return socket.once('close', () => this.#sockets.delete(socket));
  }

  #tunnel(proxy: URL, done: Opened): void {
    const path = `${this.#target.hostname}:${portOf(this.#target)}`;
    const headers = { ...this.#proxyHeaders, host: path };
    const fail = (reason: string): void => done(new Error(`the proxy ${proxy.host} ${reason}`));
    requestTo(proxy, { agent: this.#agentFor(proxy), method: 'CONNECT', path, headers })
      .on('error', (error) => fail(`failed: ${error.message}`))
      .on('connect', ({ statusCode }, socket) => {
        // Node has taken its listener away, and the TLS socket above reports this one's errors.
        socket.on('error', () => {});
        if (statusCode === 200) return done(null, socket);
        socket.destroy();
        fail(`answered ${statusCode}`);
      })
      .end();
  }
}
