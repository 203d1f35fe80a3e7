import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { closeServer, listen, runScript, startReceiver } from 'waggle-testkit';

const NO_SETTINGS = Object.fromEntries(
  ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'].flatMap((name) => [
    [name, undefined],
    [name.toLowerCase(), undefined],
  ]),
);

/** Sends an event and a marker through a relay. Loopback is never proxied, so the upstream goes by another name. */
async function relayThrough(scheme, settingsFor) {
  const upstream = await startReceiver();
  const seen = new Set();
  const proxy = createServer((request, response) => {
    seen.add(`${request.method} ${request.url}`);
    request.resume().on('end', () => response.end('[{"status":202}]'));
  }).on('connect', (request, socket) => {
    seen.add(`CONNECT ${request.url}`);
    socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await listen(proxy);
  onTestFinished(() => Promise.all([upstream.close(), closeServer(proxy)]));
  const host = `upstream.invalid:${new URL(upstream.url).port}`;
  const { code, stderr } = await runScript(
    `const dns = require('node:dns');
     const { lookup } = dns;
     dns.lookup = (_name, ...rest) => lookup('127.0.0.1', ...rest);
     (async () => {
       const relay = await require('@waggle/relay').startRelay({
         rules: { RulesVersion: 2, Samplers: { __default__: { DeterministicSampler: { SampleRate: 1 } } } },
         upstream: '${scheme}://${host}',
         port: 0,
       });
       await fetch(relay.url + '/1/markers/shop', { method: 'POST', body: '{}' });
       if ('${scheme}' === 'http') await fetch(relay.url + '/1/events/shop', { method: 'POST', body: '{"a":1}' });
       await relay.close();
     })();`,
    { cwd: __dirname, env: { ...NO_SETTINGS, ...settingsFor(`127.0.0.1:${proxy.address().port}`) } },
  );
  expect(code, stderr).toBe(0);
  return {
    proxied: [...seen].map((line) => line.replace(host, 'HOST')),
    direct: upstream.requests.map(({ url }) => url),
  };
}

test.each(['http://', ''])('events and markers both take HTTP_PROXY=%sHOST:PORT', async (prefix) => {
  expect(await relayThrough('http', (proxy) => ({ HTTP_PROXY: prefix + proxy }))).toEqual({
    proxied: ['POST http://HOST/1/markers/shop', 'POST http://HOST/1/batch/shop'],
    direct: [],
  });
});

test('both go direct under NO_PROXY', async () => {
  expect(await relayThrough('http', (proxy) => ({ HTTP_PROXY: proxy, NO_PROXY: '.invalid' }))).toEqual({
    proxied: [],
    direct: ['/1/markers/shop', '/1/batch/shop'],
  });
});

test.each([
  ['HTTPS_PROXY', ['CONNECT HOST']],
  ['HTTP_PROXY', []],
])('with %s, an https upstream asks the proxy for %j', async (name, expected) => {
  const { proxied } = await relayThrough('https', (proxy) => ({ [name]: `http://${proxy}` }));
  expect(proxied).toEqual(expected);
});
