import { beforeAll, expect, test } from 'vitest';
import { events, openHive, times } from './support.js';

const T = 1_700_000_400;
const range = { start_time: T, time_range: 600 };
let hive: Awaited<ReturnType<typeof openHive>>;

beforeAll(async () => {
  hive = await openHive();
  await hive.send('shop', [
    { time: T, samplerate: 10, data: { route: '/a', duration_ms: 10, status: '200' } },
    { time: T + 61, data: { route: '/a', duration_ms: 400, status: 500 } },
    { time: T + 62, samplerate: 2, data: { route: '/b', duration_ms: 25, status: '503' } },
    { time: T + 600, data: { route: 'at the end' } },
    { time: T - 3600, samplerate: 4, data: { route: '/a' } },
  ]);
});

async function run(query, options = {}, dataset = 'shop') {
  const { id } = await hive.post(`/1/queries/${dataset}`, query);
  return (await hive.post(`/1/query_results/${dataset}`, { query_id: id, ...options })).data;
}

test('a query is saved, run and fetched as in Honeycomb', async () => {
  const spec = {
    ...range,
    calculations: [{ op: 'COUNT' }, { op: 'P99', column: 'duration_ms' }],
    breakdowns: ['route'],
    granularity: 60,
  };
  const saved = await hive.call('POST', '/1/queries/Shop', spec);
  expect(saved).toMatchObject({ status: 200, body: spec });
  expect(await hive.get(`/1/queries/shop/${saved.body.id}`)).toEqual(saved.body);
  expect((await hive.post('/1/queries/shop', saved.body)).id).toBe(saved.body.id);

  const started = await hive.call('POST', '/1/query_results/shop', { query_id: saved.body.id });
  expect(started.status).toBe(201);
  const result = await hive.get(started.headers.get('location'));
  expect(result).toMatchObject({ id: started.body.id, complete: true, query: spec });
  expect(result.data).toEqual({
    results: [
      { data: { route: '/a', COUNT: 11, 'P99(duration_ms)': 400 } },
      { data: { route: '/b', COUNT: 2, 'P99(duration_ms)': 25 } },
    ],
    series: [
      { time: '2023-11-14T22:20:00Z', data: { route: '/a', COUNT: 10, 'P99(duration_ms)': 10 } },
      { time: '2023-11-14T22:21:00Z', data: { route: '/a', COUNT: 1, 'P99(duration_ms)': 400 } },
      { time: '2023-11-14T22:21:00Z', data: { route: '/b', COUNT: 2, 'P99(duration_ms)': 25 } },
    ],
  });
  const link = new URLSearchParams(result.links.query_url.split('/#/query')[1]);
  expect([link.get('dataset'), JSON.parse(link.get('query'))]).toMatchObject(['shop', spec]);
});

test.each([
  [{}, 'http://HOST'],
  [{ 'x-forwarded-proto': 'https' }, 'https://HOST'],
  [
    { 'x-forwarded-proto': 'HTTPS, http', 'x-forwarded-host': 'hive.test:8443, inner' },
    'https://hive.test:8443',
  ],
  [{ forwarded: 'for=192.0.2.1;Proto=https;host="hive.test:8443", host=inner' }, 'https://hive.test:8443'],
  [{ forwarded: 'for=192.0.2.1', 'x-forwarded-proto': 'https' }, 'https://HOST'],
  [{ 'x-forwarded-proto': 'gopher', 'x-forwarded-host': 'not a/host' }, 'http://HOST'],
])('behind a proxy that adds %j, the link to a query starts with %s', async (headers, origin) => {
  const { id } = await hive.post('/1/queries/shop');
  const body = JSON.stringify({ query_id: id });
  const reply = await fetch(`${hive.url}/1/query_results/shop`, { method: 'POST', headers, body });
  const { links } = await reply.json();
  expect(links.query_url.split('/#/')[0]).toBe(origin.replace('HOST', new URL(hive.url).host));
});

test('each way to give a time range', async () => {
  const count = async (query) => (await hive.rows('shop', query))[0].COUNT;
  expect(await count({ start_time: T, end_time: T + 600 })).toBe(13);
  expect(await count({ end_time: T + 62, time_range: 61 })).toBe(1);
  expect(await count({ start_time: T })).toBe(14);
  expect(await count({ end_time: T })).toBe(4);
  expect(await count({ start_time: T, end_time: T })).toBe(0);
  await hive.send('recent', [{ data: { a: 1 } }, { time: Date.now() - 7_300_000, data: { a: 1 } }]);
  expect(await hive.rows('recent', {})).toEqual([{ COUNT: 1 }]);
  expect(
    (await hive.post('/api/query', { dataset: 'recent', query: { granularity: 0 } })).granularityMs,
  ).toBe(60_000);
});

test('a filter finds status codes sent as text and as numbers', async () => {
  expect(
    await hive.rows('shop', { ...range, filters: [{ column: 'status', op: '>=', value: 500 }] }),
  ).toEqual([{ COUNT: 3 }]);
});

