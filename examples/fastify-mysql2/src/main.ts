import beeline from '@waggle/beeline';
import Fastify from 'fastify';
import { collations } from './collations.js';

// Imports run before this line, whatever their order. The libraries are traced all the same.
beeline({ serviceName: 'collations' });

const { MYSQL_URL: uri, PORT: port = '3000' } = process.env;
if (uri) {
  const app = Fastify();
  app.register(collations, { prefix: '/collations', uri });
  const stop = (): Promise<void> => app.close().then(() => beeline.flush());
  process.once('SIGINT', stop).once('SIGTERM', stop);
  console.log(`Listening on ${await app.listen({ host: '127.0.0.1', port: Number(port) })}`);
} else {
  console.error('Set MYSQL_URL, such as to mysql://user:password@127.0.0.1:3306');
  process.exitCode = 1;
}
