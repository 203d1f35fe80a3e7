import http from 'node:http';
import https from 'node:https';
import { types } from 'node:util';
import type { Message } from './channel.js';
import { checkReplySize, type HttpReply } from './reply-parser.js';
import { hostnameOf, portOf } from './route.js';

/** nock replaces Node's client class, and MSW puts a proxy in front of it. Tracers patch only `http.request`. */
export function isIntercepted(): boolean {
  return http.ClientRequest.name !== 'ClientRequest' || types.isProxy(http.ClientRequest);
}

async function readBody(reply: http.IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let received = 0;
  for await (const chunk of reply) {
    received += chunk.length;
    checkReplySize(received);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** One request through Node's client, so that it does not get past an app's tests. */
export class InterceptedConnection {
  #request: http.ClientRequest | undefined;

  constructor(private readonly target: URL) {}

  async send({ body, ...message }: Message): Promise<HttpReply> {
    const { target } = this;
    const client = target.protocol === 'https:' ? https : http;
    const address = { protocol: target.protocol, hostname: hostnameOf(target), port: portOf(target) };
    const reply = await new Promise<http.IncomingMessage>((resolve, reject) => {
      this.#request = client.request({ ...message, ...address, agent: false });
      this.#request.on('response', resolve).on('error', reject).end(body);
    });
    const headers = reply.headers as HttpReply['headers'];
    return { status: reply.statusCode ?? 0, headers, body: await readBody(reply) };
  }

  destroy(): void {
    this.#request?.destroy();
  }
}
