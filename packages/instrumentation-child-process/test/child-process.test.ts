import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import fc from 'fast-check';
import * as vitest from 'vitest';
import { lineage, named, runScript, useSdk } from 'waggle-testkit';
import { programIn } from '../src/command.js';

const { expect, test } = vitest;
const require = createRequire(import.meta.url);
const beeline = require('@waggle/core');
const cp = require('node:child_process');
const sdk = useSdk(beeline, vitest, { instrumentations: [require('..')] });
const inTrace = (fn, name = 'root') => beeline.withTrace({ name }, fn);
const sentBytes = () => sdk.receiver.requests.map(({ body }) => body.toString()).join();
const byCallback = (fn, ...args) =>
  new Promise((resolve, reject) => fn(...args, (error) => (error ? reject(error) : resolve())));

// Each runs `sh -c script`, and rejects where the app would get an error.
const FORMS = [
  ['exec', 'execFile', (script) => byCallback(cp.exec, `KEY='a MARKER' sh -c '${script}'`)],
  ['promisified exec', 'execFile', (script) => promisify(cp.exec)(`sh -c '${script}'`)],
  ['execFile', 'execFile', (script) => byCallback(cp.execFile, 'sh', ['-c', script], {})],
  ['promisified execFile', 'execFile', (script) => promisify(cp.execFile)('sh', ['-c', script])],
  ['execFile with no callback', 'execFile', (script) => once(cp.execFile('sh', ['-c', script]), 'close')],
  ['spawn', 'spawn', (script) => once(cp.spawn('sh', ['-c', script]), 'close')],
  ['spawn with a shell', 'spawn', (script) => once(cp.spawn(`sh -c '${script}'`, { shell: true }), 'close')],
];

test.each(FORMS)('%s is one span, with only the program', async (_, name, call) => {
  await inTrace(() => call('echo MARKER'));
  const spans = await sdk.spans(2);
  expect(lineage(spans)).toEqual(['root', `root > ${name}`]);
  expect(named(spans, name)).toMatchObject({
    'meta.type': 'child_process',
    'meta.package_version': process.version,
    'exec.file': 'sh',
    'exec.exit_code': 0,
  });
  expect(named(spans, name)).not.toHaveProperty('error');
  expect(named(spans, 'root')[`totals.child_process.${name}.count`]).toBe(1);
  expect(sentBytes()).not.toContain('MARKER');
});

test.each(FORMS)('a failed %s keeps its command line out of every span', async (_, name, call) => {
  await inTrace(() => call('echo "    at MARKER" >&2; exit 3')).catch((error) =>
    expect(error.message).toContain('MARKER'),
  );
  expect(named(await sdk.spans(2), name)).toMatchObject({
    'exec.exit_code': 3,
    error: 'sh exited with code 3',
  });
  expect(sentBytes()).not.toContain('MARKER');
});

test.each([
  ['execFile', () => promisify(cp.execFile)('no-such-program MARKER')],
  ['spawn', () => once(cp.spawn('no-such-program', ['MARKER']), 'close')],
])('%s of a program that does not exist', async (name, call) => {
  await expect(inTrace(call)).rejects.toThrow('ENOENT');
  const span = named(await sdk.spans(2), name);
  expect(span).toMatchObject({ 'exec.file': 'no-such-program', error: 'spawn no-such-program ENOENT' });
  expect(span).not.toHaveProperty('exec.exit_code');
  expect(sentBytes()).not.toContain('MARKER');
});

test('a timeout, an abort and a launch that throws each end their span', async () => {
  await inTrace(async () => {
    await expect(promisify(cp.execFile)('cat', { timeout: 1 })).rejects.toThrow();
    const controller = new AbortController();
    const child = cp.spawn('tee', { signal: controller.signal });
    await Promise.all([once(child, 'error'), controller.abort()]);
    expect(() => cp.spawn('echo', ['x'.repeat(3_000_000)])).toThrow('E2BIG');
  });
  const byFile = Object.fromEntries((await sdk.spans(4)).map((span) => [span['exec.file'], span]));
  expect(byFile.cat).toMatchObject({ 'exec.signal': 'SIGTERM', error: 'cat was ended by SIGTERM' });
  expect(byFile.tee['error.type']).toBe('AbortError');
  expect(byFile.echo.error).toBe('spawn echo E2BIG');
});

test('includeArguments records arguments, commands and the whole error', async () => {
  sdk.configure({ child_process: { includeArguments: true } });
  await inTrace(async () => {
    await once(cp.spawn('echo', ['a b', 'pg://user:MARKER@db/x']), 'close');
    await promisify(cp.exec)('false --why').catch(() => {});
  });
  const spans = await sdk.spans(3);
  expect(named(spans, 'spawn')).toMatchObject({
    'exec.args': ['a b', 'pg://REDACTED@db/x'],
    'exec.shell': false,
  });
  expect(named(spans, 'execFile')).toMatchObject({
    'exec.file': 'false',
    'exec.shell': true,
    'exec.command': 'false --why',
    error: expect.stringContaining('Command failed: false --why'),
  });
});

test('callbacks of parallel traces run under their callers', async () => {
  const work = (name) =>
    new Promise((resolve) =>
      cp.execFile('true', () => resolve(beeline.withSpan({ name: `after ${name}` }, () => {}))),
    );
  const names = Array.from({ length: 12 }, (_, n) => `t${n}`);
  await Promise.all(names.flatMap((name) => [inTrace(() => work(name), name), work('untraced')]));
  expect(lineage(await sdk.spans(36))).toEqual(
    names.flatMap((name) => [name, `${name} > execFile`, `${name} > after ${name}`]).sort(),
  );
});

