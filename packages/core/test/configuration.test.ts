import { describe, expect, it, vi } from 'vitest';
import { beeline, useCore } from './support.js';

const sdk = useCore();
const CLASSIC = 'a'.repeat(32);
const CLASSIC_INGEST = `hcaic_${'b'.repeat(58)}`;

describe('service and dataset', () => {
  it.each([
    [{ writeKey: CLASSIC, dataset: ' d ', serviceName: 's' }, {}, 'd', 's'],
    [{ writeKey: CLASSIC_INGEST, serviceName: 's' }, { HONEYCOMB_DATASET: 'env' }, 'env', 's'],
    [{ writeKey: CLASSIC, serviceName: 's' }, {}, 'nodejs', 's'],
    [{ writeKey: 'modern', dataset: 'd', serviceName: ' s ' }, {}, 's', ' s '],
    [{ writeKey: 'modern' }, {}, 'unknown_service', 'unknown_service:nodejs'],
    [{ writeKey: 'modern', dataset: 'd' }, {}, 'd', 'd'],
    [{ writeKey: CLASSIC, dataset: 'd' }, {}, 'd', 'd'],
    [{ serviceName: 's', dataset: 'd' }, { HONEYCOMB_WRITEKEY: 'modern' }, 's', 's'],
    [{}, { HONEYCOMB_WRITEKEY: 'modern', HONEYCOMB_SERVICE_NAME: 'env' }, 'env', 'env'],
  ])('%j with %j', async (options, env, dataset, service) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    sdk.configure({ serviceName: undefined, ...options });
    vi.unstubAllEnvs();
    beeline.withTrace({}, () => {});
    await sdk.spans();
    expect(sdk.receiver.events).toMatchObject([
      { dataset, writeKey: options.writeKey ?? env.HONEYCOMB_WRITEKEY, data: { service_name: service } },
    ]);
  });
});

it('takes the host from the environment and extends the user agent', async () => {
  vi.stubEnv('HONEYCOMB_API_HOST', sdk.receiver.url);
  sdk.configure({ apiHost: undefined, userAgentAddition: 'mine/1' });
  vi.unstubAllEnvs();
  beeline.withTrace({}, () => {});
  await sdk.spans();
  expect(sdk.receiver.requests[0].headers['user-agent']).toMatch(/ honeycomb-beeline\/\S+ mine\/1 node\//);
});

it('passes the transport its options', async () => {
  const responses = [];
  sdk.configure({ batchSizeTrigger: 2, responseCallback: (batch) => responses.push(...batch) });
  for (let i = 0; i < 4; i++) beeline.withTrace({}, () => {});
  await sdk.spans();
  expect(sdk.receiver.requests).toHaveLength(2);
  expect(responses.map((response) => response.status_code)).toEqual([202, 202, 202, 202]);
});

it.each([
  [{ impl: 'other' }, 'impl'],
  [{ sampleRate: '10' }, 'sampleRate'],
  [{ sampleRate: 0 }, 'sampleRate'],
  [{ presendHook: {} }, 'presendHook'],
  [{ enabledInstrumentations: 'http' }, 'enabledInstrumentations'],
  [{ propagateTo: [1] }, 'propagateTo'],
  [{ instrumentations: [{}] }, 'instrumentations'],
  [{ transmission: 'pigeon' }, 'transmission'],
  [{ apiHost: 'not a url' }, 'apiHost'],
  [{ tailSampling: { rules: 'rules.yaml' } }, 'tailSampling'],
])('refuses %j by name, and can then be configured', async (options, name) => {
  expect(() => sdk.configure(options)).toThrow(name);
  beeline({ apiHost: sdk.receiver.url, serviceName: 'second', instrumentations: [] });
  beeline.withTrace({}, () => {});
  expect(await sdk.spans()).toMatchObject([{ service_name: 'second' }]);
});
