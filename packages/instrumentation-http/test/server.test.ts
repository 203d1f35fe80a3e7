import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { lineage, named } from 'waggle-testkit';
import { beeline, bodyOf, http, run, sendRaw, serve, useHttp } from './support.js';

const sdk = useHttp();
const serveWith = (handler) => serve(http.createServer(handler));

it('gives a plain server one root for each request, ending with the response', async () => {
  const port = await serveWith(async (_, response) => {
    response
      .writeHead(201)
      .on('finish', () => beeline.addContext({ atFinish: true }))
      .write('a');
    await sleep(30);
    response.end();
  });
  await sendRaw(port, 'PUT /a/b?x=1&x=2&token=MARKER HTTP/1.1', [
    'Host: [::1]:80',
    'User-Agent: ua',
    'Cookie: MARKER',
    'Authorization: MARKER',
  ]);
  const spans = await sdk.spans(1);
  expect(spans).toMatchObject([
    {
      name: 'request',
      'meta.type': 'http',
      'meta.span_type': 'root',
      'request.host': '[::1]',
      'request.method': 'PUT',
      'request.path': '/a/b',
      'request.original_url': '/a/b?x=1&x=2&token=REDACTED',
      'request.query': { x: ['1', '2'], token: 'REDACTED' },
      'request.remote_addr': '127.0.0.1',
      'request.http_version': 'HTTP/1.1',
      'request.header.user_agent': 'ua',
      'response.status_code': '201',
      atFinish: true,
      duration_ms: expect.toSatisfy((ms) => ms > 25),
    },
  ]);
  expect(spans[0]).not.toHaveProperty(['request.aborted']);
  expect(JSON.stringify(spans)).not.toContain('MARKER');
});

it.each([
  ['GET / HTTP/1.1', ['Host: [bad host:%']],
  ['GET //%zz?%=%& HTTP/1.0', []],
  ['OPTIONS * HTTP/1.1', ['Host: h', 'X-Honeycomb-Trace: 1;trace_id=t,parent_id=p,context=%%%']],
])('serves and traces %s %j', async (head, headers) => {
  const port = await serveWith((_, response) => response.end('served'));
  expect(await sendRaw(port, head, headers)).toContain('served');
  expect(await sdk.spans(1)).toMatchObject([{ 'response.status_code': '200', 'meta.span_type': 'root' }]);
});

it('starts each request fresh: on one connection, and in a server started inside a trace', async () => {
  const boot = beeline.startTrace({ name: 'boot' });
  const port = await serveWith((request, response) => {
    beeline.startSpan({ name: 'never finished' });
    beeline.addTraceContext({ [request.url]: true });
    response.end();
  });
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  for (const path of ['/1', '/2'])
    await beeline.runWithoutTrace(() => bodyOf(http.get({ host: '127.0.0.1', port, path, agent })));
  beeline.finishTrace(boot);
  const spans = await sdk.spans(3);
  expect(lineage(spans)).toEqual(['boot', 'request', 'request']);
  expect(spans.flatMap((span) => Object.keys(span).filter((key) => key.startsWith('app.')))).toEqual([
    'app./1',
    'app./2',
  ]);
});

it('keeps the context through slow bodies, and for work after the reply', async () => {
  const port = await serveWith((request, response) => {
    request
      .on('data', () => beeline.withSpan({ name: `data ${request.url}` }, () => {}))
      .on('end', () => {
        response.end();
        setTimeout(() => beeline.withSpan({ name: `after ${request.url}` }, () => {}), 20);
      });
  });
  await Promise.all(
    ['/a', '/b'].map(async (path) => {
      const request = http.request({ host: '127.0.0.1', port, path, method: 'POST' });
      request.flushHeaders();
      await sleep(20);
      await bodyOf(request.end('x'));
    }),
  );
  expect(lineage(await sdk.spans(6), (span) => span['request.path'] ?? span.name)).toEqual([
    '/a',
    '/a > after /a',
    '/a > data /a',
    '/b',
    '/b > after /b',
    '/b > data /b',
  ]);
});

