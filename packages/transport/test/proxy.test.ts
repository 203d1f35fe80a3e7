import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { closeServer, listen } from 'waggle-testkit';
import { proxyFor } from '../dist/proxy.js';
import { expectSettled, KEY, runWithClient, useBackend } from './harness.js';

const backend = useBackend();

describe('the choice of proxy', () => {
  const choose = (target, env, option) => proxyFor(new URL(target), option, env)?.host;

  it('follows the scheme, in either case, and the option wins', () => {
    expect(choose('https://a.test', { HTTPS_PROXY: 'http://s:1', HTTP_PROXY: 'http://p:1' })).toBe('s:1');
    expect(choose('http://a.test', { HTTPS_PROXY: 'http://s:1', http_proxy: 'p:1' })).toBe('p:1');
    expect(choose('http://a.test', { https_proxy: 'http://s:1' })).toBeUndefined();
    expect(choose('https://127.0.0.1', { HTTPS_PROXY: 'http://s:1', NO_PROXY: '*' }, 'http://own:1')).toBe(
      'own:1',
    );
    expect(() => choose('https://a.test', { HTTPS_PROXY: 'socks5://s:1' })).toThrow('HTTPS_PROXY must be');
  });

  it.each(['localhost', 'app.localhost', '127.8.0.1', '[::1]', '[::ffff:127.0.0.1]'])(
    'leaves %s alone',
    (host) => {
      expect(choose(`http://${host}`, { HTTP_PROXY: 'http://p:1' })).toBeUndefined();
    },
  );

  it.each([
    ['*', 'api.a.test', true],
    ['b.test, A.test', 'api.a.test', true],
    ['.a.test', 'a.test', true],
    ['*.a.test:443', 'api.a.test', true],
    ['a.test:8443', 'a.test', false],
    ['a.test', 'banana.test', false],
    ['192.0.2.0/24', '192.0.2.9', true],
    ['192.0.2.0/30,192.0.2.0/99,,', '192.0.2.9', false],
    ['2001:db8::1', '[2001:db8::1]', true],
    ['2001:db8::/32', '[2001:db8::1]', true],
  ])('NO_PROXY=%s exempts %s: %s', (list, host, isExempt) => {
    for (const name of ['NO_PROXY', 'no_proxy']) {
      expect(choose(`https://${host}`, { HTTPS_PROXY: 'p:1', [name]: list })).toBe(
        isExempt ? undefined : 'p:1',
      );
    }
  });
});

it('sends plain HTTP to the proxy with the whole URL and its credentials', async () => {
  const proxy = backend.receiver.url.replace('//', '//me:p%40ss@');
  const client = backend.client({ apiHost: 'http://127.0.0.1:9', proxy });
  client.sendNow({});
  await client.flush();
  expect(backend.receiver.requests).toMatchObject([
    {
      url: 'http://127.0.0.1:9/1/batch/test',
      headers: { host: '127.0.0.1:9', 'proxy-authorization': `Basic ${btoa('me:p@ss')}` },
    },
  ]);
  expectSettled(client, 1);
});

const folder = mkdtempSync(join(tmpdir(), 'waggle-tls-'));
afterAll(() => rmSync(folder, { recursive: true }));
const certificateArguments = `req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test
  -addext subjectAltName=DNS:backend.test,IP:127.0.0.1`;
const hasOpenssl = spawnSync('openssl', certificateArguments.split(/\s+/), { cwd: folder }).status === 0;
if (!hasOpenssl) console.warn('Skipping the TLS tests: openssl could not make a certificate.');

