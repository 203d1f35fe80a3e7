import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { lineage, named } from 'waggle-testkit';
import { beeline, http, serve, useHttp } from './support.js';

const require = createRequire(import.meta.url);
const sdk = useHttp();

async function work(id, body) {
  await new Promise(setImmediate);
  if (id === 'fail') throw new Error('failed');
  beeline.addContext({ id });
  return beeline.withSpan({ name: 'work', id }, () => body);
}

// Each answers `POST /items/:id` with `work`, and gives its server.
const APPS = {
  Koa() {
    const app = new (require('koa'))();
    app.silent = true;
    app.use(async (context) => {
      context.body = await work(context.path.split('/')[2], await text(context.req));
      context.status = 201;
    });
    return http.createServer(app.callback());
  },
  Hono() {
    const app = new (require('hono').Hono)().onError((_error, context) => context.text('', 500));
    app.post('/items/:id', async (context) =>
      context.text(await work(context.req.param('id'), await context.req.text()), 201),
    );
    return require('@hono/node-server').createAdaptorServer({
      fetch: app.fetch,
      overrideGlobalObjects: false,
    });
  },
  async NestJS() {
    require('reflect-metadata');
    const { Body, Controller, Module, Param, Post } = require('@nestjs/common');
    class Items {
      create(id, body) {
        return work(id, JSON.stringify(body));
      }
    }
    class App {}
    Param('id')(Items.prototype, 'create', 0);
    Body()(Items.prototype, 'create', 1);
    Post(':id')(Items.prototype, 'create', Object.getOwnPropertyDescriptor(Items.prototype, 'create'));
    Controller('items')(Items);
    Module({ controllers: [Items] })(App);
    const app = await require('@nestjs/core').NestFactory.create(App, { logger: false });
    onTestFinished(() => app.close());
    return (await app.init()).getHttpServer();
  },
};

test.each(Object.keys(APPS))(
  'each request to a %s app has one root, with its own work under it',
  async (name) => {
    const url = `http://127.0.0.1:${await serve(await APPS[name]())}`;
    const ids = Array.from({ length: 12 }, (_, n) => `i${n}`);
    const traceId = 'a'.repeat(32);
    const post = (id, headers = {}) =>
      fetch(`${url}/items/${id}`, {
        method: 'POST',
        body: '{"a":1}',
        headers: { 'content-type': 'application/json', ...headers },
      });
    const replies = await Promise.all(ids.map(async (id) => (await post(id)).text()));
    expect(replies).toEqual(ids.map(() => '{"a":1}'));

    const spans = await sdk.spans(24);
    expect(lineage(spans, (span) => `${span.name} ${span.id}`)).toEqual(
      ids.flatMap((id) => [`request ${id}`, `request ${id} > work ${id}`]).sort(),
    );
    for (const root of spans.filter((span) => span.name === 'request')) {
      expect(root).toMatchObject({
        'request.method': 'POST',
        'request.path': `/items/${root.id}`,
        'response.status_code': '201',
      });
    }

    sdk.receiver.reset();
    await (await post('fail', { traceparent: `00-${traceId}-${'b'.repeat(16)}-01` })).text();
    expect(named(await sdk.spans(1), 'request')).toMatchObject({
      'trace.trace_id': traceId,
      'response.status_code': '500',
    });
  },
);
