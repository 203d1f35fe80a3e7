import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, start } from './hive-support.js';

test.each(['SIGINT', 'SIGTERM'] as const)(
  'serve prints its URL, takes its flags, and stops cleanly on %s',
  async (signal) => {
    const flags = [
      '--port',
      '0',
      '--data',
      signal,
      '--host',
      'localhost',
      '--allow-origin',
      'http://localhost:3000',
      '--retention',
      signal === 'SIGINT' ? '12h' : 'forever',
    ];
    const app = start(['serve', ...flags], { WAGGLE_KEY: 'sesame' });
    const [, url] = await app.waitForOutput(/^waggle hive: listening on (http:\S+)\n/);
    const send = (headers) => fetch(`${url}/1/events/a`, { method: 'POST', headers, body: '{"a":1}' });
    expect((await send({})).status).toBe(401);
    expect((await send({ 'x-honeycomb-team': 'sesame', origin: 'http://localhost:3000' })).status).toBe(200);
    expect(await app.stop(signal)).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(join(folder, signal))).toEqual(['hive.duckdb']);
  },
);

test.each([
  [['--host', '0.0.0.0'], 'needs a key'],
  [['--retention', '30'], 'such as 90s'],
])('serve %j is refused before it makes a store', async (flags, message) => {
  expect(await start(['serve', '--port', '0', ...flags]).exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(folder, '.waggle'))).toBe(false);
});
