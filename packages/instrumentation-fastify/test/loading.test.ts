import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { lineage, runScript, startReceiver } from 'waggle-testkit';

const receiver = await startReceiver();
beforeEach(() => receiver.reset());
afterAll(() => receiver.close());

const cwd = `${import.meta.dirname}/..`;
const configure = (options = '') =>
  `beeline({ apiHost: '${receiver.url}', serviceName: 'test', instrumentations: [instrumentation], ${options} });`;
const run = (source) =>
  runScript(
    `import beeline from '@waggle/core';
     import instrumentation from '@waggle/instrumentation-fastify';
     ${source}`,
    { cwd, esm: true },
  );
const MAKE_APP = `const app = Fastify(); app.get('/:id', async () => 'ok');`;
const CALL = `console.log((await app.inject('/1')).body); await beeline.flush();`;

describe.each(['fastify4', 'fastify5'])('%s', (alias) => {
  const load = `import Fastify from '${alias}';`;

  test.each([
    ['imported before the SDK is configured', `${load} ${configure()} ${MAKE_APP}`],
    ['already serving by then', `${load} ${MAKE_APP} await app.inject('/0'); ${configure()}`],
    [
      'handed over',
      `${load} ${configure('disableInstrumentationOnLoad: true')} beeline.instrument('fastify', Fastify); ${MAKE_APP}`,
    ],
  ])('%s', async (_, setUp) => {
    expect(await run(setUp + CALL)).toMatchObject({ code: 0, stdout: 'ok\n', stderr: '' });
    expect(lineage(receiver.spans)).toEqual(['request', 'request > handler: GET /:id']);
  });

  test('an app observes the same with and without the SDK', async () => {
    const program = `${load}
      const seen = [];
      const app = Fastify();
      const note = (what) => { seen.push(what); queueMicrotask(() => seen.push('after ' + what)); };
      app.decorate('marker', 1);
      app.addHook('onRoute', (route) => note(route.url + route.handler.name));
      try { app.addHook('onRequest', async (a, b, c) => {}); } catch (error) { note(error.code); }
      app.addHook('onRequest', function (request, reply, done) { note('this ' + this.marker); done(); });
      app.addHook('preHandler', async (request) => note(Reflect.ownKeys(request).map(String).join()));
      app.addHook('onSend', (request, reply, payload, done) => done(null, payload + '!'));
      app.addHook('onResponse', async () => note('response'));
      app.get('/async', async function named() { note('handler ' + this.marker); return { a: 1 }; });
      app.get('/sync', () => 'text');
      app.get('/reply', (request, reply) => reply.code(201).send('sent'));
      app.get('/nothing', () => Promise.reject());
      app.get('/string', () => { throw 'a string'; });
      app.get('/lost', (request, reply) => reply.callNotFound());
      app.get('/hijack', (request, reply) => { reply.hijack(); reply.raw.end('raw'); });
      app.get('/invalid', { schema: { querystring: { type: 'object', required: ['q'] } } }, () => 'no');
      app.get('/stray', async () => { Promise.reject(new Error('stray')); return 'ok'; });
      process.on('unhandledRejection', (error) => { seen.push(error.message); process.exitCode = 3; });
      for (const url of ['/async', '/sync', '/reply', '/nothing', '/string', '/lost', '/hijack', '/invalid', '/%c0', '/none', '/stray']) {
        const reply = await app.inject(url);
        seen.push([url, reply.statusCode, reply.body]);
      }
      await new Promise(setImmediate);
      console.log(JSON.stringify(seen, null, 1));`;
    const [plain, traced] = await Promise.all([
      run(program),
      run(`${configure()} ${program} await beeline.flush();`),
    ]);
    expect(plain).toMatchObject({ code: 3, stderr: '' });
    expect(traced).toEqual(plain);
    expect(receiver.spans.filter((span) => String(span.name).startsWith('handler: '))).toHaveLength(8);
  });
});

test('Fastify 3 runs untouched, with one warning, beside a supported copy', async () => {
  const result = await run(
    `import 'fastify5'; import Fastify from 'fastify3'; ${configure()} ${MAKE_APP} ${CALL}`,
  );
  expect(result.stdout).toBe('ok\n');
  expect(result.stderr.match(/outside the supported versions/g)).toHaveLength(1);
  expect(receiver.spans).toEqual([]);
});
