import { createRequire } from 'node:module';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { type Receiver, runScript, startReceiver, startScript } from 'waggle-testkit';
import { both, diagnostic, failed, outputs, pre, prelude, STACK, summary, treeOf, urn } from './events.js';

const load = createRequire(__filename);
const beeline = load('@waggle/core');
const { traceDeployment } = load('@waggle/pulumi');
const { EventLog } = load('@waggle/pulumi/internal');
const PHASES = ['> Pulumi up', 'Pulumi up > Stack finish', 'Pulumi up > Stack init', 'Pulumi up > Stack run'];

let receiver: Receiver;
beforeAll(async () => {
  receiver = await startReceiver();
  beeline({ apiHost: receiver.url, dataset: 'infra' });
});
beforeEach(() => receiver.reset());
afterAll(() => receiver.close());

const deploy = (events: object[], then: () => unknown = () => {}) =>
  traceDeployment('up', async (onEvent) => {
    for (const event of events) onEvent({ timestamp: Math.floor(Date.now() / 1000), ...event });
    return then();
  });

/** As a saved log, one event a second. */
function replay(events: object[], name?: string) {
  const log = new EventLog();
  for (const [index, event] of events.entries()) log.add({ timestamp: 1700000000 + index, ...event });
  log.send(name);
  return beeline.flush();
}

const find = (service: string, name?: string) =>
  receiver.spans.find((span) => span.service_name === service && (!name || span.name === name));
const resources = () => treeOf(receiver.spans).filter((line) => !PHASES.includes(line));

test('a deployment is one trace, delivered before its result is returned', async () => {
  const result = {};
  const changes = { diffs: ['tags', 'acl'], detailedDiff: { 'tags.env': { diffKind: 'update' } } };
  const events = [
    prelude({ 'aws:region': 'us-west-2', name: 'not the span name' }),
    pre('same', 'stack'),
    pre('create', 'site', { custom: false }),
    ...both('update', 'a::b', { parent: urn('site'), ...changes }),
    { stdoutEvent: { message: 'hello' } },
    outputs('same', 'stack'),
    summary({ resourceChanges: { create: 1, update: 1 } }),
    { cancelEvent: {} },
  ];
  expect(await deploy(events, () => result)).toBe(result);

  expect(treeOf(receiver.spans)).toEqual([
    ...PHASES,
    'Stack run > shop-dev same',
    'shop-dev same > site create',
    'site create > a::b update',
  ]);
  expect(new Set(receiver.spans.map((span) => span['trace.trace_id'])).size).toBe(1);
  expect(receiver.spans.filter((span) => 'error' in span || 'meta.unfinished' in span)).toEqual([]);
  expect(find('Stack', 'init')['aws:region']).toBe('us-west-2');
  expect(find('Stack', 'finish')).toMatchObject({
    'pulumi.changes.create': 1,
    'pulumi.maybe_corrupt': false,
  });
  expect(find('Pulumi')).toMatchObject({
    'pulumi.stack': 'dev',
    'pulumi.project': 'shop',
    'pulumi.result': 'succeeded',
  });
  expect(find('a::b')).toMatchObject({
    'service.name': 'a::b',
    'pulumi.type': 'aws:s3/bucket:Bucket',
    diffs: 'tags, acl',
    'pulumi.detailed_diff': 'tags.env: update',
  });
  const phases = ['init', 'run', 'finish'].reduce((sum, name) => sum + find('Stack', name).duration_ms, 0);
  expect(phases).toBeCloseTo(find('Pulumi').duration_ms, 2);
});

test('inside a trace it is a child, and spans of the callback are its children', async () => {
  const work = () => beeline.withSpan({ name: 'smoke test' }, () => {});
  await beeline.withTrace({ name: 'request' }, () => deploy([], work));
  await beeline.flush();
  expect(treeOf(receiver.spans)).toEqual(
    expect.arrayContaining(['infra request > Pulumi up', 'Pulumi up > infra smoke test']),
  );
});

