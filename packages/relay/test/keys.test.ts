import { describe, expect, test } from 'vitest';
import { waitFor } from 'waggle-testkit';
import { outgoingKey } from '../src/keys.js';
import { DROP_ALL, KEEP_ALL, rig, root } from './rig.js';

const CLASSIC_KEY = 'a'.repeat(32);

/** For each key, the one that its event reaches the upstream with, or the status that refused it. */
async function outcomes({ post, relay, upstream }, keys) {
  const statuses = [];
  for (const key of keys) statuses.push((await post([{ key }], key)).status);
  await relay.close();
  return keys.map((key, at) => {
    const event = upstream.events.find(({ data }) => data.key === key);
    return event ? (event.writeKey ?? '') : statuses[at];
  });
}

test.each([
  ['none', ['listed', 'other', 401]],
  ['all', ['S', 'S', 'S']],
  ['nonblank', ['S', 'S', 401]],
  ['listedonly', ['S', 'other', 401]],
  ['unlisted', ['listed', 'S', 401]],
  ['missingonly', ['listed', 'other', 'S']],
])('SendKeyMode %s', async (SendKeyMode, expected) => {
  const relay = await rig({ config: { AccessKeys: { ReceiveKeys: ['listed'], SendKey: 'S', SendKeyMode } } });
  expect(await outcomes(relay, ['listed', 'other', ''])).toEqual(expected);
});

test('AcceptOnlyListedKeys comes first, and takes listed keys, listed ids and the SendKey', async () => {
  const AccessKeys = {
    ReceiveKeys: ['listed'],
    ReceiveKeyIDs: ['id-known'],
    AcceptOnlyListedKeys: true,
    SendKey: 'S',
    SendKeyMode: 'all',
  };
  const relay = await rig({ config: { AccessKeys } });
  relay.answer('/1/auth', ({ headers }) => {
    const key = headers['x-honeycomb-team'];
    return key === 'outage' ? [500] : [200, { id: `id-${key}` }];
  });
  expect(await outcomes(relay, ['listed', 'known', 'S', 'other', '', 'outage'])).toEqual([
    'S',
    'S',
    'S',
    401,
    401,
    503,
  ]);
});

test('no key is needed, unless the upstream needs one', async () => {
  expect(await outcomes(await rig(), ['', 'clé'])).toEqual(['', 401]);
  const policy = {
    receiveKeys: [],
    receiveKeyIds: [],
    acceptOnlyListedKeys: false,
    sendKey: '',
    sendKeyMode: 'none',
  };
  await expect(outgoingKey('', policy, { upstreamNeedsKey: true })).rejects.toMatchObject({ status: 401 });
});

describe('which sampler applies', () => {
  const samplers = { __default__: DROP_ALL, prod: KEEP_ALL, 'old.shop': KEEP_ALL };
  const lookups = ({ requests }) => requests.filter(({ url }) => url === '/1/auth').length;

  test("the key's environment, asked for once", async () => {
    const { post, answer, relay, upstream } = await rig({ samplers });
    answer('/1/auth', ({ headers }) => {
      const name = { p: 'prod', d: 'dev' }[headers['x-honeycomb-team']];
      return name ? [200, { environment: { name } }] : [401];
    });
    const replies = await Promise.all(
      ['p', 'p', 'd', 'bad'].map((key, at) => post([root(`t${at}`)], key, 'prod')),
    );
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 401]);
    await relay.close();
    expect(upstream.events.map(({ writeKey }) => writeKey)).toEqual(['p', 'p']);
    expect(lookups(upstream)).toBe(3);
  });

  test('an environment outlasts an outage', async () => {
    const { post, answer, relay, metric } = await rig({
      samplers,
      config: { Specialized: { EnvironmentCacheTTL: '1ms' } },
    });
    answer('/1/auth', () => [200, { environment: { name: 'prod' } }]);
    await post([root('first')]);
    answer('/1/auth', () => [503]);
    await waitFor(
      async () => (await post([root(String(Math.random()))])) && (await metric('relay_auth_failures')) > 1,
    );
    expect(await relay.close()).toMatchObject({ sampledOut: 0 });
  });

  test.each([
    ['has no /1/auth', (response) => response.writeHead(404).end()],
    ['answers it with a page', (response) => response.end('<html>')],
    ['hangs up', (response) => response.destroy()],
    ['never answers', () => {}],
  ])('the dataset, if the upstream %s', async (_name, reply) => {
    const { post, relay, upstream, logs } = await rig({ samplers });
    upstream.intercept = ({ url }, response) => {
      if (url === '/1/auth') reply(response);
      return url === '/1/auth';
    };
    await post([root('a')], 'key', 'prod');
    await post([root('b')], 'key', 'other');
    expect(await relay.close()).toMatchObject({ sent: 1, sampledOut: 1 });
    expect(upstream.events[0].dataset).toBe('prod');
    expect(logs).toEqual([expect.stringContaining('samplers are chosen by dataset')]);
  });

  test('the prefixed dataset for a classic key, without asking', async () => {
    const { post, relay, upstream } = await rig({ samplers, config: { General: { DatasetPrefix: 'old' } } });
    await post([root('a')], CLASSIC_KEY, 'shop');
    await post([root('b')], CLASSIC_KEY, 'prod');
    await relay.close();
    expect(upstream.events.map(({ dataset }) => dataset)).toEqual(['shop']);
    expect(lookups(upstream)).toBe(0);
  });
});
