import { describe, expect, it, onTestFinished } from 'vitest';
import { hasServer, lineage, named, runNode, startMysql, startReceiver, startScript } from 'waggle-testkit';

const cwd = `${import.meta.dirname}/..`;

describe.skipIf(!hasServer('mysql', 'the Fastify and mysql2 example'))('with a database', () => {
  it('sends a request, its handler and its query as one trace', async () => {
    const mysql = await startMysql();
    onTestFinished(mysql.stop);
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    const app = startScript(['dist/main.js'], {
      cwd,
      env: { MYSQL_URL: mysql.url, PORT: '0', HONEYCOMB_API_HOST: receiver.url },
    });
    onTestFinished(() => app.stop('SIGKILL'));

    const [, url] = await app.waitForOutput(/Listening on (\S+)\n/);
    expect(await (await fetch(`${url}/collations/binary`)).json()).toEqual(['binary']);
    expect(await app.stop()).toMatchObject({ code: 0, stderr: '' });

    expect(lineage(receiver.spans)).toContain('request > handler: GET /collations/:charset > query');
    expect(named(receiver.spans, 'request')).toMatchObject({
      'http.route': '/collations/:charset',
      'totals.mysql2.query.count': 1,
    });
    expect(named(receiver.spans, 'query')).toMatchObject({
      'db.collection': 'information_schema.collations',
      'db.rows_affected': 1,
      'db.pool_wait_ms': expect.any(Number),
    });
  });
});

it('without a database, it says what to set', async () => {
  const result = await runNode(['dist/main.js'], { cwd, env: { MYSQL_URL: '' } });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Set MYSQL_URL') });
});
