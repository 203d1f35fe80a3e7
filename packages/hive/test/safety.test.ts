import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { isLoopback } from '../dist/http/guard.js';
import { CONTENT_SECURITY_POLICY } from '../src/page-api.js';
import { openHive } from './support.js';

const APP = 'http://localhost:3000';
const BATCH = '[{"data":{"a":1}}]';
const DATA_ROUTES = [
  ['GET', '/1/auth'],
  ['GET', '/1/markers/a'],
  ['POST', '/1/markers/a'],
  ['DELETE', '/1/datasets/a'],
  ['POST', '/api/status'],
  ['POST', '/api/export'],
];
let open: Awaited<ReturnType<typeof openHive>>;
let locked: typeof open;

beforeAll(async () => {
  open = await openHive({ allowedOrigins: [`${APP}/`] });
  locked = await openHive({ key: 'sesame' });
});

/** Unlike fetch, this sends any Host and Origin. */
function ask(hive, method, path, headers = {}, body = undefined) {
  return new Promise<{ status; headers; body }>((resolve, reject) => {
    request(hive.url, { method, path, headers, agent: false }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

test('it listens on loopback, and refuses any other address without a key', async () => {
  expect(open.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const host of ['0.0.0.0', '::', 'hive.example'])
    await expect(openHive({ host })).rejects.toThrow('needs a key');
  expect(
    ['localhost:1', 'LOCALHOST', '127.0.0.2', '::1', '[::1]:80'].filter((host) => !isLoopback(host)),
  ).toEqual([]);
  expect(
    ['', 'localhost.example', '127.0.0.1.example', 'example@localhost', 'localhost/x', '0.0.0.0'].filter(
      isLoopback,
    ),
  ).toEqual([]);
});

test.each([
  [{ port: -1 }, 'port'],
  [{ key: '' }, 'key'],
  [{ retentionDays: 0 }, 'retentionDays'],
  [{ allowedOrigins: ['*'] }, 'allowed origin'],
  [{ allowedOrigins: ['localhost:3000'] }, 'allowed origin'],
  [{ prot: 1 }, 'prot'],
])('the option %j is refused by name', (options, name) => expect(openHive(options)).rejects.toThrow(name));

test('a key guards all data, but not the files of the page', async () => {
  for (const [method, path] of [
    ...DATA_ROUTES,
    ['POST', '/1/batch/a'],
    ['POST', '/1/events/a'],
    ['POST', '/v1/traces'],
  ]) {
    for (const headers of [{}, { 'x-honeycomb-team': 'sesam' }])
      expect((await ask(locked, method, path, headers)).status, path).toBe(401);
  }
  expect((await ask(locked, 'GET', '/')).status).not.toBe(401);
  expect(await locked.get('/1/auth')).toMatchObject({
    type: 'configuration',
    api_key_access: { events: true },
    environment: { slug: 'local' },
    team: { slug: 'hive' },
  });
  expect(
    (await ask(locked, 'POST', '/1/batch/a', { 'x-honeycomb-team': 'sesame', host: 'hive.example' }, BATCH))
      .status,
  ).toBe(200);
  expect((await locked.post('/api/status')).keyRequired).toBe(true);
});

test('another site can neither read nor change anything', async () => {
  const forged = { host: 'other.example', origin: 'http://other.example', 'sec-fetch-site': 'same-origin' };
  const strangers = [
    { origin: 'http://other.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    forged,
  ];
  const before = await open.post('/api/status');
  for (const headers of strangers) {
    for (const [method, path] of [
      ...DATA_ROUTES,
      ['POST', '/1/batch/a'],
      ['OPTIONS', '/1/batch/a'],
      ['POST', '/v1/traces'],
      ['OPTIONS', '/api/status'],
    ]) {
      const reply = await ask(open, method, path, headers, method === 'POST' ? BATCH : undefined);
      expect([path, reply.status, reply.headers['access-control-allow-origin']]).toEqual([
        path,
        403,
        undefined,
      ]);
    }
  }
  expect((await ask(open, 'GET', '/', forged)).status).toBe(403);
  expect((await open.post('/api/status')).revision).toBe(before.revision);
  expect((await ask(open, 'POST', '/api/status', { origin: open.url })).status).toBe(200);
});

test('an allowed origin may send events, and do nothing else', async () => {
  const headers = { origin: APP, 'sec-fetch-site': 'cross-site' };
  expect(
    await ask(open, 'OPTIONS', '/1/batch/web', {
      ...headers,
      'access-control-request-headers': 'x-honeycomb-team',
    }),
  ).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': APP, 'access-control-allow-headers': 'x-honeycomb-team' },
  });
  expect(await ask(open, 'POST', '/1/batch/web', headers, BATCH)).toMatchObject({
    status: 200,
    headers: { 'access-control-allow-origin': APP },
  });
  expect(await open.exported('web')).toHaveLength(1);
  for (const [method, path] of DATA_ROUTES) expect((await ask(open, method, path, headers)).status).toBe(403);
});

test('only the files of the page are served, and every reply forbids markup', async () => {
  for (const path of [
    '/../index.js',
    '/%2e%2e/index.js',
    '/..%2findex.js',
    '/..\\index.js',
    '//index.js/../../index.js',
    '/../../package.json',
  ]) {
    expect((await ask(open, 'GET', path)).status, path).toBe(404);
  }
  for (const path of ['/', '/1/datasets', '/1/datasets/<script>']) {
    expect((await ask(open, 'GET', path)).headers).toMatchObject({
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
    });
  }
});
