import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { parseArgs } from 'node:util';
import { closeServer, hasServer, listen, startPostgres } from 'waggle-testkit';
import { publish } from '../report.js';
import type { Workload } from './app.js';
import { type Costs, measureOverhead, type Plan } from './overhead.js';
import { type NodeResults, page } from './page.js';
import { runProbes } from './probes.js';
import { soak } from './soak.js';
import { type Contender, PEERS, TRACERS } from './tracers.js';

const FULL: Plan = { starts: 8, warmUpRounds: 6, rounds: 14, requests: 2000 };
const QUICK: Plan = { starts: 1, warmUpRounds: 1, rounds: 1, requests: 2000 };

const { values: flags } = parseArgs({
  options: {
    node: { type: 'string', multiple: true },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const plan = flags.quick ? QUICK : FULL;

async function measure(node: string, upstreams: [Workload, string][]): Promise<NodeResults> {
  const ask = (code: string): string => execFileSync(node, ['--print', code], { encoding: 'utf8' }).trim();
  const version = ask('process.versions.node');
  const lacksCodeCache = ask('String(process.config.variables.node_use_node_code_cache)') === 'false';
  const costs = new Map<Workload, Costs>();
  for (const workload of ['express', 'fastify'] as const) {
    console.error(`Node ${version}: ${workload}`);
    costs.set(workload, await measureOverhead(node, workload, Object.keys(TRACERS) as Contender[], plan));
  }
  for (const [workload, url] of upstreams) {
    console.error(`Node ${version}: ${workload}`);
    costs.set(
      workload,
      await measureOverhead(node, workload, ['untraced', 'Waggle', ...PEERS], { ...plan, starts: 1 }, url),
    );
  }
  return { version, lacksCodeCache, costs, probes: await runProbes(node, Boolean(flags.quick)) };
}

async function main(): Promise<void> {
  const service = Object.assign(
    createServer((_, response) => response.end('{}')),
    { keepAliveTimeout: 0 },
  );
  const postgres = hasServer('postgres', 'the pg benchmark') ? await startPostgres() : undefined;
  const upstreams: [Workload, string][] = [['outgoing', `http://127.0.0.1:${await listen(service)}`]];
  if (postgres) upstreams.unshift(['pg', postgres.url]);

  const results: NodeResults[] = [];
  for (const node of [process.execPath, ...(flags.node ?? [])]) results.push(await measure(node, upstreams));
  await Promise.all([closeServer(service), postgres?.stop()]);
  console.error('Soak');
  publish('sdk', page(results, plan, await soak(process.execPath, flags.quick ? 10 : 300)));
}

main();
