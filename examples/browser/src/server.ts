import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import configure from '@waggle/beeline';
import express from 'express';

const apiHost = process.env.HONEYCOMB_API_HOST ?? 'http://127.0.0.1:8421';
const beeline = configure({ apiHost, dataset: 'shop' });

const app = express();

app.get('/jars', (_request, response) => {
  response.set('traceparent', beeline.w3c.marshalTraceContext(beeline.getTraceContext()));
  response.json(['Acacia', 'Heather', 'Lime blossom']);
});

app.get('/', (_request, response) => response.sendFile('index.html', { root: dirname(__dirname) }));
app.get('/page.mjs', (_request, response) => response.sendFile('page.mjs', { root: __dirname }));
app.get('/config', (_request, response) => response.json({ apiHost }));
app.use('/explicit', express.static(join(dirname(require.resolve('@waggle/explicit')), 'esm')));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
