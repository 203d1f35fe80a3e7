import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { freePort, startReceiver } from 'waggle-testkit';
import { parseSize } from '../src/memory.js';
import { rig } from './rig.js';

const folder = mkdtempSync(join(tmpdir(), 'waggle-relay-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function file(text) {
  writeFileSync(join(folder, 'config.yaml'), text);
  return join(folder, 'config.yaml');
}

test("Refinery's config.yaml is followed, and what is ignored is named", async () => {
  const backend = await startReceiver();
  vi.stubEnv('TEST_SEND_KEY', 'from-env');
  const config = file(`General:
  ConfigurationVersion: 2
  MinRefineryVersion: v2.0
Network:
  ListenAddr: localhost:0
  PeerListenAddr: localhost:8081
  HoneycombAPI: ${backend.url}
AccessKeys:
  SendKey: \${TEST_SEND_KEY}
  SendKeyMode: all
RefineryTelemetry:
  AddRuleReasonToTrace: false
  AddCountsToRoot: true
  AddHostMetadataToTrace: false
Traces:
  SpanLimit: 1
  SendDely: 1s
Collection:
  AvailableMemory: 2Gb
  MaxMemoryPercentage: 50
  IncomingQueueSize: 30_000
Specialized:
  AdditionalAttributes:
    cluster: eu
IDFields:
  TraceNames: [tid]
  ParentNames: [pid]
Logger:
RedisPeerManagement:
  Password: hunter2
`);
  const { relay, post, logs, metric } = await rig({ config, upstream: undefined, port: undefined });
  expect(relay.url).toMatch(/^http:\/\/localhost:/);
  expect(await metric('relay_max_memory_bytes')).toBe(1e9);
  await post([{ tid: 't' }, { tid: 't', pid: 'p' }]);
  const [span] = await backend.waitForSpans(2);
  await relay.close();
  await backend.close();
  expect(backend.events[0].writeKey).toBe('from-env');
  expect(span).toMatchObject({ cluster: 'eu', 'meta.event_count': 2 });
  expect(Object.keys(span).filter((name) => /reason|hostname/.test(name))).toEqual([]);
  expect(logs).toEqual([
    `${config}:17: warning: "Traces.SendDely" is ignored; did you mean "Traces.SendDelay"?`,
    'ignoring these configuration keys: General.MinRefineryVersion, Network.PeerListenAddr, Traces.SendDely, Collection.IncomingQueueSize, RedisPeerManagement.Password',
  ]);
});

test.each([
  ['Traces:\n  SendDelay: 2', ':2: error: SendDelay must be a duration'],
  [
    'AccessKeys:\n  SendKeyMode: missing',
    ':2: error: unknown SendKeyMode "missing"; did you mean "missingonly"?',
  ],
  ['AccessKeys:\n  AcceptOnlyListedKeys: true', 'would refuse everyone'],
  ['AccessKeys:\n  ReceiveKeys: secret', /ReceiveKeys must be a list$/],
  [`Debugging:\n  QueryAuthToken: $${'{TEST_UNSET}'}`, 'TEST_UNSET, which is not set'],
  ['Collection:\n  MaxAlloc: lots', 'MaxAlloc must be a size'],
  ['Network:\n  ListenAddr: nowhere', 'must be a host and port'],
  ['StressRelief:\n  ActivationLevel: 50', 'must not be above ActivationLevel'],
  ['RulesVersion: 2', 'this is a rules file'],
])('the configuration %j is refused', async (text, message) => {
  await expect(rig({ config: file(text) })).rejects.toThrow(message);
});

test('options that cannot work are refused by name', async () => {
  await expect(rig({ upstream: undefined })).rejects.toThrow('needs an upstream');
  await expect(rig({ upstream: 'localhost:80' })).rejects.toThrow('http:// or https://');
  await expect(rig({ maxMemory: '512' })).rejects.toThrow('maxMemory must be a size');
  await expect(rig({ prot: 1 })).rejects.toThrow('did you mean "port"');
  await expect(rig({ host: '' })).rejects.toThrow('host must be');
  const port = await freePort();
  await expect(rig({ port, upstream: `http://localhost:${port}` })).rejects.toThrow(
    "the relay's own address",
  );
  const { relay } = await rig();
  await expect(rig({ port: Number(new URL(relay.url).port) })).rejects.toThrow('the port is in use');
});

test('the query token may come from the environment, which wins', async () => {
  vi.stubEnv('REFINERY_QUERY_AUTH_TOKEN', 'env');
  const { call } = await rig({ config: { Debugging: { QueryAuthToken: 'file' } } });
  const status = async (token) =>
    (await call('/overrides', { headers: { 'x-honeycomb-refinery-query': token } })).status;
  expect([await status('env'), await status('file')]).toEqual([200, 400]);
});

test('sizes', () => {
  const units = { '': 1, kb: 1e3, Ki: 1024, MB: 1e6, MiB: 2 ** 20, Gb: 1e9, ' GiB': 2 ** 30 };
  fc.assert(
    fc.property(fc.nat(9999), fc.constantFrom(...Object.keys(units)), (count, unit) => {
      expect(parseSize(`${count}${unit}`)).toBe(count * units[unit]);
    }),
    { seed: 6 },
  );
  expect(['4.5Gb', '1_000', '', '-1', '1ib', null].map(parseSize)).toEqual([
    4.5e9,
    1000,
    ...Array(4).fill(undefined),
  ]);
});
