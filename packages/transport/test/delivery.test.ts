import zlib from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort, startReceiver, waitFor } from 'waggle-testkit';
import { expectSettled, KEY, runWithClient, sendSpan, useBackend } from './harness.js';

const backend = useBackend();
const ids = () => backend.receiver.spans.map((span) => span.id).sort((a, b) => a - b);
const range = (count) => [...Array(count).keys()];
const drained = (client) => waitFor(() => client.stats().pending === 0, 50_000);

function sendMany(client, count, fields = {}) {
  for (const id of range(count))
    client
      .newEvent()
      .add({ id, ...fields })
      .addMetadata(id)
      .send();
  return client;
}

describe('batches', () => {
  it('close by time, unasked, and share a connection', async () => {
    const sockets = new Set();
    backend.receiver.intercept = (_request, response) => {
      // Keep-alive must outlast any pause of a busy machine.
      response.setHeader('keep-alive', 'timeout=60');
      response.socket.server.keepAliveTimeout = 60_000;
      return !sockets.add(response.socket);
    };
    const client = backend.client();
    for (const _round of range(3)) await drained(sendMany(client, 200));
    expect([backend.receiver.requests.length, sockets.size]).toEqual([3, 1]);
  });

  it('close under traffic that never pauses', async () => {
    const client = backend.client();
    await waitFor(() => sendMany(client, 1) && backend.receiver.requests.length >= 2);
    await client.flush();
    expectSettled(client, backend.receiver.events.length);
  });

  it('close by count, within the limit on concurrency', async () => {
    const held = backend.hang();
    const client = backend.client({
      batchSizeTrigger: 3,
      batchTimeTrigger: 600_000,
      maxConcurrentBatches: 2,
    });
    sendMany(client, 10);
    await waitFor(() => held.length === 2);
    held[1].end();
    await waitFor(() => held.length === 3);
    expect(client.stats()).toMatchObject({ submitted: 10, sent: 3, pending: 7 });
    backend.receiver.intercept = undefined;
    for (const response of held) response.end();
    await client.flush();
    expect(backend.receiver.requests.map(({ body }) => JSON.parse(body).length)).toEqual([3, 3, 3, 1]);
  });

  it('arrive whole, whether small enough to compress in place or not', async () => {
    const client = backend.client();
    const events = [{ text: 'a' }, { first: 'b'.repeat(60_000), second: 'c'.repeat(60_000) }];
    for (const event of events) {
      client.sendNow(event);
      await client.flush();
    }
    expect(backend.receiver.spans).toEqual(events);
    const encoding = zlib.zstdCompress ? 'zstd' : 'gzip';
    expect(backend.receiver.requests.map(({ headers }) => headers['content-encoding'])).toEqual([
      encoding,
      encoding,
    ]);
  });

  it('are compressed, and step down for a host that answers 415', async () => {
    const steps = [...(zlib.zstdCompress ? ['zstd'] : []), 'gzip', undefined];
    backend.answer(...steps.slice(1).map(() => [415]));
    const client = backend.client();
    await sendMany(client, 1).flush();
    await sendMany(client, 1).flush();
    expect(backend.receiver.requests.map(({ headers }) => headers['content-encoding'])).toEqual([
      ...steps,
      undefined,
    ]);
    expectSettled(client, 2);
  });

  it('are halved on 413, down to the event at fault', async () => {
    backend.receiver.intercept = ({ body }, response) =>
      body.includes('"id":5') && !!response.writeHead(413).end();
    const client = sendMany(backend.client(), 8);
    await client.flush();
    expect(ids()).toEqual([0, 1, 2, 3, 4, 6, 7]);
    expectSettled(client, 7, { too_large: 1 });
  });

  it('go each to their own key and dataset; one that is refused holds up no other', async () => {
    backend.receiver.intercept = ({ url }, response) =>
      url.endsWith('/d0') && !!response.writeHead(429).end();
    const client = backend.client();
    for (const id of range(60)) {
      sendSpan(
        client,
        { id },
        { destination: { apiHost: client.apiHost, writeKey: `k${id % 30}`, dataset: `d${id % 30}` } },
      );
    }
    await waitFor(() => client.stats().sent === 58);
    backend.receiver.intercept = undefined;
    await drained(client);
    expect(ids()).toEqual(range(60));
    for (const { writeKey, dataset, data } of backend.receiver.events) {
      expect([writeKey, dataset]).toEqual([`k${data.id % 30}`, `d${data.id % 30}`]);
    }
  });
});

