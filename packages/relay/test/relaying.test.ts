import { once } from 'node:events';
import { request } from 'node:http';
import { hostname } from 'node:os';
import { describe, expect, test } from 'vitest';
import { freePort, waitFor } from 'waggle-testkit';
import { child, DROP_ALL, KEEP_ERRORS, rig, root } from './rig.js';

test('a kept span keeps its time and dataset, and its rate is multiplied', async () => {
  const samplers = { __default__: { DeterministicSampler: { SampleRate: 50 } } };
  const { call, upstream, relay } = await rig({ samplers, config: { Traces: { SendDelay: '10ms' } } });
  expect(relay.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const time = '2026-01-02T03:04:05.678901Z';
  await call('/1/events/caf%C3%A9', {
    method: 'POST',
    headers: {
      'x-hny-team': 'k',
      'x-honeycomb-event-time': time,
      'x-honeycomb-samplerate': '3',
      'user-agent': 'app/1',
    },
    body: JSON.stringify(root('trace-3', { nested: { a: [1] } })),
  });
  await upstream.waitForSpans(1);
  const data = root('trace-3', {
    nested: { a: [1] },
    'meta.span_count': 1,
    'meta.refinery.original_sample_rate': 3,
    'meta.refinery.final_sample_rate': 150,
    'meta.refinery.reason': 'deterministic/chance',
    'meta.refinery.send_reason': 'trace_send_got_root',
    'meta.refinery.local_hostname': hostname(),
    'meta.refinery.incoming_user_agent': 'app/1',
  });
  expect(upstream.events).toEqual([{ dataset: 'café', writeKey: 'k', time, samplerate: 150, data }]);
});

test('an event without a trace passes through untouched, and a bad one costs only itself', async () => {
  const { post, upstream, metric } = await rig({ samplers: { __default__: DROP_ALL } });
  const { body } = await post([{ deploy: 1 }, 'not fields']);
  expect(body.map(({ status }) => status)).toEqual([202, 400]);
  expect(await upstream.waitForSpans(1)).toEqual([{ deploy: 1 }]);
  expect([await metric('incoming_router_nonspan'), await metric('relay_events_invalid')]).toEqual([1, 1]);
});

test('a trace is joined across datasets, and never across keys', async () => {
  const { post, upstream, relay } = await rig({ samplers: { __default__: KEEP_ERRORS } });
  await post([root('t')], 'ours', 'shop');
  await post([root('t')], 'theirs', 'shop');
  await post([child('t', { error: true })], 'ours', 'payments');
  await relay.close();
  expect(upstream.events.map(({ writeKey, dataset }) => `${writeKey} ${dataset}`).sort()).toEqual([
    'ours payments',
    'ours shop',
  ]);
});

test('a dry run sends what would be dropped', async () => {
  const { post, upstream, relay } = await rig({ samplers: { __default__: DROP_ALL }, dryRun: true });
  await post([root('t')]);
  await relay.close();
  expect(upstream.spans).toMatchObject([{ 'meta.refinery.dryrun.kept': false }]);
});

describe('nothing acknowledged vanishes', () => {
  test('while the upstream fails it answers 429, and afterwards delivers all that it took', async () => {
    const { post, call, upstream, relay, answer, metric } = await rig({
      maxMemory: '8MiB',
      config: { StressRelief: { Mode: 'never' } },
    });
    answer('/1/batch', () => [503]);
    const padding = 'x'.repeat(2000);
    let acknowledged = 0;
    const refusal = await waitFor(async () => {
      const reply = await post(
        Array.from({ length: 50 }, (_, at) => root(`t${acknowledged + at}`, { padding })),
      );
      if (reply.status !== 200) return reply;
      acknowledged += 50;
    });
    expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([429, '1']);
    expect(await call('/ready')).toMatchObject({ status: 503, body: { ready: 'no' } });
    expect(await metric('relay_requests_refused{status="429"}')).toBe(1);
    expect(await metric('incoming_router_dropped')).toBe(1);
    expect(await metric('trace_send_ejected_memsize')).toBeGreaterThan(0);

    upstream.intercept = undefined;
    await waitFor(async () => (await call('/ready')).status === 200);
    expect(await relay.close()).toMatchObject({ received: acknowledged, sent: acknowledged, dropped: 0 });
    expect(new Set(upstream.spans.map((span) => span['trace.trace_id'])).size).toBe(acknowledged);
  });

  test('what the upstream refuses is counted as dropped', async () => {
    const { post, answer, metric, call } = await rig();
    answer('/1/batch', () => [401, { error: 'unknown API key' }]);
    await post([{ a: 1 }, { a: 2 }]);
    await waitFor(async () => (await metric('events_dropped')) === 2);
    expect((await call('/metrics')).body).toMatch(/^relay_events_dropped\{reason="\w+"\} 2$/m);
  });

  test('closing waits for a request under way, and decides traces that lack a root', async () => {
    const { relay, upstream } = await rig();
    const upload = request(`${relay.url}/1/batch/shop`, {
      method: 'POST',
      headers: { expect: '100-continue' },
    });
    await once(upload, 'continue');
    const closing = relay.close();
    const [response] = await once(upload.end(JSON.stringify([{ data: child('t') }])), 'response');
    expect(response.resume().statusCode).toBe(200);
    expect(await closing).toMatchObject({ sent: 1, pending: 0 });
    expect(upstream.spans).toMatchObject([{ 'meta.missing_root': true }]);
    await expect(fetch(`${relay.url}/alive`)).rejects.toThrow();
  });

  test('closing gives up at ShutdownDelay, and says what is left', async () => {
    const upstream = `http://127.0.0.1:${await freePort()}`;
    const { relay, post } = await rig({ upstream, config: { Collection: { ShutdownDelay: '200ms' } } });
    await post([root('t')]);
    expect(await relay.close()).toMatchObject({ received: 1, sent: 0, pending: 1 });
  });
});
