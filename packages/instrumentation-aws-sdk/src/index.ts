import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Exports } from './clients.js';

function patch(exports: Exports, kit: Kit): void {
  (require('./clients.js') as typeof import('./clients.js')).traceClients(exports, kit);
}

// The class that all clients extend has moved twice.
const instrumentation: Instrumentation = defineInstrumentation({
  name: 'aws-sdk',
  modules: [
    {
      name: '@smithy/core',
      file: 'dist-cjs/submodules/client/index.js',
      id: 'aws-sdk',
      versions: '<4',
      patch,
    },
    { name: '@smithy/smithy-client', versions: '<5', patch },
    { name: '@aws-sdk/smithy-client', versions: '>=3 <4', patch },
  ],
});

export = instrumentation;
