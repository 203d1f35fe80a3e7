import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';
import type { ChildProcessOptions } from './command.js';
import { traceExecFile } from './exec-file.js';
import { traceProcesses } from './process-span.js';

function patch(childProcess: typeof import('node:child_process'), kit: Kit<ChildProcessOptions>): void {
  traceProcesses(childProcess.ChildProcess.prototype, kit);
  traceExecFile(childProcess, kit);
}

const instrumentation: Instrumentation = defineInstrumentation<ChildProcessOptions>({
  name: 'child_process',
  options: { includeArguments: 'boolean' },
  modules: [{ name: 'node:child_process', patch }],
});

export = instrumentation;