test('a list may hold 10,000 values of any type, but a query only so many separate strings', async () => {
  const value = [
    ...times(4999, (index) => `x${index}\ud800`),
    ...times(4999, (index) => 1000.1 + index),
    '500',
    200,
  ];
  const counts = ['in', 'not-in'].map((op) => ({
    op: 'COUNT',
    name: op,
    filters: [{ column: 'status', op, value }],
  }));
  const query = { ...range, calculations: counts, filters: [{ column: 'route', op: 'not-in', value }] };
  expect(await hive.rows('shop', query)).toEqual([{ in: 11, 'not-in': 2 }]);
  const calculated_fields = times(12, (field) => ({
    name: `f${field}`,
    expression: `CONCAT(${times(400, (index) => `"${field}.${index}"`)})`,
  }));
  await expect(hive.rows('shop', { calculated_fields })).rejects.toThrow(
    /422.*more than 4000 different strings/,
  );
});

test('with no events, a breakdown has no groups', async () => {
  expect(await hive.rows('shop', { breakdowns: ['unknown'] })).toEqual([]);
});

test('a breakdown may be named __proto__', async () => {
  await hive.send('proto', JSON.parse('[{"data":{"__proto__":"x"}}]'));
  expect(JSON.stringify(await hive.rows('proto', { breakdowns: ['__proto__'] }))).toBe(
    '[{"__proto__":"x","COUNT":1}]',
  );
});

test('formulas over named calculations can be ordered and filtered', async () => {
  const query = {
    ...range,
    breakdowns: ['route'],
    calculations: [
      { op: 'COUNT', name: 'all' },
      { op: 'COUNT', name: 'failed', filters: [{ column: 'status', op: '>=', value: 500 }] },
    ],
    formulas: [
      { name: 'share', expression: '$failed / $all' },
      { name: 'constant', expression: '2' },
    ],
    orders: [{ column: 'constant' }, { column: 'share', order: 'descending' }],
  };
  const { results, series } = await run(query);
  expect(results.map(({ data }) => [data.route, data.share])).toEqual([
    ['/b', 1],
    ['/a', 1 / 11],
  ]);
  expect(series.map(({ data }) => data.share)).toEqual([0, 1, 1]);
  expect(
    (await hive.rows('shop', { ...query, havings: [{ column: 'share', op: '<', value: 0.5 }] })).map(
      ({ route }) => route,
    ),
  ).toEqual(['/a']);
});

test('a heatmap is weighted, and its groups and buckets share their bins', async () => {
  const query = {
    ...range,
    granularity: 60,
    breakdowns: ['route'],
    calculations: [{ op: 'HEATMAP', column: 'duration_ms' }],
    limit: 1,
  };
  const { results, series, other_by_aggregate } = await run(query, { disable_other_by_aggregate: false });
  function filled(row) {
    const { min, step, counts } = row['HEATMAP(duration_ms)'];
    expect([min, step, counts.length]).toEqual([10, 10, 40]);
    return counts.flatMap((count, bin) => (count > 0 ? [[min + bin * step, count]] : []));
  }
  expect(results.map(({ data }) => filled(data))).toEqual([
    [
      [10, 10],
      [400, 1],
    ],
  ]);
  expect(series.map(({ data }) => filled(data))).toEqual([[[10, 10]], [[400, 1]]]);
  expect(filled(other_by_aggregate)).toEqual([[20, 2]]);
});

test.each([
  [[0]],
  [[5, 5]],
  [[-1.7e308, 1.7e308]],
  [[5e-324, 1e-320]],
  [[1e15, 1e15 + 1]],
  [[-0.3, 0.3]],
  [['x']],
])('a heatmap of %j counts each number once', async (values) => {
  const column = JSON.stringify(values);
  await hive.send('extremes', events(...values.map((value) => ({ [column]: value }))));
  const [{ map }] = await hive.rows('extremes', { calculations: [{ op: 'HEATMAP', column, name: 'map' }] });
  expect(map.counts.reduce((sum, count) => sum + count, 0)).toBe(
    values.filter((value) => typeof value === 'number').length,
  );
  expect(map.counts.length).toBeLessThanOrEqual(42);
  expect([map.min, map.step].every(Number.isFinite)).toBe(true);
});

test('a comparison runs the query again, earlier', async () => {
  const { results, comparison } = await run({ ...range, compare_time_offset_seconds: 3600 });
  expect([results, comparison.results]).toEqual([[{ data: { COUNT: 13 } }], [{ data: { COUNT: 4 } }]]);
});