it("keeps the context at the end of a request that was answered unread, beside Node's own listener", async () => {
  function ended() {
    beeline.withSpan({ name: `ended ${this.url}` }, () => {});
  }
  const port = await serveWith((request, response) => {
    if (request.url !== '/unheard') request.on('end', ended);
    if (request.url === '/read') request.resume().on('close', () => response.end());
    else response.end();
  });
  for (const path of ['/unheard', '/unheard', '/unread', '/read', '/read'])
    await sendRaw(port, `GET ${path} HTTP/1.0`);
  const spans = lineage(await sdk.spans(8), (span) => span['request.path'] ?? span.name);
  expect(spans.filter((line) => line.includes('>'))).toEqual([
    '/read > ended /read',
    '/read > ended /read',
    '/unread > ended /unread',
  ]);
});

it('does not return to the request from work that had left it', async () => {
  const port = await serveWith((_, response) =>
    beeline.runWithoutTrace(() => {
      beeline.finishTrace(beeline.startTrace({ name: 'job' }));
      response.end(`active: ${beeline.traceActive()}`);
    }),
  );
  expect(await sendRaw(port, 'GET / HTTP/1.0')).toContain('active: false');
  await sdk.spans(2);
});

it('returns to the request after a trace of its own', async () => {
  const port = await serveWith((_, response) => {
    beeline.finishTrace(beeline.startTrace({ name: 'job' }));
    beeline.withSpan({ name: 'child' }, () => response.end());
  });
  await sendRaw(port, 'GET / HTTP/1.0');
  expect(lineage(await sdk.spans(3))).toEqual(['job', 'request', 'request > child']);
});

describe('when the client hangs up', () => {
  async function hangUp(bytes, handler, requests = 1) {
    let arrived = 0;
    const port = await serveWith((request, response) => {
      handler(request, response);
      if (++arrived === requests) setTimeout(() => socket.destroy(), 10);
    });
    const socket = connect(port, '127.0.0.1');
    socket.write(bytes);
    return sdk.spans(requests);
  }
  const get = 'GET / HTTP/1.1\r\nHost: h\r\n\r\n';

  it('during the upload', async () => {
    const spans = await hangUp('POST / HTTP/1.1\r\nHost: h\r\nContent-Length: 9\r\n\r\nabc', (request) =>
      request.resume(),
    );
    expect(spans).toMatchObject([{ 'request.aborted': true, 'request.remote_addr': '127.0.0.1' }]);
  });

  it('during the handler', async () => {
    const spans = await hangUp(
      get,
      (request, response) => request.resume() && response.on('close', () => response.end()),
    );
    expect(spans).toMatchObject([{ 'request.aborted': true }]);
    expect(spans[0]).not.toHaveProperty(['response.status_code']);
  });

  it('during the reply', async () => {
    expect(await hangUp(get, (_, response) => response.write('a'))).toMatchObject([
      { 'request.aborted': true, 'response.status_code': '200' },
    ]);
  });

  it('during a reply that the app has ended', async () => {
    expect(await hangUp(get, (_, response) => response.end(Buffer.alloc(64 << 20)))).toMatchObject([
      { 'request.aborted': true },
    ]);
  });

  it('with pipelined requests waiting', async () => {
    expect(await hangUp(get.repeat(3), () => {}, 3)).toMatchObject(
      Array(3).fill({ 'request.aborted': true }),
    );
  });
});

it('lets each server-sent event through before the next is written', async () => {
  let stream = new http.OutgoingMessage();
  const port = await serveWith((_, response) => {
    stream = response;
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
  });
  const [reply] = await once(http.get({ host: '127.0.0.1', port }), 'response');
  for (const event of ['data: 1\n\n', 'data: 2\n\n']) {
    stream.write(event);
    expect(String(await once(reply, 'data'))).toBe(event);
  }
  expect(await sdk.spans()).toEqual([]);
  stream.end();
  expect(await sdk.spans(1)).toHaveLength(1);
});

it('makes one root when checkContinue hands the request on', async () => {
  const server = http.createServer((_, response) => response.end());
  server.on('checkContinue', (request, response) =>
    beeline.withSpan({ name: 'check' }, () => server.emit('request', request, response)),
  );
  await sendRaw(await serve(server), 'POST / HTTP/1.1', ['Host: h', 'Expect: 100-continue']);
  expect(lineage(await sdk.spans(2))).toEqual(['request', 'request > check']);
});

