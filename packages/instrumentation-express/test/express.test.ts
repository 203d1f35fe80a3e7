import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vitest from 'vitest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { closeServer, lineage, listen, named, runScript, useSdk } from 'waggle-testkit';

const require = createRequire(import.meta.url);
const beeline = require('@waggle/core');
const sdk = useSdk(beeline, vitest, {
  instrumentations: [require('@waggle/instrumentation-http'), require('..')],
});
const ok = (_request, response) => response.send('ok');
const child = (name) => beeline.withSpan({ name }, () => {});

async function serve(app) {
  const server = require('node:http').createServer(app.set('env', 'test'));
  onTestFinished(() => closeServer(server));
  return `http://127.0.0.1:${await listen(server)}`;
}

async function rootOf(app, path, init = {}) {
  sdk.receiver.reset();
  await (await fetch((await serve(app)) + path, init)).text();
  return named(await sdk.spans(1), 'request');
}

describe.each(['express4-oldest', 'express4', 'express5-oldest', 'express5'])('%s', (alias) => {
  const express = require(alias);

  it("enriches the one root with Beeline's fields", async () => {
    const app = express().set('trust proxy', true).get('/users/:id', ok);
    const headers = {
      'x-forwarded-for': '192.0.2.1',
      'x-forwarded-proto': 'https',
      'x-requested-with': 'XMLHttpRequest',
    };
    expect(await rootOf(app, '/users/7?a=1&password=MARKER', { headers })).toMatchObject({
      'meta.type': 'express',
      'meta.instrumentations': ['express', 'http'],
      'request.host': '127.0.0.1',
      'request.original_url': '/users/7?a=1&password=REDACTED',
      'request.remote_addr': '192.0.2.1',
      'request.secure': true,
      'request.scheme': 'https',
      'request.method': 'GET',
      'request.path': '/users/7',
      'request.query': { a: '1', password: 'REDACTED' },
      'request.fresh': false,
      'request.xhr': true,
      'request.base_url': '',
      'request.route': '/users/:id',
      'request.param.id': '7',
      'request.header.x_forwarded_for': '192.0.2.1',
      'http.route': '/users/:id',
      'response.status_code': '200',
    });
  });

  it('knows the whole template through nested routers and sub-apps', async () => {
    const items = express
      .Router()
      .get('/', ok)
      .get('/:item', ok)
      .get(/^\/re\/\d+$/, ok);
    const passing = express.Router().get('/other', ok);
    const admin = express().use('/shops/:shop/', passing, items);
    const app = express()
      .use('/v1', (_request, _response, next) => next())
      .use(['/v1/:org', '/v2/:org'], admin)
      .get('/v1/a/shops/b/x/y', ok);
    expect(await rootOf(app, '/v1/shops/shops/shops/9')).toMatchObject({
      'http.route': '/v1/:org/shops/:shop/:item',
      'request.route': '/:item',
      'request.base_url': '/v1/shops/shops/shops',
    });
    expect((await rootOf(app, '/v2/a%20b/shops/c'))['http.route']).toBe('/v2/:org/shops/:shop');
    expect((await rootOf(app, '/v1/a/shops/b/re/5'))['request.route']).toBe('/^\\/re\\/\\d+$/');
    expect((await rootOf(app, '/v1/a/shops/b/x/y'))['http.route']).toBe('/v1/a/shops/b/x/y');
  });

  it('records the same with and without the getters, and honours an overridden one', async () => {
    const requestFields = (root) =>
      Object.entries(root)
        .filter(([key]) => key.startsWith('request.'))
        .sort();
    const headers = {
      'x-requested-with': 'XMLHttpRequest',
      'if-none-match': '*',
      'cache-control': 'max-age=0',
    };
    for (const path of ['/a/b', '/a%20b?list[]=1&x=2']) {
      const quick = await rootOf(express().use(ok), path, { headers });
      expect(quick).toMatchObject({ 'request.fresh': true, 'request.xhr': true });
      expect(requestFields(quick)).toEqual(
        requestFields(await rootOf(express().set('trust proxy', 0).use(ok), path, { headers })),
      );
    }
    const app = express().use(ok);
    Object.defineProperty(app.request, 'ip', { get: () => 'overridden' });
    expect((await rootOf(app, '/'))['request.remote_addr']).toBe('overridden');
  });

  it('ends the root of a request made of subclasses, as serverless adapters make them', async () => {
    const { IncomingMessage, ServerResponse } = require('node:http');
    const socket = new (require('node:stream').PassThrough)().resume();
    const request = Object.assign(new (class extends IncomingMessage {})(socket), {
      url: '/',
      method: 'GET',
    });
    const response = new (class extends ServerResponse {})(request);
    response.assignSocket(socket);
    express().get('/', ok)(request, response);
    expect(await sdk.spans(1)).toMatchObject([{ 'http.route': '/', 'response.status_code': '200' }]);
  });

  it('has no route for a 404', async () => {
    const root = await rootOf(express().get('/a', ok), '/missing');
    expect(root).toMatchObject({ 'meta.type': 'express', 'response.status_code': '404' });
    for (const key of ['http.route', 'request.route', 'error']) expect(root).not.toHaveProperty([key]);
  });

  it('tells of the handler that replied, even if that calls next', async () => {
    const router = express.Router().get('/:id', (_request, response, next) => response.send('ok') && next());
    expect(
      await rootOf(
        express()
          .use('/a', router)
          .get('/a/:other', () => {}),
        '/a/1',
      ),
    ).toMatchObject({ 'http.route': '/a/:id', 'request.base_url': '/a', 'request.param.id': '1' });
  });

  it('records errors, handled or not, and no more', async () => {
    const router = express
      .Router()
      .get('/throws', () => {
        throw new TypeError('thrown');
      })
      .get('/passes', (_request, _response, next) => setImmediate(next, new Error('passed')))
      .get('/skips', (_request, _response, next) => next('route'), ok)
      .get('/skips', (_request, _response, next) => next('router'))
      .get('/param/:id', ok);
    const app = express().use('/r', router).get('/r/skips', ok);
    expect(await rootOf(app, '/r/throws')).toMatchObject({
      error: 'thrown',
      'error.type': 'TypeError',
      'error.stack': expect.stringContaining('express.test.ts'),
      'http.route': '/r/throws',
      'response.status_code': '500',
    });
    expect(await rootOf(app, '/r/param/%zz')).toMatchObject({
      'error.type': 'URIError',
      'response.status_code': '400',
    });
    expect(await rootOf(app, '/r/skips')).not.toHaveProperty('error');
    app.use((_error, _request, response, _next) => response.status(503).end());
    expect(await rootOf(app, '/r/passes')).toMatchObject({ error: 'passed', 'response.status_code': '503' });
  });

  if (alias.startsWith('express5'))
    it('records a rejected handler', async () => {
      expect(
        (
          await rootOf(
            express().get('/', () => Promise.reject(new Error('rejected'))),
            '/',
          )
        ).error,
      ).toBe('rejected');
    });

  it('keeps the parameters of a route that fails', async () => {
    const app = express().get('/:id', (_request, _response, next) => next(new Error('no')));
    expect((await rootOf(app, '/7'))['request.param.id']).toBe('7');
  });

  it('keeps a malformed body out of the error', async () => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"pw":MARKER}' };
    const root = await rootOf(express().use(express.json()), '/', init);
    expect(root['error.type']).toBe('SyntaxError');
    expect(JSON.stringify(root)).not.toContain('MARKER');
  });

  it('keeps the context through slow JSON and multipart bodies', async () => {
    const handler = (request, response) => response.send(child(`for ${request.body.who}`));
    const url = await serve(
      express()
        .post('/json/:who', express.json(), handler)
        .post('/form/:who', require('multer')().none(), handler),
    );
    async function post(path, type, text) {
      async function* slowly() {
        for (const part of [text.slice(0, 5), text.slice(5)]) yield await sleep(15, Buffer.from(part));
      }
      await fetch(url + path, {
        method: 'POST',
        headers: { 'content-type': type },
        body: slowly(),
        duplex: 'half',
      });
    }
    const form = (who) => `--b\r\nContent-Disposition: form-data; name="who"\r\n\r\n${who}\r\n--b--\r\n`;
    await Promise.all([
      ...['a', 'b'].map((who) => post(`/json/${who}`, 'application/json', JSON.stringify({ who }))),
      ...['c', 'd'].map((who) => post(`/form/${who}`, 'multipart/form-data; boundary=b', form(who))),
    ]);
    const paths = lineage(await sdk.spans(8), (span) => span['request.param.who'] ?? span.name);
    expect(paths).toEqual(['a', 'b', 'c', 'd'].flatMap((who) => [who, `${who} > for ${who}`]));
  });

  it("restores the context when a queue calls next in another request's", async () => {
    sdk.configure({ express: { debugWrapMiddleware: true } });
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const waiting = [];
    function batching(_request, _response, next) {
      if (waiting.push(next) === 12) for (const each of waiting) each();
    }
    const app = express()
      .use(batching)
      .param('id', (_request, _response, next, id) => next(child(`param ${id}`)));
    const url = await serve(
      app.get('/:id', (request, response) => response.send(child(`handler ${request.params.id}`))),
    );
    const ids = [...'abcdefghijkl'];
    await Promise.all(ids.map((id) => fetch(`${url}/${id}`)));
    expect(lineage(await sdk.spans(36), (span) => span['request.param.id'] ?? span.name)).toEqual(
      ids.flatMap((id) => [id, `${id} > handler ${id}`, `${id} > param ${id}`]),
    );
    expect(warn.mock.calls).toEqual([[expect.stringContaining('batching')]]);
  });

  it('respects a context that middleware chose', async () => {
    const app = express()
      .use('/quiet', (_request, _response, next) => beeline.runWithoutTrace(next))
      .use((_request, _response, next) => beeline.withSpan({ name: 'wrapper' }, () => next()))
      .use((_request, response) => response.send(child('handler')));
    const url = await serve(app);
    for (const path of ['/quiet', '/']) await fetch(url + path);
    expect(lineage(await sdk.spans(4))).toEqual([
      'request',
      'request',
      'request > wrapper',
      'request > wrapper > handler',
    ]);
  });

  it('ends the root when the client hangs up', async () => {
    const url = await serve(express().get('/slow/:id', () => socket.destroy()));
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    socket.write('GET /slow/1 HTTP/1.1\r\nHost: h\r\n\r\n');
    expect(await sdk.spans(1)).toMatchObject([{ 'request.aborted': true, 'http.route': '/slow/:id' }]);
  });

  it('makes the root itself without the http instrumentation', async () => {
    sdk.configure({ enabledInstrumentations: ['express'] });
    expect(await rootOf(express().get('/', ok), '/')).toMatchObject({
      'http.route': '/',
      'meta.instrumentations': ['express'],
    });
  });

  describe('options', () => {
    const app = () =>
      express().get('/', (request, response) => {
        request.user = { id: 7, name: 'ann', secret: 's', greet() {} };
        response.end();
      });
    const headers = {
      'x-request-id': 'given',
      'x-parent': 'theirs',
      'x-amzn-trace-id': 'Root=aws;Parent=lb',
    };

    it.each([
      [{ userContext: ['id', 'greet'] }, { 'request.user.id': 7 }],
      [{ userContext: (request) => ({ who: request.user.name }) }, { 'request.user.who': 'ann' }],
      [
        {
          userContext: () => {
            throw new Error('no');
          },
        },
        {},
      ],
    ])('userContext %j', async (options, fields) => {
      sdk.configure({ express: options });
      const root = await rootOf(app(), '/');
      expect(
        Object.fromEntries(Object.entries(root).filter(([key]) => key.startsWith('request.user'))),
      ).toEqual(fields);
    });

    it.each([
      [
        { express: { traceIdSource: 'X-Request-ID', parentIdSource: 'x-parent' } },
        ['given', 'theirs', 'X-Request-ID http header'],
      ],
      [{ express: { traceIdSource: 'X-Amzn-Trace-Id' } }, ['aws', 'lb', 'X-Amzn-Trace-Id http header']],
      [
        {
          express: {
            traceIdSource: (request) => request.query.id,
            parentIdSource: (request) => request.get('x-parent'),
          },
        },
        ['q', 'theirs', 'traceIdSource function'],
      ],
      [
        {
          express: { traceIdSource: 'X-Request-ID' },
          httpTraceParserHook: (request) => ({ traceId: request.get('x-parent'), source: 'mine' }),
        },
        ['theirs', undefined, 'mine'],
      ],
    ])('ids from %j', async (options, expected) => {
      sdk.configure(options);
      const root = await rootOf(app(), '/?id=q', { headers });
      expect([root['trace.trace_id'], root['trace.parent_id'], root['trace.trace_id_source']]).toEqual(
        expected,
      );
    });
  });

  it('traces an app that was built before the SDK was configured, which sees no difference', async () => {
    const program = (configure) => `
      const express = require('${alias}');
      const app = express().set('query parser', (text) => ({ raw: text }));
      for (let i = 0; i < 30; i++) app.use(function numbered(request, response, next) { next(); });
      app.use('/orgs/:org', express.Router().get('/:id', (request, response) => {
        for (let i = response.listenerCount('finish'); i < 10; i++) response.on('finish', () => {});
        response.json([request.query, Object.keys(request), Object.keys(response), (app._router ?? app.router).stack.map((layer) => layer.name)]);
      }));
      ${configure}
      const server = app.listen(0, '127.0.0.1', async () => {
        const reply = await fetch('http://127.0.0.1:' + server.address().port + '/orgs/orgs/7?a=1');
        console.log(reply.status, [...reply.headers.keys()], await reply.text());
        server.close();
      });`;
    const cwd = resolve(import.meta.dirname, '..');
    const plain = await runScript(program(''), { cwd });
    const traced = await runScript(
      program(
        `require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [require('@waggle/instrumentation-http'), require('.')] });`,
      ),
      { cwd },
    );
    expect(plain).toMatchObject({ stdout: expect.stringContaining('numbered'), stderr: '' });
    expect(traced).toEqual(plain);
    expect(sdk.receiver.spans).toMatchObject([
      { 'http.route': '/orgs/:org/:id', 'meta.package_version': require(`${alias}/package.json`).version },
    ]);
  });

  it('counts the spans of a sampled-out request, and keeps its trace current', async () => {
    sdk.configure({ sampleRate: 2 ** 32 });
    const app = express().get('/', async (_request, response) => {
      const seen = [];
      for (const name of ['first', 'second']) {
        await beeline.withSpan({ name }, async (span) => {
          span.addContext({ step: name });
          beeline.finishSpan(span);
          await sleep(1);
          seen.push(span.traceId, beeline.getTraceIds().traceId);
        });
      }
      response.json({ seen, sampledOut: beeline.stats().sampledOut });
    });
    const reply = await fetch(await serve(app), {
      headers: { 'x-honeycomb-trace': '1;trace_id=t1,parent_id=p' },
    });
    expect(await reply.json()).toEqual({ seen: ['t1', 't1', 't1', 't1'], sampledOut: 2 });
    await vi.waitFor(() => expect(beeline.stats()).toMatchObject({ submitted: 3, sampledOut: 3 }));
    expect(await sdk.spans()).toEqual([]);
  });
});
