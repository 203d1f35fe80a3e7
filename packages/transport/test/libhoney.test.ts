import Libhoney from '@waggle/transport';
import RealLibhoney from 'libhoney';
import { describe, expect, it, vi } from 'vitest';
import { runScript } from 'waggle-testkit';
import { cwd, expectSettled, KEY, useBackend } from './harness.js';

const backend = useBackend();
const TIME = new Date('2024-02-29T23:59:59.007Z');
const CLASSIC_KEY = 'ab'.repeat(16);

function exercise(client) {
  const send = (event, data) => Object.assign(event.add(data), { timestamp: TIME }).send();
  let calls = 0;
  client
    .add({ shared: 1 })
    .add(new Map([['mapped', 'yes']]))
    .addField('nothing', undefined);
  client.addDynamicField('call', () => ++calls);
  const builder = client.newBuilder({ own: true }, { twice: () => calls * 2 });
  client.addField('late', 'not in the builder');
  builder.dataset = 'other';
  send(builder.newEvent(), { shared: 2 });
  send(builder.newBuilder(new Map([['deep', 1]])).newEvent());
  send(client.newEvent().addMetadata({ id: 1 }), {
    text: 'é "\\\n😀',
    numbers: [0.1, -5, 1e21, Number.NaN, undefined, () => {}],
    infinite: Number.POSITIVE_INFINITY,
    nested: { gone: undefined, date: TIME, custom: { toJSON: (key) => key } },
    error: Object.assign(new Error('hidden'), { code: 7 }),
    map: new Map([[1, 2]]),
    boxed: Object('text'),
    buffer: Buffer.from('hi'),
    symbol: Symbol('gone'),
    method() {},
  });
  for (const timestamp of [TIME.getTime(), TIME.toISOString()]) {
    const event = Object.assign(client.newEvent(), { timestamp, sampleRate: 20, writeKey: 'other-key' });
    const list = [1];
    Object.assign(event.data, { direct: undefined, list });
    event.sendPresampled();
    list.push('after sending');
  }
  client.dataset = '';
  send(client.newEvent());
}

describe('beside libhoney 4.3.1', () => {
  it('puts the same events on the wire, with the same responses', async () => {
    const results = [];
    for (const Client of [RealLibhoney, Libhoney]) {
      const responses = [];
      const responseCallback = (batch) => responses.push(...batch);
      const client = new Client({
        apiHost: backend.receiver.url,
        writeKey: KEY,
        dataset: 'a',
        responseCallback,
      });
      exercise(client);
      await client.flush();
      const byText = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));
      const shapes = responses.map((response) => ({ ...response, duration: typeof response.duration }));
      results.push({ events: backend.receiver.events.splice(0).sort(byText), shapes: shapes.sort(byText) });
    }
    expect(results[0].events).toHaveLength(6);
    expect(results[1]).toEqual(results[0]);
  });

  it('gives a mock the same events and options', () => {
    const [theirs, ours] = [RealLibhoney, Libhoney].map((Client) => {
      const client = new Client({ writeKey: KEY, dataset: 'a', transmission: 'mock', extra: 1 });
      exercise(client);
      const { events, constructorArg } = client.transmission;
      const options = { ...constructorArg, responseCallback: typeof constructorArg.responseCallback };
      client.transmission.reset();
      expect(client.transmission).toMatchObject({ events: [], constructorArg: null });
      return { events: events.map((event) => ({ ...event })), options };
    });
    expect(theirs.events).toHaveLength(6);
    expect(ours).toEqual(theirs);
  });

  it.each(['console', 'stdout', 'writer', 'null'])('prints the same with %s', (transmission) => {
    const lines = [];
    vi.spyOn(console, 'log').mockImplementation((line) => lines.push(`log ${line}`));
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((line) => lines.push(line) > 0);
    const [theirs, ours] = [RealLibhoney, Libhoney].map((Client) => {
      exercise(new Client({ writeKey: KEY, dataset: 'a', transmission }));
      return lines.splice(0);
    });
    write.mockRestore();
    expect(theirs).toHaveLength(transmission === 'null' ? 0 : 6);
    expect(ours).toEqual(theirs);
  });

  it('refuses the same events, and counts them', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const faults = [{ data: null }, { apiHost: '' }, { writeKey: '' }, { dataset: 5 }, { sampleRate: '1' }];
    faults.push({ dataset: '', writeKey: CLASSIC_KEY }, { dataset: undefined });
    const clients = [RealLibhoney, Libhoney].map(
      (Client) => new Client({ writeKey: KEY, dataset: 'a', transmission: 'mock' }),
    );
    for (const client of clients) {
      for (const fault of faults) Object.assign(client.newEvent(), fault).send();
      expect(client.transmission.events).toEqual([]);
    }
    expectSettled(clients[1], 0, { invalid: 7 });
    expect(backend.warnings).toEqual([expect.stringContaining('data must be an object')]);
  });

  it('knows the same keys as classic', () => {
    const keys = [
      undefined,
      null,
      '',
      CLASSIC_KEY,
      'g'.repeat(32),
      `hcaic_${'z'.repeat(58)}`,
      `hcaik_${'z'.repeat(58)}`,
      KEY,
    ];
    expect(keys.map(Libhoney.isClassic)).toEqual(keys.map(RealLibhoney.isClassic));
  });
});

