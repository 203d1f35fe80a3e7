import beeline from '@waggle/beeline';
import { serve } from './serve.js';

beeline({ serviceName: 'shop', apiHost: process.env.RELAY_URL ?? 'http://127.0.0.1:8080' });

const paymentsUrl = process.env.PAYMENTS_URL ?? 'http://127.0.0.1:3001';

serve(3000, async (request) => {
  const order = Number(request.url?.split('/').at(-1));
  beeline.addTraceContext({ order });
  const charge = await fetch(`${paymentsUrl}/charges/${order}`, { method: 'POST' });
  await charge.arrayBuffer();
  // The customer sees no failure. Only the relay, which has both halves of the trace, knows to keep it all.
  return [200, { order, payment: charge.ok ? 'taken' : 'will be retried' }];
});
