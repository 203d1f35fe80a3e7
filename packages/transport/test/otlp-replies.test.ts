import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSettled, useBackend } from './harness.js';
import { CONTENT_TYPES, decodeSpans, Response } from './otlp-decoder.js';

const backend = useBackend();

describe.each(CONTENT_TYPES)('%s', (protocol, contentType) => {
  function partialSuccess(rejectedSpans, errorMessage) {
    const reply = { partialSuccess: { rejectedSpans: String(rejectedSpans), errorMessage } };
    const body =
      protocol === 'otlp' ? Response.encode(Response.fromObject(reply)).finish() : JSON.stringify(reply);
    return [200, body, { 'content-type': contentType }];
  }

  async function sendAgainst(count, ...replies) {
    backend.answer(...replies);
    const client = backend.client({ protocol });
    for (let id = 0; id < count; id++) client.sendNow({ id });
    await client.flush();
    return client;
  }

  it('counts a partial success and never retries it; a message alone is a warning', async () => {
    expectSettled(await sendAgainst(300, partialSuccess(200, 'too old')), 100, { rejected: 200 });
    expectSettled(await sendAgainst(1, partialSuccess(0, 'please upgrade')), 1);
    expect(backend.receiver.requests).toHaveLength(2);
    expect(backend.warnings).toEqual([
      expect.stringContaining('too old'),
      expect.stringContaining('please upgrade'),
    ]);
  });

  it('retries 429, 502, 503 and 504 only', async () => {
    for (const status of [429, 502, 503, 504]) expectSettled(await sendAgainst(1, [status]), 1);
    // A google.rpc.Status with code 3 and a message.
    const status =
      protocol === 'otlp' ? Buffer.from('\x08\x03\x12\x08bad span') : '{"code":3,"message":"bad span"}';
    expectSettled(await sendAgainst(1, [400, status, { 'content-type': contentType }]), 0, { rejected: 1 });
    expectSettled(await sendAgainst(1, [408]), 0, { rejected: 1 });
    expectSettled(await sendAgainst(1, [500]), 0, { server_error: 1 });
    expect(backend.warnings[0]).toContain('400 (bad span)');
  });

  it('halves a request that is too large into valid ones', async () => {
    expectSettled(await sendAgainst(5, [413]), 5);
    expect(backend.receiver.requests.map((request) => decodeSpans(request).length).sort()).toEqual([2, 3, 5]);
  });

  it('accounts for every event whatever bytes come back', async () => {
    for (const bytes of fc.sample(fc.uint8Array(), { seed: 7, numRuns: 30 })) {
      const body = Buffer.from([0x0a, bytes.length, ...bytes]);
      const { sent, dropped } = (await sendAgainst(2, [200, body, { 'content-type': contentType }])).stats();
      expect([sent >= 0, sent + dropped]).toEqual([true, 2]);
    }
  });
});
