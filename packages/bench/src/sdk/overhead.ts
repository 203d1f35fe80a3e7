import { waitFor } from 'waggle-testkit';
import type { Workload } from './app.js';
import { type RunningApp, startApp } from './children.js';
import { sendLoad } from './load.js';
import { type Receiver, startReceiver } from './receiver.js';
import type { Contender } from './tracers.js';

export interface Plan {
  /** How often every app is started afresh, since two processes of one program differ by a few percent. */
  starts: number;
  rounds: number;
  requests: number;
  warmUpRounds: number;
}

export interface Cost {
  /** The best round's. */
  cpuMicros: number;
  medianCpuMicros: number;
  residentBytes: number;
  bytesSent: number;
  p99Ms: number;
  /** Rounds that did not count, because the spans that arrived were not the spans that were made. */
  voidRounds: number;
}

export type Costs = Map<Contender, Cost>;

type Round = Omit<Cost, 'medianCpuMicros' | 'voidRounds'>;

const SPANS_PER_REQUEST: Record<Workload, number> = { express: 4, fastify: 4, pg: 2, outgoing: 2 };
const SILENT: Contender[] = ['untraced', 'AsyncLocalStorage alone'];

function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * fraction)] ?? Number.NaN;
}

/** Undefined if spans went missing. The CPU time runs until the last span has been delivered. */
async function runRound(
  app: RunningApp,
  receiver: Receiver,
  requests: number,
  spansMade: number,
): Promise<Round | undefined> {
  receiver.spans = 0;
  receiver.bytes = 0;
  const before = await app.ask('read');
  const latencies = await sendLoad(app.port, requests);
  const { residentBytes, sampledOut } = await app.ask('flush');
  const expected = spansMade - (sampledOut - before.sampledOut);
  await waitFor(() => receiver.spans >= expected, 6000).catch(() => {});
  const after = await app.ask('read');
  if (receiver.spans !== expected)
    return void console.error(`  ${receiver.spans} of ${expected} spans arrived`);
  return {
    cpuMicros: (after.cpuMicros - before.cpuMicros) / requests,
    residentBytes,
    bytesSent: receiver.bytes / requests,
    p99Ms: quantile(latencies, 0.99),
  };
}

function summarize(all: (Round | undefined)[]): Cost {
  const rounds = all.filter((round) => round !== undefined);
  const over = (key: keyof Round, fraction: number): number =>
    quantile(
      rounds.map((round) => round[key]),
      fraction,
    );
  return {
    cpuMicros: over('cpuMicros', 0),
    medianCpuMicros: over('cpuMicros', 0.5),
    residentBytes: over('residentBytes', 0.5),
    bytesSent: over('bytesSent', 0.5),
    p99Ms: over('p99Ms', 0.5),
    voidRounds: all.length - rounds.length,
  };
}

/** Runs the contenders in interleaved rounds, one under load at a time. */
export async function measureOverhead(
  node: string,
  workload: Workload,
  contenders: Contender[],
  plan: Plan,
  upstreamUrl?: string,
): Promise<Costs> {
  const rounds = new Map(contenders.map((contender): [Contender, (Round | undefined)[]] => [contender, []]));
  for (let start = 0; start < plan.starts; start++) {
    const entrants = await Promise.all(
      contenders.map(async (contender) => {
        const receiver = await startReceiver();
        return {
          contender,
          receiver,
          app: await startApp(node, { contender, workload, receiverUrl: receiver.url, upstreamUrl }),
        };
      }),
    );
    for (let round = -plan.warmUpRounds; round < plan.rounds; round++) {
      for (const { contender, receiver, app } of entrants) {
        const spansMade = SILENT.includes(contender) ? 0 : plan.requests * SPANS_PER_REQUEST[workload];
        const result = await runRound(app, receiver, plan.requests, spansMade);
        if (round >= 0) rounds.get(contender)?.push(result);
      }
    }
    await Promise.all(entrants.map(({ app, receiver }) => app.stop().then(receiver.close)));
  }
  return new Map([...rounds].map(([contender, results]) => [contender, summarize(results)]));
}
