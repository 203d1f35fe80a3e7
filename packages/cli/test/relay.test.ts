import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { freePort, startReceiver, startScript, waitFor } from 'waggle-testkit';

const cwd = mkdtempSync(join(tmpdir(), 'waggle-relay-command-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const writeRules = (rule) =>
  writeFileSync(
    join(cwd, 'rules.yaml'),
    `RulesVersion: 2\nSamplers:\n  __default__:\n    RulesBasedSampler:\n      Rules: [{${rule}}]`,
  );
writeFileSync(
  join(cwd, 'config.yaml'),
  'Traces:\n  SendDelay: 1h\nCollection:\n  ShutdownDelay: 1h\nLogger:\n  Level: warn',
);

function start(upstream, ...flags) {
  const args = [
    'relay',
    '--rules',
    'rules.yaml',
    '--config',
    'config.yaml',
    '--upstream',
    upstream,
    '--port',
    '0',
    ...flags,
  ];
  const app = startScript([join(__dirname, '../bin/waggle.js'), ...args], { cwd });
  onTestFinished(() => void app.child.kill('SIGKILL'));
  return app;
}

async function sendTrace(app) {
  const [, url] = await app.waitForOutput(/listening on (http:\/\/127\.0\.0\.1:\d+)\n/);
  const { status } = await fetch(`${url}/1/events/shop`, { method: 'POST', body: '{"trace.trace_id":"t"}' });
  expect(status).toBe(200);
}

async function signal(app, name, awaited) {
  app.child.kill(name);
  await waitFor(() => app.output.stderr.includes(awaited));
}

test('SIGHUP reloads good rules only, and SIGTERM sends all that is held', async () => {
  const upstream = await startReceiver();
  onTestFinished(() => upstream.close());
  writeRules('Drop: true');
  const app = start(upstream.url);
  await sendTrace(app);
  writeRules('Name: new, SampleRate: 1');
  await signal(app, 'SIGHUP', 'reloaded the rules');
  writeRules('Dorp: true');
  await signal(app, 'SIGHUP', 'rules.yaml:5: error: unknown key "Dorp"');
  expect(upstream.events).toEqual([]);

  const { code, stderr } = await app.stop('SIGTERM');
  expect(code).toBe(0);
  expect(stderr).toContain('ignoring these configuration keys: Logger.Level');
  expect(stderr).toContain('1 events received, 1 sent, 0 sampled out, 0 lost');
  expect(upstream.spans).toMatchObject([{ 'meta.refinery.reason': 'rules/trace/new' }]);
});

test('with the upstream down, a second signal gives up, says what was lost and fails', async () => {
  writeRules('SampleRate: 1');
  const app = start(`http://127.0.0.1:${await freePort()}`);
  await sendTrace(app);
  await signal(app, 'SIGINT', 'sending what is held');
  expect(await app.stop('SIGINT')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('0 sent, 0 sampled out, 1 lost'),
  });
});

test.each([
  ['SampleRat: 1', [], 'rules.yaml:5: error'],
  ['SampleRate: 1', ['--port', '80a'], 'from 0 to 65535'],
  ['SampleRate: 1', ['--max-memory', 'much'], 'must be a size'],
])('it does not start with %j and %j', async (rule, flags, message) => {
  writeRules(rule);
  const { exited } = start(`http://127.0.0.1:${await freePort()}`, ...flags);
  expect(await exited).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
});
