import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';

const agent = new Agent({ keepAlive: true, timeout: 2000 });

export function post(url: string, body: Buffer | string): Promise<string> {
  return new Promise((resolve, reject) => {
    const sent = request(
      url,
      { method: 'POST', agent, headers: { 'content-type': 'application/json' } },
      (response) => {
        text(response).then(
          (reply) => ((response.statusCode ?? 500) < 300 ? resolve(reply) : reject(new Error(reply))),
          reject,
        );
      },
    );
    sent.on('error', reject).end(body);
  });
}

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1] ?? Number.NaN;
}

export interface Sent {
  perSecond: number;
  /** How long each batch waited for its acknowledgement. */
  waitsMs: number[];
}

/** Sends every body, over this many connections, and counts only the events that were acknowledged. */
export async function sendAll(url: string, bodies: Buffer[], connections: number): Promise<Sent> {
  const queue = bodies.values();
  const waitsMs: number[] = [];
  let acknowledged = 0;
  async function sender(): Promise<void> {
    for (const body of queue) {
      const sentAt = performance.now();
      const reply = await post(url, body);
      waitsMs.push(performance.now() - sentAt);
      acknowledged += reply.split(':202').length - 1;
    }
  }
  const started = performance.now();
  await Promise.all(Array.from({ length: connections }, sender));
  return { perSecond: (acknowledged / (performance.now() - started)) * 1000, waitsMs };
}
