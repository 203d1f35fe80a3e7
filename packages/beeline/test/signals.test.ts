import { resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startReceiver, startScript } from 'waggle-testkit';

it('decides and sends the traces that tail sampling holds when a signal arrives', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const app = startScript(
    `
    const rules = { RulesVersion: 2, Samplers: { __default__: { DeterministicSampler: { SampleRate: 1 } } } };
    const beeline = require('.')({ apiHost: '${receiver.url}', serviceName: 's', flushOnSignals: true, tailSampling: { rules } });
    beeline.startTrace({ name: 'still open' });
    beeline.withSpan({ name: 'held' }, () => {});
    setInterval(() => console.log('running'), 10);
  `,
    { cwd: resolve(import.meta.dirname, '..') },
  );
  await app.waitForOutput(/running/);
  expect(await app.stop('SIGTERM')).toMatchObject({ signal: 'SIGTERM' });
  expect(receiver.spans).toMatchObject([{ name: 'held' }]);
});
