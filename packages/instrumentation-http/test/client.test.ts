import { once } from 'node:events';
import { parse } from 'node:url';
import { describe, expect, it } from 'vitest';
import { freePort, lineage, named } from 'waggle-testkit';
import {
  beeline,
  bodyOf,
  http,
  https,
  run,
  selfSignedCertificate,
  serve,
  serveUntraced,
  useHttp,
} from './support.js';

const sdk = useHttp();
const traced = (fn) => beeline.withTrace({ name: 'root' }, fn);

it("makes a span with Beeline's fields, rolled up to the root", async () => {
  const { url, requests } = await serveUntraced((_, response) =>
    response.setHeader('content-type', 'text/plain').end('hello'),
  );
  await traced(() => {
    beeline.addTraceContext({ city: 'Zürich 東京' });
    return bodyOf(http.get(`${url}/a?b=1`));
  });
  const spans = await sdk.spans();
  const span = named(spans, 'GET');
  expect(span).toMatchObject({
    url: `${url}/a?b=1`,
    'meta.type': 'http',
    'meta.package_version': process.version,
    'response.http_version': '1.1',
    'response.status_code': 200,
    'response.content_length': '5',
    'response.content_type': 'text/plain',
    'response.content_encoding': null,
  });
  expect(named(spans, 'root')).toMatchObject({
    'totals.http.request.count': 1,
    'totals.http.duration_ms': span.duration_ms,
  });
  const { headers } = requests[0];
  expect(headers.traceparent).toBe(`00-${span['trace.trace_id']}-${span['trace.span_id']}-01`);
  expect(headers.tracestate).toBeUndefined();
  expect(beeline.honeycomb.unmarshalTraceContext(headers['x-honeycomb-trace'])).toMatchObject({
    parentSpanId: span['trace.span_id'],
    customContext: { 'app.city': 'Zürich 東京' },
  });
});

it('traces both ends of an https call', async () => {
  const credentials = selfSignedCertificate();
  const port = await serve(https.createServer(credentials, (_, response) => response.end()));
  await traced(() => bodyOf(https.get(`https://127.0.0.1:${port}/`, { ca: credentials.cert })));
  const spans = await sdk.spans(3);
  expect(lineage(spans)).toEqual(['root', 'root > GET', 'root > GET > request']);
  expect(named(spans, 'GET')).toMatchObject({ 'meta.type': 'https', url: `https://127.0.0.1:${port}/` });
  expect(named(spans, 'request')).toMatchObject({
    'meta.type': 'https',
    'request.secure': true,
    'request.scheme': 'https',
  });
});

describe('every call form', () => {
  const frozen = (value) => Object.freeze(value);
  const at = (port) => ({ host: '127.0.0.1', port, path: '/p?q=1' });
  const forms = {
    string: ({ url }) => [`${url}/p?q=1`],
    'string, callback': ({ url }) => [`${url}/p?q=1`, () => {}],
    'string, undefined, callback': ({ url }) => [`${url}/p?q=1`, undefined, () => {}],
    'string, options': ({ url }) => [
      `${url}/ignored`,
      frozen({ path: '/p?q=1', method: 'put', headers: frozen({ 'X-A': ['1', '2'] }) }),
    ],
    'URL with credentials': ({ port }) => [new URL(`http://ann:pw@127.0.0.1:${port}/p?q=1#hash`)],
    'URL with headers on it': ({ url }) => [
      Object.assign(new URL(`${url}/p?q=1`), { headers: { 'X-A': '1' } }),
    ],
    'URL, options, callback': ({ url }) => [new URL(`${url}/p?q=1`), frozen({ auth: 'a:b' }), () => {}],
    'url.parse': ({ url }) => [parse(`${url}/p?q=1`)],
    'options, callback': ({ port }) => [frozen({ ...at(String(port)), headers: null }), () => {}],
    'inherited options': ({ port }) => [Object.assign(Object.create({ method: 'DELETE' }), at(port))],
    'flat header list': ({ port }) => [
      { ...at(port), headers: frozen(['Host', 'h', 'X-A', '1', 'X-A', '2']) },
    ],
    'header pairs': ({ port }) => [
      {
        ...at(port),
        headers: frozen([
          ['Host', 'h'],
          ['X-A', '1'],
        ]),
      },
    ],
    'Expect header': ({ port }) => [{ ...at(port), method: 'POST', headers: { Expect: '100-continue' } }],
  };

  it.each(
    Object.entries(forms).flatMap(([name, form]) => ['request', 'get'].map((method) => [method, name, form])),
  )('%s(%s) sends what it would untraced, plus our headers', async (method, _, form) => {
    const server = await serveUntraced();
    const call = () => {
      const request = http[method](...form(server));
      return bodyOf(method === 'get' ? request : request.end());
    };
    await call();
    await traced(call);
    const [plain, withTrace] = server.requests.map(
      ({ method, url, rawHeaders }) => `${method} ${url} ${rawHeaders.join('|')}|`,
    );
    expect(withTrace).toMatch(/X-Honeycomb-Trace\|.*traceparent\|/);
    expect(withTrace.replace(/(X-Honeycomb-Trace|traceparent)\|[^|]*\|/g, '')).toBe(plain);
    expect((await sdk.spans()).map((span) => [span.name, span.url])).toEqual([
      [server.requests[0].method, `${server.url}/p?q=1`],
      ['root', undefined],
    ]);
  });

  it.each([
    ['not a url'],
    [{ port: 1, host: '127.0.0.1', path: '/a b' }],
    [{ port: 1, host: '127.0.0.1', headers: { 'bad name': 1 } }],
    [{ port: 1, host: 5 }],
    ['https://127.0.0.1:1/'],
  ])('request(%j) throws what it would untraced', (argument) => {
    const thrown = () => {
      try {
        http.request(argument);
      } catch (error) {
        return `${error.code} ${error.message}`;
      }
    };
    expect(thrown()).toMatch(/^ERR_/);
    expect(traced(thrown)).toBe(thrown());
  });
});

