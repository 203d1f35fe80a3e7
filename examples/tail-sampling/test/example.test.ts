import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startReceiver, startScript } from 'waggle-testkit';

const cwd = resolve(__dirname, '..');
const ORDERS = 200;

async function start(args, env = {}) {
  const app = startScript(args, { cwd, env: { PORT: '0', ...env } });
  onTestFinished(() => void app.child.kill('SIGKILL'));
  return { ...app, url: (await app.waitForOutput(/listening on (\S+)\n/))[1] };
}

test('two services through the relay keep every failing trace whole, and few of the others', async () => {
  const backend = await startReceiver();
  onTestFinished(() => backend.close());
  const cli = 'node_modules/@waggle/cli/bin/waggle.js';
  const flags = ['--rules', 'rules.yaml', '--config', 'test/patient.yaml', '--port', '0'];
  const relay = await start([cli, 'relay', ...flags, '--upstream', backend.url]);
  const payments = await start(['dist/payments.js'], { RELAY_URL: relay.url });
  const shop = await start(['dist/shop.js'], { RELAY_URL: relay.url, PAYMENTS_URL: payments.url });

  for (let order = 1; order <= ORDERS; order++) {
    const reply = await (await fetch(`${shop.url}/orders/${order}`)).json();
    expect(reply.payment).toBe(order % 10 === 0 ? 'will be retried' : 'taken');
  }
  await Promise.all([shop.stop(), payments.stop()]);
  const { code, stderr } = await relay.stop();
  expect(code).toBe(0);
  expect(stderr).toMatch(
    new RegExp(`${ORDERS * 4} events received, ${backend.events.length} sent, \\d+ sampled out, 0 lost`),
  );

  const traces = new Map();
  for (const event of backend.events) {
    const id = event.data['trace.trace_id'];
    traces.set(id, [...(traces.get(id) ?? []), event]);
  }
  const failedOrders = [];
  for (const events of traces.values()) {
    const spans = events.map(({ data }) => data);
    const ids = spans.map((span) => span['trace.span_id']);
    expect(spans.map((span) => span['service.name']).sort()).toEqual([
      'payments',
      'payments',
      'shop',
      'shop',
    ]);
    expect(spans.filter((span) => !ids.includes(span['trace.parent_id']))).toHaveLength(1);
    const order = spans[0]['app.order'];
    if (order % 10 === 0) failedOrders.push(order);
    expect(events.map(({ samplerate }) => samplerate)).toEqual(Array(4).fill(order % 10 === 0 ? 1 : 20));
  }
  expect(failedOrders.sort((a, b) => a - b)).toEqual(
    Array.from({ length: ORDERS / 10 }, (_, at) => 10 * (at + 1)),
  );
  expect(traces.size - failedOrders.length).toBeLessThan(ORDERS / 5);
});