describe('operations', () => {
  test('a replacement is three spans, in either order, paired by operation', async () => {
    const keys = { keys: ['zone'] };
    await replay([
      prelude(),
      pre('create-replacement', 'a', keys),
      ...both('replace', 'a', keys),
      outputs('create-replacement', 'a'),
      ...both('delete-replaced', 'b'),
      ...both('replace', 'b'),
      ...both('create-replacement', 'b'),
      ...both('delete-replaced', 'a'),
      summary(),
    ]);
    expect(resources()).toHaveLength(6);
    expect(find('a', 'create-replacement')).toMatchObject({
      duration_ms: 3000,
      'pulumi.replace_keys': 'zone',
    });
    expect(find('a', 'replace').duration_ms).toBe(1000);
  });

  test('in a destroy, children hang under parents that come later, and only groups stretch', async () => {
    await replay([
      prelude(),
      ...both('delete', 'file', { parent: urn('bucket') }),
      ...both('delete', 'bucket'),
      ...both('delete', 'stack'),
      summary(),
    ]);
    expect(treeOf(receiver.spans)).toEqual(
      expect.arrayContaining([
        '> Pulumi destroy',
        'bucket delete > file delete',
        'shop-dev delete > bucket delete',
      ]),
    );
    expect([find('bucket').duration_ms, find('shop-dev').duration_ms]).toEqual([1000, 3000]);
  });

  test('a refresh ends under another name', async () => {
    await replay([prelude(), pre('refresh', 'a'), outputs('update', 'a'), summary()]);
    expect(find('a')).toMatchObject({ name: 'refresh', 'pulumi.found': 'update', duration_ms: 1000 });
    expect([find('Pulumi').name, receiver.spans.length]).toEqual(['refresh', 5]);
  });

  test('any order of any events gives one whole tree', async () => {
    const name = fc.constantFrom('a', 'b', 'c', 'stack');
    const operation = fc
      .tuple(
        fc.constantFrom(pre, outputs, failed),
        fc.constantFrom('create', 'delete', 'refresh'),
        name,
        name,
        fc.boolean(),
      )
      .map(([make, op, own, parent, custom]) => make(op, own, { parent: urn(parent), custom }));
    const other = fc.constantFrom(prelude(), summary(), diagnostic('error', 'x', urn('a')));
    const logs = fc.array(fc.oneof(operation, operation, other), {
      minLength: 1,
      maxLength: 25,
      size: 'max',
    });
    for (const events of fc.sample(logs, { seed: 8, numRuns: 150 })) {
      receiver.reset();
      await replay(events);
      const parents = new Map(receiver.spans.map((span) => [span['trace.span_id'], span['trace.parent_id']]));
      expect([...parents.values()].filter((parent) => !parents.has(parent))).toEqual([undefined]);
      expect(receiver.spans.every(({ duration_ms }) => duration_ms >= 0)).toBe(true);
      expect(parents.size).toBeGreaterThanOrEqual(
        4 + events.filter((event) => event.resourcePreEvent).length,
      );
    }
  });

  test('10,000 resources, each the parent of the next, all arrive', async () => {
    const chain = Array.from({ length: 10_000 }, (_, n) =>
      both('create', `r${n}`, { parent: urn(`r${n - 1}`) }),
    );
    await deploy([prelude(), ...chain.flat(), summary()]);
    expect(receiver.spans).toHaveLength(10_004);
  });
});

