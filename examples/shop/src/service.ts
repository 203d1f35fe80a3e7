import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { ErrorRequestHandler, Express } from 'express';

const answerWithError: ErrorRequestHandler = (error: Error, _request, response, _next) => {
  response.status(500).json({ error: error.message });
};

/** In a service: listens on loopback, tells the parent where, and closes when the parent lets go. */
export function serve(app: Express): void {
  const server = app.use(answerWithError).listen(0, '127.0.0.1', () => {
    process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
  process.on('disconnect', () => server.close().closeAllConnections());
}

export interface Service {
  url: string;
  /** A process that simply ends delivers its spans first. */
  stop(): Promise<unknown>;
}

/** The service gets only `env`, so that no key or host of yours can send it elsewhere. */
export async function startService(name: string, env: Record<string, string>): Promise<Service> {
  const child = fork(join(__dirname, `${name}.js`), { env });
  const exited = once(child, 'exit');
  const [url] = await Promise.race([once(child, 'message'), exited]);
  if (typeof url !== 'string') throw new Error(`The ${name} service did not start`);
  return {
    url,
    stop() {
      if (child.connected) child.disconnect();
      return exited;
    },
  };
}
