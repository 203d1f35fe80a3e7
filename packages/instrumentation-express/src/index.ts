import { defineInstrumentation, FRAMEWORK_OPTIONS, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { Express, ExpressOptions } from './express-types.js';

function patch(express: Express, kit: Kit<ExpressOptions>): void {
  const { patchExpress }: typeof import('./patch.js') = require('./patch.js');
  patchExpress(express, kit);
}

const instrumentation: Instrumentation = defineInstrumentation<ExpressOptions>({
  name: 'express',
  options: { ...FRAMEWORK_OPTIONS, debugWrapMiddleware: 'boolean' },
  modules: [{ name: 'express', versions: '>=4.16 <6', patch }],
});

export = instrumentation;
