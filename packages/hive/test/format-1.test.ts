import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { events, openHive, tempFolder } from './support.js';

// Written by the first hive, and never to be regenerated: users' stores will not be. `expected.json` holds
// the events that were sent to it, the last of which is still in the journal, and its reply for each record.
const FIXTURE = join(__dirname, 'fixtures', 'format-1');

test('a store of format 1 opens whole, and takes more events', async () => {
  const data = tempFolder();
  for (const name of readdirSync(FIXTURE)) {
    writeFileSync(
      join(data, name.replace(/\.br$/, '')),
      brotliDecompressSync(readFileSync(join(FIXTURE, name))),
    );
  }
  const expected = JSON.parse(readFileSync(join(data, 'expected.json'), 'utf8'));
  const hive = await openHive({ data, retentionDays: Number.POSITIVE_INFINITY });

  expect(await hive.exported()).toEqual(expected.events);
  const paths = Object.keys(expected.routes);
  expect(paths.map((path) => path.split('/')[2])).toEqual([
    'markers',
    'derived_columns',
    'slos',
    'burn_alerts',
    'queries',
  ]);
  for (const path of paths) expect(await hive.get(path)).toEqual(expected.routes[path]);

  const { data: answer } = await hive.post('/1/query_results/shop', {
    query_id: expected.routes[paths[4]].id,
  });
  expect(answer.results).toEqual([{ data: { sli: false, COUNT: 20 } }, { data: { sli: true, COUNT: 1 } }]);
  const calculations = ['f1', 'f65', 'long'.repeat(300)].map((column, index) => ({
    op: 'SUM',
    column,
    name: `sum${index}`,
  }));
  expect(await hive.rows('wide', { calculations, start_time: 1_767_225_600 })).toEqual([
    { sum0: 1, sum1: 86, sum2: 7 },
  ]);

  await hive.send('shop', events({ added: 1 }));
  expect((await hive.exported('shop')).at(-1).data).toEqual({ added: 1 });
  expect(hive.warnings).toEqual([]);
});
