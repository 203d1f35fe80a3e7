import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { lineage, runScript, useSdk } from 'waggle-testkit';

const { describe, expect, test } = vitest;
const require = createRequire(import.meta.url);
const sdk = useSdk(beeline, vitest, { instrumentations: [require('../dist/index.js')] });
const OWNERS = [...Array.from({ length: 12 }, (_, id) => `t${id}`), undefined];

/** Like a query builder, which starts its work only when its `then` is called. */
// biome-ignore lint/suspicious/noThenProperty: that is what is tested
const lazy = (work) => ({ then: (done) => done(work()) });

/** Each calls `look` once `gate`, a promise that all traces share, is fulfilled. */
const WAYS = {
  'a handler': (_, gate, look) => gate.then(look),
  catch: (_, gate, look) => gate.throw(new TypeError('x')).catch(TypeError, look),
  finally: (_, gate, look) => gate.finally(look),
  tap: (_, gate, look) => gate.tap(look),
  spread: (_, gate, look) => gate.spread(look),
  nodeify: (_, gate, look) => gate.nodeify(look),
  map: (_, gate, look) => gate.map(look, { concurrency: 1 }),
  each: (_, gate, look) => gate.each(look),
  'static filter': (Bluebird, gate, look) => Bluebird.filter([gate], look),
  'static reduce': (Bluebird, gate, look) => Bluebird.reduce([gate], look, 0),
  join: (Bluebird, gate, look) => Bluebird.join(gate, gate, look),
  using: (Bluebird, gate, look) => Bluebird.using(gate.return(1).disposer(look), () => gate),
  coroutine: (Bluebird, gate, look) =>
    Bluebird.coroutine(function* () {
      yield gate;
      look();
    })(),
  "a handler's thenable": (_, gate, look) => gate.then(() => lazy(look)),
  "map's thenable": (_, gate, look) => gate.map(() => lazy(look)),
  "each's thenable": (_, gate, look) => gate.each(() => lazy(look)),
  "join's thenable": (Bluebird, gate, look) => Bluebird.join(gate, gate, () => lazy(look)),
  'a yielded thenable': (Bluebird, gate, look) =>
    Bluebird.coroutine(function* () {
      yield gate;
      yield lazy(look);
    })(),
  "a coroutine's returned thenable": (Bluebird, gate, look) =>
    Bluebird.coroutine(function* () {
      yield gate;
      return lazy(look);
    })(),
};

async function tracesSeen(Bluebird, way) {
  let open: (value: unknown) => undefined;
  const gate = new Bluebird((resolve) => {
    open = resolve;
  });
  const wait = () => new Promise((done) => way(Bluebird, gate, () => done(beeline.getTraceContext()?.id)));
  const seen = Promise.all(OWNERS.map((id) => (id ? beeline.withTrace({ name: id }, wait, id) : wait())));
  await beeline.withTrace({ name: 'opener' }, () => open([1]) ?? seen);
  return seen;
}

describe.each(['bluebird2-oldest', 'bluebird2', 'bluebird'])('%s', (alias) => {
  const Bluebird = require(alias);

  test.each(Object.entries(WAYS))(
    '%s keeps its context, which it loses without the patch',
    async (_, way) => {
      expect(await tracesSeen(Bluebird, way)).toEqual(OWNERS);
      sdk.configure({ disableInstrumentation: true });
      expect(await tracesSeen(Bluebird, way)).not.toEqual(OWNERS);
    },
  );

  test('a trace started in a coroutine outlives a yield', async () => {
    await Bluebird.coroutine(function* () {
      yield Bluebird.delay(1);
      const root = beeline.startTrace({ name: 'root' });
      yield Bluebird.delay(1);
      beeline.finishSpan(beeline.startSpan({ name: 'child' }));
      beeline.finishTrace(root);
    })();
    expect(lineage(await sdk.spans(2))).toContain('root > child');
  });
});

test('a private copy of the library keeps context too', async () => {
  expect(await tracesSeen(require('bluebird').getNewLibraryCopy(), WAYS.tap)).toEqual(OWNERS);
});

test('a program sees the same with and without the SDK', async () => {
  const program = `
    const Bluebird = require('bluebird');
    Bluebird.config({ cancellation: true });
    const log = (label) => (...values) => console.log(label, ...values.map(String));
    function main() {
      const never = new Bluebird((_, __, onCancel) => onCancel(log('cancelled')));
      never.reflect().then((state) => state.isCancelled()).then(log('reflected'));
      never.finally(log('finally')).cancel();
      never.cancel();
      Bluebird.bind({ n: 1 }).then(function () { return this.n; }).then(log('bound'));
      Bluebird.reduce([1], (first) => first === main, main).then(log('same function'));
      Bluebird.join(main, 2, (first) => first === main).then(log('joined'));
      Bluebird.mapSeries([1, 2], (n, index, length) => n + index + length).then(log('series'));
      const thenable = { n: 7, then(done) { done(this.n); } };
      Bluebird.mapSeries([thenable, null, main, Promise.resolve(8), Bluebird.resolve(9)], (each) => each).then(log('kinds'));
      Bluebird.reduce([1, 2], (sum) => ({ __proto__: thenable, n: sum + 1 }), 0).then(log('thenables'));
      Bluebird.map([1], () => ({ get then() { throw new Error('getter'); } })).catch(log('no then'));
      Bluebird.map([1], 'no function').catch(log('refused'));
      Promise.resolve().then(log('native'));
      Bluebird.coroutine(function* (n) {
        try { yield Bluebird.reject(new Error('in')); } catch (error) { return error.message + n + this.k; }
      }).call({ k: 2 }, 1).then(log('coroutine'));
      const stopped = Bluebird.coroutine(function* () { try { yield new Bluebird(() => {}); } finally { log('left')(); } })();
      stopped.cancel();
      process.on('unhandledRejection', (error) => { log('unhandled')(error); process.exitCode = 5; });
      Bluebird.resolve().then(() => { throw new Error('lost'); });
    }`;
  const cwd = `${import.meta.dirname}/..`;
  const bare = await runScript(`${program} main();`, { cwd });
  expect(bare).toMatchObject({ code: 5, stdout: expect.stringContaining('reflected true') });
  const traced = `${program}
    const beeline = require('@waggle/core')({ impl: 'mock', serviceName: 'x', instrumentations: [require('./dist')] });
    beeline.withTrace({ name: 'root' }, main);`;
  expect(await runScript(traced, { cwd })).toEqual(bare);
});
