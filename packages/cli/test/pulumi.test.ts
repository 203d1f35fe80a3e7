import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { type Receiver, runNode, sharedPath, startReceiver } from 'waggle-testkit';

const samples = sharedPath('samples/pulumi');
const folder = mkdtempSync(join(tmpdir(), 'waggle-pulumi-'));
const PRELUDE = '{"sequence":0,"timestamp":1700000000,"preludeEvent":{"config":{}}}';
const SUMMARY = '{"sequence":9,"timestamp":1700000005,"summaryEvent":{"resourceChanges":{"same":1}}}';

let receiver: Receiver;
beforeEach(async () => {
  receiver = await startReceiver();
  return () => receiver.close();
});
afterAll(() => rmSync(folder, { recursive: true }));

const waggle = (...args: string[]) =>
  runNode([join(__dirname, '../bin/waggle.js'), 'pulumi', ...args], {
    cwd: folder,
    env: { HONEYCOMB_WRITEKEY: 'for-honeycomb-only' },
  });

function send(content: string | Buffer, ...args: string[]) {
  writeFileSync(join(folder, 'events.jsonl'), content);
  return waggle('events.jsonl', '--api-host', receiver.url, ...args);
}

/** The trace as indented lines of `service name start+duration`, in seconds from `origin`. */
function draw(origin: number, parentId?: unknown, indent = ''): string[] {
  return receiver.events
    .filter(({ data }) => data['trace.parent_id'] === parentId)
    .map(({ time, data }) => ({ start: Date.parse(time) / 1000 - origin, data }))
    .reverse()
    .flatMap(({ start, data }) => [
      `${indent}${data.service_name} ${data.name} ${start}+${data.duration_ms / 1000}${data.error ? ` (${data.error})` : ''}`,
      ...draw(origin, data['trace.span_id'], `${indent}  `),
    ]);
}

describe.skipIf(!samples)("Pulumi's own logs", () => {
  async function sendSample(name: string) {
    const { code, stdout, stderr } = await waggle(join(samples, name), '--api-host', receiver.url);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain(
      `Sent trace ${receiver.spans[0]['trace.trace_id']}: ${receiver.spans.length} events`,
    );
    expect(JSON.stringify(receiver.spans)).not.toMatch(/4dabf181|04da6b54|arn:aws|meta.unfinished/);
  }

  test('parallel creates', async () => {
    await sendSample('up-create.jsonl');
    expect(draw(1648798253)).toEqual([
      'Pulumi up 0+502',
      '  Stack init 0+0',
      '  Stack run 0+502',
      '    eks-dev create 1+501',
      '      eks-role create 3+2',
      '      eks-sg create 3+4',
      '      eks-rpa-service-policy create 5+1',
      '      eks-rpa-cluster-policy create 5+1',
      '      eks-cluster create 7+495',
      '  Stack finish 502+0',
    ]);
    expect(receiver.events.at(-1)).toMatchObject({
      dataset: 'pulumi',
      writeKey: undefined,
      data: { 'pulumi.changes.create': 6 },
    });
  });

  test('a preview with a replacement', async () => {
    await sendSample('preview-replace.jsonl');
    expect(draw(1649558909)).toEqual([
      'Pulumi preview 0+13',
      '  Stack init 0+0',
      '  Stack run 0+13',
      '    aws-ts-webserver-dev same 1+12',
      '      web-secgrp same 7+0',
      '      web-server-www create-replacement 13+0',
      '      web-server-www replace 13+0',
      '      web-server-www delete-replaced 13+0',
      '  Stack finish 13+0',
    ]);
    expect(receiver.spans.find(({ name }) => name === 'replace')).toMatchObject({
      diffs: 'userData',
      'pulumi.replace_keys': 'userData',
    });
  });

  test('a failed update', async () => {
    await sendSample('up-failed.jsonl');
    expect(draw(1717087374)).toEqual([
      'Pulumi up 0+8 (test-x: update failed)',
      '  Stack init 0+0',
      '  Stack run 0+8 (test-x: update failed)',
      '    test-dev same 0+8',
      '      test-x update 1+3 (update failed)',
      '      test-r delete-replaced 1+7',
      '  Stack finish 8+0',
    ]);
    expect(receiver.spans.at(-1)).toMatchObject({ 'pulumi.result': 'failed', 'pulumi.maybe_corrupt': true });
  });
});

test('takes a key, a dataset, a name, and a file saved by PowerShell', async () => {
  const saved = Buffer.from(`\ufeff${PRELUDE}\r\n\r\n${SUMMARY}\r\n`, 'utf16le');
  expect((await send(saved, '--key', 'abc', '--dataset', 'infra', '--name', 'nightly')).code).toBe(0);
  expect(receiver.events.at(-1)).toMatchObject({
    writeKey: 'abc',
    dataset: 'infra',
    data: { name: 'nightly', duration_ms: 5000 },
  });
});

test.each([
  ['', 'events.jsonl: the log has no events'],
  [`${PRELUDE}\n{"time`, 'events.jsonl:2: expected one JSON value'],
  [`${PRELUDE}\n{"data":{}}`, 'events.jsonl:2: expected a Pulumi engine event'],
  ['{"cancelEvent":{}}', 'events.jsonl:1: expected a "timestamp"'],
  ['{"timestamp":1,"resourcePreEvent":{}}', 'events.jsonl:1: a resource event has no metadata'],
])('sends nothing of a bad log: %j', async (content, message) => {
  expect(await send(content)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(receiver.requests).toEqual([]);
});

test('fails when the host is no URL, and when the trace is refused', async () => {
  expect(await waggle('events.jsonl', '--api-host', 'hive')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--api-host'),
  });
  receiver.intercept = (_, response) => !!response.writeHead(401).end('{"error":"unknown key"}');
  expect(await send(PRELUDE)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('4 of 4 events were not delivered'),
  });
});
