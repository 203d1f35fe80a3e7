import { EventEmitter } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lineage, named } from 'waggle-testkit';
import { beeline, run, useCore } from './support.js';

const sdk = useCore();
let libraries = 0;

/** Instruments an object as a library of its own. */
function instrument(library, patch, options = {}) {
  const name = `lib${libraries++}`;
  const instrumentation = beeline.defineInstrumentation({ name, type: 'lib', modules: [{ name, patch }] });
  sdk.configure({ instrumentations: [instrumentation], ...options });
  return beeline.instrument(name, library, '1.2.3');
}

describe('traceMethod', () => {
  const facts = {
    name: 'get',
    rollup: 'get',
    completes: 'promise-or-callback',
    start: (_self, [key]) => ({ key }),
    end: (value) => ({ value }),
    fail: (error) => ({ code: error.code }),
  };
  const failure = Object.assign(new Error('gone'), { code: 410 });
  const store = () => ({
    get(key, callback) {
      if (key === 'throws') throw failure;
      const result = key === 'bad' ? Promise.reject(failure) : Promise.resolve(key.length);
      if (!callback) return result;
      beeline.runWithoutTrace(() => result.then((value) => callback(null, value, 'extra'), callback));
      return 'queued';
    },
  });

  it('ends by promise, callback or throw, and changes none of them', async () => {
    const library = instrument(store(), (exports, kit) => kit.traceMethod(exports, 'get', facts));
    await beeline.withTrace({ name: 'root' }, async (root) => {
      expect(await library.get('ab')).toBe(2);
      await expect(library.get('bad')).rejects.toBe(failure);
      expect(() => library.get('throws')).toThrow(failure);
      const seen = await new Promise((done) =>
        expect(library.get('abc', (...args) => done([...args, beeline.getTraceIds().spanId]))).toBe('queued'),
      );
      expect(seen).toEqual([null, 3, 'extra', root.spanId]);
      await expect(promisify(library.get)('bad')).rejects.toBe(failure);
    });
    const spans = await sdk.spans();
    const failed = { error: 'gone', code: 410 };
    expect(spans).toMatchObject([
      { key: 'ab', value: 2, 'meta.type': 'lib', 'meta.package_version': '1.2.3' },
      failed,
      failed,
      { value: 3 },
      failed,
      { 'totals.lib.get.count': 5 },
    ]);
    expect([library.get.name, library.get.length]).toEqual(['get', 2]);
  });

  it('keeps a masked message masked on the spans above, and in errors that wrap it', async () => {
    const library = { get: () => Promise.reject(new Error('bad value "MARKER"')) };
    instrument(library, (exports, kit) =>
      kit.traceMethod(exports, 'get', {
        ...facts,
        fail: () => ({ error: 'bad value ?', 'error.stack': '' }),
      }),
    );
    const wrap = (cause) => Promise.reject(new Error(`checkout failed: ${cause.message}`, { cause }));
    await beeline.withTrace({}, () => beeline.withSpan({}, () => library.get()).catch(wrap)).catch(() => {});
    const spans = await sdk.spans();
    expect(spans.map((span) => span.error)).toEqual([
      'bad value ?',
      'bad value ?',
      'checkout failed: bad value ?',
    ]);
    expect(spans[2]['error.stack']).toContain('kit.test.ts');
    expect(JSON.stringify(spans)).not.toContain('MARKER');
  });

  it("contains an instrumentation's own errors", async () => {
    const broken = () => {
      throw new Error('bug');
    };
    const library = instrument(store(), (exports, kit) =>
      kit.traceMethod(exports, 'get', { ...facts, start: broken, end: broken }),
    );
    expect(await beeline.withTrace({ name: 'root' }, () => library.get('ab'))).toBe(2);
    expect(named(await sdk.spans(), 'get')).not.toHaveProperty('error');
  });

  it('makes one span when patched twice or nested, and none outside a trace', async () => {
    const library = { outer: () => library.inner(), inner: () => 1 };
    instrument(library, (exports, kit) => {
      for (const name of ['outer', 'outer', 'inner'])
        kit.traceMethod(exports, name, { name, completes: 'return', outermost: name === 'inner' });
    });
    library.outer();
    beeline.withTrace({ name: 'root' }, () => library.outer() + library.inner());
    expect(lineage(await sdk.spans())).toEqual(['root', 'root > inner', 'root > outer']);
  });

  it('asks for no fields in a trace that is sampled out', async () => {
    let asked = 0;
    const library = instrument(
      store(),
      (exports, kit) =>
        kit.traceMethod(exports, 'get', { ...facts, start: () => void asked++, end: () => void asked++ }),
      { sampleRate: 2 },
    );
    await beeline.withTrace({}, () => library.get('ab'), 'abc');
    expect([asked, beeline.stats().sampledOut]).toEqual([0, 2]);
  });
});

