import { expect, it } from 'vitest';
import { KEY, runWithClient, useBackend } from './harness.js';

const backend = useBackend();

it('creates, lists, updates and deletes', async () => {
  const marker = { id: 'm/1', message: 'v2', start_time: 1_700_000_000 };
  backend.answer([201, JSON.stringify(marker)], [200, [marker]], [200, JSON.stringify(marker)], [204]);
  const { markers } = backend.client();
  expect(
    await markers.create({ message: 'v2', type: 'deploy', start_time: new Date(1_700_000_000_900) }),
  ).toEqual(marker);
  expect(await backend.client({ dataset: undefined }).markers.list()).toEqual([marker]);
  expect(await markers.update(marker.id, { ...marker, end_time: 1_700_000_060 }, 'a b')).toEqual(marker);
  expect(await markers.delete(marker.id)).toBeUndefined();
  expect(backend.receiver.requests.map(({ method, url, body }) => `${method} ${url} ${body}`)).toEqual([
    'POST /1/markers/test {"message":"v2","type":"deploy","start_time":1700000000}',
    'GET /1/markers/__all__ ',
    'PUT /1/markers/a%20b/m%2F1 {"message":"v2","start_time":1700000000,"end_time":1700000060}',
    'DELETE /1/markers/test/m%2F1 ',
  ]);
  expect(backend.receiver.requests.map(({ headers }) => headers['x-honeycomb-team'])).toEqual(
    Array(4).fill(KEY),
  );
});

it('keeps a script alive until the reply', async () => {
  backend.answer([200, []]);
  const { stdout } = await runWithClient(
    { apiHost: backend.receiver.url },
    'client.markers.list().then(console.log)',
  );
  expect(stdout).toBe('[]\n');
});

it('explains a refusal, a strange reply and silence, without retrying', async () => {
  backend.answer([401, `{"error":"no key ${KEY}"}`], [503], [200, 'hello']);
  const { markers } = backend.client();
  await expect(markers.create({})).rejects.toMatchObject({
    status: 401,
    message: expect.stringMatching(
      /^Could not create the marker: .* 401 \(no key \[hidden\]\).*Manage Markers/,
    ),
  });
  await expect(markers.create({})).rejects.toThrow('answered 503');
  await expect(markers.list()).rejects.toThrow('not as the Markers API does');
  backend.hang();
  await expect(backend.client({ timeout: 50 }).markers.list()).rejects.toThrow('no reply within 50 ms');
});

it('refuses bad input before any request', async () => {
  const { markers } = backend.client();
  await expect(markers.create({ start_time: Date.now() })).rejects.toThrow(
    'start_time must be a Date or Unix seconds',
  );
  await expect(markers.create({ message: 5 })).rejects.toThrow('message must be a string');
  await expect(markers.create()).rejects.toThrow('must be an object');
  await expect(markers.delete('..')).rejects.toThrow('id must be');
  await expect(backend.client({ transmission: 'mock' }).markers.list()).rejects.toThrow('uses no network');
  expect(backend.receiver.requests).toEqual([]);
});