describe('a failed call ends its span', () => {
  it('when refused', async () => {
    const port = await freePort();
    await traced(() => bodyOf(http.get({ host: '127.0.0.1', port })).catch(() => {}));
    expect(named(await sdk.spans(), 'GET').error).toContain('ECONNREFUSED');
  });

  it('when reset', async () => {
    const { url } = await serveUntraced((request) => request.socket.resetAndDestroy());
    await traced(() => bodyOf(http.get(url)).catch(() => {}));
    expect(named(await sdk.spans(), 'GET').error).toContain('ECONNRESET');
  });

  it('when aborted', async () => {
    const controller = new AbortController();
    const { url } = await serveUntraced(() => controller.abort());
    await traced(() => bodyOf(http.get(url, { signal: controller.signal })).catch(() => {}));
    expect(named(await sdk.spans(), 'GET')['error.type']).toBe('AbortError');
  });
});

it('leaves Node to drain an unread response, and to throw an unheard error', async () => {
  const { url } = await serveUntraced((_, response) => response.end(Buffer.alloc(1 << 20)));
  const { code, stdout, stderr } = await run(`
    const beeline = require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [require('.')] });
    const { get } = require('http');
    beeline.startTrace({});
    get('${url}').on('close', () => { console.log('drained'); get('http://127.0.0.1:${await freePort()}'); });
  `);
  expect([code, stdout]).toEqual([1, 'drained\n']);
  expect(stderr).toContain("Unhandled 'error' event");
});

it("keeps each caller's context through a pool of one connection", async () => {
  const { url } = await serveUntraced((_, response) =>
    response.write('a', () => setTimeout(() => response.end('b'), 2)),
  );
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const idsSeen = () =>
    new Promise((resolve) => {
      const seen = new Set();
      const note = () => seen.add(beeline.getTraceIds()?.spanId);
      http.get(url, { agent }, (response) => {
        note();
        response.on('data', note).on('end', () => resolve([...note()]));
      });
    });
  await Promise.all(
    Array.from({ length: 12 }, async (_, index) => {
      if (index % 3 === 2) expect(await idsSeen()).toEqual([undefined]);
      else await traced(async (root) => expect(await idsSeen()).toEqual([root.spanId]));
    }),
  );
  expect(lineage(await sdk.spans())).toEqual([...Array(8).fill('root'), ...Array(8).fill('root > GET')]);
});

it('sends no credential or token to the backend', async () => {
  const { port } = await serveUntraced();
  await traced(() =>
    bodyOf(
      http.get(`http://ann:MARKER@127.0.0.1:${port}/a?api_key=MARKER&page=2`, {
        headers: { cookie: 'MARKER' },
      }),
    ),
  );
  const spans = await sdk.spans();
  expect(named(spans, 'GET').url).toBe(`http://127.0.0.1:${port}/a?api_key=REDACTED&page=2`);
  expect(JSON.stringify(spans)).not.toContain('MARKER');
});

