import { Socket } from 'node:net';
import type { buildConnector, Client, Dispatcher } from 'undici';
import { basicAuthorization, portOf } from './route.js';

// Undici's main entry is slow to load and replaces the dispatcher of the app's `fetch`.
// These inner files could move, which is why its version is held to patch releases.
const UndiciClient = require('undici/lib/dispatcher/client.js') as typeof Client;
const newConnector = require('undici/lib/core/connect.js') as typeof buildConnector;

// A connect or write under way keeps Node alive even on an unreferenced socket, so each has a limit.
const CONNECT_TIMEOUT_MS = 8000;
const WRITE_STALL_MS = 4000;

const connector = newConnector({ timeout: 0 }) as (...args: Parameters<buildConnector.connector>) => Socket;

function newClient(origin: string, connect: buildConnector.connector): Client {
  return new UndiciClient(origin, { connect, headersTimeout: 0, bodyTimeout: 0 });
}

/** Undici requires its parser and `tls` on first use. This uses both, on sockets that lead nowhere. */
export function preloadUndici(): void {
  const ignore = () => {};
  const httpSocket = new Socket();
  connector({ protocol: 'https:', hostname: 'unused', port: '', httpSocket }, ignore).destroy();
  const client = newClient('http://unused', (_options, done) => done(null, new Socket().destroy()));
  client.dispatch(
    { method: 'GET', path: '/' },
    { onConnect: ignore, onError: ignore, onHeaders: () => true, onData: () => true, onComplete: ignore },
  );
  client.destroy(null, ignore);
}

/** One keep-alive connection to an origin, direct or by a proxy. It never keeps the process alive. */
export class Connection {
  readonly #client: Client;
  readonly #sockets = new Set<Socket>();
  /** Set when requests go to the proxy itself, as plain HTTP ones do. */
  readonly #forwarding: Record<string, string> | undefined;
  readonly #origin: string;

  constructor(target: URL, proxy: URL | undefined) {
    this.#origin = target.origin;
    const authorization = proxy && basicAuthorization(proxy);
    const proxyHeaders = authorization ? { 'proxy-authorization': authorization } : undefined;
    if (proxy && target.protocol === 'https:') {
      const authority = `${target.hostname}:${portOf(target)}`;
      this.#client = newClient(target.origin, (options, done) =>
        this.#tunnel(proxy, authority, { ...proxyHeaders, host: authority }, (error, httpSocket) =>
          error ? done(error, null) : this.#open({ ...options, httpSocket }, done),
        ),
      );
    } else {
      this.#client = newClient((proxy ?? target).origin, (options, done) => this.#open(options, done));
      if (proxy) this.#forwarding = { ...proxyHeaders, host: target.host };
    }
  }

  dispatch(
    request: Dispatcher.DispatchOptions & { headers: object },
    handler: Dispatcher.DispatchHandler,
  ): void {
    if (this.#forwarding) {
      const headers = { ...request.headers, ...this.#forwarding };
      this.#client.dispatch({ ...request, path: this.#origin + request.path, headers }, handler);
    } else {
      this.#client.dispatch(request, handler);
    }
  }

  destroy(): void {
    this.#client.destroy(null, () => {});
    for (const socket of this.#sockets) socket.destroy(new Error('the connection was closed'));
  }

  #open(options: buildConnector.Options, done: buildConnector.Callback): void {
    let isConnected = false;
    // Undici takes the TLS name from the Host header, which is the wrong one for a proxy.
    const socket = connector({ ...options, servername: undefined }, (...result) => {
      isConnected = true;
      // Trying a second address gives the socket a new handle.
      socket.unref();
      socket.setTimeout(WRITE_STALL_MS);
      done(...result);
    });
    socket.unref();
    // Undici would take the reference back for each request.
    socket.ref = () => socket;
    socket.setTimeout(CONNECT_TIMEOUT_MS);
    socket.on('timeout', () => {
      if (!isConnected) socket.destroy(new Error('timed out while connecting'));
      else if (socket.writableLength > 0) socket.destroy(new Error('the server stopped reading'));
    });
    this.#sockets.add(socket);
    socket.once('close', () => this.#sockets.delete(socket));
  }

  #tunnel(
    proxy: URL,
    path: string,
    headers: Record<string, string>,
    done: (error: Error | undefined, socket?: Socket) => void,
  ): void {
    const client = newClient(proxy.origin, (options, opened) => this.#open(options, opened));
    const fail = (reason: string) => done(new Error(`the proxy ${proxy.host} ${reason}`));
    client.dispatch(
      { method: 'CONNECT', path, headers },
      {
        onConnect() {},
        onError(error) {
          client.destroy(null, () => {});
          fail(`failed: ${error.message}`);
        },
        onUpgrade(status, _headers, socket) {
          if (status === 200) return done(undefined, socket as Socket);
          socket.destroy();
          fail(`answered ${status}`);
        },
      },
    );
  }
}
