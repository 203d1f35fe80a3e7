import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runNode, startReceiver } from 'waggle-testkit';

test("the script is one trace of the library's probes", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const { code, stdout } = await runNode(['dist/main.js'], {
    cwd: join(__dirname, '..'),
    env: { HONEYCOMB_API_HOST: receiver.url, npm_lifecycle_event: 'start' },
  });
  const named = (name) => receiver.spans.filter((span) => span.name === name);

  expect([code, stdout]).toEqual([0, expect.stringContaining('{class="Cache",method="get"} 3')]);
  expect(new Set(receiver.spans.map((span) => span['trace.trace_id'])).size).toBe(1);
  expect(named('start')).toMatchObject([{ 'meta.span_type': 'root' }]);
  expect(named('Cache.get').map(({ hit }) => hit)).toEqual([false, false, true]);
  expect(named('resize')).toMatchObject([{ file: 'bee.png', bytes: 7000 }, { file: 'hive.png' }]);
  expect([named('thumbnails:read').length, named('decoded').length]).toEqual([2, 2]);
});
