import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Exports } from './ioredis-types.js';

function patch(ioredis: Exports, kit: Kit): void {
  (require('./commands.js') as typeof import('./commands.js')).traceCommands(ioredis, kit);
}

const instrumentation: Instrumentation = defineInstrumentation({
  name: 'ioredis',
  modules: [{ name: 'ioredis', versions: '>=4.28 <7', patch }],
});

export = instrumentation;
