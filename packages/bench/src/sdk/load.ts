import { connect } from 'node:net';

const CONNECTIONS = 16;
const HEADERS = 'Host: shop.test\r\nUser-Agent: bench/1.0\r\nAccept: application/json\r\n\r\n';

/**
 * Sends `count` requests over keep-alive connections, one at a time on each, and returns their latencies
 * in milliseconds. Plain sockets keep the generator far cheaper than the app.
 */
export async function sendLoad(port: number, count: number): Promise<number[]> {
  const latencies: number[] = [];
  let sent = 0;

  function drive(): Promise<void> {
    return new Promise((resolve, reject) => {
      const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
      let reply = '';
      let sentAt = 0;
      function next(): void {
        if (sent === count) return void socket.end(resolve);
        reply = '';
        sentAt = performance.now();
        socket.write(`GET /users/${(++sent * 7919) % 100_000} HTTP/1.1\r\n${HEADERS}`);
      }
      socket.on('connect', next).on('error', reject);
      socket.on('data', (text: string) => {
        reply += text;
        if (reply.length > 12 && !reply.startsWith('HTTP/1.1 200'))
          reject(new Error(`The app answered ${reply}`));
        if (!reply.endsWith('}')) return;
        latencies.push(performance.now() - sentAt);
        next();
      });
    });
  }

  // The generator never sleeps. If it did, each reply would pay to wake it, but only in the slower apps.
  let spinner = setImmediate(function spin() {
    spinner = setImmediate(spin);
  });
  await Promise.all(Array.from({ length: CONNECTIONS }, drive)).finally(() => clearImmediate(spinner));
  return latencies;
}
