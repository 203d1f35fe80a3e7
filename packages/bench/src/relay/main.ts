import { freePort, waitFor } from 'waggle-testkit';
import { hardware, publish, table } from '../report.js';
import {
  BYTES_PER_EVENT,
  CONNECTIONS,
  EVENTS_PER_BATCH,
  SPANS_PER_TRACE,
  sendLoad,
  TRACES_PER_BATCH,
} from './load.js';
import { metricsOf, type Server, startParseOnly, startRelay, startSink } from './servers.js';

const QUICK = process.argv.includes('--quick');
const ROUNDS = QUICK ? 1 : 3;
const WARM_UP_SECONDS = 3;
const SPEED_SECONDS = QUICK ? 3 : 6;
const MEMORY_SECONDS = QUICK ? 6 : 20;
const CAP_MIB = QUICK ? 256 : 512;
const SEND_DELAY_SECONDS = 15;
const OVERLOAD = 10;

const RULES = {
  RulesVersion: 2,
  Samplers: {
    __default__: {
      RulesBasedSampler: {
        Rules: [
          { Name: 'errors', SampleRate: 1, Conditions: [{ Field: 'error', Operator: 'exists' }] },
          {
            Name: 'slow',
            SampleRate: 1,
            Conditions: [{ Field: 'root.duration_ms', Operator: '>', Value: 1000 }],
          },
          {
            Name: 'health',
            Drop: true,
            Conditions: [{ Field: 'http.route', Operator: '=', Value: '/health' }],
          },
          {
            Name: 'the rest',
            Sampler: {
              EMADynamicSampler: {
                GoalSampleRate: 20,
                FieldList: ['root.http.route', 'response.status_code'],
              },
            },
          },
        ],
      },
    },
  },
};
const KEEP_ALL = { RulesVersion: 2, Samplers: { __default__: { DeterministicSampler: { SampleRate: 1 } } } };

const whole = (value: number) => Math.round(value).toLocaleString('en-US');
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] as number;
const verdict = (met: boolean) => (met ? 'met' : '**missed**');

async function withServer<T>(starting: Promise<Server>, use: (server: Server) => Promise<T>): Promise<T> {
  const server = await starting;
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}

/** The warm-up outlasts SendDelay, so as many traces are decided in the measured time as arrive in it. */
async function speedOf(server: Server): Promise<{ perSecond: number; perCpuSecond: number }> {
  await sendLoad(server.url, { seconds: WARM_UP_SECONDS });
  const before = await server.usage();
  const { accepted, seconds } = await sendLoad(server.url, { seconds: SPEED_SECONDS });
  const cpuSeconds = (await server.usage()).cpuSeconds - before.cpuSeconds;
  return { perSecond: accepted / seconds, perCpuSecond: accepted / cpuSeconds };
}

async function speedSection(upstream: string): Promise<string> {
  const config = { Collection: { MaxAlloc: '3GiB' }, StressRelief: { Mode: 'never' } };
  const plain = [];
  const relayed = [];
  const totals = {
    relay_events_received: 0,
    relay_events_sent: 0,
    events_dropped: 0,
    trace_send_ejected_memsize: 0,
  };
  for (let round = 0; round < ROUNDS; round++) {
    plain.push(await withServer(startParseOnly(), speedOf));
    relayed.push(
      await withServer(startRelay(upstream, RULES, config), async (relay) => {
        const speed = await speedOf(relay);
        await waitFor(async () => (await metricsOf(relay))('relay_events_pending') === 0);
        const metric = await metricsOf(relay);
        for (const name of Object.keys(totals) as (keyof typeof totals)[]) totals[name] += metric(name);
        return speed;
      }),
    );
  }
  const [base = [], ours = []] = [plain, relayed].map((runs) => [
    median(runs.map(({ perSecond }) => perSecond)),
    median(runs.map(({ perCpuSecond }) => perCpuSecond)),
  ]);
  const ratios = ours.map((value, index) => value / (base[index] as number));
  const keptPercent = (100 * totals.relay_events_sent) / totals.relay_events_received;
  return `## Speed

The yardstick is a Node server that calls \`JSON.parse\` on each batch and acknowledges it. The relay runs four
rules, the last with an \`EMADynamicSampler\`, holds each trace for the default 2 s, and sends what it keeps to a
loopback upstream. Stress relief is off and the cap is 3 GiB, so that no trace takes a short cut. Each figure is
the median of ${ROUNDS} alternating run(s) of ${SPEED_SECONDS} s at full speed, after ${WARM_UP_SECONDS} s of warm-up. CPU time is that of all the
server's threads. The ratio moves by several hundredths from one run to the next.

${table(
  ['Server', 'Events a second', 'Events a CPU second'],
  [
    ['Parse and acknowledge', ...base.map(whole)],
    ['`waggle relay`', ...ours.map(whole)],
    ['Ratio', ...ratios.map((ratio) => ratio.toFixed(2))],
  ],
)}

The relay sent on ${keptPercent.toFixed(1)}% of the events, lost ${whole(totals.events_dropped)}, and decided ${whole(totals.trace_send_ejected_memsize)} traces early.

Target, at least a third of the yardstick's events a second: ${verdict((ratios[0] as number) >= 1 / 3)}.`;
}

