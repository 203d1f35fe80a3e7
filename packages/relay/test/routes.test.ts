import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { freePort, startReceiver, waitFor } from 'waggle-testkit';
import { parse as parseYaml } from 'yaml';
import { child, DROP_ALL, KEEP_ALL, KEEP_ERRORS, rig, root } from './rig.js';

const config = { Debugging: { QueryAuthToken: 'sesame' } };
const headers = { 'x-honeycomb-refinery-query': 'sesame' };

test('health routes, and clear refusals of the rest', async () => {
  const { call, answer, upstream } = await rig();
  expect((await call('/alive')).body).toEqual({ source: 'refinery', alive: 'yes' });
  expect((await call('/ready')).body).toEqual({ source: 'refinery', ready: 'yes' });
  expect((await call('/version')).body.version).toMatch(/^waggle-relay\/\d/);
  const refused = [
    await call('/1/boards'),
    await call('/%zz'),
    await call('/alive', { method: 'PUT' }),
    await call('/1/markers/..%2fboards'),
  ];
  expect(refused.map(({ status }) => status)).toEqual([404, 400, 405, 404]);
  expect(upstream.requests).toEqual([]);
  for (const [status, expected] of [
    [200, 200],
    [404, 200],
    [502, 503],
  ]) {
    answer('/x/alive', () => [status]);
    expect((await call('/x/alive')).status).toBe(expected);
  }
});

describe('the proxy', () => {
  test('passes markers up and replies back, lending the SendKey only for adding', async () => {
    const { call, answer, upstream } = await rig({
      config: { AccessKeys: { SendKey: 'S', SendKeyMode: 'all' } },
    });
    answer('/1/markers', ({ method }) => (method === 'POST' ? [201, { id: 'm1' }] : [403]));
    const own = { 'x-honeycomb-team': 'own', cookie: 'private' };
    const created = await call('/1/markers/shop', { method: 'POST', headers: own, body: '{"message":"é"}' });
    expect(created).toMatchObject({ status: 201, body: { id: 'm1' } });
    expect((await call('/1/markers/shop/m1', { method: 'DELETE', headers: own })).status).toBe(403);
    expect(
      upstream.requests.map((each) => [
        each.url,
        each.headers['x-honeycomb-team'],
        each.headers.cookie,
        String(each.body),
      ]),
    ).toEqual([
      ['/1/markers/shop', 'S', undefined, '{"message":"é"}'],
      ['/1/markers/shop/m1', 'own', undefined, ''],
    ]);
  });

  test("uses the upstream URL's path and credentials", async () => {
    const gateway = await startReceiver();
    const { call } = await rig({ upstream: `${gateway.url.replace('//', '//u:p%40ss@')}/honey/` });
    await call('/1/auth?x=1');
    await gateway.close();
    expect(gateway.requests).toMatchObject([
      { url: '/honey/1/auth?x=1', headers: { authorization: `Basic ${btoa('u:p@ss')}` } },
    ]);
  });

  test('answers 502 while the upstream is down', async () => {
    const { call } = await rig({ upstream: `http://127.0.0.1:${await freePort()}` });
    expect((await call('/1/markers/shop', { method: 'POST', body: '{}' })).status).toBe(502);
    expect(await call('/x/alive')).toMatchObject({ status: 503, body: { alive: 'no' } });
  });
});

describe('guarded routes', () => {
  test.each(['/query/allrules/json', '/overrides'])(
    '%s needs the token, and is off without one',
    async (path) => {
      const [guarded, unset] = [await rig({ config }), await rig()];
      const replies = [
        await guarded.call(path, { headers }),
        await guarded.call(path),
        await guarded.call(path, { headers: { 'x-honeycomb-refinery-query': 'sesam' } }),
        await unset.call(path, { headers: { 'x-honeycomb-refinery-query': '' } }),
      ];
      expect(replies.map(({ status }) => status)).toEqual([200, 400, 400, 400]);
    },
  );

  test('/query shows the rules in three formats', async () => {
    const { call, relay } = await rig({ config, samplers: { 'my env': KEEP_ERRORS } });
    const get = async (path) => (await call(`/query/${path}`, { headers })).body;
    expect(await get('rules/json/my%20env')).toEqual(KEEP_ERRORS);
    expect(parseYaml(await get('rules/yaml/unlisted'))).toEqual(KEEP_ALL);
    expect(parseToml(await get('allrules/toml'))).toEqual(await get('allrules/json'));
    expect(await get('allrules/xml')).toEqual({ error: expect.stringContaining('json, yaml or toml') });
    expect(await get('trace/abc')).toEqual({ traceID: 'abc', node: relay.url });
    const hash = expect.stringMatching(/^[0-9a-f]{64}$/);
    expect(await get('configmetadata')).toMatchObject([
      { type: 'config', hash },
      { type: 'rules', hash },
    ]);
  });

  test('an override keeps a canary until it is removed', async () => {
    const { call, post, upstream, relay } = await rig({
      config: { ...config, Traces: { SendDelay: '1ms' } },
      samplers: { __default__: DROP_ALL },
    });
    const canary = {
      Name: 'v2 canary',
      Minutes: 15,
      Conditions: [{ Field: 'version', Operator: '=', Value: 'v2' }],
    };
    const set = (definition) =>
      call('/overrides', { method: 'POST', headers, body: JSON.stringify(definition) });
    expect(await set({ ...canary, Minutes: '15m' })).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining('Minutes') },
    });
    expect(await set(canary)).toMatchObject({ status: 201, body: canary });
    await post([child('a', { version: 'v2' }), root('a'), root('b')]);
    await upstream.waitForSpans(2);
    expect((await call('/overrides', { headers })).body).toMatchObject([{ TracesKept: 1 }]);
    const remove = async () => (await call('/overrides/v2%20canary', { method: 'DELETE', headers })).status;
    expect([await remove(), await remove()]).toEqual([204, 404]);
    await post([root('c', { version: 'v2' })]);
    expect(await relay.close()).toMatchObject({ sent: 2, sampledOut: 2 });
  });
});

test('/metrics is well-formed Prometheus text that follows the traffic', async () => {
  const { call, post, metric } = await rig({
    config: { Traces: { SendDelay: '1ms' } },
    samplers: { __default__: KEEP_ERRORS },
  });
  await post([root('a', { error: true }), root('b'), child('b'), child('waiting')]);
  await waitFor(async () => (await metric('relay_events_sent')) === 1);
  const lines = (await call('/metrics')).body.trimEnd().split('\n');
  const types = lines.filter((line) => line.startsWith('# TYPE')).map((line) => line.split(' ')[2]);
  expect(new Set(types).size).toBe(types.length);
  expect(lines.filter((line) => !/^(# (HELP|TYPE) \w+ .+|[a-z_]+(\{.+\})? \d+)$/.test(line))).toEqual([]);
  expect(lines).toEqual(
    expect.arrayContaining([
      'span_received 4',
      'span_processed 4',
      'trace_span_count_sum 3',
      'trace_span_count_count 2',
      expect.stringMatching(/^trace_duration_ms_sum [1-9]/),
      'trace_duration_ms_count 2',
      'trace_accepted 3',
      'trace_send_kept 1',
      'trace_send_dropped 1',
      'trace_send_got_root 2',
      'rulesbased_num_dropped 1',
      'collect_cache_entries 1',
      'relay_events_sampled_out 2',
      'relay_events_pending 1',
    ]),
  );
});
