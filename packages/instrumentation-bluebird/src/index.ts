import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Bluebird } from './context.js';

function patch(bluebird: Bluebird, kit: Kit): void {
  (require('./context.js') as typeof import('./context.js')).keepContext(bluebird, kit);
}

const instrumentation: Instrumentation = defineInstrumentation({
  name: 'bluebird',
  modules: [{ name: 'bluebird', versions: '>=2.9 <4', patch }],
});

export = instrumentation;
