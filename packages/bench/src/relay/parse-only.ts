// The yardstick: it parses each batch and acknowledges every event, and does nothing else.
import { createServer } from 'node:http';
import { listen } from 'waggle-testkit';

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  request.on('end', () => {
    const batch: unknown[] = JSON.parse(Buffer.concat(chunks).toString());
    response.setHeader('content-type', 'application/json');
    response.end(`[${',{"status":202}'.repeat(batch.length).slice(1)}]`);
  });
});

void listen(server).then((port) => console.log(`listening on http://127.0.0.1:${port}`));
