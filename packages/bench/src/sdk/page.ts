import { hardware, table } from '../report.js';
import type { Workload } from './app.js';
import type { Cost, Costs, Plan } from './overhead.js';
import { type Probes, TRACE_SIZES } from './probes.js';
import type { Soak } from './soak.js';
import { type Contender, PEERS } from './tracers.js';

export interface NodeResults {
  version: string;
  /** Such a build, like conda-forge's, compiles each of Node's own modules as it is loaded. */
  lacksCodeCache: boolean;
  costs: Map<Workload, Costs>;
  probes: Probes;
}

interface Target {
  label: string;
  must: number;
  aim: number;
  ratio(costs: Costs, probes: Probes): number;
}

const MIB = 2 ** 20;
const QUEUE_CAP_MIB = 64;
const versionOf = (name: string): string => require(`${name}/package.json`).version;
const count = (value: number): string => Math.round(value).toLocaleString('en');

function added(costs: Costs, contender: Contender, key: keyof Cost = 'cpuMicros'): number {
  return (costs.get(contender)?.[key] ?? Number.NaN) - (costs.get('untraced')?.[key] ?? Number.NaN);
}

/** A peer with no round that counted has no figure, and is left out. */
function againstBestPeer(costs: Costs, contender: Contender, key: keyof Cost): number {
  const peers = PEERS.map((peer) => added(costs, peer, key)).filter(Number.isFinite);
  return added(costs, contender, key) / Math.min(...peers);
}

const TARGETS: Target[] = [
  {
    label: "Added CPU ÷ the cheapest peer's",
    must: 0.5,
    aim: 0.25,
    ratio: (costs) => againstBestPeer(costs, 'Waggle', 'cpuMicros'),
  },
  {
    label: 'The same with both hooks',
    must: 0.7,
    aim: 0.4,
    ratio: (costs) => againstBestPeer(costs, 'Waggle, both hooks', 'cpuMicros'),
  },
  {
    label: 'Added CPU at `sampleRate: 100` ÷ unsampled',
    must: 0.4,
    aim: 0.2,
    ratio: (costs) => added(costs, 'Waggle, sampleRate 100') / added(costs, 'Waggle'),
  },
  {
    label: "Time to require and configure ÷ Beeline's",
    must: 0.33,
    aim: 0.15,
    ratio: (_, { startupMs }) => startupMs.ours / startupMs.theirs,
  },
  {
    label: "Added resident memory ÷ the lightest peer's",
    must: 1,
    aim: 0.5,
    ratio: (costs) => againstBestPeer(costs, 'Waggle', 'residentBytes'),
  },
  {
    label: "Bytes sent ÷ OpenTelemetry's",
    must: 0.25,
    aim: 0.12,
    ratio: (costs) => added(costs, 'Waggle', 'bytesSent') / added(costs, 'OpenTelemetry', 'bytesSent'),
  },
];

function verdict(ratio: number, { must, aim }: Target): string {
  if (!(ratio <= must)) return `**${ratio.toFixed(2)}, misses the limit**`;
  return ratio <= aim ? ratio.toFixed(2) : `${ratio.toFixed(2)}, short of the aim`;
}

function targetsTable(results: NodeResults[]): string {
  const columns = (['express', 'fastify'] as const).flatMap((workload) =>
    results.map(({ version, costs, probes }) => ({
      title: `${TITLES[workload]}, Node ${version}`,
      costs: costs.get(workload) as Costs,
      probes,
    })),
  );
  return table(
    ['Waggle, default options', 'Limit', 'Aim', ...columns.map(({ title }) => title)],
    TARGETS.map((target) => [
      target.label,
      target.must,
      target.aim,
      ...columns.map(({ costs, probes }) => verdict(target.ratio(costs, probes), target)),
    ]),
  );
}

const TITLES: Record<Workload, string> = {
  express: 'Express',
  fastify: 'Fastify',
  pg: 'A pg query',
  outgoing: 'An outgoing call',
};

function costsTable(version: string, costs: Costs): string {
  const rows = [...costs].map(([contender, cost]) => [
    cost.voidRounds > 0 ? `${contender} (${cost.voidRounds} rounds void)` : contender,
    cost.cpuMicros.toFixed(1),
    added(costs, contender).toFixed(1),
    added(costs, contender, 'medianCpuMicros').toFixed(1),
    (added(costs, contender, 'residentBytes') / MIB).toFixed(1),
    count(cost.bytesSent),
    cost.p99Ms.toFixed(1),
  ]);
  return table(
    [
      `Node ${version}`,
      'CPU, µs',
      'Added, µs',
      'Added at the median, µs',
      'Added memory, MiB',
      'Bytes sent',
      'p99, ms',
    ],
    rows,
  );
}

function probesTable(results: NodeResults[]): string {
  const row = (label: string, cell: (probes: Probes) => string): string[] => [
    label,
    ...results.map(({ probes }) => cell(probes)),
  ];
  return table(
    ['', ...results.map(({ version }) => `Node ${version}`)],
    [
      row('Require and configure `@waggle/beeline`, ms', ({ startupMs }) => startupMs.ours.toFixed(1)),
      row('Require and configure `honeycomb-beeline`, ms', ({ startupMs }) => startupMs.theirs.toFixed(1)),
      row('The same, and deliver one trace, Waggle, ms', ({ firstTraceMs }) => firstTraceMs.ours.toFixed(1)),
      row('The same, and deliver one trace, Beeline, ms', ({ firstTraceMs }) =>
        firstTraceMs.theirs.toFixed(1),
      ),
      row('`@waggle/transport`, events a second', ({ eventsPerSecond }) => count(eventsPerSecond.ours)),
      row('`libhoney`, events a second', ({ eventsPerSecond }) => count(eventsPerSecond.theirs)),
      ...TRACE_SIZES.map((size, index) =>
        row(
          `CPU for each span in a trace of ${count(size)}, µs`,
          ({ microsPerSpan }) => microsPerSpan[index]?.toFixed(2) ?? '',
        ),
      ),
    ],
  );
}

