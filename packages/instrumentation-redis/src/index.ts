import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Exports } from './client.js';

function patch(redis: Exports, kit: Kit): void {
  (require('./client.js') as typeof import('./client.js')).traceClients(redis, kit);
}

const instrumentation: Instrumentation = defineInstrumentation({
  name: 'redis',
  modules: [
    { name: 'redis', versions: '>=4 <7', patch },
    // For apps that use it without `redis`. Its version 1 belongs to redis 4.
    { name: '@redis/client', versions: '>=1 <7', patch },
  ],
});

export = instrumentation;
