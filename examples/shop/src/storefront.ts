import { setTimeout as sleep } from 'node:timers/promises';
import beeline from '@waggle/beeline';
import express from 'express';
import { serve } from './service.js';

// The host comes from HONEYCOMB_API_HOST.
beeline({ serviceName: 'storefront', dataset: 'shop' });

const inventory = process.env.INVENTORY_URL;
const app = express();

app.use((request, response, next) => {
  // On every span from here on, in the inventory service too.
  beeline.addTraceContext({ customer: request.get('x-customer') ?? 'guest' });
  response.set('x-trace-id', beeline.getTraceIds()?.traceId);
  next();
});

app.get('/products/:sku', async (request, response) => {
  const [stock, price] = await Promise.all([
    fetch(`${inventory}/stock/${encodeURIComponent(request.params.sku)}`).then((reply) => reply.json()),
    beeline.withSpan({ name: 'look up price', currency: 'EUR' }, () => sleep(3 + Math.random() * 6, 12.5)),
  ]);
  response.json({ stock, price });
});

app.post('/checkout/:sku', async (request, response) => {
  const reservation = await fetch(`${inventory}/reservations/${encodeURIComponent(request.params.sku)}`, {
    method: 'POST',
  });
  if (!reservation.ok) throw new Error('the item could not be reserved');
  await beeline.withSpan({ name: 'charge card', amount: 12.5 }, async (span) => {
    await sleep(8 + Math.random() * 10);
    span.addEvent('authorized');
    await sleep(4);
  });
  response.status(201).json(await reservation.json());
});

serve(app);