describe('the client', () => {
  it('is the export through require and import, and loads no network code until it sends', async () => {
    const { stdout } = await runScript(
      `import Libhoney from '@waggle/transport';
       import { outletOf } from '@waggle/transport/internal';
       import { createRequire } from 'node:module';
       const require = createRequire(process.cwd() + '/');
       const client = new Libhoney({ apiHost: '${backend.receiver.url}', dataset: 'd' });
       const loaded = process.moduleLoadList.filter((name) => / (http|tls|zlib)$/.test(name));
       console.log(Libhoney === require('@waggle/transport'), typeof outletOf, loaded);
       client.sendNow({});
       await client.flush();
       console.log(process.moduleLoadList.includes('NativeModule zlib'));`,
      { cwd, esm: true },
    );
    expect(stdout).toBe('true function []\ntrue\n');
    expect(backend.receiver.events).toMatchObject([{ writeKey: undefined, dataset: 'd', data: {} }]);
  });

  it.each([
    ['apiHost', 'localhost:8080'],
    ['writeKey', 'top\nsecret'],
    ['dataset', 5],
    ['proxy', 'socks5://top:secret@127.0.0.1'],
    ['sampleRate', Number.NaN],
    ['transmission', 'pigeon'],
    ['batchTimeTrigger', 2 ** 31],
    ['maxConcurrentBatches', 0],
    ['maxQueueBytes', '1MB'],
    ['protocol', 'grpc'],
    ['headers', { 'x-key': 'top\r\nsecret' }],
    ['flushOnSignals', ['SIGKILL']],
    ['otlpEndpoint', 'http://127.0.0.1/without-protocol'],
  ])('throws for a bad %s, naming it and not its value', (name, value) => {
    expect(() => new Libhoney({ [name]: value })).toThrow(`"${name}"`);
    expect(() => new Libhoney({ [name]: value })).not.toThrow('secret');
  });

  it('samples send() and not sendPresampled(), and says so', async () => {
    const client = backend.client({ sampleRate: 4 });
    const responses = [];
    client.on('response', (batch) => responses.push(...batch));
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.25);
    client.newEvent().addMetadata('out').send();
    client.newEvent().sendPresampled();
    random.mockReturnValue(0.24);
    client.sendNow({});
    await client.flush();
    expect(backend.receiver.events.map((event) => event.samplerate)).toEqual([4, 4]);
    expect(responses[0]).toEqual({ metadata: 'out', error: new Error('event dropped due to sampling') });
    expect(client.stats()).toMatchObject({ submitted: 3, sent: 2, sampledOut: 1 });
  });

  it('emits each response once, in lists of bounded size, and survives a listener that throws', async () => {
    const client = backend.client({ maxResponseQueueSize: 2 });
    const seen = [];
    client.on('response', (batch) => {
      if (seen.push(batch.map((response) => response.metadata)) === 3) throw new Error('mine');
    });
    for (const ids of [[1, 2, 3], [4]]) {
      for (const id of ids) client.newEvent().addMetadata(id).send();
      await client.flush();
    }
    expect(seen).toEqual([[1, 2], [3], [4]]);
    expectSettled(client, 4);
  });

  it('runs a custom class, with a new one after each flush, and contains its errors', async () => {
    const made = [];
    class Custom {
      calls = [];
      constructor() {
        made.push(this);
      }
      sendEvent(event) {
        this.calls.push(event.postData);
      }
      sendPresampledEvent() {
        throw new Error('broken');
      }
      async flush() {
        this.calls.push('flush');
        throw new Error('broken too');
      }
    }
    const client = backend.client({ transmission: Custom });
    client.sendNow({ a: 1 });
    client.newEvent().sendPresampled();
    await client.flush();
    expect(made.map((each) => each.calls)).toEqual([[{ a: 1 }, 'flush'], []]);
    expect(client.transmission).toBe(made[1]);
    expectSettled(client, 1, { transmission_error: 1 });
  });

  it('uses the network for "worker" and for a class that throws', async () => {
    class Broken {
      constructor() {
        throw new Error('no');
      }
    }
    for (const transmission of ['worker', Broken]) {
      const client = backend.client({ transmission });
      client.sendNow({});
      await client.flush();
      expectSettled(client, 1);
    }
    expect(backend.receiver.events).toHaveLength(2);
  });

  it('sends nothing when disabled', async () => {
    const client = backend.client({ disabled: true });
    client.sendNow({});
    await client.flush();
    expect([client.transmission, backend.receiver.requests, backend.warnings]).toEqual([null, [], []]);
    expectSettled(client, 0, { disabled: 1 });
  });

  it('keeps the path and credentials of apiHost, escapes the dataset and trims the key', async () => {
    const apiHost = `${backend.receiver.url.replace('//', '//me:p%40ss@')}/base/`;
    const client = backend.client({
      apiHost,
      dataset: 'a/b ?é',
      writeKey: `${KEY}\n`,
      userAgentAddition: ' mine/1 ',
    });
    client.sendNow({});
    await client.flush();
    const [{ url, headers }] = backend.receiver.requests;
    expect(url).toBe('/base/1/batch/a%2Fb%20%3F%C3%A9');
    expect(headers).toMatchObject({ 'x-honeycomb-team': KEY, authorization: `Basic ${btoa('me:p@ss')}` });
    expect(headers['user-agent']).toMatch(/^libhoney-js\/\S+-waggle mine\/1 node\/v/);
  });
});