describe('trace headers', () => {
  async function headersSent(options, requestOptions = {}) {
    const { url, requests, port } = await serveUntraced();
    sdk.configure(typeof options === 'function' ? options(port) : options);
    await beeline.withTrace({}, () => bodyOf(http.get(`${url}/p`, requestOptions)), 'abc'.padEnd(32, '0'));
    const { host, connection, ...headers } = requests[0].headers;
    return headers;
  }
  const both = ['x-honeycomb-trace', 'traceparent'];

  it.each([
    [() => [], []],
    [() => ['127.0.0.1'], both],
    [(port) => [`127.0.0.1:${port}`], both],
    [() => ['127.0.0.1:1', '27.0.0.1', '*.example.com'], []],
    [() => ['*.0.0.1'], both],
    [() => [/^127\./g], both],
    [
      () =>
        ({ path }) =>
          path === '/p',
      both,
    ],
    [
      () => () => {
        throw new Error('no');
      },
      [],
    ],
  ])('follow propagateTo: %s', async (propagateTo, names) => {
    expect(Object.keys(await headersSent((port) => ({ propagateTo: propagateTo(port) })))).toEqual(names);
    expect(await sdk.spans()).toHaveLength(2);
  });

  it("follow propagateTo by a proxied call's target, not its proxy", async () => {
    expect(await headersSent({ propagateTo: ['127.0.0.1'] }, { path: 'http://ann:pw@third.test/a' })).toEqual(
      {},
    );
    expect(named(await sdk.spans(), 'GET').url).toBe('http://third.test/a');
  });

  it('come from the hook, which is told the destination', async () => {
    const httpTracePropagationHook = (context, to) => ({
      'x-to': `${to.method} ${to.protocol}//${to.hostname}${to.path} ${context.traceId.length}`,
      'x-bad': 'a\nb',
      'x-empty': '',
    });
    expect(await headersSent({ httpTracePropagationHook })).toEqual({ 'x-to': 'GET http://127.0.0.1/p 32' });
  });

  it.each([
    () => null,
    () => {
      throw new Error('no');
    },
  ])('are the default when the hook is %s', async (httpTracePropagationHook) => {
    expect(Object.keys(await headersSent({ httpTracePropagationHook }))).toEqual(both);
  });

  it('go out for a trace that is sampled out, marked so', async () => {
    expect((await headersSent({ sampleRate: 1e9 })).traceparent).toMatch(/^00-abc0+-[0-9a-f]{16}-00$/);
    expect(await sdk.spans()).toEqual([]);
  });

  it("leave the caller's own alone", async () => {
    expect((await headersSent({}, { headers: { TraceParent: 'mine' } })).traceparent).toBe('mine');
  });

  it('replace those that a proxy copied from its request', async () => {
    const upstream = await serveUntraced();
    const port = await serve(
      http.createServer((request, response) =>
        http.get(upstream.url, { headers: request.headers }, (reply) => reply.pipe(response)),
      ),
    );
    await traced(() => bodyOf(http.get({ host: '127.0.0.1', port })));
    const spans = await sdk.spans(4);
    const forwarded = spans.find((span) => span.url === `${upstream.url}/`);
    expect(upstream.requests[0].headers.traceparent).toContain(forwarded['trace.span_id']);
    expect(upstream.requests[0].headers['x-honeycomb-trace']).toContain(forwarded['trace.span_id']);
  });
});

it('ends at the headers of an upgrade', async () => {
  const { url, server } = await serveUntraced();
  server.on('upgrade', (_, socket) =>
    socket.end('HTTP/1.1 101 Switching\r\nConnection: Upgrade\r\nUpgrade: x\r\n\r\n'),
  );
  const [, socket] = await traced(() =>
    once(http.get(url, { headers: { connection: 'upgrade', upgrade: 'x' } }), 'upgrade'),
  );
  socket.destroy();
  expect(named(await sdk.spans(), 'GET')['response.status_code']).toBe(101);
});

it("does not trace the SDK's own sends", async () => {
  await traced(async () => {
    beeline.withSpan({ name: 'child' }, () => {});
    await beeline.flush();
  });
  expect(lineage(await sdk.spans())).toEqual(['root', 'root > child']);
  expect(sdk.receiver.requests.map((request) => request.headers.traceparent)).toEqual([undefined, undefined]);
});