describe('failures', () => {
  test('errors go on the resource that failed, and the throw reaches the caller', async () => {
    const thrown = new Error('update failed');
    const events = [
      prelude(),
      pre('same', 'stack'),
      ...both('create', 'fine'),
      diagnostic('warning', 'deprecated', urn('fine')),
      pre('create', 'bad'),
      diagnostic('error', '<{%reset%}>\u001b[31maccess denied\u001b[0m<{%reset%}>\n', urn('bad')),
      failed('create', 'bad'),
      diagnostic('error', 'missing property', urn('invalid')),
      {
        policyEvent: {
          resourceUrn: urn('fine'),
          policyName: 'tags',
          message: 'none',
          enforcementLevel: 'warning',
        },
      },
      diagnostic('error', 'update failed', STACK),
      diagnostic('error', 'general trouble'),
      summary(),
    ];
    await expect(deploy(events, () => Promise.reject(thrown))).rejects.toBe(thrown);

    const errors = receiver.spans
      .filter(({ error }) => error)
      .map((span) => `${span.service_name}: ${span.error}`);
    expect(errors.sort()).toEqual([
      'Pulumi: bad: access denied',
      'Stack: general trouble',
      'bad: access denied',
      'invalid: missing property',
      'shop-dev: update failed',
    ]);
    expect(find('bad')['pulumi.failure']).toBe('partial');
    expect(receiver.spans.filter(({ name }) => name === 'warning')).toMatchObject([
      { message: 'deprecated', 'trace.parent_id': find('fine')['trace.span_id'] },
      { message: 'tags: none' },
    ]);
  });

  test('a throw before the engine starts is on init', async () => {
    const fail = () => {
      throw 'no stack';
    };
    await expect(traceDeployment('up', fail)).rejects.toBe('no stack');
    expect(treeOf(receiver.spans)).toEqual(PHASES);
    expect([find('Stack', 'init').error, find('Pulumi').error]).toEqual(['no stack', 'no stack']);
  });

  test('a log that breaks off leaves no span open', async () => {
    await replay([prelude(), pre('same', 'stack'), pre('create', 'slow'), ...both('create', 'quick')]);
    expect(find('slow')).toMatchObject({ 'meta.unfinished': true, duration_ms: 2000 });
    expect(find('quick')).not.toHaveProperty(['meta.unfinished']);
    expect(find('Pulumi')).toMatchObject({
      'pulumi.result': 'interrupted',
      error: expect.stringContaining('interrupted'),
    });
  });

  test.each([
    ['no handler', '', '', { signal: 'SIGINT' }],
    ['flushOnSignals', 'flushOnSignals: true', '', { signal: 'SIGINT' }],
    [
      "the app's handler",
      '',
      `process.on('SIGINT', () => { process.exitCode = 7; clearInterval(busy); });`,
      { code: 7 },
    ],
  ])(
    'Ctrl-C with %s sends the trace, and ends the process as it would have',
    async (_, option, handler, exit) => {
      const app = startScript(
        `require('@waggle/core')({ apiHost: '${receiver.url}', dataset: 'infra', ${option} });
       const busy = setInterval(() => {}, 1000);
       ${handler}
       require('@waggle/pulumi').traceDeployment('up', (onEvent) => new Promise(() => {
         ${JSON.stringify([prelude(), pre('create', 'slow')])}.forEach(onEvent);
         console.log('deploying');
       }));`,
        { cwd: __dirname },
      );
      await app.waitForOutput(/deploying/);
      expect(await app.stop('SIGINT')).toMatchObject(exit);
      expect([find('slow')['meta.unfinished'], find('Pulumi').error]).toEqual([
        true,
        'interrupted by SIGINT',
      ]);
    },
  );

  test('malformed events cost only themselves, and no listener is left behind', async () => {
    const listeners = process.listenerCount('SIGINT');
    await traceDeployment('up', (onEvent) => {
      for (const event of [null, { resourcePreEvent: {} }, ...both('create', 'a'), summary()]) onEvent(event);
    });
    expect([resources(), process.listenerCount('SIGINT')]).toEqual([['Stack run > a create'], listeners]);
  });

  test('a failure that nobody handles is delivered, and still fails the process', async () => {
    const { code, stderr } = await runScript(
      `require('@waggle/core')({ apiHost: '${receiver.url}', dataset: 'infra' });
       require('@waggle/pulumi').traceDeployment('up', () => Promise.reject(new Error('no stack')));`,
      { cwd: __dirname },
    );
    expect([code, stderr]).toEqual([1, expect.stringContaining('no stack')]);
    expect(find('Pulumi').error).toBe('no stack');
  });

  test('without a configured SDK the deployment still runs', async () => {
    const { stdout, stderr } = await runScript(
      `import { traceDeployment } from '@waggle/pulumi';
       console.log(await traceDeployment('up', (onEvent) => (onEvent({}), 'done')));`,
      { cwd: __dirname, esm: true },
    );
    expect([stdout, stderr]).toEqual(['done\n', expect.stringContaining('before Waggle was configured')]);
  });
});

test.each([
  ['', (error) => error],
  [', wrapped by the app', (error) => new Error(`deploy failed: ${error.message}`)],
])("secrets reach no byte that is sent, with Pulumi's own CommandError%s", async (_, wrap) => {
  // Just the error class: nothing here starts the engine.
  const { CommandError } = load('@pulumi/pulumi/automation/errors.js');
  const result = { code: 255, stdout: '+ password: "hunter2a"', stderr: 'error: update failed\nhunter2b' };
  const printed = { toString: () => `code: 255\n stdout: ${result.stdout}\n stderr: ${result.stderr}\n` };
  const thrown = wrap(new CommandError({ ...result, ...printed }));
  const marked = {
    '4dabf18193072939515e22adb298388d': '1b47061264138c4ac30d75fd1eb44270',
    plaintext: '"hunter2c"',
  };
  const state = {
    parent: STACK,
    custom: true,
    id: 'hunter2d',
    inputs: { a: marked },
    outputs: { b: 'hunter2e' },
  };
  const events = [
    prelude({
      'auth:replicas': '3',
      'app:dbPassword': 'hunter2f',
      'app:db': 'postgres://admin:hunter2g@db/main',
      'app:smtp': '{"host":"mail","login":[{"token":"hunter2h"}]}',
      'app:shown': JSON.stringify(marked),
    }),
    ...both('create', 'db', { new: state }),
    diagnostic('info', 'printed hunter2i'),
    diagnostic('debug', 'hunter2j'),
    diagnostic('warning', 'weak: hunter2c, hunter2f, hunter2h, https://x/?token=hunter2k', urn('db')),
    summary(),
  ];
  await expect(deploy(events, () => Promise.reject(thrown))).rejects.toBe(thrown);

  expect(receiver.requests.map(({ body }) => body).join()).not.toContain('hunter2');
  expect(find('Pulumi').error).toMatch(/^pulumi exited with code 255/);
  expect(find('Stack', 'init')).toMatchObject({
    'auth:replicas': '3',
    'app:db': 'REDACTED',
    'app:smtp': '{"host":"mail","login":[{"token":"REDACTED"}]}',
  });
});
