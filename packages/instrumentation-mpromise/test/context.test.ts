import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { runScript, useSdk } from 'waggle-testkit';

const { expect, test } = vitest;
const require = createRequire(import.meta.url);
const MPromise = require('mpromise');
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });

const LISTENERS = [
  ['then', 'fulfill'],
  ['onFulfill', 'fulfill'],
  ['onResolve', 'fulfill'],
  ['onReject', 'reject'],
  ['catch', 'reject'],
  ['end', 'reject'],
];

/** The traces that two listeners, one traced and one not, find themselves in when a third trace settles. */
function tracesSeen(listen, settle) {
  const promise = new MPromise();
  const seen = () => new Promise((done) => promise[listen](() => done(beeline.getTraceContext()?.id)));
  const both = Promise.all([beeline.withTrace({ name: 'listener' }, seen, 'mine'), seen()]);
  beeline.withTrace(
    { name: 'settler' },
    async () => {
      promise[settle](new Error('x'));
      await both;
    },
    'theirs',
  );
  return both;
}

test.each(LISTENERS)('%s keeps its context, which it loses without the patch', async (listen, settle) => {
  expect(await tracesSeen(listen, settle)).toEqual(['mine', undefined]);
  sdk.configure({ disableInstrumentation: true });
  expect(await tracesSeen(listen, settle)).toEqual(['theirs', 'theirs']);
});

test('a program sees the same with and without the SDK', async () => {
  const program = `
    const MPromise = require('mpromise');
    function main() {
      const promise = new MPromise((error, value) => console.log('back', error, value));
      promise.then((a, b) => a + b).then((sum) => { throw sum; }).then(null, (error) => console.log('caught', error));
      console.log(promise.on('custom', function (x) { console.log(x, this === promise.emitter); }) === promise);
      promise.safeEmit('custom', 'event').fulfill(1, 2);
      MPromise.fulfilled(5).onFulfill(console.log);
      process.on('uncaughtException', (error) => { console.log('uncaught', error); process.exitCode = 4; });
      setImmediate(() => new MPromise().end().reject('ended'));
    }`;
  const options = { cwd: `${import.meta.dirname}/..` };
  const bare = await runScript(`${program} main();`, options);
  expect(bare).toMatchObject({ code: 4, stdout: expect.stringContaining('caught 3') });
  const setUp = `require('@waggle/core')({ impl: 'mock', serviceName: 'x', instrumentations: [require('./dist')] })`;
  expect(await runScript(`${program} ${setUp}.withTrace({}, main);`, options)).toEqual(bare);
});