describe('retries', () => {
  it('get through 429, 5xx and a reset, with growing waits and no duplicates', async () => {
    const times = [];
    const faults = [429, 500, 'reset', 503];
    backend.receiver.intercept = (_request, response) => {
      const fault = faults[times.push(performance.now()) - 1];
      return (
        !!fault && !!(fault === 'reset' ? response.socket.resetAndDestroy() : response.writeHead(fault).end())
      );
    };
    const client = sendMany(backend.client(), 3);
    await drained(client);
    expect(ids()).toEqual([0, 1, 2]);
    expect(times[4] - times[3]).toBeGreaterThan(790);
    expect(backend.warnings).toEqual([]);
  });

  it.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2500).toUTCString()],
  ])('wait for Retry-After in %s, even under flush', async (_form, header) => {
    const start = performance.now();
    backend.answer([429, '', { 'retry-after': header() }]);
    const client = sendMany(backend.client(), 1);
    await client.flush();
    expectSettled(client, 1);
    expect(performance.now() - start).toBeGreaterThan(990);
  });

  it.each([
    ['server_error', () => backend.answer(...Array(50).fill([503])), {}],
    ['rate_limited', () => backend.answer(...Array(50).fill([429])), {}],
    ['timeout', () => backend.hang(), { timeout: 50 }],
    ['network_error', () => backend.receiver.close(), {}],
  ])('end with %s when time is up', async (reason, arrange, options) => {
    await arrange();
    const client = sendMany(backend.client({ maxRetryTime: 300, ...options }), 2);
    await drained(client);
    expectSettled(client, 0, { [reason]: 2 });
    expect(backend.warnings).toEqual([expect.stringContaining(`dropped 2 events (${reason})`)]);
  });

  it('can be turned off', async () => {
    backend.answer([503]);
    const client = sendMany(
      backend.client({ maxRetryTime: 0, batchSizeTrigger: 1, maxConcurrentBatches: 1 }),
      2,
    );
    await client.flush();
    expectSettled(client, 1, { server_error: 1 });
  });

  it('let other batches past one that always fails, and give up on it', async () => {
    backend.receiver.intercept = ({ body }, response) =>
      body.includes('poison') && !!response.writeHead(500).end();
    const client = backend.client({ batchSizeTrigger: 1, maxConcurrentBatches: 1 });
    client.sendNow({ poison: true });
    await waitFor(() => sendMany(client, 1).stats().dropped === 1, 50_000);
    await client.flush();
    expectSettled(client, backend.receiver.events.length, { server_error: 1 });
  });
});

