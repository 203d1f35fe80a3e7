// Prints how many events a second the libhoney-compatible package on the command line delivers.
const [, , name = '', apiHost, total = '0'] = process.argv;
const BURST = 5000;

async function send(): Promise<void> {
  const Client: typeof import('@waggle/transport') = require(name);
  const client = new Client({ apiHost, writeKey: 'bench-key', dataset: 'bench' }).add({
    service: 'bench',
    host: 'web-1',
  });
  const startedAt = performance.now();
  for (let index = 1; index <= Number(total); index++) {
    client.sendNow({
      name: 'job',
      index,
      duration_ms: index / 7,
      queue: 'emails',
      retried: index % 9 === 0,
      attempt: 1,
    });
    // In bursts that fit libhoney's default queue.
    if (index % BURST === 0) await client.flush();
  }
  await client.flush();
  console.log((Number(total) / (performance.now() - startedAt)) * 1000);
}

send();

export {};
