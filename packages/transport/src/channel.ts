import { connect, isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { closedEarly, type HttpReply, type ParsedReply, ReplyParser } from './reply-parser.js';
import { hostnameOf, isHeaderValue, portOf } from './route.js';

export interface Message {
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: Buffer | undefined;
}

interface Exchange {
  method: string;
  parser: ReplyParser;
  resolve(reply: HttpReply): void;
  reject(error: unknown): void;
}

// A connect or write under way keeps Node alive even on an unreferenced socket, so each has a limit.
const CONNECT_TIMEOUT_MS = 8000;
const WRITE_STALL_MS = 4000;
/** Under the minute that load balancers allow. */
const IDLE_MS = 30_000;
const IDLE_MARGIN_MS = 1000;

function headOf({ method, path, headers, body }: Message): string {
  let head = `${method} ${path} HTTP/1.1\r\n`;
  for (const [name, value] of Object.entries(headers)) {
    if (!isHeaderValue(value)) throw new Error(`the ${name} header must be printable ASCII`);
    head += `${name}: ${value}\r\n`;
  }
  return body ? `${head}content-length: ${body.length}\r\n\r\n` : `${head}\r\n`;
}

/** A server may name its own limit, and a request must not meet the closing on its way. */
function idleLimitAfter({ headers }: HttpReply): number {
  const seconds = /\btimeout=(\d+)/.exec(headers['keep-alive'] ?? '')?.[1];
  return seconds ? Math.min(IDLE_MS, Number(seconds) * 1000 - IDLE_MARGIN_MS) : IDLE_MS;
}

function openSocket(peer: URL, tunnel: Socket | undefined): Socket {
  const address = { host: hostnameOf(peer), port: Number(portOf(peer)) };
  if (peer.protocol !== 'https:') return connect(address);
  return tls.connect({ ...address, servername: isIP(address.host) ? '' : address.host, socket: tunnel });
}

/**
 * HTTP/1.1 on one socket, a request at a time. It never keeps the process alive.
 * Node's client is not used, because it shares code with Node's server: one call to it slows every request
 * that the app serves afterwards. undici's WebAssembly parser takes more memory than all the rest of the SDK.
 */
export class Channel {
  readonly #socket: Socket;
  /** For TLS, also that the certificate has been checked. */
  readonly #connected: Promise<void>;
  #exchange: Exchange | undefined;

  /** `tunnel` is a channel to a proxy that has agreed to CONNECT. */
  constructor(peer: URL, tunnel?: Channel) {
    const socket = openSocket(peer, tunnel ? tunnel.#socket : undefined);
    this.#socket = socket;
    socket
      .unref()
      .setTimeout(CONNECT_TIMEOUT_MS, () => this.destroy(new Error('timed out while connecting')));
    this.#connected = new Promise((resolve) => {
      socket.once(peer.protocol === 'https:' ? 'secureConnect' : 'connect', () => {
        // Trying a second address gives the socket a new handle.
        socket.unref().setNoDelay().setKeepAlive(true, IDLE_MS);
        socket.removeAllListeners('timeout').on('timeout', () => this.#onSilence());
        resolve();
      });
    });
    socket.on('data', (bytes: Buffer) => this.#read((parser) => parser.push(bytes)));
    socket.on('end', () => this.#read((parser) => parser.end()));
    socket.on('error', (error) => this.destroy(error)).on('close', () => this.destroy());
  }

  get isOpen(): boolean {
    return !this.#socket.destroyed;
  }

  send(message: Message): Promise<HttpReply> {
    return new Promise((resolve, reject) => {
      const head = headOf(message);
      this.#exchange = { method: message.method, parser: new ReplyParser(message.method), resolve, reject };
      this.#connected.then(() => this.#write(head, message.body)).catch((error) => this.destroy(error));
    });
  }

  destroy(cause?: unknown): void {
    this.#exchange?.reject(cause ?? closedEarly());
    this.#exchange = undefined;
    this.#socket.destroy();
  }

  #write(head: string, body: Buffer | undefined): void {
    const socket = this.#socket;
    socket.setTimeout(WRITE_STALL_MS).cork();
    socket.write(head, 'latin1');
    if (body) socket.write(body);
    socket.uncork();
  }

  #read(advance: (parser: ReplyParser) => ParsedReply | undefined): void {
    const exchange = this.#exchange;
    // An idle connection has nothing to hear but that it is closing.
    if (!exchange) return void this.destroy();
    try {
      const reply = advance(exchange.parser);
      if (reply) this.#settle(exchange, reply);
    } catch (error) {
      this.destroy(error);
    }
  }

  #settle({ method, resolve }: Exchange, reply: ParsedReply): void {
    this.#exchange = undefined;
    resolve(reply);
    // A tunnel stays open whatever the proxy's headers say, and the channel inside it keeps the time.
    if (method === 'CONNECT') return void this.#socket.setTimeout(0);
    const idleMs = idleLimitAfter(reply);
    // A server may refuse a request before it has read all of it.
    if (reply.staysOpen && idleMs > 0 && this.#socket.writableLength === 0) this.#socket.setTimeout(idleMs);
    else this.destroy();
  }

  #onSilence(): void {
    if (!this.#exchange) this.destroy();
    else if (this.#socket.writableLength > 0) this.destroy(new Error('the server stopped reading'));
  }
}
