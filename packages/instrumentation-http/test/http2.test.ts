import { once } from 'node:events';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freePort, lineage, listen, named, waitFor } from 'waggle-testkit';
import { beeline, bodyOf, https, run, selfSignedCertificate, useHttp } from './support.js';

const sdk = useHttp();
const certificate = selfSignedCertificate();
const mark = (name) => beeline.withSpan({ name }, () => {});
const inTrace = (fn, name = 'root') => beeline.withTrace({ name }, fn);

// Each gives the handler the body to read, a way to reply, and the stream.
const APIS = {
  compatibility: (server, handle) =>
    server.on('request', (request, response) =>
      handle(request, (status, body) => response.writeHead(status).end(body), request.stream),
    ),
  core: (server, handle) => server.on('stream', (stream) => handle(stream, replyOn(stream), stream)),
  'core, on the session': (server, handle) =>
    server.on('session', (session) =>
      session.on('stream', (stream) => handle(stream, replyOn(stream), stream)),
    ),
};

function replyOn(stream) {
  return (status, body) => {
    stream.respond({ ':status': status });
    stream.end(body);
  };
}

async function open(scheme, api, handle) {
  const server =
    scheme === 'https'
      ? http2.createSecureServer({ ...certificate, allowHTTP1: true })
      : http2.createServer();
  APIS[api](server, handle);
  const url = `${scheme}://127.0.0.1:${await listen(server)}`;
  const session = http2.connect(url, { ca: certificate.cert });
  onTestFinished(() => {
    session.destroy();
    server.close();
  });
  return { url, session };
}

describe.each(['http', 'https'].flatMap((scheme) => Object.keys(APIS).map((api) => [scheme, api])))(
  '%s, %s API',
  (scheme, api) => {
    test('a call and its request are one span each, in one trace', async () => {
      const { url, session } = await open(scheme, api, (body, reply) =>
        body.resume().on('end', () => reply(201, mark('work') ?? 'ok')),
      );
      const headers = Object.freeze({ ':method': 'POST', ':path': '/a?token=MARKER', 'user-agent': 'test' });
      expect(await inTrace(() => text(session.request(headers).end('body')))).toBe('ok');
      const spans = await sdk.spans(4);
      expect(lineage(spans)).toEqual([
        'root',
        'root > POST',
        'root > POST > request',
        'root > POST > request > work',
      ]);
      expect(named(spans, 'POST')).toMatchObject({
        'meta.type': scheme,
        url: `${url}/a?token=REDACTED`,
        'response.status_code': 201,
        'response.http_version': '2.0',
      });
      expect(named(spans, 'root')[`totals.${scheme}.request.count`]).toBe(1);
      expect(named(spans, 'request')).toMatchObject({
        'meta.type': scheme,
        'request.method': 'POST',
        'request.path': '/a',
        'request.host': '127.0.0.1',
        'request.remote_addr': '127.0.0.1',
        'request.scheme': scheme,
        'request.http_version': 'HTTP/2.0',
        'request.header.user_agent': 'test',
        'response.status_code': '201',
      });
      expect(named(spans, 'request')).not.toHaveProperty('request.aborted');
      expect(JSON.stringify(spans)).not.toContain('MARKER');
    });

    test('a call that is cancelled ends both spans', async () => {
      let isHandling = false;
      const { session } = await open(scheme, api, () => {
        isHandling = true;
      });
      await inTrace(async () => {
        const stream = session.request();
        await waitFor(() => isHandling);
        stream.close(http2.constants.NGHTTP2_CANCEL);
      });
      const spans = await sdk.spans(3);
      expect(named(spans, 'GET').error).toBeTypeOf('string');
      expect(named(spans, 'request')['request.aborted']).toBe(true);
    });
  },
);

test('12 traces and untraced callers share one session', async () => {
  const { session } = await inTrace(() => open('http', 'core', (_body, reply) => reply(200, 'ok')), 'opener');
  const call = (name) =>
    once(
      session
        .request()
        .on('response', () => mark(name))
        .resume(),
      'close',
    );
  const names = Array.from({ length: 12 }, (_, n) => `t${n}`);
  await Promise.all(names.flatMap((name) => [inTrace(() => call(`in ${name}`), name), call('untraced')]));
  expect(lineage(await sdk.spans(61))).toEqual(
    [
      'opener',
      ...names.flatMap((name) => [
        name,
        `${name} > GET`,
        `${name} > GET > request`,
        `${name} > in ${name}`,
        'request',
      ]),
    ].sort(),
  );
});