it('follows an emitter without adding a listener', () => {
  class Cursor extends EventEmitter {}
  const seen = [];
  const library = instrument({ open: (emitter) => emitter }, (exports, kit) =>
    kit.wrap(exports, 'open', (open) => (emitter) => {
      kit.follow(emitter, (event) => seen.push(event));
      return open(emitter);
    }),
  );
  beeline.withTrace({}, () => {
    for (const emitter of [new Cursor(), new EventEmitter()]) {
      library.open(emitter).on('row', () => seen.push(beeline.traceActive()));
      beeline.runWithoutTrace(() => emitter.emit('row'));
      expect(() => emitter.emit('error', new Error('unhandled'))).toThrow('unhandled');
      expect(Object.keys(emitter)).not.toContain('emit');
    }
  });
  expect(seen).toEqual(['row', true, 'error', 'row', true, 'error']);
});

describe('in an app folder', () => {
  function makeApp({ version = '2.0.0', linked = false } = {}) {
    const app = mkdtempSync(join(tmpdir(), 'waggle-app-'));
    onTestFinished(() => rmSync(app, { recursive: true }));
    const home = linked
      ? 'node_modules/.pnpm/x/node_modules/@waggle/instrumentation-mailer'
      : 'node_modules/@waggle/instrumentation-mailer';
    const files = {
      'node_modules/mailer/package.json': JSON.stringify({ name: 'mailer', version, main: 'lib/main' }),
      'node_modules/mailer/lib/main.js': 'exports.Client = class { send() { return 1; } };',
      [`${home}/index.js`]: `module.exports = require('@waggle/core/kit').defineInstrumentation({ name: 'mailer', options: { loud: 'boolean' },
        modules: [{ name: 'mailer', versions: '>=1.5 <3', patch: (mailer, kit) => kit.traceMethod(mailer.Client.prototype, 'send', { name: 'send', completes: 'return' }) }] });`,
    };
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(app, path)), { recursive: true });
      writeFileSync(join(app, path), text);
    }
    mkdirSync(join(app, 'node_modules/@waggle'), { recursive: true });
    symlinkSync(resolve(import.meta.dirname, '..'), join(app, 'node_modules/@waggle/core'));
    if (linked) symlinkSync(join(app, home), join(app, 'node_modules/@waggle/instrumentation-mailer'));
    return app;
  }

  async function status({ options = '', early = false, env, ...app }) {
    const { stdout, stderr } = await run(
      `
      ${early ? "require('mailer');" : ''}
      const beeline = require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', ${options} });
      beeline.withTrace({ name: 'root' }, () => new (require('mailer').Client)().send());
      console.log(JSON.stringify(beeline.getInstrumentationStatus().find(({ name }) => name === 'mailer')));
    `,
      { cwd: makeApp(app), env },
    );
    return { ...JSON.parse(stdout || '{}'), stderr, spans: sdk.receiver.spans.map((span) => span.name) };
  }

  it.each([
    {},
    { linked: true },
    { early: true },
    { env: { HONEYCOMB_INTEGRATIONS: 'http, mailer', HONEYCOMB_DISABLE_AUTOCONFIGURE: 'true' } },
  ])('finds and applies an installed instrumentation: %j', async (setup) => {
    expect(await status(setup)).toMatchObject({
      state: 'traced',
      version: '2.0.0',
      stderr: '',
      spans: ['send', 'root'],
    });
    expect(sdk.receiver.spans[0]['meta.instrumentations']).toContain('mailer');
  });

  it.each([
    [{ options: 'enabledInstrumentations: []' }, 'enabledInstrumentations'],
    [{ options: 'disableInstrumentation: true' }, 'disableInstrumentation'],
    [{ options: 'disableInstrumentationOnLoad: true' }, 'disableInstrumentationOnLoad'],
    [{ env: { HONEYCOMB_INTEGRATIONS: 'http' } }, 'HONEYCOMB_INTEGRATIONS'],
    [{ env: { HONEYCOMB_DISABLE_AUTOCONFIGURE: '1' } }, 'HONEYCOMB_DISABLE_AUTOCONFIGURE'],
  ])('leaves it alone, saying why: %j', async (setup, cause) => {
    expect(await status(setup)).toMatchObject({
      state: 'disabled',
      reason: expect.stringContaining(cause),
      stderr: '',
      spans: ['root'],
    });
  });

  it.each(['1.4.9', '3.0.0-rc.1'])('runs version %s untouched, with one warning', async (version) => {
    const result = await status({ version });
    expect(result).toMatchObject({ state: 'unsupported', spans: ['root'] });
    expect(result.stderr.trim().split('\n')).toEqual([expect.stringContaining(`mailer ${version}`)]);
  });

  it("checks an instrumentation's options", async () => {
    expect((await status({ options: "mailer: { loud: 'yes' }" })).stderr).toContain(
      'the option mailer.loud must be true or false',
    );
  });
});
