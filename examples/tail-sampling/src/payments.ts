import beeline from '@waggle/beeline';
import { serve } from './serve.js';

beeline({ serviceName: 'payments', apiHost: process.env.RELAY_URL ?? 'http://127.0.0.1:8080' });

serve(3001, async (request) => {
  const order = Number(request.url?.split('/').at(-1));
  await beeline.withSpan({ name: 'charge card' }, async () => {
    if (order % 10 === 0) throw new Error('the card network timed out');
  });
  return [200, { charged: true }];
});
