import type { SqlKit } from '@waggle/core/internal/sql';
import { defineInstrumentation, type Instrumentation } from '@waggle/core/kit';

type Patches = typeof import('./patch.js');

function entry(id: string, file: string[], patchName: keyof Patches) {
  const patch = (exports: never, kit: SqlKit): void =>
    (require('./patch.js') as Patches)[patchName](exports, kit);
  return { name: 'mysql2', versions: '>=3 <4', id, file, patch };
}

const instrumentation: Instrumentation = defineInstrumentation<{ includeValues: boolean }>({
  name: 'mysql2',
  options: { includeValues: 'boolean' },
  modules: [
    // Both of the package's entry points load these two files, and `mysql2/promise` never loads the main one.
    entry('mysql2/lib/connection.js', ['lib/connection.js'], 'patchConnection'),
    entry('mysql2/lib/pool.js', ['lib/pool.js'], 'patchPool'),
    // For `instrument()` alone.
    entry('mysql2', [], 'patchMain'),
    entry('mysql2/promise', [], 'patchPromiseWrappers'),
  ],
});

export = instrumentation;