test('a stream that the server destroys has its error on both spans', async () => {
  const { session } = await open('http', 'core', (_body, _reply, stream) =>
    stream.on('error', () => {}).destroy(new Error('broken')),
  );
  await inTrace(() => once(session.request(), 'error'));
  const spans = await sdk.spans(3);
  expect(named(spans, 'GET').error).toContain('NGHTTP2_INTERNAL_ERROR');
  expect(named(spans, 'request').error).toBe('broken');
});

test('a refused connection ends the span', async () => {
  const session = http2.connect(`http://127.0.0.1:${await freePort()}`).on('error', () => {});
  await inTrace(() => once(session.request(), 'error'));
  expect(named(await sdk.spans(2), 'GET').error).toContain('ECONNREFUSED');
});

test('sensitive headers stay so, and propagateTo is obeyed', async () => {
  const seen = [];
  const { session } = await open('http', 'compatibility', (request, reply) => {
    seen.push([request.headers[http2.sensitiveHeaders], 'traceparent' in request.headers]);
    reply(200);
  });
  const call = () =>
    inTrace(() => text(session.request({ 'x-key': 'k', [http2.sensitiveHeaders]: ['x-key'] })));
  await call();
  await sdk.spans(3);
  sdk.configure({ propagateTo: ['other.test'] });
  await call();
  await sdk.spans(6);
  expect(seen).toEqual([
    [['x-key'], true],
    [['x-key'], false],
  ]);
});

test('a secure server that allows HTTP/1 traces that too', async () => {
  const { url } = await open('https', 'compatibility', (_body, reply) => reply(200, 'ok'));
  await bodyOf(https.get(url, { ca: certificate.cert, agent: false }));
  expect(named(await sdk.spans(1), 'request')['request.http_version']).toBe('HTTP/1.1');
});

describe('in a process of its own', () => {
  const configure = () =>
    `beeline({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [instrumentation] });`;
  const runModule = (source) =>
    run(
      `import beeline from '@waggle/core'; import instrumentation from '@waggle/instrumentation-http';
       import { once } from 'node:events'; import { text } from 'node:stream/consumers'; ${source}`,
      { esm: true },
    );
  const OPEN = `
    const { connect, createServer } = await import('node:http2');
    const server = createServer().on('stream', (stream) => { stream.respond(); stream.end('ok'); });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const session = connect('http://127.0.0.1:' + server.address().port);`;
  const CALL = `await beeline.withTrace({ name: 'root' }, () => text(session.request())); session.close(); server.close();`;

  test.each([
    ['loaded after', () => configure() + OPEN + CALL],
    ['with a session from before', () => OPEN + configure() + CALL],
  ])('http2 %s the SDK was configured', async (_, source) => {
    expect(await runModule(source())).toMatchObject({ code: 0, stderr: '' });
    expect(lineage(await sdk.spans(3))).toEqual(['root', 'root > GET', 'root > GET > request']);
  });

  test('an app observes the same with and without the SDK', async () => {
    const program = `${OPEN}
      for (const headers of [5, null, { ':bad': 1 }, { connection: 'close' }, [':path', '/raw'], { ':method': 'CONNECT' }, undefined]) {
        try {
          const stream = session.request(headers);
          console.log(stream.eventNames(), await text(stream));
        } catch (error) { console.log(error.code); }
      }
      process.on('uncaughtException', (error) => { console.log(error.code); process.exitCode = 3; session.close(); server.close(); });
      session.request({}, { signal: AbortSignal.abort() });`;
    const plain = await runModule(program);
    expect(plain).toMatchObject({ code: 3, stderr: '' });
    expect(await runModule(`${configure()} beeline.startTrace({ name: 'root' }); ${program}`)).toEqual(plain);
    expect((await sdk.spans(2)).map((span) => span.name)).toContain('GET');
  });
});
