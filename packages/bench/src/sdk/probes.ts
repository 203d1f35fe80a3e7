import { runProbe } from './children.js';
import { startReceiver } from './receiver.js';

export const TRACE_SIZES = [1000, 10_000, 100_000];
const BEELINES: [string, string] = ['@waggle/beeline', 'honeycomb-beeline'];

export interface Pair {
  ours: number;
  theirs: number;
}

async function bestOf(
  runs: number,
  pick: typeof Math.min,
  names: [string, string],
  run: (name: string) => Promise<number>,
): Promise<Pair> {
  const results: [number[], number[]] = [[], []];
  for (let index = 0; index < runs * 2; index++)
    results[index % 2]?.push(await run(names[index % 2] as string));
  return { ours: pick(...results[0]), theirs: pick(...results[1]) };
}

export interface Probes {
  startupMs: Pair;
  firstTraceMs: Pair;
  eventsPerSecond: Pair;
  microsPerSpan: number[];
}

/** The measurements that need a process each but no load. */
export async function runProbes(node: string, isQuick: boolean): Promise<Probes> {
  const receiver = await startReceiver();
  const events = isQuick ? 20_000 : 100_000;
  const starts = isQuick ? 5 : 40;
  const startupMs = await bestOf(starts, Math.min, BEELINES, (name) =>
    runProbe(node, 'probe-startup.js', name, receiver.url),
  );
  const firstTraceMs = await bestOf(starts, Math.min, BEELINES, async (name) => {
    receiver.spans = 0;
    const ms = await runProbe<number>(node, 'probe-startup.js', name, receiver.url, 'delivered');
    return receiver.spans === 1 ? ms : Number.POSITIVE_INFINITY;
  });
  const eventsPerSecond = await bestOf(
    isQuick ? 1 : 5,
    Math.max,
    ['@waggle/transport', 'libhoney'],
    async (name) => {
      receiver.spans = 0;
      const rate = await runProbe<number>(node, 'probe-transport.js', name, receiver.url, String(events));
      return receiver.spans === events ? rate : 0;
    },
  );
  const microsPerSpan = await runProbe<number[]>(
    node,
    'probe-trace-size.js',
    receiver.url,
    ...TRACE_SIZES.map(String),
  );
  await receiver.close();
  return { startupMs, firstTraceMs, eventsPerSecond, microsPerSpan };
}