test.each([
  ['  git status', 'git'],
  ['A=1 B="x y" C= ./bin/run.sh --go', './bin/run.sh'],
  ['"/opt/My App/run" x', '/opt/My App/run'],
  ['ls|wc', 'ls'],
  ['A=$(cat key) run', undefined],
  ['A=x\\ secret run', undefined],
  ['(cd a; make)', undefined],
  ['', undefined],
])('the program of %j is %s', (command, program) => expect(programIn(command)).toBe(program));

test('no part of a quoted value or an argument is ever taken for the program', () => {
  const secret = fc.array(fc.constantFrom('MARKER', ...' \t\n"\'\\$`=;|()')).map((parts) => parts.join(''));
  const quoted = fc.oneof(
    secret.map((text) => `'${text.replaceAll("'", "'\\''")}'`),
    secret.map((text) => `"${text.replace(/["\\$`]/g, '\\$&')}"`),
    secret.map((text) => text.replace(/\W/g, '\\$&')),
  );
  fc.assert(
    fc.property(fc.array(quoted, { maxLength: 3 }), secret, (values, rest) => {
      expect([undefined, 'run']).toContain(
        programIn(`${values.map((value) => `A=${value} `).join('')}run ${rest}`),
      );
    }),
    { seed: 3, numRuns: 2000 },
  );
});

const run = (source) =>
  runScript(
    `import beeline from '@waggle/core'; import instrumentation from '@waggle/instrumentation-child-process';
     import { exec, execFile, spawn } from 'node:child_process'; import { promisify } from 'node:util'; ${source}`,
    { cwd: `${import.meta.dirname}/..`, esm: true },
  );
const configure = () =>
  `beeline({ apiHost: '${sdk.receiver.url}', serviceName: 's', instrumentations: [instrumentation] });`;

test('functions taken before the SDK was configured are traced', async () => {
  await run(`const early = [promisify(exec), promisify(execFile)]; ${configure()}
    await beeline.withTrace({ name: 'root' }, () => Promise.all(early.map((each) => each('true'))));`);
  expect(lineage(await sdk.spans(3))).toEqual(['root', 'root > execFile', 'root > execFile']);
});

test.each(['{}', `{ encoding: 'buffer' }`, '{ shell: true }'])(
  'an execFile taken early, with %s, keeps its command line out of the spans above',
  async (options) => {
    const result = await run(`process.noDeprecation = true; const early = promisify(execFile); ${configure()}
    for (const args of [['/no/MARKER-é'], Array(200).fill('/no/MARKER')])
      await beeline.withTrace({ name: 'root' }, () => early('ls', args, ${options}))
        .catch((error) => console.log(error.message.includes('MARKER')));`);
    expect(result).toMatchObject({ stdout: 'true\ntrue\n', stderr: '' });
    for (const { name, error } of await sdk.spans(4))
      expect(error).toMatch(name === 'root' ? /^Command failed: REDACTED$/ : /^ls exited with code \d$/);
    expect(sentBytes()).not.toContain('MARKER');
  },
);

test.each([
  ['as it is', (error) => error, ''],
  ['as text', (error) => error.message, ''],
  ['in other words', (error) => new Error(`deploy: ${error.message}`), 'deploy: '],
  ['as a cause', (cause) => new Error(`deploy: ${cause.message}`, { cause }), 'deploy: '],
])('the error of execSync, rethrown %s, loses its command line', async (_title, change, opening) => {
  const deploy = () => {
    try {
      cp.execSync('ls /no/MARKER', { stdio: 'pipe' });
    } catch (error) {
      throw change(error);
    }
  };
  expect(() => beeline.withTrace({ name: 'root' }, deploy)).toThrow('MARKER');
  expect(await sdk.spans(1)).toMatchObject([{ error: `${opening}Command failed: REDACTED` }]);
  expect(sentBytes()).not.toContain('MARKER');
});

test('an app observes the same with and without the SDK', async () => {
  const program = `
    for (const fn of [exec, execFile]) {
      const asPromise = promisify(fn);
      console.log(fn.name, fn.length, asPromise.name, asPromise.length);
      for (const command of ['pwd', 'false', 'no-such-program']) {
        const promise = asPromise(command, { encoding: 'buffer' });
        console.log(Object.keys(promise), promise.child.constructor.name, promise.child.eventNames(), Object.keys(promise.child));
        console.log(await promise.catch((error) => [error.message, { ...error }]));
        await new Promise((resolve) => fn(command, (error, ...rest) => resolve(console.log(error?.message, rest))));
      }
      try { asPromise(5); } catch (error) { console.log(error.code); }
    }
    process.on('unhandledRejection', (error) => console.log('unhandled', error.code, spawn('no-such-program').pid));
    process.on('uncaughtException', (error) => { console.log('uncaught', error.code); process.exitCode = 3; });
    promisify(execFile)('false');`;
  const plain = await run(program);
  expect(plain).toMatchObject({ code: 3, stderr: '' });
  expect(await run(`${configure()} beeline.startTrace({ name: 'root' }); ${program}`)).toEqual(plain);
  expect((await sdk.spans(13)).map((span) => span.name)).toContain('execFile');
});
