import { gzipSync } from 'node:zlib';
import { compress, init } from '@bokuweb/zstd-wasm';
import { encode } from '@msgpack/msgpack';
import { beforeAll, describe, expect, test } from 'vitest';
import { waitFor } from 'waggle-testkit';
import { MSGPACK, startIngest } from './server.js';

const ZSTD = { 'content-encoding': 'zstd' };
const batchOf = (bytes: number) => Buffer.from('[{"data":{"a":1}}]'.padEnd(bytes));
const nested = (levels: number): unknown => (levels === 0 ? 1 : [nested(levels - 1)]);

beforeAll(() => init());

/** A streamed zstd frame: no declared size, a window of 2 ** `windowLog` bytes, and one raw block. */
function rawFrame(content: Buffer, windowLog: number) {
  const header = Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3, 0, 0, 0);
  header.writeUIntLE((content.length << 3) | 1, 6, 3);
  return Buffer.concat([header, content]);
}

/** The same blocks, as a streaming compressor would frame them. */
function withoutDeclaredSize(frame: Uint8Array) {
  const blocksStart = 5 + (frame[4] & 0x20 ? 0 : 1) + (1 << (frame[4] >> 6));
  return Buffer.concat([frame.subarray(0, 4), Buffer.of(0, 13 << 3), frame.subarray(blocksStart)]);
}

describe.each([
  ['identity', (body) => body],
  ['gzip', gzipSync],
  ['zstd', (body) => compress(body)],
  ['zstd', (body) => withoutDeclaredSize(compress(body))],
])('%s (%#)', (encoding, pack) => {
  const headers = { 'content-encoding': encoding };

  test('is taken up to the limit and refused one byte past it', async () => {
    const { post } = await startIngest({ maxBodyBytes: 300_000 });
    expect((await post('/1/batch/d', pack(batchOf(300_000)), headers)).json).toEqual([{ status: 202 }]);
    const reply = await post('/1/batch/d', pack(batchOf(300_001)), headers);
    expect([reply.status, reply.json.error]).toEqual([413, expect.stringContaining('larger than 300000')]);
  });

  test('is refused when cut short', async () => {
    const { post } = await startIngest();
    const reply = await post('/1/batch/d', pack(batchOf(1000)).subarray(0, 16), headers);
    expect([reply.status, reply.json.error]).toEqual([400, expect.stringContaining('not valid')]);
  });
});

test('zstd takes several frames, skippable ones, and a window far above the limit', async () => {
  const { post } = await startIngest();
  const body = batchOf(100);
  const skippable = Buffer.of(0x50, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 9);
  const frames = Buffer.concat([compress(body.subarray(0, 9)), skippable, rawFrame(body.subarray(9), 30)]);
  expect((await post('/1/batch/d', frames, ZSTD)).json).toEqual([{ status: 202 }]);
});

test('zstd with a wrong checksum is refused', async () => {
  const { post } = await startIngest();
  const frame = Buffer.concat([rawFrame(batchOf(20), 10), Buffer.of(1, 2, 3, 4)]);
  frame[4] |= 4;
  expect((await post('/1/batch/d', frame, ZSTD)).json).toEqual({ error: 'request body is not valid zstd' });
});

describe.each([
  ['JSON', JSON.stringify, {}],
  ['MessagePack', (value) => encode(value, { maxDepth: 1000 }), MSGPACK],
])('in %s', (_, pack, headers) => {
  test('an event over a limit costs only itself', async () => {
    const { post, events } = await startIngest();
    const wide = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, 1]));
    const batch = [
      { a: nested(64) },
      { id: 1234567890123456, a: nested(65) },
      { a: nested(500), b: { c: 1 } },
      wide(2000),
      wide(2001),
      { a: 'x'.repeat(1_000_000) },
      { last: true },
    ];
    const reply = await post('/1/batch/d', pack(batch.map((data) => ({ data }))), headers);

    expect(reply.json.map(({ error }) => error)).toEqual([
      undefined,
      'a value is nested more than 64 levels deep',
      'a value is nested more than 64 levels deep',
      undefined,
      'event has more than 2000 fields',
      'event is larger than 1000000 bytes',
      undefined,
    ]);
    expect(events.map(({ data }) => data)).toEqual([batch[0], batch[3], batch[6]]);
    expect((await post('/1/events/d', pack(batch[0]), headers)).status).toBe(200);
    expect((await post('/1/events/d', pack(batch[1]), headers)).status).toBe(400);
  });

  test('too many events are refused together', async () => {
    const reply = await (await startIngest()).post('/1/batch/d', pack(Array(100_001).fill(0)), headers);
    expect([reply.status, reply.json.error]).toEqual([413, 'request holds more than 100000 events']);
  });
});

describe('a sender', () => {
  test('that declares a huge length is refused at once, and cut off if it stays', async () => {
    const sender = (await startIngest()).begin(1e12);
    await waitFor(() => sender.reply.startsWith('HTTP/1.1 413'));
    const trickle = setInterval(() => sender.socket.write('x'), 50);
    await waitFor(() => sender.socket.destroyed).finally(() => clearInterval(trickle));
  });

  test('that declares no length is refused at the limit', async () => {
    const { url } = await startIngest({ maxBodyBytes: 1000 });
    const body = new Blob([batchOf(5000)]).stream();
    expect((await fetch(`${url}/1/batch/d`, { method: 'POST', body, duplex: 'half' })).status).toBe(413);
  });

  test('that stalls gets 408', async () => {
    const sender = (await startIngest({ bodyTimeoutMs: 50 })).begin(100, '[');
    await waitFor(() => sender.reply.includes('took more than 50 ms'));
    expect(sender.reply).toMatch(/^HTTP\/1.1 408/);
  });

  test('holds room while it sends, and frees it by hanging up', async () => {
    const { begin, post, refusals, errors } = await startIngest({ maxPendingBytes: 1000 });
    const sender = begin(2000, ' '.repeat(990));
    await waitFor(async () => (await post('/1/batch/d', batchOf(100))).status === 429);

    sender.socket.destroy();
    await waitFor(() => refusals.some(({ error }) => error.includes('connection closed')));
    expect((await post('/1/batch/d', batchOf(5000))).status).toBe(200);
    expect(errors).toEqual([]);
  });

  test('that hangs up while it is being authorised is let go', async () => {
    const { begin, refusals, server } = await startIngest({
      authorize: (_, request) => new Promise((resolve) => request.once('close', resolve)),
    });
    const sender = begin(100);
    server.once('request', () => sender.socket.destroy());
    await waitFor(() => refusals.length);
    expect(refusals[0].error).toContain('connection closed');
  });
});
