import { beforeAll, expect, test } from 'vitest';
import { isError } from '../src/page-api.js';
import { events, openHive, times } from './support.js';

const T = Math.floor(Date.now() / 60_000) * 60_000 - 600_000;
const span = (trace, id, parent, offset, duration_ms, more = {}) => ({
  time: T + offset,
  data: {
    'trace.trace_id': trace,
    'trace.span_id': id,
    'trace.parent_id': parent,
    name: id,
    duration_ms,
    ...more,
  },
});
let hive: Awaited<ReturnType<typeof openHive>>;

beforeAll(async () => {
  hive = await openHive();
  await hive.send('Web', [
    span('slow', 'root', undefined, 0, 900, {
      'service.name': 'front',
      'http.route': '/cart',
      'response.status_code': '200',
    }),
    span('slow', undefined, 'root', 5, undefined, {
      'meta.annotation_type': 'span_event',
      'service.name': 'front',
      error: 'noted',
      note: 'Needle',
    }),
    span('quick', 'only', null, 70_000, 2.5, { 'http.route': '/cart' }),
    span('orphan', 'child', 'lost', 130_000, 30),
    { time: T, data: { message: 'no trace' } },
  ]);
  await hive.send('db', [span('slow', 'query', 'root', 800, 200, { error: true })]);
});

const ids = async (request, route = 'traces') =>
  (await hive.post(`/api/${route}`, request)).traces.map(({ traceId }) => traceId);

test('recent traces are summed up across datasets', async () => {
  const { traces } = await hive.post('/api/traces', { dataset: 'web' });
  expect(traces).toMatchObject([
    { traceId: 'orphan', hasRoot: false, name: 'child' },
    { traceId: 'quick', hasRoot: true, durationMs: 2.5, service: 'Web' },
    {},
  ]);
  expect(traces[2]).toEqual({
    traceId: 'slow',
    name: 'root',
    service: 'front',
    dataset: 'Web',
    route: '/cart',
    method: null,
    statusCode: '200',
    hasRoot: true,
    startTime: T,
    durationMs: 1000,
    spans: 2,
    errors: 1,
    services: ['db', 'front'],
  });
});

test('traces are found by errors, slowness, service, text and time', async () => {
  expect(await ids({ order: 'slowest' })).toEqual(['slow', 'orphan', 'quick']);
  expect(await ids({ errorsOnly: true, service: 'front', text: 'nEEDLE' })).toEqual(['slow']);
  expect(await ids({ minDurationMs: 30 })).toEqual(['orphan', 'slow']);
  expect(await ids({ service: 'Web', limit: 1 })).toEqual(['orphan']);
  expect(await ids({ text: '%' })).toEqual([]);
  expect(await ids({ startTime: T + 1000, endTime: T + 130_000 })).toEqual(['quick']);
});

test('a result leads to its traces and events', async () => {
  const selection = { dataset: 'web', query: { breakdowns: ['http.route'] } };
  expect((await hive.post('/api/query-traces', { ...selection, group: ['/cart'] })).traces).toMatchObject([
    { traceId: 'slow', matchedSpanId: 'root' },
    { traceId: 'quick' },
  ]);
  expect(
    await ids(
      { ...selection, group: ['/cart'], startTime: T + 60_000, endTime: T + 120_000 },
      'query-traces',
    ),
  ).toEqual(['quick']);
  expect(
    await ids({ ...selection, valueRange: { column: 'duration_ms', min: 10, max: 30 } }, 'query-traces'),
  ).toEqual(['orphan']);
  const { events: found } = await hive.post('/api/query-events', {
    ...selection,
    group: [null],
    order: 'newest',
  });
  expect(found.map(({ fields }) => fields.name ?? fields.note ?? fields.message)).toEqual([
    'child',
    'Needle',
    'no trace',
  ]);
});

test('columns and their values are offered', async () => {
  await hive.post('/1/derived_columns/db', { alias: 'twice', expression: '$duration_ms * 2' });
  expect((await hive.post('/api/columns', { dataset: 'db' })).columns).toEqual(
    expect.arrayContaining([
      { name: 'error', types: ['boolean'] },
      { name: 'twice', types: [], expression: '$duration_ms * 2' },
    ]),
  );
  expect(await hive.post('/api/values', { dataset: '__all__', column: 'error' })).toEqual({
    values: ['noted', true],
  });
});

test('markers are kept, replaced and deleted, and come with the queries that they touch', async () => {
  const now = T / 1000;
  const made = await hive.call('POST', '/1/markers/WEB', {
    message: 'v2',
    type: 'deploy',
    url: 'https://ci.example/1',
    start_time: now,
  });
  expect(made).toMatchObject({
    status: 201,
    body: { message: 'v2', color: expect.stringMatching(/^#/), created_at: expect.any(String) },
  });
  await hive.post('/1/markers/__all__', { message: 'long', start_time: 5, end_time: now });
  await hive.post('/1/markers/__all__', { message: 'old', start_time: 5 });
  expect((await hive.post('/1/markers/db', { message: 'elsewhere' })).start_time).toBeGreaterThan(now);
  expect(
    (await hive.post('/api/query', { dataset: 'web', query: {} })).markers.map(({ message }) => message),
  ).toEqual(['long', 'v2']);

  const path = `/1/markers/web/${made.body.id}`;
  const replaced = await hive.put(path, { message: 'v3' });
  expect([replaced.message, replaced.url, replaced.start_time]).toEqual(['v3', undefined, now]);
  expect(await hive.get('/1/markers/web')).toEqual([replaced]);
  expect((await hive.call('PUT', path, { start_time: 9, end_time: 8 })).status).toBe(422);
  expect((await hive.call('DELETE', path)).body).toEqual(replaced);
  expect(await hive.get('/1/markers/web')).toEqual([]);
});

test('SQL and the page agree on what an error is', async () => {
  const cases = [
    ...[true, false, 'false', '', 'boom', 0, 1, null, {}].map((error) => ({ error })),
    ...['500', 503, 404, '5000', ''].map((status) => ({ 'response.status_code': status })),
    { 'http.response.status_code': 500 },
  ];
  await hive.send(
    'errors',
    events(...cases.map((fields, index) => ({ ...fields, 'trace.trace_id': `e${index}` }))),
  );
  const expected = cases.flatMap((fields, index) => (isError(fields) ? [`e${index}`] : []));
  expect(expected).toHaveLength(7);
  expect((await ids({ dataset: 'errors', errorsOnly: true })).sort()).toEqual(expected.sort());
});

test('a trace of 12,000 spans comes whole, and does not crowd others out of the list', async () => {
  await hive.send(
    'web',
    times(12_000, (index) => span('huge', `s${index}`, 'root', 200_000 + index, 1)),
  );
  await hive.send('db', [
    span('huge', undefined, 's0', 200_000.5, undefined, {
      'meta.annotation_type': 'link',
      'trace.link.trace_id': 'slow',
    }),
  ]);
  const trace = await hive.post('/api/trace', { traceId: 'huge' });
  expect([
    trace.events.length,
    trace.truncated,
    trace.events[1].dataset,
    trace.events.at(-1).fields.name,
  ]).toEqual([12_001, false, 'db', 's11999']);
  expect(await ids({ dataset: 'web', limit: 3 })).toEqual(['huge', 'orphan', 'quick']);
  expect(await ids({ dataset: 'web', limit: 1 })).toEqual(['huge']);
  expect(await ids({ dataset: 'web', startTime: T + 1000 })).toEqual(['huge', 'orphan', 'quick']);
  expect((await hive.call('POST', '/api/trace', { traceId: 'none' })).status).toBe(404);
});
