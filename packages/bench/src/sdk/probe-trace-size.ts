// Prints the CPU microseconds for each span, in traces of the sizes on the command line.
import beeline from '@waggle/beeline';

const [, , apiHost, ...sizes] = process.argv;
const SPANS_PER_ROUND = Math.max(...sizes.map(Number));
const ROUNDS = 6;
const SPANS_PER_TICK = 500;

async function costAt(size: number): Promise<number> {
  const before = process.cpuUsage();
  for (let made = 0; made < SPANS_PER_ROUND; made += size) {
    await beeline.withTrace({ name: 'import' }, async () => {
      for (let row = 1; row < size; row++) {
        beeline.withSpan(
          { name: 'row', 'meta.type': 'import', row, table: 'users', isNew: true },
          () => {},
          'row',
        );
        if (row % SPANS_PER_TICK === 0) await new Promise(setImmediate);
      }
    });
  }
  await beeline.flush();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / SPANS_PER_ROUND;
}

async function measure(): Promise<void> {
  beeline({ apiHost, writeKey: 'bench-key', serviceName: 'bench' });
  const best = sizes.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, size] of sizes.entries())
      best[index] = Math.min(best[index] as number, await costAt(Number(size)));
  }
  if (beeline.stats().dropped > 0) throw new Error(`Spans were dropped: ${JSON.stringify(beeline.stats())}`);
  console.log(JSON.stringify(best));
}

measure();