describe('the incoming trace', () => {
  const traceparent = `traceparent: 00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
  const honeycomb = `X-Honeycomb-Trace: 1;trace_id=t,parent_id=p,dataset=theirs,context=${btoa('{"app.user":7,"name":"forged"}')}`;
  async function rootFor(...headers) {
    await sendRaw(await serveWith((_, response) => response.end()), 'GET / HTTP/1.0', headers);
    return named(await sdk.spans(1), 'request');
  }

  it("is Honeycomb's header's before W3C's", async () => {
    expect(await rootFor(traceparent, honeycomb)).toMatchObject({
      'trace.trace_id': 't',
      'trace.parent_id': 'p',
      'meta.span_type': 'subroot',
      'trace.trace_id_source': 'X-Honeycomb-Trace http header',
      'app.user': 7,
    });
    expect(sdk.receiver.events[0].dataset).toBe('theirs');
  });

  it('is new when its id is too long to pass on', async () => {
    expect(
      (await rootFor(`X-Honeycomb-Trace: 1;trace_id=${'é'.repeat(3000)},parent_id=p`))['trace.trace_id'],
    ).toHaveLength(32);
  });

  it("is not AWS's unless the hook says so", async () => {
    expect((await rootFor('X-Amzn-Trace-Id: Root=r'))['trace.trace_id']).not.toBe('r');
    sdk.receiver.reset();
    sdk.configure({ httpTraceParserHook: beeline.aws.httpTraceParserHook });
    expect((await rootFor('X-Amzn-Trace-Id: Root=r', honeycomb))['trace.trace_id']).toBe('r');
  });

  it.each([
    () => null,
    () => {
      throw new Error('no');
    },
    () => beeline.addContext({ a: 1 }),
  ])('is new when the hook is %s', async (httpTraceParserHook) => {
    sdk.configure({ httpTraceParserHook });
    expect((await rootFor(honeycomb))['meta.span_type']).toBe('root');
  });
});

it('shows a program the same objects, events and order as without the SDK', async () => {
  const program = `
    const http = require('http');
    const log = (...values) => console.log(JSON.stringify(values));
    const watch = (name, emitter, events) => {
      log(name, Object.keys(emitter), emitter.eventNames().map((event) => [event, emitter.listenerCount(event)]));
      for (const event of events) emitter.on(event, () => log(name, event));
    };
    log(http.request.name, http.request.length, http.get.length, Object.keys(http.Server.prototype));
    const server = http.createServer((request, response) => {
      watch('request', request, ['data', 'end', 'close']);
      watch('response', response, ['finish', 'close']);
      request.on('end', () => response.end('ok'));
    }).listen(0, '127.0.0.1', () => inTrace(() => {
      const call = http.request({ host: '127.0.0.1', port: server.address().port, method: 'POST', agent: false }, (reply) => {
        watch('reply', reply, ['data', 'end']);
        server.close();
      });
      watch('call', call, ['socket', 'finish']);
      call.end('body');
    }));
  `;
  const plain = await run(`const inTrace = (fn) => fn(); ${program}`);
  const traced = await run(`
    const beeline = require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [require('.')] });
    const inTrace = (fn) => beeline.withTrace({ name: 'root' }, fn);
    ${program}`);
  expect(plain.stdout).toContain('["reply","end"]');
  expect(traced).toEqual(plain);
  expect(lineage(sdk.receiver.spans)).toEqual(['root', 'root > POST', 'root > POST > request']);
});

it('lets go of a request that a timer started in it outlives', async () => {
  const { stdout } = await run(
    `
    require('@waggle/core')({ transmission: 'null', serviceName: 's', instrumentations: [require('.')] });
    const http = require('http');
    let weak;
    const check = () => { gc(); if (!weak.deref()) { console.log('collected'); process.exit(); } };
    const server = http.createServer((request, response) => {
      weak = new WeakRef(request);
      setInterval(check, 20);
      response.end();
      server.close();
    }).listen(0, '127.0.0.1', () => http.get({ host: '127.0.0.1', port: server.address().port, agent: false }));
    setTimeout(() => process.exit(), 15000);
  `,
    { nodeArgs: ['--expose-gc'] },
  );
  expect(stdout).toBe('collected\n');
});
