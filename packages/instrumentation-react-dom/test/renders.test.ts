import { getEventListeners } from 'node:events';
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as vitest from 'vitest';
import { lineage, named, runScript, useSdk } from 'waggle-testkit';

const { describe, expect, test } = vitest;
const require = createRequire(import.meta.url);
const beeline = require('@waggle/core');
const loadReact = require('./load-react.cjs');
const sdk = useSdk(beeline, vitest, { instrumentations: [require('..')] });
const inTrace = (fn, name = 'root') => beeline.withTrace({ name }, fn);
const mark = (name) => beeline.withSpan({ name }, () => {});

function Broken() {
  throw new TypeError('broken');
}

describe.each([
  ['react-dom18-oldest', 'react18', 'server.browser'],
  ['react-dom18', 'react18', 'server.browser'],
  ['react-dom', 'react', 'server.edge'],
])('%s', (alias, reactAlias, webBuild) => {
  const { React, server } = loadReact(reactAlias, `${alias}/server`);
  const web = loadReact(reactAlias, `${alias}/${webBuild}`).server;
  const h = React.createElement;
  const boundary = (child) => h('div', null, h(React.Suspense, { fallback: 'wait' }, child));
  const Marked = () => h('p', null, mark('component') ?? 'hi');

  /** A component that waits until `resolve` is called. */
  function suspended(Component = Marked) {
    let resolve: () => void;
    const loaded = new Promise((done) => {
      resolve = () => done({ default: Component });
    });
    return { element: h(React.lazy(() => loaded)), resolve };
  }

  test.each(['renderToString', 'renderToStaticMarkup'])("%s has Beeline's span", async (name) => {
    expect(server[name](h(Marked))).toBe('<p>hi</p>');
    expect(inTrace(() => server[name](h(Marked)))).toBe('<p>hi</p>');
    const spans = await sdk.spans(3);
    expect(lineage(spans)).toEqual(['root', `root > ${name}`, `root > ${name} > component`]);
    expect(named(spans, name)).toMatchObject({
      'meta.type': 'react',
      'meta.package_version': require(`${alias}/package.json`).version,
      'meta.instrumentations': ['react-dom/server'],
    });
    expect(named(spans, 'root')[`totals.react.${name}.count`]).toBe(1);
  });

  test('a streaming render lasts until all is ready, and calls back under its caller', async () => {
    const { element, resolve } = suspended();
    const html = await inTrace(() => {
      const output = new PassThrough();
      const options = Object.freeze({
        onShellReady: () => resolve(stream.pipe(output)),
        onAllReady: () => mark('all ready'),
      });
      const stream = server.renderToPipeableStream(boundary(element), options);
      return text(output);
    });
    expect(html).toMatch(/wait.*<p>hi<\/p>/s);
    const spans = await sdk.spans(4);
    const render = 'root > renderToPipeableStream';
    expect(lineage(spans)).toEqual(['root', 'root > all ready', render, `${render} > component`]);
    const span = named(spans, 'renderToPipeableStream');
    expect(span['react.shell_ms']).toBeGreaterThan(0);
    expect(span).not.toHaveProperty('error');
  });

  test('a web stream lasts until all is ready', async () => {
    const { element, resolve } = suspended();
    await inTrace(async () => {
      const stream = await web.renderToReadableStream(boundary(element));
      resolve();
      await stream.allReady;
      expect(await text(stream)).toContain('<p>hi</p>');
    });
    expect(lineage(await sdk.spans(3))).toContain('root > renderToReadableStream > component');
  });

  test.each([
    ['the shell', () => h(Broken)],
    ['a boundary', () => boundary(h(Broken))],
  ])('an error in %s is on the span', async (_, page) => {
    const onError = () => {};
    await inTrace(async () => {
      expect(() => server.renderToString(h(Broken))).toThrow('broken');
      await new Promise((done) =>
        server.renderToPipeableStream(page(), { onError, onShellError: done, onAllReady: done }),
      );
      await web.renderToReadableStream(page(), { onError }).then((stream) => stream.allReady, onError);
    });
    const spans = await sdk.spans(4);
    for (const name of ['renderToString', 'renderToPipeableStream', 'renderToReadableStream'])
      expect(named(spans, name)).toMatchObject({ error: 'broken', 'error.type': 'TypeError' });
  });

  test.each([
    ['abort()', (stream) => stream.abort()],
    ['a destination that closes', (stream) => stream.pipe(new PassThrough().on('error', () => {})).destroy()],
  ])('%s ends a render whose shell never comes', async (_, cancel) => {
    inTrace(() => cancel(server.renderToPipeableStream(suspended().element, { onError() {} })));
    expect(named(await sdk.spans(2), 'renderToPipeableStream')['react.aborted']).toBe(true);
  });

  test('a destination that closes after the shell cancels the render', async () => {
    inTrace(() => {
      const stream = server.renderToPipeableStream(boundary(suspended().element), {
        onError() {},
        onShellReady: () => stream.pipe(new PassThrough().on('error', () => {})).destroy(),
      });
    });
    expect(named(await sdk.spans(2), 'renderToPipeableStream')['react.aborted']).toBe(true);
  });

  test('an onShellReady that throws ends the render', async () => {
    await inTrace(
      () =>
        new Promise((onError) =>
          server.renderToPipeableStream(boundary(suspended().element), { onError, onShellReady: Broken }),
        ),
    );
    expect(named(await sdk.spans(1), 'renderToPipeableStream').error).toBe('broken');
  });

  test('a signal ends a web stream whose shell never comes, and keeps no listener', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    inTrace(
      () => void web.renderToReadableStream(suspended().element, { signal, onError() {} }).catch(() => {}),
    );
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort(new Error('too slow'));
    expect(named(await sdk.spans(2), 'renderToReadableStream').error).toBe('too slow');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.runIf(reactAlias === 'react18')('renderToStaticNodeStream ends with its stream', async () => {
    expect(await inTrace(() => text(server.renderToStaticNodeStream(h('p'))))).toBe('<p></p>');
    expect(lineage(await sdk.spans(2))).toEqual(['root', 'root > renderToStaticNodeStream']);
  });
});

test('resuming a prerender has a span', async () => {
  const { createElement: h, Suspense, use } = require('react');
  const server = require('react-dom/server');
  const controller = new AbortController();
  const Late = () =>
    controller.signal.aborted ? 'late' : use(new Promise(() => setImmediate(() => controller.abort())));
  const page = h('div', null, h(Suspense, { fallback: 'wait' }, h(Late)));
  const { postponed } = await require('react-dom/static').prerender(page, {
    signal: controller.signal,
    onError() {},
  });
  await inTrace(async () => {
    const pipeable = server.resumeToPipeableStream(page, structuredClone(postponed));
    expect(await text(pipeable.pipe(new PassThrough()))).toContain('late');
    expect(await text(await server.resume(page, structuredClone(postponed)))).toContain('late');
  });
  expect(lineage(await sdk.spans(3))).toEqual(['root', 'root > resume', 'root > resumeToPipeableStream']);
});

const run = (source, env = {}) =>
  runScript(
    `import beeline from '@waggle/core'; import instrumentation from '@waggle/instrumentation-react-dom';
     import { createElement as h, Suspense } from 'react'; ${source}`,
    { cwd: `${import.meta.dirname}/..`, esm: true, env },
  );
const configure = (options = '') =>
  `beeline({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [instrumentation], ${options} });`;

test.each([
  ['a default import, before', true, () => `import S from 'react-dom/server'; ${configure()}`],
  ['a named import, after', true, () => `${configure()} const S = await import('react-dom/server');`],
  ['a named import, before', false, () => `import * as S from 'react-dom/server'; ${configure()}`],
  [
    'a module handed over, after',
    true,
    () =>
      `import S from 'react-dom/server'; ${configure('disableInstrumentationOnLoad: true')} beeline.instrument('react-dom/server', S);`,
  ],
])('%s the SDK is configured: traced is %s', async (_, isTraced, setUp) => {
  const source = `${setUp()} beeline.withTrace({ name: 'root' }, () => S.renderToString(h('p')));`;
  expect(await run(source, { NODE_ENV: 'production' })).toMatchObject({ code: 0, stderr: '' });
  expect(lineage(await sdk.spans(1))).toEqual(isTraced ? ['root', 'root > renderToString'] : ['root']);
});

test('React 17 runs untouched, with one warning', async () => {
  const result = await run(`import loadReact from './test/load-react.cjs'; ${configure()}
    const { React, server } = loadReact('react17', 'react-dom17/server');
    console.log(beeline.withTrace({ name: 'root' }, () => server.renderToStaticMarkup(React.createElement('p'))));`);
  expect(result.stdout).toBe('<p></p>\n');
  expect(result.stderr.match(/outside the supported versions/g)).toHaveLength(1);
  expect(lineage(await sdk.spans(1))).toEqual(['root']);
});

test('an app observes the same with and without the SDK', async () => {
  const program = `
    import S from 'react-dom/server'; import { text } from 'node:stream/consumers'; import { PassThrough } from 'node:stream';
    console.error = (error) => console.log('logged', error.message);
    const Broken = () => { throw new Error('broken'); };
    const page = h('div', null, h(Suspense, { fallback: 'wait' }, h(Broken)));
    for (const options of [undefined, null, { identifierPrefix: 'x', onError: () => 'digest' }]) {
      const stream = S.renderToPipeableStream(page, options);
      console.log(Object.keys(stream), await text(stream.pipe(new PassThrough())));
      console.log(await text(await S.renderToReadableStream(page, options)));
    }
    process.on('unhandledRejection', (error) => { console.log('unhandled', error.message); process.exitCode = 3; });
    S.renderToReadableStream(h(Broken));`;
  const env = { NODE_ENV: 'production' };
  const plain = await run(program, env);
  expect(plain).toMatchObject({ code: 3, stdout: expect.stringContaining('logged broken') });
  expect(await run(`${configure()} beeline.startTrace({ name: 'root' }); ${program}`, env)).toEqual(plain);
  expect(await sdk.spans(7)).toHaveLength(7);
});