describe.skipIf(!hasOpenssl)('over TLS', () => {
  const trusting = { NODE_EXTRA_CA_CERTS: join(folder, 'cert.pem') };
  const SEND = 'client.sendNow({}); client.flush().then(() => console.log(client.stats().sent));';

  /** A TLS backend, and a proxy whose every tunnel leads to it. */
  async function startServers({ secureProxy = false, status = 200 } = {}) {
    const tls = { key: readFileSync(join(folder, 'key.pem')), cert: readFileSync(join(folder, 'cert.pem')) };
    const seen = { requests: [], tunnels: [] };
    const target = https.createServer({ ...tls, handshakeTimeout: 10_000 }, (request, response) => {
      seen.requests.push(request.headers);
      request.resume().on('end', () => response.end());
    });
    const port = await listen(target);
    const proxy = (secureProxy ? https.createServer(tls) : createServer()).on(
      'connect',
      (request, socket) => {
        seen.tunnels.push({ url: request.url, ...request.headers });
        socket.on('error', () => {}).write(`HTTP/${secureProxy ? '1.1' : '1.0'} ${status} Whatever\r\n\r\n`);
        if (status !== 200) return socket.end();
        socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
      },
    );
    const proxyUrl = `${secureProxy ? 'https' : 'http'}://me:hunter2@127.0.0.1:${await listen(proxy)}`;
    onTestFinished(() => Promise.all([closeServer(target), closeServer(proxy)]));
    return { ...seen, port, proxyUrl };
  }

  it('checks the certificate, and goes direct to loopback', async () => {
    const { port, proxyUrl, tunnels, requests } = await startServers();
    const options = { apiHost: `https://127.0.0.1:${port}`, maxRetryTime: 0 };
    expect(await runWithClient(options, SEND)).toMatchObject({
      stdout: '0\n',
      stderr: expect.stringContaining('certificate'),
    });
    expect(await runWithClient(options, SEND, { ...trusting, HTTPS_PROXY: proxyUrl })).toMatchObject({
      stdout: '1\n',
    });
    expect([requests.length, tunnels.length]).toEqual([1, 0]);
  });

  it.each([false, true])(
    'tunnels by HTTPS_PROXY (itself TLS: %s), keeping each secret to its owner',
    async (secureProxy) => {
      const { proxyUrl, tunnels, requests } = await startServers({ secureProxy });
      const result = await runWithClient({ apiHost: 'https://backend.test' }, SEND, {
        ...trusting,
        HTTPS_PROXY: proxyUrl,
      });
      expect(result).toMatchObject({ code: 0, stdout: '1\n', stderr: '' });
      expect(tunnels).toMatchObject([
        { url: 'backend.test:443', 'proxy-authorization': `Basic ${btoa('me:hunter2')}` },
      ]);
      expect(JSON.stringify(tunnels)).not.toContain(KEY);
      expect(requests).toMatchObject([{ host: 'backend.test', 'x-honeycomb-team': KEY }]);
      expect(requests[0]).not.toHaveProperty('proxy-authorization');
    },
  );

  it.each([false, true])(
    'tunnels when the backend is quicker than the sender (TLS proxy: %s)',
    async (secureProxy) => {
      const { proxyUrl } = await startServers({ secureProxy });
      const slowed = `const tls = require('node:tls'), { connect } = tls;
      tls.connect = (options) => {
        const socket = connect(options);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
        return socket;
      };`;
      const options = { apiHost: 'https://backend.test', proxy: proxyUrl, maxRetryTime: 0 };
      expect(await runWithClient(options, slowed + SEND, trusting)).toMatchObject({
        stdout: '1\n',
        stderr: '',
      });
    },
  );

  it('keeps one tunnel for batch after batch', async () => {
    const { proxyUrl, tunnels, requests } = await startServers();
    const script = `client.sendNow({}); client.flush().then(() => { ${SEND} });`;
    const result = await runWithClient(
      { apiHost: 'https://backend.test', proxy: proxyUrl },
      script,
      trusting,
    );
    expect([result.stdout, requests.length, tunnels.length]).toEqual(['2\n', 2, 1]);
  });

  it("checks the backend's name through a tunnel", async () => {
    const { proxyUrl, requests } = await startServers();
    const options = { apiHost: 'https://other.test', proxy: proxyUrl, maxRetryTime: 0 };
    const { stderr } = await runWithClient(options, SEND, trusting);
    expect(stderr).toContain("does not match certificate's altnames");
    expect(requests).toEqual([]);
  });

  it('reports a proxy that refuses, without its password', async () => {
    const { proxyUrl } = await startServers({ status: 407 });
    const { stderr } = await runWithClient(
      { apiHost: 'https://backend.test', proxy: proxyUrl, maxRetryTime: 0 },
      SEND,
    );
    expect(stderr).toMatch(/the proxy 127.0.0.1:\d+ answered 407/);
    expect(stderr).not.toContain('hunter2');
  });
});
