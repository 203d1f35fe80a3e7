import { createRequire } from 'node:module';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runScript } from 'waggle-testkit';

const tx = createRequire(__filename)('@waggle/probes/transactions');

test('listeners hear each step, until they are taken off', () => {
  const heard = [];
  const listener = (message) => heard.push(message);
  const unheard = tx.start();
  tx.onStart(listener).onContinue(listener).onEnd(listener);
  const id = tx.start('foo');
  expect([tx.continue(id, 0), tx.end(id), tx.start({ a: 1 }, 'mine')]).toEqual([id, id, 'mine']);
  tx.off(listener);
  tx.end(tx.continue(tx.start()));

  expect(id).toBe(unheard + 1);
  expect(heard).toEqual([
    { id, metadata: 'foo' },
    { id, metadata: 0 },
    { id, metadata: null },
    { id: 'mine', metadata: { a: 1 } },
  ]);
  expect(() => tx.onEnd('nothing')).toThrow('must be a function');
});

test('as an ES module: listeners that throw are contained, and the register speaks by default', async () => {
  const { stdout, stderr, code } = await runScript(
    `import * as tx from '@waggle/probes/transactions';
     const fail = () => { throw new Error('broken listener'); };
     tx.onStart(fail).onContinue(fail).onEnd(fail);
     tx.end(tx.continue(tx.start()));
     tx.createRegister();
     tx.end(tx.end(tx.end(tx.start({ comment: 'hello' }))));`,
    { cwd: __dirname, esm: true },
  );
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Transaction 2 took [\d.]+ ms: 'hello'\n$/)]);
  expect(stderr.match(/broken listener|Transaction 2 was ended twice/g)).toHaveLength(2);
});

describe('the register', () => {
  function open(options = {}) {
    const lines = [];
    const problems = [];
    const register = tx.createRegister({
      log: (line) => lines.push(line),
      onProblem: ({ code, id }) => problems.push([code, id]),
      ...options,
    });
    onTestFinished(register.stop);
    return { register, lines, problems };
  }

  test('looks up, lists and counts', () => {
    const { register, lines } = open();
    const ids = [tx.start('a'), tx.start('b', 'order-7'), tx.start('c')];
    tx.end(ids[0]);

    expect([register.count(), register.list().map(({ id }) => id)]).toEqual([2, ids.slice(1)]);
    expect(register.get('order-7')).toMatchObject({ state: 'open', metadata: 'b', closed: undefined });
    const { state, opened, closed, durationMs } = register.get(ids[0]);
    expect([state, closed >= opened, durationMs > 0]).toEqual(['closed', true, true]);
    expect([register.get('other'), lines]).toEqual([undefined, []]);
    register.stop();
    tx.start();
    expect(register.count()).toBe(2);
  });

  test('logs a comment from the start, the entry or the end, on one line', () => {
    const { register, lines } = open();
    tx.end(tx.start({ comment: 'first' }, 'a'));
    register.get(tx.start(null, 'b')).comment = 'two\nlines \u001b[2J';
    tx.end('b');
    tx.end(tx.start({ comment: 'first' }, 'c'), { comment: 'last' });
    expect(lines.map((line) => line.replace(/[\d.]+ ms/, 'N ms'))).toEqual([
      "Transaction 'a' took N ms: 'first'",
      "Transaction 'b' took N ms: 'two\\nlines \\x1B[2J'",
      "Transaction 'c' took N ms: 'last'",
    ]);
  });

  test('reports misuse, but not the end of one that began before it', () => {
    const earlier = tx.start();
    const { problems } = open();
    tx.end(earlier);
    tx.start(null, 'a');
    tx.end(tx.end(tx.start(null, 'a')));
    tx.end('never');
    tx.end(tx.start(null, 'a'));
    expect(problems).toEqual([
      ['STARTED_TWICE', 'a'],
      ['ENDED_TWICE', 'a'],
      ['UNKNOWN_TRANSACTION', 'never'],
    ]);
  });

  test('is bounded, for open and closed transactions alike', () => {
    const { register, problems } = open({ limit: 4 });
    const ended = Array.from({ length: 100 }, () => tx.end(tx.start()));
    const leaked = Array.from({ length: 6 }, () => tx.start());
    expect(ended.filter((id) => register.get(id))).toEqual(ended.slice(-4));
    expect(register.list().map(({ id }) => id)).toEqual(leaked.slice(2));
    expect(problems).toEqual(leaked.slice(0, 2).map((id) => ['REGISTER_FULL', id]));
    expect(() => tx.createRegister({ limit: 0 })).toThrow('limit');
  });
});
