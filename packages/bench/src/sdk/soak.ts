import { type RunningApp, startApp } from './children.js';
import { sendLoad } from './load.js';
import { startReceiver } from './receiver.js';

const SAMPLES = 5;
const REQUESTS_PER_STEP = 5000;
/** Enough to fill the default queue about twice. */
const OUTAGE_REQUESTS = 60_000;

export interface Soak {
  seconds: number;
  requests: number;
  spansArrived: number;
  /** After warming up, and then at even steps. */
  liveBytes: number[];
  outageRequests: number;
  /** The most that live memory rose while the backend answered only 503. */
  outageGrowthBytes: number;
}

async function liveBytesOf(app: RunningApp): Promise<number> {
  return (await app.ask('collect')).liveBytes ?? Number.NaN;
}

export async function soak(node: string, seconds: number): Promise<Soak> {
  const receiver = await startReceiver();
  const app = await startApp(node, { contender: 'Waggle', workload: 'express', receiverUrl: receiver.url });
  const liveBytes: number[] = [];
  let requests = 0;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const until = Date.now() + (sample === 0 ? 3000 : (seconds * 1000) / SAMPLES);
    while (Date.now() < until) requests += (await sendLoad(app.port, REQUESTS_PER_STEP)).length;
    await app.ask('flush');
    liveBytes.push(await liveBytesOf(app));
  }

  receiver.isDown = true;
  let highest = 0;
  for (let sent = 0; sent < OUTAGE_REQUESTS; sent += REQUESTS_PER_STEP) {
    await sendLoad(app.port, REQUESTS_PER_STEP);
    highest = Math.max(highest, await liveBytesOf(app));
  }
  await app.stop().then(receiver.close);
  const outageGrowthBytes = highest - (liveBytes.at(-1) ?? 0);
  return {
    seconds,
    requests,
    spansArrived: receiver.spans,
    liveBytes,
    outageRequests: OUTAGE_REQUESTS,
    outageGrowthBytes,
  };
}