/** How many events the buffer takes before it first decides a trace early. */
async function capacityOf(relay: Server): Promise<number> {
  let events = 0;
  while ((await metricsOf(relay))('trace_send_ejected_memsize') === 0) {
    events += (await sendLoad(relay.url, { events: 1000 })).accepted;
  }
  return events;
}

async function memorySection(upstream: string): Promise<string> {
  const config = {
    Collection: { MaxAlloc: `${CAP_MIB}MiB` },
    Traces: { SendDelay: `${SEND_DELAY_SECONDS}s` },
  };
  const patient = { ...config, Traces: { SendDelay: '10m', TraceTimeout: '10m' } };
  const capacity = await withServer(startRelay(upstream, RULES, patient), capacityOf);
  const fillingRate = capacity / SEND_DELAY_SECONDS;
  const unrelieved = { ...config, StressRelief: { Mode: 'never' } };
  const cases: [string, string, object, object][] = [
    ['Defaults', upstream, RULES, config],
    ['Stress relief off', upstream, RULES, unrelieved],
    ['The same, keeping all, upstream down', `http://127.0.0.1:${await freePort()}`, KEEP_ALL, unrelieved],
  ];
  const rows = [];
  let met = true;
  for (const [name, url, rules, settings] of cases) {
    const row = await withServer(startRelay(url, rules, settings), async (relay) => {
      const sent = await sendLoad(relay.url, { seconds: MEMORY_SECONDS, rate: OVERLOAD * fillingRate });
      const metric = await metricsOf(relay);
      const peakMiB = (await relay.usage()).peakBytes / 2 ** 20;
      const load = (sent.accepted + sent.refused) / sent.seconds / fillingRate;
      met &&= peakMiB < CAP_MIB && Math.round(load) >= OVERLOAD;
      const byStress = metric('kept_from_stress') + metric('dropped_from_stress');
      const counts = [
        peakMiB,
        metric('trace_send_ejected_memsize'),
        byStress,
        sent.refused,
        metric('events_dropped'),
      ];
      return [name, `${load.toFixed(1)}×`, ...counts.map(whole)];
    });
    rows.push(row);
  }
  const header = ['Case', 'Load', 'Peak resident MiB', 'Traces decided early', 'Traces by stress relief'];
  return `## Memory

With a cap of ${CAP_MIB} MiB, the buffer filled at ${whole(capacity)} events. With a \`SendDelay\` of ${SEND_DELAY_SECONDS} s, ${whole(fillingRate)} events a second
keep it full. Each case offers ${OVERLOAD} times that for ${MEMORY_SECONDS} s. The peak is the whole process's, as the kernel reports it.

${table([...header, 'Events answered 429', 'Events lost'], rows)}

Target, under the cap at ten times the load that fills it: ${verdict(met)}.`;
}

async function main(): Promise<void> {
  const sink = await startSink();
  const sections = [await speedSection(sink.url), await memorySection(sink.url)];
  await sink.close();
  publish(
    'relay',
    `# Benchmark: the relay

Written by \`node packages/bench/dist/relay/main.js --write\`, on Node ${process.version} and ${hardware()}.

The load is uncompressed JSON over ${CONNECTIONS} connections, in batches of ${EVENTS_PER_BATCH} events of about ${BYTES_PER_EVENT} bytes each. A trace has
${SPANS_PER_TRACE} spans, and one trace in ${TRACES_PER_BATCH} fails. The sender and the upstream run on the same machine.

${sections.join('\n\n')}`,
  );
}

void main();
