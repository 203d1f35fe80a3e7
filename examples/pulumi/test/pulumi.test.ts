import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runNode, startReceiver } from 'waggle-testkit';

test('the simulated update is one trace', async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const { stdout } = await runNode(['dist/main.js'], {
    cwd: join(__dirname, '..'),
    env: { HONEYCOMB_API_HOST: receiver.url },
  });

  expect(stdout).toBe('The update succeeded.\n');
  expect(new Set(receiver.spans.map((span) => span['trace.trace_id'])).size).toBe(1);
  expect(receiver.spans.map((span) => `${span.service_name} ${span.name}`).sort()).toEqual([
    'Pulumi up',
    'Stack finish',
    'Stack init',
    'Stack run',
    'assets create',
    'orders update',
    'shop-dev same',
  ]);
  expect(receiver.spans.find(({ name }) => name === 'update').diffs).toBe('instanceClass');
});
