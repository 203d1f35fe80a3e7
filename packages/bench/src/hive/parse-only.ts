// The yardstick for ingest: a server that parses each batch and acknowledges it, and does nothing else.
import { createServer } from 'node:http';
import { listen } from 'waggle-testkit';

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  request.on('end', () => {
    const events: unknown[] = JSON.parse(Buffer.concat(chunks).toString());
    response.end(JSON.stringify(events.map(() => ({ status: 202 }))));
  });
});

void listen(server).then((port) => console.log(`listening on http://127.0.0.1:${port}`));
