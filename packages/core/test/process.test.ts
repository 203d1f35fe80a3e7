import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lineage } from 'waggle-testkit';
import { run, useCore } from './support.js';

const sdk = useCore();
const packageFolder = resolve(import.meta.dirname, '..');
const configured = (options = '') =>
  `const beeline = require('@waggle/core')({ apiHost: '${sdk.receiver.url}', serviceName: 's', ${options} });`;

it('delivers the spans of a script that simply ends, quietly and with its exit code', async () => {
  const result = await run(
    `${configured()} beeline.withTrace({ name: 'job' }, () => {}); process.exitCode = 3;`,
  );
  expect(result).toMatchObject({ code: 3, stdout: '', stderr: '' });
  expect(sdk.receiver.spans).toMatchObject([{ name: 'job' }]);
});

it('leaves an unhandled rejection unhandled', async () => {
  const { code, stderr } = await run(
    `${configured()} beeline.withTrace({}, async () => { throw new Error('nobody caught this'); });`,
  );
  expect([code, stderr.includes('nobody caught this')]).toEqual([1, true]);
});

it('does not crash an app that handles a rejection elsewhere', async () => {
  const { code, stdout } = await run(`${configured()}
    const loading = Promise.reject(new Error('handled'));
    loading.catch(() => console.log('caught'));
    console.log(beeline.withTrace({}, () => loading) === loading);`);
  expect([code, stdout]).toEqual([0, 'true\ncaught\n']);
  expect(sdk.receiver.spans).toMatchObject([{ error: 'handled' }]);
});

it('is harmless before it is configured', async () => {
  const { stdout, stderr } = await run(`
    const beeline = require('@waggle/core');
    beeline.finishTrace(beeline.startTrace());
    beeline.addTraceContext({ a: 1 });
    beeline.flush().then(() => console.log(beeline.withTrace({}, () => 'ran'), beeline.stats().submitted));
  `);
  expect(stdout).toBe('ran 0\n');
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('before Waggle was configured')]);
});

it('keeps the first configuration, warning only when options are ignored', async () => {
  const { stderr } = await run(`${configured('samplerate: 2')}
    console.error('bare:', beeline() === beeline);
    beeline({ serviceName: 'second' }).withTrace({}, () => {});
  `);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('did you mean sampleRate'),
    'bare: true',
    expect.stringContaining('already configured'),
  ]);
  expect(sdk.receiver.spans).toMatchObject([{ service_name: 's' }]);
});

it('shares one state between import, require and a second copy', async () => {
  const copy = resolve(packageFolder, 'node_modules/.copy-of-core');
  mkdirSync(copy, { recursive: true });
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ['dist', 'package.json'])
    cpSync(resolve(packageFolder, name), resolve(copy, name), { recursive: true });
  const { stdout } = await run(
    `
    import beeline, * as named from '@waggle/core';
    import { createRequire } from 'node:module';
    const copy = createRequire(import.meta.url)(${JSON.stringify(copy)});
    beeline({ apiHost: '${sdk.receiver.url}', serviceName: 's' });
    copy().withTrace({ name: 'root' }, () => named.withSpan({ name: 'a' }, () => beeline.finishSpan(copy.startSpan({ name: 'b' }))));
    console.log(copy === beeline, Object.keys(beeline).filter((key) => !(key in named)));
  `,
    { esm: true },
  );
  expect(stdout).toBe('false []\n');
  expect(lineage(sdk.receiver.spans)).toEqual(['root', 'root > a', 'root > a > b']);
});

it.each(['waggle:*', 'honeycomb-beeline:*'])(
  'logs events under DEBUG=%s, and never the key',
  async (DEBUG) => {
    const { stderr } = await run(
      `${configured("writeKey: 'top-secret-key'")} beeline.withTrace({ name: 'logged' }, () => {});`,
      { env: { DEBUG } },
    );
    expect(stderr).toContain('"name":"logged"');
    expect(stderr).not.toContain('top-secret-key');
  },
);

it('shows no key when an app logs a span, promise or timer', async () => {
  const { stdout } = await run(`${configured("writeKey: 'top-secret-key'")}
    beeline.withTrace({ name: 'logged' }, (span) => {
      console.log(require('node:util').inspect([span, Promise.resolve(), setTimeout(() => {}), beeline.getTraceContext().stack], { depth: null, customInspect: false }));
    });`);
  expect(stdout).toContain("name: 'logged'");
  expect(stdout).not.toContain('top-secret-key');
});

it('lets go of ended spans, however long their chain', async () => {
  const { stdout } = await run(
    `
    const beeline = require('@waggle/core')({ transmission: 'null', serviceName: 's' });
    const watched = [];
    beeline.startTrace({});
    const payload = () => { const value = {}; watched.push(new WeakRef(value)); return { value }; };
    globalThis.kept = beeline.withSpan(payload(), (span) => span);
    let previous;
    (function next(left) {
      beeline.startAsyncSpan({}, (span) => {
        if (left === 900) watched.push(new WeakRef(span));
        beeline.finishSpan(previous);
        previous = span;
        setImmediate(() => left > 0 ? next(left - 1) : (gc(), console.log(watched.map((ref) => ref.deref()))));
      });
    })(1000);
  `,
    { nodeArgs: ['--expose-gc'] },
  );
  expect(stdout).toBe('[ undefined, undefined ]\n');
});

describe('with no key and no host', () => {
  const script = `
    require('node:net').Socket.prototype.connect = () => process.exit(9);
    const beeline = require('@waggle/core')({ dataset: 'shop' });
    beeline.withTrace({ name: 'checkout' }, () => {
      try { beeline.withSpan({ name: 'charge \\x1b[2J' }, () => { throw new Error('declined'); }); } catch {}
    });
    beeline.flush();
  `;

  it('warns once and touches no socket', async () => {
    const { code, stderr } = await run(script);
    expect(code).toBe(0);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('no writeKey or apiHost')]);
  });

  const hasScript = spawnSync('script', ['--version']).status === 0;
  it.runIf(hasScript)('draws a waterfall on a terminal (needs util-linux script)', () => {
    const { stdout } = spawnSync('script', ['-qec', `"${process.execPath}" -e "$SOURCE"`, '/dev/null'], {
      cwd: packageFolder,
      encoding: 'utf8',
      env: { PATH: process.env.PATH, SOURCE: script, NO_COLOR: '1' },
    });
    expect(stdout).toMatch(
      /trace \w{32} {2}2 spans.*\r\nshop checkout .*█\r\nshop {3}✗ charge .*█\r\n +declined/,
    );
    expect(stdout).not.toContain('\x1b');
  });
});
