import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startHive } from '@waggle/hive';
import { startRelay } from '@waggle/relay';
import { expect, it, onTestFinished } from 'vitest';
import { startReceiver } from 'waggle-testkit';
import { ROUTES } from '../dist/routes.js';

const UNKNOWN = ['GET /1/gone', 'PATCH /1/batch/{name}', 'GET /query/gone'];

/** A refusal of the empty body, or of an id that is not there, still shows that the route is served. */
async function notServed(url, routes) {
  const missing = [];
  for (const route of routes) {
    const [method, path] = route.split(' ');
    const reply = await fetch(url + path.replace(/[{}]/g, ''), {
      method,
      headers: { 'x-honeycomb-refinery-query': 'token' },
    });
    const text = await reply.text();
    if (reply.status === 405 || (reply.status === 404 && !/"?name"?\b|the id/.test(text)))
      missing.push(route);
  }
  return missing;
}

it('serves every promised route of the hive', async () => {
  const data = mkdtempSync(join(tmpdir(), 'waggle-routes-'));
  const hive = await startHive({ port: 0, data });
  onTestFinished(() => hive.close().then(() => rmSync(data, { recursive: true })));
  expect(await notServed(hive.url, [...ROUTES.hive, ...UNKNOWN])).toEqual(UNKNOWN);
});

it('serves every promised route of the relay', async () => {
  const upstream = await startReceiver();
  const rules = { RulesVersion: 2, Samplers: { __default__: { DeterministicSampler: { SampleRate: 1 } } } };
  const config = { General: { ConfigurationVersion: 2 }, Debugging: { QueryAuthToken: 'token' } };
  const relay = await startRelay({ rules, config, upstream: upstream.url, port: 0, log() {} });
  onTestFinished(() => relay.close().then(upstream.close));
  expect(await notServed(relay.url, [...ROUTES.relay, ...UNKNOWN])).toEqual(UNKNOWN);
});
