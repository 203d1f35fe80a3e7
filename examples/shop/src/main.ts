import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Hive, startHive } from '@waggle/hive';
import Libhoney from '@waggle/transport';
import { startService } from './service.js';
import { sendTraffic } from './traffic.js';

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

async function runShop(hive: Hive): Promise<string[]> {
  const inventory = await startService('inventory', { HONEYCOMB_API_HOST: hive.url });
  const storefront = await startService('storefront', {
    HONEYCOMB_API_HOST: hive.url,
    INVENTORY_URL: inventory.url,
  });
  const deployedAt = Math.floor(Date.now() / 1000);
  const traceIds = await sendTraffic(storefront.url).finally(() =>
    Promise.all([storefront.stop(), inventory.stop()]),
  );
  const { markers } = new Libhoney({ apiHost: hive.url, dataset: 'shop' });
  await markers.create({ type: 'deploy', message: 'storefront 1.4.0', start_time: deployedAt });
  return traceIds;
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
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const data = await mkdtemp(join(tmpdir(), 'waggle-shop-'));
  const hive = await startHive({ port: 0, data });
  try {
    const traceIds = await runShop(hive);
    await addSlo(hive);
    for (const traceId of traceIds) await drawTrace(hive, traceId);
    if (process.argv.includes('--once')) return;
    console.log(`See every trace, an SLO and a deploy marker at ${hive.url}/\nPress Ctrl-C to stop.`);
    await stopped;
  } finally {
    await hive.close();
    await rm(data, { recursive: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
