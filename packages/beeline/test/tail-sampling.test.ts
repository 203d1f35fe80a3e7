import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { type Receiver, runScript, startReceiver } from 'waggle-testkit';

const folder = mkdtempSync(join(tmpdir(), 'waggle-tail-'));
const RULES_FILE = join(folder, 'rules.yaml');
const RULES = `RulesVersion: 2
Samplers:
  __default__:
    RulesBasedSampler:
      Rules:
        - {Name: errors, SampleRate: 1, Conditions: [{Field: error, Operator: exists}]}
        - {Name: rest, Drop: true}
`;
writeFileSync(RULES_FILE, RULES);
const keepAll = { DeterministicSampler: { SampleRate: 1 } };
const HOUR = 3_600_000;

let backend: Receiver;
beforeEach(async () => {
  backend = await startReceiver();
});
afterEach(() => backend.close());
afterAll(() => rmSync(folder, { recursive: true }));

/** Traces wait an hour unless told otherwise, so whatever arrives was decided by what the script did. */
async function run(body, tailSampling = {}, otherOptions = '') {
  const settings = JSON.stringify({
    rules: RULES_FILE,
    sendDelayMs: HOUR,
    traceTimeoutMs: HOUR,
    ...tailSampling,
  });
  const result = await runScript(
    `const beeline = require('@waggle/beeline')({ apiHost: '${backend.url}', serviceName: 'shop', dataset: 'shop', tailSampling: ${settings}, ${otherOptions} });
    const trace = (name, fields, ...ids) => beeline.withTrace({ name }, () => beeline.withSpan({ name: name + ' step', ...fields }, () => {}), ...ids);
    const print = (value) => console.log(JSON.stringify(value));
    (async () => { ${body} })();`,
    { cwd: join(__dirname, '..') },
  );
  return {
    ...result,
    printed: result.stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

const names = () => backend.spans.map(({ name }) => name);

test('a normal exit decides what is pending, spans of beforeExit listeners included', async () => {
  const { code, stderr } = await run(`
    trace('failed', { error: true });
    trace('fine');
    process.once('beforeExit', () => trace('last', { error: true }));`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(names()).toEqual(['failed step', 'failed', 'last step', 'last']);
  expect(backend.spans[1]).toMatchObject({
    'meta.refinery.reason': 'rules/trace/errors',
    'service.name': 'shop',
  });
});

test('flush() decides, stats() adds up before and after, and a root that ends later follows', async () => {
  const { printed } = await run(`
    trace('fine');
    const root = beeline.startTrace({ name: 'open' });
    root.addEvent('retry', { error: true });
    const step = beeline.startSpan({ name: 'step' });
    step.addEvent('exception', { error: true });
    beeline.finishSpan(step);
    print(beeline.stats());
    await beeline.flush();
    print(beeline.stats());
    beeline.finishTrace(root);
    await beeline.flush();
    print(beeline.stats());`);
  expect(printed).toMatchObject([
    { submitted: 4, pending: 4, sent: 0, sampledOut: 0 },
    { submitted: 4, pending: 0, sent: 2, sampledOut: 2 },
    { submitted: 6, pending: 0, sent: 4, sampledOut: 2, dropped: 0 },
  ]);
  expect(backend.spans.map((span) => span['meta.missing_root'])).toEqual([true, true, undefined, undefined]);
});

test('the local root counts as the root, and the timer decides', async () => {
  await run(
    `trace('called', { error: true }, 'remote-trace', 'remote-parent');
    while (beeline.stats().sent < 2) await new Promise((resolve) => setTimeout(resolve, 10));`,
    { sendDelayMs: 1 },
  );
  expect(backend.spans[1]).toMatchObject({
    'trace.parent_id': 'remote-parent',
    'meta.refinery.send_reason': 'trace_send_got_root',
    'meta.span_count': 2,
  });
});

test('what is sent is what the span held when it ended, just as without tail sampling', async () => {
  const body = `
    const cart = { items: ['a'], when: new Date(0) };
    cart.self = cart;
    trace('t', { error: new Error('no'), cart, big: 5n, set: new Set([1]), gone: undefined, odd: { get x() { throw new Error('getter'); } } });
    cart.items.push('secret');
    cart.when.setTime(1);`;
  await run(body);
  await run(body, {}, 'tailSampling: undefined');
  const [held, , direct] = backend.spans;
  expect(held.cart.items).toEqual(['a']);
  for (const name of ['error', 'cart', 'big', 'set', 'gone', 'odd']) expect(held[name]).toEqual(direct[name]);
  expect(direct).not.toHaveProperty(['meta.refinery.reason']);
});

test("rules see what presendHook left, and the app's own object is not written to", async () => {
  const hook = "presendHook(event) { event.data = Object.freeze({ ...event.data, error: 'added' }); }";
  expect((await run("trace('t')", {}, hook)).stderr).toBe('');
  expect(names()).toEqual(['t step', 't']);
});

test('rates multiply with head sampling, and the sampler is chosen by environment or else dataset', async () => {
  const rules = {
    RulesVersion: 2,
    Samplers: { __default__: keepAll, shop: { DeterministicSampler: { SampleRate: 6 } }, prod: keepAll },
  };
  // Both hashes keep this id: the head's up to a rate of 25, and Refinery's up to 6.
  const body = "trace('t', {}, '0af7651916cd43dd8448eb211c80319c')";
  await run(body, { rules }, 'sampleRate: 5');
  await run(body, { rules, environment: 'prod' }, 'sampleRate: 5');
  expect(backend.events.map(({ samplerate }) => samplerate)).toEqual([30, 30, 5, 5]);
});

test('a burst beyond the memory cap is decided early, with every event counted', async () => {
  const { printed } = await run(
    `for (let n = 0; n < 3000; n++) trace('t', n % 100 ? {} : { error: true });
    print(beeline.stats());
    await beeline.flush();
    print(beeline.stats());`,
    { maxBytes: 2 ** 20, stressRelief: { mode: 'never' } },
  );
  expect(printed[0].sampledOut).toBeGreaterThan(4000);
  expect(printed[1]).toMatchObject({ submitted: 6000, sent: 60, sampledOut: 5940, dropped: 0 });
});

test('flushOnSignals decides what is pending before the signal takes its course', async () => {
  const body =
    "trace('t', { error: true }); setInterval(() => {}, 1000); process.kill(process.pid, 'SIGTERM');";
  expect((await run(body, {}, 'flushOnSignals: true')).signal).toBe('SIGTERM');
  expect(names()).toEqual(['t step', 't']);
});

test('process.exit() keeps its code, and says what it cost', async () => {
  const { code, stderr } = await run("trace('t', { error: true }); process.exit(3);");
  expect([code, stderr]).toEqual([3, expect.stringContaining('2 kept event(s) at exit; await flush()')]);
});

test.each([
  [
    { rules: join(folder, 'bad.yaml') },
    /the option tailSampling .*\n.*bad\.yaml:6: error: .*did you mean "exists"/,
  ],
  [{ rules: undefined }, /the option tailSampling .*\n.*needs rules/],
  [{ maxByte: 1 }, /the option tailSampling .*\n.*did you mean "maxBytes"/],
  [{ environment: 7 }, /the option tailSampling\.environment/],
])('%j throws at start-up, naming the option', async (settings, message) => {
  writeFileSync(join(folder, 'bad.yaml'), RULES.replace('exists', 'exits'));
  expect(await run('print(1)', settings)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('nothing of it loads unless the option is set', async () => {
  const body = 'print(Object.keys(require.cache).some((file) => /sampling/.test(file)))';
  expect([(await run(body, {}, 'tailSampling: undefined')).printed, (await run(body)).printed]).toEqual([
    [false],
    [true],
  ]);
});
