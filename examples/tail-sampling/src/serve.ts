import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves `answer`'s results as JSON on `PORT`, and lets the process end on SIGTERM or Ctrl-C. */
export function serve(
  defaultPort: number,
  answer: (request: IncomingMessage) => Promise<[number, object]>,
): void {
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).catch(
      (error: Error) => [500, { error: error.message }] as const,
    );
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  server.listen(Number(process.env.PORT ?? defaultPort), '127.0.0.1', () => {
    console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => server.close());
}
