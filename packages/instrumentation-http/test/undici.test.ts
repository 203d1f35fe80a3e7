import { createSecureServer } from 'node:http2';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freePort, lineage, listen, named } from 'waggle-testkit';
import { beeline, run, selfSignedCertificate, serveUntraced, useHttp } from './support.js';

const require = createRequire(import.meta.url);
const sdk = useHttp();
const inTrace = (fn, name = 'root') => beeline.withTrace({ name }, fn);
const parentIn = ({ headers }) => headers.traceparent?.split('-')[2];
const TWELVE = Array.from({ length: 12 }, (_, n) => n);
const ALIASES = [
  'undici5',
  'undici6',
  'undici7',
  ...(Number.parseInt(process.versions.node, 10) >= 22 ? ['undici8'] : []),
];

/** Three hops: two at `first`, then one at `second`. Only `first` may have trace headers. */
async function serveRedirects() {
  const second = await serveUntraced();
  const first = await serveUntraced((request, response) =>
    response.writeHead(302, { location: request.url === '/a' ? '/b' : `${second.url}/c` }).end(),
  );
  sdk.configure({ propagateTo: [`127.0.0.1:${first.port}`] });
  async function expectOneSpan() {
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['root', 'root > GET']);
    const span = named(spans, 'GET');
    expect(span).toMatchObject({ url: `${first.url}/a`, 'response.status_code': 200 });
    expect(first.requests.map(parentIn)).toEqual([span['trace.span_id'], span['trace.span_id']]);
    expect(second.requests).toHaveLength(1);
    expect(Object.keys(second.requests[0].headers).join()).not.toMatch(/trace/);
  }
  return { url: `${first.url}/a`, expectOneSpan };
}

/** Twelve traces and twelve untraced callers at once; each call must sit under its own trace. */
async function expectOwnParents(server, call) {
  const work = (path) => call(path).then(() => beeline.withSpan({ name: `after ${path}` }, () => {}));
  await Promise.all(TWELVE.flatMap((n) => [inTrace(() => work(`/${n}`), `t${n}`), work('/untraced')]));
  const spans = await sdk.spans(36);
  expect(lineage(spans, (span) => span.url?.replace(server.url, '') ?? span.name)).toEqual(
    TWELVE.flatMap((n) => [`t${n}`, `t${n} > /${n}`, `t${n} > after /${n}`]).sort(),
  );
  for (const request of server.requests)
    expect(parentIn(request)).toBe(
      spans.find((span) => span.url === server.url + request.url)?.['trace.span_id'],
    );
}

