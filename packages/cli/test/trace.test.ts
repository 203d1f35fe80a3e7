import { expect, test } from 'vitest';
import { ESCAPES, hiveWithCommands, UNSAFE } from './hive-support.js';

test('trace draws the spans of every dataset, safely', async () => {
  const { waggle, post } = await hiveWithCommands();
  await post('/1/batch/front', [
    { time: 1000, data: { 'trace.trace_id': 't', 'trace.span_id': 'a', name: 'checkout', duration_ms: 50 } },
  ]);
  await post('/1/batch/back', [
    {
      time: '1970-01-01T00:16:40.010123Z',
      data: {
        'trace.trace_id': 't',
        'trace.span_id': 'b',
        'trace.parent_id': 'a',
        name: `pay${ESCAPES}`,
        error: ESCAPES,
        duration_ms: 20,
      },
    },
  ]);
  const [drawn, json] = [await waggle('trace', 't'), await waggle('trace', 't', '--json')];
  expect(drawn.stdout).toMatch(/checkout.*pay/s);
  expect(drawn.stdout).toContain('back');
  expect(drawn.stdout + json.stdout).not.toMatch(UNSAFE);
  expect(JSON.parse(json.stdout)).toMatchObject([
    { dataset: 'front', time: '1970-01-01T00:16:40.000Z' },
    { dataset: 'back', time: '1970-01-01T00:16:40.010123Z', data: { error: ESCAPES } },
  ]);
  expect(await waggle('trace', 'none')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no trace with the id "none"'),
  });
});