test('without series, the limit may reach 10,000', async () => {
  await hive.send(
    'many',
    times(1500, (id) => ({ data: { id } })),
  );
  expect((await run({ breakdowns: ['id'] }, {}, 'many')).results).toHaveLength(1000);
  const { results, series } = await run(
    { breakdowns: ['id'] },
    { disable_series: true, limit: 10_000 },
    'many',
  );
  expect([results.length, series]).toEqual([1500, []]);
  await expect(run({}, { limit: 5 })).rejects.toThrow(/422.*limit: needs disable_series/);
});

test('a series that would be too large is refused', async () => {
  await hive.send(
    'long',
    times(60, (id) => ({ time: T, data: { id, duration_ms: 1e6 } })),
  );
  const query = {
    start_time: T,
    time_range: 1000,
    granularity: 1,
    breakdowns: ['id'],
    calculations: times(20, (index) => (index ? { op: 'COUNT', name: `c${index}` } : { op: 'CONCURRENCY' })),
  };
  await expect(run(query, {}, 'long')).rejects.toThrow(/422.*granularity/);
});

const heatmap = { op: 'HEATMAP', column: 'x' };
test.each([
  ['body', []],
  ['breakdown', { breakdown: ['a'] }],
  ['breakdowns', { breakdowns: 'a' }],
  ['breakdowns', { breakdowns: times(101, String) }],
  ['breakdowns[1]', { breakdowns: ['a', 'a'] }],
  ['calculations[0].op', { calculations: [{ op: 'P42', column: 'x' }] }],
  ['calculations[0].column', { calculations: [{ op: 'SUM' }] }],
  ['calculations[0].column', { calculations: [{ op: 'CONCURRENCY', column: 'x' }] }],
  ['calculations[0].name', { calculations: [{ op: 'COUNT', filters: [{ column: 'x', op: 'exists' }] }] }],
  ['filters[0].op', { filters: [{ column: 'x', op: 'like', value: 1 }] }],
  ['filters[0].column', { filters: [{ op: 'exists' }] }],
  ['filters[0].value', { filters: [{ column: 'x', op: '=' }] }],
  ['filters[0].value', { filters: [{ column: 'x', op: 'exists', value: 1 }] }],
  ['filters[0].value', { filters: [{ column: 'x', op: 'in', value: 1 }] }],
  ['filters[0].value[1]', { filters: [{ column: 'x', op: 'in', value: [1, {}] }] }],
  ['filter_combination', { filter_combination: 'XOR' }],
  ['orders[0]', { orders: [{ column: 'x' }] }],
  ['orders[0]', { calculations: [heatmap], orders: [heatmap] }],
  ['orders[0].order', { orders: [{ op: 'COUNT', order: 'down' }] }],
  ['havings[0]', { havings: [{ calculate_op: 'MAX', column: 'x', op: '>', value: 1 }] }],
  [
    'havings[0]',
    { calculations: [heatmap], havings: [{ calculate_op: 'HEATMAP', column: 'x', op: '>', value: 1 }] },
  ],
  ['havings[0].value', { havings: [{ calculate_op: 'COUNT', op: '>', value: '1' }] }],
  ['limit', { limit: 1001 }],
  ['time_range', { start_time: 1, end_time: 2, time_range: 1 }],
  ['time_range', { time_range: -5 }],
  ['start_time', { start_time: 2, end_time: 1 }],
  ['end_time', { end_time: T * 1000 }],
  ['granularity', { granularity: 7 }],
  ['granularity', { granularity: 7201 }],
  ['formulas[0].expression', { formulas: [{ name: 'f', expression: '$nothing' }] }],
  ['formulas[0].expression', { formulas: [{ name: 'f', expression: 'EVENT_TIMESTAMP()' }] }],
  ['compare_time_offset_seconds', { compare_time_offset_seconds: 3600 }],
  ['compare_time_offset_seconds', { compare_time_offset_seconds: 10_000 }],
])('a bad %s gets a 422 that names it', async (field, query) => {
  const { status, body } = await hive.call('POST', '/1/queries/shop', query);
  expect({ status, body }).toMatchObject({
    status: 422,
    body: { status: 422, title: expect.any(String), type_detail: [{ field }] },
  });
  expect(body.error.startsWith(`${field}: `)).toBe(true);
});

test('unknown datasets, ids, routes and methods are named', async () => {
  expect((await hive.call('POST', '/1/queries/shpo', {})).body).toMatchObject({
    status: 404,
    error: expect.stringContaining('"shop"'),
  });
  expect((await hive.call('POST', '/1/query_results/shop', { query_id: 'x' })).status).toBe(404);
  expect((await hive.call('GET', '/1/query_results/shop/x')).status).toBe(404);
  expect((await hive.call('GET', '/1/boards')).status).toBe(404);
  expect((await hive.call('GET', '/1/queries/shop')).headers.get('allow')).toBe('POST');
  expect((await hive.call('GET', '/1/markers/%ff')).status).toBe(400);
  expect((await fetch(`${hive.url}/1/queries/shop`, { method: 'POST', body: '{' })).status).toBe(400);
  expect(hive.warnings).toEqual([]);
});
