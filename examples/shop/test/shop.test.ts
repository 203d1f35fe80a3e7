import { resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startScript } from 'waggle-testkit';

it('draws traces that cross both services, and serves them with an SLO and a marker', async () => {
  const shop = startScript(['dist/main.js'], { cwd: resolve(import.meta.dirname, '..') });
  onTestFinished(() => shop.stop());
  const [, hive] = await shop.waitForOutput(/ at (http:\S+)\//);

  const [worked, failed] = shop.output.stdout.split('\n\n');
  expect(worked).toMatch(
    /^trace \w{32} .*\nstorefront POST \/checkout\/:sku 201 .*█\nstorefront {3}POST .*\ninventory {6}POST \/reservations\/:sku 200/,
  );
  expect(failed).toMatch(/inventory +✗ reserve stock .*\n +the warehouse is read-only/);

  const read = async (path) => (await fetch(hive + path)).json();
  expect(await read('/1/markers/shop')).toMatchObject([{ type: 'deploy' }]);
  const [{ id }] = await read('/1/slos/shop');
  expect((await read(`/1/slos/shop/${id}?detailed`)).compliance).toSatisfy(
    (percent) => percent > 0 && percent < 100,
  );
  expect(await shop.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
});