function soakText({
  seconds,
  requests,
  spansArrived,
  liveBytes,
  outageRequests,
  outageGrowthBytes,
}: Soak): string {
  const growth = outageGrowthBytes / MIB;
  return `The Express app took ${count(requests)} requests in ${seconds} s on Node ${process.versions.node}, and ${count(spansArrived)} of its ${count(requests * 4)} spans
arrived. Heap and buffers after a full collection, at even steps: ${liveBytes.map((bytes) => (bytes / MIB).toFixed(1)).join(', ')} MiB.

The backend then answered only 503 for ${count(outageRequests)} more requests. Heap and buffers rose by at most ${growth.toFixed(1)} MiB,
${growth <= QUEUE_CAP_MIB ? 'within' : '**over**'} the queue's cap of ${QUEUE_CAP_MIB} MiB.`;
}

export function page(results: NodeResults[], plan: Plan, soak: Soak): string {
  const workloads = [...(results[0]?.costs.keys() ?? [])].map((workload) => {
    const tables = results.map(({ version, costs }) => costsTable(version, costs.get(workload) as Costs));
    return `### ${TITLES[workload]}\n\n${tables.join('\n\n')}`;
  });
  const builds = results
    .filter(({ lacksCodeCache }) => lacksCodeCache)
    .map(
      ({ version }) =>
        `\nThis build of Node ${version} has no code cache for Node's own modules, so they are slower to load.`,
    );
  return `# SDK overhead

Written by \`npm run bench -- --write --node PATH\`, where \`PATH\` is a second Node. Hardware: ${hardware()}.${builds.join('')}

${targetsTable(results)}

## Method

A JSON route makes one request span and three child spans of five fields each. For a query or an outgoing call, an
Express route makes that one call instead. Each contender is a process of its own; load comes over 16 connections from
another, which never sleeps and also receives the spans. CPU is the app's, all threads, for each request, until its last span has arrived.

Contenders take turns at rounds of ${count(plan.requests)} requests: ${plan.warmUpRounds} to warm up and ${plan.rounds} measured, in each of ${plan.starts} fresh starts (one start for
queries and calls). CPU is the best round, since shared machines slow down for seconds at a time, and the ratios above use
that. The other columns are medians; the one for CPU shows how much a single lucky round matters. A round in which any span
goes missing is void. Latency is at saturation, and includes the pauses in which the receiver
decodes a batch, so it is only a rough guide. A difference of a few microseconds or a few MiB is within the noise.

Every app keeps one of Node's tick objects alive. Without that, a collection while the app waits for its turn can leave
\`process.nextTick\` several times slower for good, which adds up to 10 µs a request to any contender, traced or not.

| Contender | Set-up |
|-|-|
| Waggle | Default options; on Fastify, no handler span, since the peers make none. The hooks each read a field of every span. |
| OpenTelemetry ${versionOf('@opentelemetry/sdk-trace-node')} | The http and pg instrumentations alone, and OTLP protobuf, which is uncompressed by default. Its queue is raised so that it drops nothing. Version 3 does not run on Node 20. |
| dd-trace ${versionOf('dd-trace')} | Middleware, DNS and socket spans, telemetry, remote configuration, crash tracking and feature flags off. Version 6 does not run on Node 20. |
| honeycomb-beeline ${versionOf('honeycomb-beeline')} | Its queue is raised. On Fastify, its handler span stands for one of the three children. |

The apps use Express ${versionOf('express')}, Fastify ${versionOf('fastify')} and pg ${versionOf('pg')}.

## What is in the way

These shares are from \`perf\` profiles of the traced app less the untraced one, and from timing each module as it loads.

- **CPU** is spread thin: no function has more than about an eighth of it. Encoding, compression, and spans with their
  context take about a fifth each. The rest is inside Node: its async hooks, each batch's request, and the app's own code,
  which runs slower beside any other. Encoding and compression alone would use most of what the aim allows.
- **Express on Node 20** is the dearest case. Each request there gets new hidden classes, so every read of it misses V8's
  caches, and the same work of Waggle's takes longer than it does beside Fastify.
- **A sampled-out request** still needs its context, so that its calls and logs carry the trace's id. With parts switched
  off in turn under Callgrind, on Express and Node 20, AsyncLocalStorage is over a quarter of the cost at \`sampleRate: 100\`.
  The root, the sampling decision, and keeping the context through the request's events and the router are about half. The
  rest comes with the traces that are kept, whose code runs too seldom to stay in the processor's caches.
- **Start-up** includes Node's own \`http\`, \`https\` and \`child_process\`, which are more than half of it
  without a code cache. They cannot wait, since an ES module's import of them cannot be seen. Little else is left:
  under Cachegrind, minifying the SDK saves about 2% of start-up's instructions, and reading more of it on demand under 1%.
- **Memory** under load is mostly the room that V8 takes for garbage, plus two batch buffers of 1 MiB.
- **Bytes:** the random ids of a request's four spans are 48 bytes that cannot be compressed, and times and durations
  compress little.

## For each request

${workloads.join('\n\n')}

## Start-up, transport and large traces

Each is the best of several interleaved runs. Waggle reads its queue's code with the first span and its network code with
the first batch, so the time to a delivered trace is given too.

${probesTable(results)}

## Soak

${soakText(soak)}
`;
}