describe.each(['node', ...ALIASES])('fetch of %s', (alias) => {
  const library = () => (alias === 'node' ? globalThis : require(alias));
  // Each major has its own agent, since the global one belongs to whichever was loaded first.
  function fetch(input, init = {}) {
    if (alias === 'node') return globalThis.fetch(input, init);
    const dispatcher = new (library().Agent)();
    onTestFinished(() => dispatcher.destroy());
    return library().fetch(input, { dispatcher, ...init });
  }

  test("a call is a span like http's, and carries the trace", async () => {
    const server = await serveUntraced((_request, response) =>
      response.writeHead(201, { 'content-type': 'text/plain', 'content-length': 2 }).end('ok'),
    );
    const init = Object.freeze({ method: 'post', body: 'hi', headers: Object.freeze({ a: 'b' }) });
    await inTrace(async () => (await fetch(new URL(`${server.url}/x?q=1&token=MARKER#MARKER`), init)).text());
    const spans = await sdk.spans(2);
    const span = named(spans, 'POST');
    expect(span).toMatchObject({
      'meta.type': 'http',
      url: `${server.url}/x?q=1&token=REDACTED`,
      'response.status_code': 201,
      'response.http_version': '1.1',
      'response.content_type': 'text/plain',
      'response.content_length': '2',
    });
    expect(named(spans, 'root')).toMatchObject({ 'totals.http.count': 1, 'totals.http.request.count': 1 });
    expect(parentIn(server.requests[0])).toBe(span['trace.span_id']);
    expect(server.requests[0].headers).toMatchObject({ a: 'b', 'x-honeycomb-trace': expect.any(String) });
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  test("a Request keeps its body, and the caller's own traceparent", async () => {
    const server = await serveUntraced(async (request, response) => response.end(await text(request)));
    const headers = { traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01` };
    const request = new (library().Request)(server.url, { method: 'PUT', body: 'body', headers });
    expect(await inTrace(async () => (await fetch(request)).text())).toBe('body');
    expect(server.requests[0].headers.traceparent).toBe(headers.traceparent);
    expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > PUT']);
  });

  test('redirects make one span, and each hop obeys propagateTo', async () => {
    const { url, expectOneSpan } = await serveRedirects();
    await inTrace(async () => (await fetch(url)).text());
    await expectOneSpan();
  });

  test('a header value that fetch refuses stays out of every span', async () => {
    const server = await serveUntraced();
    const call = () => fetch(server.url, { headers: { authorization: 'Bearer MARKER\nMARKER' } });
    await expect(inTrace(call)).rejects.toThrow('MARKER');
    const spans = await sdk.spans(2);
    expect(named(spans, 'GET')['error.type']).toBe('TypeError');
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  test('a refused, an aborted and a forbidden call each end with an error', async () => {
    const controller = new AbortController();
    const silent = await serveUntraced(() => controller.abort());
    const refused = `http://127.0.0.1:${await freePort()}/`;
    await inTrace(async () => {
      await expect(fetch(refused)).rejects.toThrow('fetch failed');
      await expect(fetch(silent.url, { method: 'PUT', signal: controller.signal })).rejects.toThrow(/abort/);
      await expect(fetch(refused.replace('//', '//user:MARKER@'), { method: 'POST' })).rejects.toThrow();
      expect(await (await fetch('data:,text')).text()).toBe('text');
    });
    const spans = await sdk.spans(4);
    expect(spans).toHaveLength(4);
    expect(named(spans, 'GET').error).toContain('ECONNREFUSED');
    expect(named(spans, 'PUT')['error.type']).toBe('AbortError');
    expect(named(spans, 'POST').error).toContain('credentials');
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });
});

describe.each(ALIASES)('%s', (alias) => {
  function make(kind, ...args) {
    const dispatcher = new (require(alias)[kind])(...args);
    onTestFinished(() => dispatcher.destroy());
    return dispatcher;
  }
  // With `connections: 1`, an agent would make a client and no pool.
  const agentOfPools = () => make('Agent', { factory: (origin) => make('Pool', origin, { connections: 1 }) });
  const read = async (reply) => (await reply).body.text();
  /** The options of a call that follows redirects, which changed with version 7. */
  function following(agent) {
    if (alias <= 'undici6') return { dispatcher: agent, maxRedirections: 3 };
    return { dispatcher: agent.compose(require(alias).interceptors.redirect({ maxRedirections: 3 })) };
  }

  test.each([
    ['promise', (pool, _url, path) => read(pool.request({ path, method: 'GET' }))],
    [
      'callback',
      (pool, _url, path) =>
        new Promise((resolve) => pool.request({ path, method: 'GET' }, (_, reply) => resolve(read(reply)))),
    ],
    [
      'stream',
      (pool, _url, path) =>
        pool.stream({ path, method: 'GET' }, () => new Writable({ write: (_c, _e, done) => done() })),
    ],
    [
      'fetch',
      async (dispatcher, url, path) => (await require(alias).fetch(url + path, { dispatcher })).text(),
    ],
  ])('a pool of one connection keeps each call under its own trace, by %s', async (_, call) => {
    const server = await serveUntraced();
    const pool = make('Pool', server.url, { connections: 1 });
    await expectOwnParents(server, (path) => call(pool, server.url, path));
  });

  test('so it does when every call is redirected', async () => {
    const server = await serveUntraced((request, response) => {
      const isFirst = !request.url.endsWith('?moved');
      response.writeHead(isFirst ? 307 : 200, { location: `${request.url}?moved` }).end();
      request.url = request.url.replace('?moved', '');
    });
    const options = following(agentOfPools());
    await expectOwnParents(server, (path) => read(require(alias).request(server.url + path, options)));
    expect(server.requests).toHaveLength(48);
  });

  test('a redirect that is still queued when its pool is destroyed ends with that error', async () => {
    const agent = agentOfPools();
    const server = await serveUntraced((request, response) => {
      if (request.url === '/moved') response.writeHead(307, { location: '/new' }).end();
      else agent.destroy(new Error('shutting down'));
    });
    const call = (path) => require(alias).request(server.url + path, following(agent));
    const outcomes = await inTrace(() => Promise.allSettled([call('/moved'), call('/slow')]));
    expect(outcomes.map(({ reason }) => reason?.message)).toEqual(['shutting down', 'shutting down']);
    expect(server.requests.map(({ url }) => url)).toEqual(['/moved', '/slow']);
    const moved = (await sdk.spans()).find((span) => span.url?.endsWith('/moved'));
    expect(moved).toMatchObject({ error: 'shutting down' });
  });

  test('redirects make one span, and each hop obeys propagateTo', async () => {
    const { url, expectOneSpan } = await serveRedirects();
    await inTrace(() => read(require(alias).request(url, following(make('Agent')))));
    await expectOneSpan();
  });

  test('early hints, a redirect that is not followed, an upgrade and a refusal each end their span', async () => {
    const { url, server } = await serveUntraced((_request, response) => {
      response.writeEarlyHints({ link: '</a.css>; rel=preload' });
      response.writeHead(301, { location: '/elsewhere' }).end('moved');
    });
    server.on('upgrade', (_request, socket) =>
      socket.end('HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: test\r\n\r\n'),
    );
    const refused = make('Client', `http://127.0.0.1:${await freePort()}`);
    await inTrace(async () => {
      await read(make('Client', url).request({ path: '/', method: 'POST' }));
      (await make('Client', url).upgrade({ path: '/', protocol: 'test' })).socket.destroy();
      await expect(refused.request({ path: '/', method: 'PUT' })).rejects.toThrow('ECONNREFUSED');
    });
    const spans = await sdk.spans(4);
    expect(named(spans, 'POST')['response.status_code']).toBe(301);
    expect(named(spans, 'GET')['response.status_code']).toBe(101);
    expect(named(spans, 'PUT').error).toContain('ECONNREFUSED');
  });

  test('a call through a proxy is one span, for its target', async () => {
    const target = await serveUntraced();
    const proxy = await serveUntraced();
    proxy.server.on('connect', (_request, socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket
        .on('error', () => {})
        .pipe(connect(target.port, '127.0.0.1').on('error', () => {}))
        .pipe(socket);
    });
    const dispatcher = make('ProxyAgent', proxy.url);
    await inTrace(() => read(require(alias).request(`${target.url}/a`, { dispatcher })));
    await dispatcher.destroy();
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['root', 'root > GET']);
    expect(named(spans, 'GET').url).toBe(`${target.url}/a`);
  });

  test('a call over HTTP/2 is one https span', async () => {
    const certificate = selfSignedCertificate();
    const server = createSecureServer(certificate, (_request, response) => response.end('ok'));
    onTestFinished(() => void server.close());
    const client = make('Client', `https://127.0.0.1:${await listen(server)}`, {
      allowH2: true,
      connect: { ca: certificate.cert },
    });
    await inTrace(() => read(client.request({ path: '/', method: 'GET' })));
    const spans = await sdk.spans(3);
    expect(lineage(spans)).toEqual(['root', 'root > GET', 'root > GET > request']);
    expect(named(spans, 'GET')).toMatchObject({ 'meta.type': 'https', 'response.http_version': '2.0' });
  });
});

test('a call belongs to the instrumentation of its scheme', async () => {
  const server = await serveUntraced();
  sdk.configure({ enabledInstrumentations: ['https'] });
  await inTrace(async () => (await fetch(server.url)).text());
  expect(lineage(await sdk.spans(1))).toEqual(['root']);
  expect(parentIn(server.requests[0])).toBeUndefined();
});

const configure = (options = '') =>
  `beeline({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [instrumentation], ${options} });`;
const IMPORTS = `import beeline from '@waggle/core'; import instrumentation from '@waggle/instrumentation-http';`;

test("configuring loads neither Node's undici nor http2", async () => {
  const { stdout } = await run(`
    const beeline = require('@waggle/core'), instrumentation = require('.');
    ${configure()}
    console.log(process.moduleLoadList.filter((name) => /^NativeModule (http|http2|.*undici)$/.test(name)).join());`);
  expect(stdout).toBe('NativeModule http\n');
});

test("functions and pools from before the SDK was configured are traced, and the SDK's own sends are not", async () => {
  const { url } = await serveUntraced();
  const source = `${IMPORTS}
    import { fetch as undiciFetch, Pool } from 'undici7';
    const nodeFetch = fetch, pool = new Pool('${url}', { connections: 1 });
    ${configure()}
    await Promise.all(['a', 'b'].map((name) => beeline.withTrace({ name }, async () => {
      await (await pool.request({ path: '/', method: 'PUT' })).body.text();
      await (await nodeFetch('${url}')).text();
      await beeline.flush();
      await (await undiciFetch('${url}', { method: 'POST' })).text();
    })));
    await beeline.flush();`;
  expect(await run(source, { esm: true })).toMatchObject({ code: 0, stderr: '' });
  expect(lineage(await sdk.spans(8))).toEqual(
    ['a', 'b'].flatMap((name) => [name, `${name} > GET`, `${name} > POST`, `${name} > PUT`]),
  );
});

test('an app observes the same with and without the SDK', async () => {
  const { url } = await serveUntraced((request, response) =>
    request.url === '/reset' ? request.socket.destroy() : request.pipe(response),
  );
  const program = `
    const { request } = await import('undici7');
    const show = (promise) => promise.then((value) => value, (error) => [error.name, error.message, error.cause?.code]).then(console.log);
    console.log(fetch.name, fetch.length, Object.getOwnPropertyDescriptor(globalThis, 'fetch').enumerable);
    for (const args of [[], ['no url'], [null], ['${url}', 5], ['${url}', { method: 'a b' }], ['${url}/reset']]) await show(fetch(...args));
    await show(fetch({ toString: () => (console.log('read'), '${url}') }).then((reply) => reply.status));
    await show(fetch('${url}', { method: 'POST', body: new Blob(['streamed']).stream(), duplex: 'half' }).then((reply) => reply.text()));
    await show(request('${url}', { headers: ['odd'] }));
    await show(request('${url}', { method: 'PUT', body: 'echo', headers: new Map([['a', 'b']]) }).then((reply) => reply.body.text()));
    process.on('unhandledRejection', (error) => { console.log('unhandled', error.message); process.exitCode = 3; });
    fetch('${url}/reset');`;
  const plain = await run(program, { esm: true });
  const traced = await run(`${IMPORTS} ${configure()} beeline.startTrace({ name: 'root' }); ${program}`, {
    esm: true,
  });
  expect(plain).toMatchObject({ code: 3, stderr: '' });
  expect(traced).toEqual(plain);
  expect((await sdk.spans(7)).map((span) => span.name)).toContain('PUT');
});
