import { AsyncLocalStorage } from 'node:async_hooks';
import { get } from 'node:http';
import { connect } from 'node:http2';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import * as vitest from 'vitest';
import { lineage, named, useSdk, waitFor } from 'waggle-testkit';

const { afterEach, describe, expect, test } = vitest;
const require = createRequire(import.meta.url);
const beeline = require('@waggle/core');
const instrumentations = [require('..'), require('@waggle/instrumentation-http')];
const sdk = useSdk(beeline, vitest, { instrumentations });
const tick = () => new Promise((resolve) => setImmediate(resolve));
const mark = (name) => beeline.withSpan({ name }, () => {});

describe.each(['fastify4-oldest', 'fastify4', 'fastify5'])('%s', (alias) => {
  const version = require(`${alias}/package.json`).version;
  let app: ReturnType<typeof require>;
  const create = (options = {}) => {
    app = require(alias)({ forceCloseConnections: true, ...options });
    return app;
  };
  const serve = () => app.listen({ host: '127.0.0.1', port: 0 });
  async function call(path, init?) {
    const response = await fetch((await serve()) + path, init);
    return { status: response.status, body: await response.text() };
  }
  afterEach(() => app.close());

  test('the root has the whole template, through nested prefixes', async () => {
    create({ trustProxy: true }).register(
      async (shop) =>
        shop.register(async (items) => items.get('/:id', async () => 'ok'), { prefix: '/items' }),
      { prefix: '/shops/:shop' },
    );
    const headers = { 'x-forwarded-for': '10.1.2.3', 'x-forwarded-host': 'shop.test' };
    await call('/shops/a/items/7?page=2&token=MARKER', { headers });
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['request', 'request > handler: GET /shops/:shop/items/:id']);
    expect(named(spans, 'request')).toMatchObject({
      'http.route': '/shops/:shop/items/:id',
      'request.route': '/shops/:shop/items/:id',
      'request.param.shop': 'a',
      'request.param.id': '7',
      'request.host': 'shop.test',
      'request.remote_addr': '10.1.2.3',
      'request.method': 'GET',
      'request.path': '/shops/a/items/7',
      'request.original_url': '/shops/a/items/7?page=2&token=REDACTED',
      'request.query': { page: '2', token: 'REDACTED' },
      'request.http_version': 'HTTP/1.1',
      'response.status_code': '200',
    });
    for (const span of spans)
      expect(span).toMatchObject({ 'meta.type': 'fastify', 'meta.package_version': version });
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  test('a request still holds its route as a plain property, where plugins look for it', async () => {
    create().get('/', async (request) => {
      const key = Object.getOwnPropertySymbols(request).find(
        (each) => each.description === 'fastify.context',
      );
      const { value, ...flags } = Object.getOwnPropertyDescriptor(request, key ?? 'context');
      return { url: value.config.url, ...flags };
    });
    const { body } = await call('/');
    expect(JSON.parse(body)).toEqual({ url: '/', writable: true, enumerable: true, configurable: true });
    expect(named(await sdk.spans(2), 'request')['http.route']).toBe('/');
  });

  function addEveryHook() {
    for (const name of ['onRequest', 'preValidation'])
      app.addHook(name, (_request, _reply, done) => setImmediate(() => done(void mark(`in ${name}`))));
    for (const name of ['preParsing', 'preSerialization', 'onSend', 'onResponse'])
      app.addHook(name, async () => tick().then(() => mark(`in ${name}`)));
    app.route({
      method: ['POST', 'PUT'],
      url: '/a',
      preHandler: [async () => mark('in preHandler')],
      handler: async (request) => {
        mark('in handler');
        return request.body;
      },
    });
  }
  const json = { method: 'PUT', headers: { 'content-type': 'application/json' }, body: '{"a":1}' };
  const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend'];

  test('each hook and the handler of route() is a child of the root, and parents its own work', async () => {
    create();
    addEveryHook();
    expect(await call('/a', json)).toEqual({ status: 200, body: '{"a":1}' });
    expect(lineage(await sdk.spans(16))).toEqual(
      [
        'request',
        'request > in onResponse',
        'request > handler: PUT /a',
        'request > handler: PUT /a > in handler',
        ...HOOKS.flatMap((name) => [`request > ${name} hook`, `request > ${name} hook > in ${name}`]),
      ].sort(),
    );
  });

  test.each([
    [{ hookSpans: false }, ['handler: PUT /a']],
    [{ handlerSpans: false }, HOOKS.map((name) => `${name} hook`)],
    [{ hookSpans: false, handlerSpans: false }, []],
  ])('%o leaves the other spans', async (fastify, expected) => {
    sdk.configure({ fastify });
    create();
    addEveryHook();
    await call('/a', json);
    const spans = await sdk.spans(9 + expected.length);
    const ours = spans.filter((span) => span['meta.type'] === 'fastify').map((span) => span.name);
    expect(ours.sort()).toEqual(['request', ...expected].sort());
    expect(lineage(spans).every((path) => path.startsWith('request'))).toBe(true);
  });

  test('an error is on its step and on the root, whatever the error handler makes of it', async () => {
    create().setErrorHandler((_error, _request, reply) => reply.code(418).send('handled'));
    app.addHook('onError', async () => {});
    app.get('/throws', () => {
      throw new TypeError('thrown');
    });
    app.get('/rejects', () => Promise.reject(new TypeError('rejected')));
    app.get('/hook', { preHandler: (_request, _reply, done) => done(new TypeError('passed')) }, () => 'no');
    for (const [url, step, error] of [
      ['/throws', 'handler: GET /throws', 'thrown'],
      ['/rejects', 'handler: GET /rejects', 'rejected'],
      ['/hook', 'preHandler hook', 'passed'],
    ]) {
      sdk.receiver.reset();
      expect((await app.inject(url)).body).toBe('handled');
      const spans = await sdk.spans(3);
      expect(lineage(spans)).toEqual(['request', `request > ${step}`, 'request > onError hook'].sort());
      expect(named(spans, step)).toMatchObject({ error, 'error.type': 'TypeError' });
      expect(named(spans, 'request')).toMatchObject({ error, 'response.status_code': '418' });
    }
  });

  test('a body that cannot be parsed is not quoted', async () => {
    create().put('/a', async () => 'no');
    expect((await call('/a', { ...json, body: '{"password":MARKER}' })).status).toBe(400);
    const spans = await sdk.spans(1);
    expect(named(spans, 'request').error).toBeTypeOf('string');
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  test('a hook that replies and never calls done still ends', async () => {
    create().addHook('onRequest', (_request, reply, _done) => {
      setImmediate(() => reply.code(401).send('no'));
    });
    app.get('/', async () => 'ok');
    expect((await call('/')).status).toBe(401);
    expect(lineage(await sdk.spans(2))).toEqual(['request', 'request > onRequest hook']);
  });

  test('a handler that replies from a callback lasts until then', async () => {
    create().get('/', (_request, reply) => {
      setImmediate(() => reply.send(void mark('later')));
    });
    await call('/');
    expect(lineage(await sdk.spans(3))).toContain('request > handler: GET / > later');
  });

  test('a client that hangs up ends the root and a handler that never replies', async () => {
    let isHandling = false;
    create().get('/', () => {
      isHandling = true;
    });
    const request = get(await serve()).on('error', () => {});
    await waitFor(() => isHandling);
    request.destroy();
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['request', 'request > handler: GET /']);
    expect(named(spans, 'request')['request.aborted']).toBe(true);
  });

  test('a thenable that starts work is started once, under the handler', async () => {
    // biome-ignore lint/suspicious/noThenProperty: as a query builder has
    create().get('/', () => ({ then: (resolve) => resolve(mark('query') ?? 'rows') }));
    expect((await call('/')).body).toBe('rows');
    expect(lineage(await sdk.spans(3))).toEqual([
      'request',
      'request > handler: GET /',
      'request > handler: GET / > query',
    ]);
  });

  test('a path with no route has hook spans but no template, and HEAD has no span for Fastify itself', async () => {
    create().addHook('onRequest', async () => {});
    app.get('/a', async () => 'ok');
    await app.inject('/missing');
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['request', 'request > onRequest hook']);
    expect(named(spans, 'request')).toMatchObject({ 'meta.type': 'fastify', 'response.status_code': '404' });
    expect(named(spans, 'request')).not.toHaveProperty('http.route');
    sdk.receiver.reset();
    await app.inject({ method: 'HEAD', url: '/a' });
    expect(lineage(await sdk.spans(3))).toEqual([
      'request',
      'request > handler: HEAD /a',
      'request > onRequest hook',
    ]);
  });

  test('12 requests keep their traces through a queue that calls back from elsewhere', async () => {
    const queue = [];
    create().addHook('preHandler', (_request, _reply, done) => {
      if (queue.push(done) === 12) for (const each of queue) each();
    });
    app.get('/:n', async (request) => beeline.withSpan({ name: 'work', n: request.params.n }, () => 'ok'));
    const url = await serve();
    await Promise.all(Array.from({ length: 12 }, (_, n) => fetch(`${url}/${n}`).then((each) => each.text())));
    const spans = await sdk.spans(48);
    const paths = lineage(spans, (span) => span['request.param.n'] ?? span.n ?? '-');
    for (let n = 0; n < 12; n++) expect(paths).toContain(`${n} > - > ${n}`);
  });

  test("the app's own AsyncLocalStorage passes from a hook to the handler", async () => {
    const storage = new AsyncLocalStorage();
    create().addHook('onRequest', (_request, _reply, done) => storage.run('kept', done));
    app.get('/', async () => storage.getStore());
    expect((await call('/')).body).toBe('kept');
  });

  test("userContext and the id sources get Fastify's request", async () => {
    sdk.configure({
      fastify: {
        userContext: ['id'],
        traceIdSource: (request) => request.query.trace,
        parentIdSource: 'x-parent',
      },
    });
    create().addHook('preHandler', async (request) => {
      request.user = { id: 5, password: 'MARKER' };
    });
    app.get('/', async () => 'ok');
    await call('/?trace=t1', { headers: { 'x-parent': 'p1' } });
    const spans = await sdk.spans(3);
    expect(named(spans, 'request')).toMatchObject({
      'request.user.id': 5,
      'trace.trace_id': 't1',
      'trace.parent_id': 'p1',
      'trace.trace_id_source': 'traceIdSource function',
    });
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  test('over HTTP/2 there is still one root', async () => {
    create({ http2: true, forceCloseConnections: undefined }).get('/:id', async () => 'ok');
    const session = connect(await serve());
    expect(await text(session.request({ ':path': '/1' }))).toBe('ok');
    session.close();
    const spans = await sdk.spans(2);
    expect(lineage(spans)).toEqual(['request', 'request > handler: GET /:id']);
    expect(named(spans, 'request')).toMatchObject({
      'request.http_version': 'HTTP/2.0',
      'http.route': '/:id',
    });
  });

  test('inject() starts a trace of its own, with no HTTP instrumentation', async () => {
    sdk.configure({ enabledInstrumentations: ['fastify'] });
    create().post('/a', async (request) => request.body);
    const reply = await beeline.withTrace({ name: 'test' }, () =>
      app.inject({ method: 'POST', url: '/a', payload: { a: 1 } }).then((each) => each),
    );
    expect(reply.json()).toEqual({ a: 1 });
    const spans = await sdk.spans(3);
    expect(lineage(spans)).toEqual(['request', 'request > handler: POST /a', 'test']);
    expect(named(spans, 'request')).toMatchObject({ 'response.status_code': '200', 'http.route': '/a' });
    expect(named(spans, 'request')).not.toHaveProperty('request.aborted');
  });
});
