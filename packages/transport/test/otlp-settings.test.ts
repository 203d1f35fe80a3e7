import Libhoney from '@waggle/transport';
import { otlpSettings } from '@waggle/transport/internal';
import { expect, it } from 'vitest';
import { KEY, useBackend } from './harness.js';
import { decodeSpans } from './otlp-decoder.js';

const backend = useBackend();
const ENV = {
  OTEL_EXPORTER_OTLP_ENDPOINT: 'http://127.0.0.1:9',
  OTEL_EXPORTER_OTLP_HEADERS: 'authorization=Bearer%20theirs',
  OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
};

async function sendWith(given, env, changes = {}) {
  const client = new Libhoney(otlpSettings(given, { ...ENV, ...env }).options);
  Object.assign(client.newEvent(), changes).send();
  await client.flush();
  return backend.receiver.requests.at(-1);
}

it('sends an app with no key and no host to the endpoint', async () => {
  const request = await sendWith(
    {},
    {
      OTEL_EXPORTER_OTLP_ENDPOINT: `${backend.receiver.url}/base/`,
      OTEL_SERVICE_NAME: 'shop',
      OTEL_RESOURCE_ATTRIBUTES: 'service.name=loses, team = a%2Cb=c,',
    },
  );
  expect(request).toMatchObject({
    url: '/base/v1/traces',
    headers: { authorization: 'Bearer theirs', 'content-type': 'application/json' },
  });
  expect(decodeSpans(request)[0].resource).toMatchObject({ 'service.name': 'shop', team: 'a,b=c' });
});

it('prefers the _TRACES_ forms, and takes that endpoint as it is', async () => {
  const request = await sendWith(
    {},
    {
      OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${backend.receiver.url}/spans?tenant=1`,
      OTEL_EXPORTER_OTLP_TRACES_HEADERS: 'Authorization=traces,x-honeycomb-team=its-own',
      OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'http/protobuf',
    },
  );
  const headers = {
    authorization: 'traces',
    'x-honeycomb-team': 'its-own',
    'content-type': 'application/x-protobuf',
  };
  expect(request).toMatchObject({ url: '/spans?tenant=1', headers });
});

it('never sends a write key to the endpoint, however it was set', async () => {
  const given = { protocol: 'otlp', writeKey: KEY, headers: { 'X-Honeycomb-Team': KEY } };
  const { headers } = await sendWith(
    given,
    { OTEL_EXPORTER_OTLP_ENDPOINT: backend.receiver.url },
    { writeKey: KEY },
  );
  expect(headers['content-type']).toBe('application/x-protobuf');
  expect(JSON.stringify(headers)).not.toContain(KEY);
  expect(backend.warnings).toEqual([expect.stringContaining('write key is not sent')]);
});

it.each([
  [undefined, '/1/batch/d'],
  ['otlp', '/v1/traces'],
])('leaves an app that set apiHost alone, headers included (protocol %s)', async (protocol, url) => {
  const request = await sendWith({ apiHost: backend.receiver.url, dataset: 'd', protocol });
  expect(request.url).toBe(url);
  expect(request.headers).not.toHaveProperty('authorization');
});

it('leaves an app with only a key, or that asked for the Events API, or has no endpoint', () => {
  expect(otlpSettings({ writeKey: KEY }, ENV).options).toEqual({ writeKey: KEY });
  expect(otlpSettings({ protocol: 'events' }, ENV).options).toEqual({ protocol: 'events' });
  const given = { writeKey: KEY, protocol: 'otlp' };
  expect(otlpSettings(given, { ...ENV, OTEL_EXPORTER_OTLP_ENDPOINT: ' ' }).options).toEqual({
    ...given,
    resourceAttributes: {},
  });
});

it('finds the service name', () => {
  expect(otlpSettings({}, {}).serviceName).toBeUndefined();
  expect(otlpSettings({ writeKey: KEY }, { OTEL_RESOURCE_ATTRIBUTES: 'service.name=shop' }).serviceName).toBe(
    'shop',
  );
});

it('names a variable that is wrong, and throws only if the app asked for OTLP', () => {
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: 'collector:4318' };
  expect(() => otlpSettings({ protocol: 'otlp' }, env)).toThrow('OTEL_EXPORTER_OTLP_ENDPOINT must be');
  expect(otlpSettings({}, env).options).toEqual({});
  const odd = {
    ...ENV,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
    OTEL_EXPORTER_OTLP_HEADERS: 'secret,a=%0Asecret,b=1',
  };
  expect(otlpSettings({}, odd).options).toMatchObject({ protocol: 'otlp', headers: { b: '1' } });
  expect(backend.warnings.map((text) => /ENDPOINT|grpc|HEADERS/.exec(text)[0])).toEqual([
    'ENDPOINT',
    'grpc',
    'HEADERS',
  ]);
  expect(backend.warnings.join()).not.toContain('secret');
});
