import { expect, onTestFinished, test } from 'vitest';
import { hasServer, lineage, runNode, startPostgres, startReceiver, startScript } from 'waggle-testkit';

const cwd = `${import.meta.dirname}/..`;

test.skipIf(!hasServer('postgres', 'the Express and pg example'))(
  'each of many parallel requests gets its own query span',
  async () => {
    const [postgres, receiver] = await Promise.all([startPostgres(), startReceiver()]);
    const env = { PG_URL: postgres.url, PORT: '0', HONEYCOMB_API_HOST: receiver.url };
    const app = startScript(['dist/main.js'], { cwd, env });
    onTestFinished(() => Promise.all([app.stop('SIGKILL'), postgres.stop(), receiver.close()]));
    const [url] = await app.waitForOutput(/http:\S+(?=\n)/);

    const tables = Array.from({ length: 12 }, (_, index) => (index % 2 ? 'pg_am' : 'no_such_table'));
    const replies = await Promise.all(tables.map((table) => fetch(`${url}/tables/${table}/columns`)));
    expect(await replies[1].json()).toEqual(['oid', 'amname', 'amhandler', 'amtype']);
    expect(await app.stop()).toMatchObject({ code: 0, stderr: '' });

    const label = (span) =>
      span['db.rows_affected'] ?? `${span['http.route']} ${span['response.status_code']}`;
    expect(lineage(receiver.spans, label).filter((path) => path.includes('>'))).toEqual([
      ...Array(6).fill('/tables/:table/columns 200 > 4'),
      ...Array(6).fill('/tables/:table/columns 404 > 0'),
    ]);
  },
);

test('without a database, it says what to set', async () => {
  const { code, stderr } = await runNode(['dist/main.js'], { cwd, env: { PG_URL: '' } });
  expect([code, stderr]).toEqual([1, expect.stringContaining('Set PG_URL')]);
});
