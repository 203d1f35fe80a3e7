import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { lineage, runNode, startReceiver } from 'waggle-testkit';

const packageFolder = resolve(import.meta.dirname, '..');

/** Fields that Waggle adds by design, and the spans that may have them. */
const DEPARTURES = [
  [/^http\.route$/, (span) => span['request.route']],
  [/^error(\.type|\.stack)?$/, (span) => span['request.path'] === '/throws'],
  [/^totals\.http\./, (span) => span['request.method'] === 'POST'],
];

function label(span) {
  return span['request.original_url'] ?? span.name;
}

/** What differs between any two runs is reduced to its type or shape. */
function comparable({ data, dataset, samplerate, writeKey }) {
  const fields = Object.entries(data).map(([key, value]) => {
    if (/_ms$|^meta\.beeline_version$/.test(key)) return [key, typeof value];
    if (/^trace\.\w+_id$/.test(key))
      return [key, value.replace(/^(?!a+$|b+$)[0-9a-f]{16,}$/, (id) => `${id.length} hex`)];
    return [key, key === 'url' ? value.replace(/:\d+/, '') : value];
  });
  return { dataset, writeKey, samplerate: samplerate ?? 1, fields: Object.fromEntries(fields) };
}

async function eventsUnder(sdk, options) {
  const receiver = await startReceiver();
  const args = ['test/fixtures/beeline-app.cjs', sdk, JSON.stringify({ ...options, apiHost: receiver.url })];
  const result = await runNode(args, { cwd: packageFolder });
  await receiver.close();
  expect(result.code, result.stderr).toBe(0);
  return receiver.events.toSorted((a, b) => label(a.data).localeCompare(label(b.data)));
}

it.each([
  ['a classic key', { writeKey: 'c'.repeat(32), dataset: 'shared', serviceName: 'shop' }],
  ['an environment key', { writeKey: 'environment-key', serviceName: 'shop' }],
])('sends what honeycomb-beeline 4.2.0 sends, with %s', async (_, options) => {
  const [theirs, ours] = await Promise.all([
    eventsUnder('honeycomb-beeline', options),
    eventsUnder(packageFolder, options),
  ]);
  expect(theirs).toHaveLength(11);
  expect(
    lineage(
      ours.map(({ data }) => data),
      label,
    ),
  ).toEqual(
    lineage(
      theirs.map(({ data }) => data),
      label,
    ),
  );

  const used = new Set();
  for (const { data } of ours) {
    for (const key of Object.keys(data)) {
      const departure = DEPARTURES.find(([pattern, applies]) => pattern.test(key) && applies(data));
      if (departure && used.add(departure)) delete data[key];
    }
  }
  expect(ours.map(comparable)).toEqual(theirs.map(comparable));
  expect(used.size).toBe(DEPARTURES.length);
});