describe('replies', () => {
  it('are read for each event, and only those to retry are sent again', async () => {
    backend.answer([
      200,
      [{ status: 429 }, { status: 400, error: 'too many columns' }, { status: 202 }, { status: 503 }],
    ]);
    const responses = [];
    const client = sendMany(backend.client({ responseCallback: (batch) => responses.push(...batch) }), 5);
    await client.flush();
    expect(ids()).toEqual([0, 3]);
    expect(responses.map(({ metadata, status_code }) => [metadata, status_code])).toEqual([
      [1, 400],
      [2, 202],
      [4, 200],
      [0, 202],
      [3, 202],
    ]);
    expect(responses[0].error.message).toContain('too many columns');
    expectSettled(client, 3, { rejected: 1, bad_reply: 1 });
  });

  it.each([
    [400, '{"error":"malformed"}', 'rejected'],
    [200, '<html>Sign in to the network</html>', 'bad_reply'],
  ])('of %i %s are final', async (status, body, reason) => {
    backend.answer([status, body]);
    const client = sendMany(backend.client(), 2);
    await client.flush();
    expectSettled(client, 0, { [reason]: 2 });
  });

  it('that redirect are not followed, and headers stay with their host', async () => {
    const other = await startReceiver();
    onTestFinished(other.close);
    backend.answer([307, '', { location: `${other.url}/1/batch/test` }]);
    const client = sendMany(backend.client({ headers: { 'X-Token': 'ours' } }), 1);
    Object.assign(client.newEvent(), { apiHost: other.url, writeKey: 'theirs' }).send();
    await client.flush();
    expect(backend.receiver.requests[0].headers['x-token']).toBe('ours');
    expect(other.requests).toHaveLength(1);
    expect(JSON.stringify(other.requests[0].headers)).not.toMatch(/ours|secret/);
    expect(backend.warnings).toEqual([expect.stringContaining('redirects are not followed')]);
  });

  it('to a wrong key give one warning, and nothing shows the key, even if the server quotes it', async () => {
    backend.answer(...Array(3).fill([401, `{"error":"unknown API key ${KEY}\\u001b[2J"}`]));
    const { stdout, stderr } = await runWithClient(
      { apiHost: backend.receiver.url, batchSizeTrigger: 1 },
      `client.on('response', console.log);
       for (const id of [1, 2, 3]) client.sendNow({ id });
       client.flush().then(() => console.log(client, client.stats()));`,
      { DEBUG: 'waggle:*' },
    );
    expect(stderr.match(/^waggle: .*/gm)).toEqual([
      expect.stringMatching(/401 \(unknown API key \[hidden\].*check that the write key/),
    ]);
    expect(stderr).toContain('waggle:transport');
    expect(stdout).toContain('unauthorized: 3');
    expect(stdout + stderr).not.toContain(KEY);
    expect(backend.receiver.requests).toHaveLength(3);
  });
});

describe('the queue', () => {
  it('holds a burst of 30,000 spans of 1.5 KB', async () => {
    const client = backend.client();
    const text = 'x'.repeat(1400);
    for (const id of range(30_000)) sendSpan(client, { id, text });
    await drained(client);
    expectSettled(client, 30_000);
    expect(ids()).toEqual(range(30_000));
  });

  it('is capped in bytes, and recovers', async () => {
    const client = backend.client({ maxQueueBytes: 100_000 });
    const { pending, pendingBytes, dropped } = sendMany(client, 1000, { text: 'x'.repeat(500) }).stats();
    expect(pendingBytes).toBeLessThanOrEqual(100_000);
    expect(pending + dropped).toBe(1000);
    expect(pendingBytes).toBeGreaterThan(80_000);
    await client.flush();
    await sendMany(client, 1).flush();
    expectSettled(client, pending + 1, { queue_full: dropped });
    expect(backend.warnings).toEqual([expect.stringContaining('queue_full')]);
  });

  it('honours pendingWorkCapacity, which leaves out what is in flight', async () => {
    const responses = [];
    const responseCallback = (batch) => responses.push(...batch);
    const client = backend.client({
      pendingWorkCapacity: 5,
      batchSizeTrigger: 2,
      maxConcurrentBatches: 1,
      responseCallback,
    });
    sendMany(client, 8);
    expect(responses).toEqual([{ metadata: 7, error: new Error('queue overflow') }]);
    await client.flush();
    expectSettled(client, 7, { queue_full: 1 });
  });

  it.each([1, 5000])(
    'stays near its cap in real memory with the backend down, for %i datasets',
    async (datasets) => {
      const { stdout } = await runWithClient(
        { apiHost: `http://127.0.0.1:${await freePort()}`, maxQueueBytes: 8e6, maxConcurrentBatches: 2 },
        `require('v8').setFlagsFromString('--expose-gc');
       const gc = require('vm').runInNewContext('gc');
       const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
       const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
       (async () => {
         await client.markers.list().catch(() => {});
         const before = used();
         for (let round = 0; round < 8; round++, await pause()) {
           for (let id = 0; id < 5000; id++) {
             client.dataset = 'd' + (id % ${datasets});
             client.sendNow({ ['name' + round + id]: 'x'.repeat(500) });
           }
         }
         console.log(JSON.stringify({ grew: used() - before, ...client.stats() }));
         process.exit();
       })();`,
      );
      const { grew, dropped, submitted } = JSON.parse(stdout);
      expect(submitted).toBe(40_000);
      expect(dropped).toBeGreaterThan(20_000);
      expect(grew).toBeLessThan(8e6 + 5e6);
    },
  );
});

describe('flush', () => {
  it('waits for a batch in flight, but not for later events, which it does not hold up', async () => {
    const held = backend.hang();
    const client = sendMany(backend.client(), 1);
    await waitFor(() => held.length === 1);
    const flushes = [client.flush(), client.flush()].map((flush) => flush.then(() => client.stats()));
    sendMany(client, 2);
    await waitFor(() => held.length === 2);
    held[0].end();
    expect(await Promise.all(flushes)).toMatchObject(Array(2).fill({ sent: 1, pending: 2 }));
    held[1].end();
    await drained(client);
  });

  it('resolves when the backend or a custom transmission never answers, and keeps the events', async () => {
    const held = backend.hang();
    class Stuck {
      flush = () => new Promise(() => {});
    }
    const client = sendMany(backend.client(), 1);
    await Promise.all([client.flush(), backend.client({ transmission: Stuck }).flush()]);
    expect(client.stats().pending).toBe(1);
    held[0].end();
    await drained(client);
    expectSettled(client, 1);
  });
});
