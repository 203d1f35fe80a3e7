import { expect, test } from 'vitest';
import { ESCAPES, hiveWithCommands, UNSAFE } from './hive-support.js';

test('marker adds, lists and deletes', async () => {
  const { waggle } = await hiveWithCommands();
  const made = JSON.parse(
    (await waggle('marker', `v2${ESCAPES}`, '--type', 'deploy', '--start', '2030-01-01', '--json')).stdout,
  );
  expect(made).toMatchObject({ message: `v2${ESCAPES}`, type: 'deploy', start_time: 1_893_456_000 });
  const { stdout } = await waggle('marker', '--list');
  expect(stdout).toMatch(new RegExp(`${made.id} +2030-01-01T00:00:00Z +- +deploy +v2`));
  expect(stdout).not.toMatch(UNSAFE);
  expect((await waggle('marker', '--delete', made.id)).code).toBe(0);
  expect((await waggle('marker', '--list', '--json')).stdout).toBe('[]\n');
  expect(await waggle('marker')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('give a message'),
  });
});
