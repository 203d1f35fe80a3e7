// What an app writes to see inside the library.
import configure from '@waggle/core';
import { countCalls } from '@waggle/probes';
import { traceChannel, traceProbes, traceScript } from '@waggle/probes/spans';
import { Thumbnails } from './library.js';

configure({ dataset: 'thumbnails' });
traceProbes();
traceChannel('thumbnails:read');
const counters = countCalls();

void traceScript(async () => {
  const thumbnails = new Thumbnails();
  for (const file of ['bee.png', 'hive.png', 'bee.png']) await thumbnails.make(file);
  console.log(counters.metrics());
});
