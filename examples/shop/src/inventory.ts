import { setTimeout as sleep } from 'node:timers/promises';
import beeline from '@waggle/beeline';
import express from 'express';
import { serve } from './service.js';

beeline({ serviceName: 'inventory', dataset: 'shop' });

const app = express();

/** Stands in for a database. One warehouse is slow and cannot be written to, so there is something to find. */
function inWarehouse(action: 'count' | 'reserve', sku: string): Promise<number> {
  const warehouse = sku === 'smoker' ? 'north' : 'south';
  beeline.addRootContext({ warehouse });
  return beeline.withSpan({ name: `${action} stock`, warehouse, sku }, async () => {
    await sleep((warehouse === 'north' ? 40 : 4) + Math.random() * 8);
    if (warehouse === 'north' && action === 'reserve') throw new Error('the warehouse is read-only');
    return 7;
  });
}

app.get('/stock/:sku', async (request, response) => {
  response.json({ left: await inWarehouse('count', request.params.sku) });
});

app.post('/reservations/:sku', async (request, response) => {
  await inWarehouse('count', request.params.sku);
  response.json({ left: await inWarehouse('reserve', request.params.sku) });
});

serve(app);
