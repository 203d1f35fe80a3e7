import type { SqlKit } from '@waggle/core/internal/sql';
import { defineInstrumentation, type Instrumentation } from '@waggle/core/kit';
import type { Pg } from './pg-types.js';

function patch(pg: Pg, kit: SqlKit): void {
  const { patchPg }: typeof import('./patch.js') = require('./patch.js');
  patchPg(pg, kit);
}

const instrumentation: Instrumentation = defineInstrumentation<{ includeValues: boolean }>({
  name: 'pg',
  options: { includeValues: 'boolean' },
  modules: [{ name: 'pg', versions: '>=8.0.3 <9', patch }],
});

export = instrumentation;
