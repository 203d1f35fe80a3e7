import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Hive, startHive } from '@waggle/hive';
import Libhoney from '@waggle/transport';
import { startService } from './service.js';
import { sendTraffic, trickle } from './traffic.js';

const WAGGLE = join(dirname(require.resolve('@waggle/cli/package.json')), 'bin/waggle.js');
const SLI = 'IF(EQUALS($meta.span_type, "root"), AND(NOT(EXISTS($error)), LT($duration_ms, 500)))';

async function post(url: string, body: object): Promise<void> {
  const reply = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!reply.ok) throw new Error(`${url} answered ${reply.status}: ${await reply.text()}`);
}

async function addSlo(hive: Hive): Promise<void> {
  await post(`${hive.url}/1/derived_columns/shop`, { alias: 'sli.served_well', expression: SLI });
  const slo = {
    name: 'Shoppers are served',
    sli: { alias: 'sli.served_well' },
    time_period_days: 1,
    target_per_million: 950_000,
  };
  await post(`${hive.url}/1/slos/shop`, slo);
}

/** Runs both services for as long as `use` takes. When this resolves, their spans are in the hive. */
async function withShop<Result>(hive: Hive, use: (storefront: string) => Promise<Result>): Promise<Result> {
  const inventory = await startService('inventory', { HONEYCOMB_API_HOST: hive.url });
  const storefront = await startService('storefront', {
    HONEYCOMB_API_HOST: hive.url,
    INVENTORY_URL: inventory.url,
  });
  return use(storefront.url).finally(() => Promise.all([storefront.stop(), inventory.stop()]));
}

async function drawTrace(hive: Hive, traceId: string): Promise<void> {
  const command = spawn(process.execPath, [WAGGLE, 'trace', traceId, '--api-host', hive.url], {
    stdio: 'inherit',
  });
  const [code] = await once(command, 'exit');
  if (code !== 0) throw new Error(`Trace ${traceId} could not be drawn`);
  console.log();
}

async function main(): Promise<void> {
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopping.abort());
  const data = await mkdtemp(join(tmpdir(), 'waggle-shop-'));
  const hive = await startHive({ port: 0, data });
  try {
    const traceIds = await withShop(hive, sendTraffic);
    await addSlo(hive);
    const { markers } = new Libhoney({ apiHost: hive.url, dataset: 'shop' });
    await markers.create({ type: 'deploy', message: 'storefront 1.4.0' });
    for (const traceId of traceIds) await drawTrace(hive, traceId);
    if (process.argv.includes('--once')) return;
    console.log(`See every trace, an SLO and a deploy marker at ${hive.url}/\nPress Ctrl-C to stop.`);
    await withShop(hive, (storefront) => trickle(storefront, stopping.signal));
    if (!stopping.signal.aborted) await once(stopping.signal, 'abort');
  } catch (error) {
    // Ctrl-C also reaches the services, and so cuts a visit short.
    if (!stopping.signal.aborted) throw error;
  } finally {
    await hive.close();
    await rm(data, { recursive: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
