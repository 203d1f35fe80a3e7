import configure from '@waggle/core';
import { traceDeployment } from '@waggle/pulumi';
import { simulatedStack } from './simulated-stack.js';

configure({ dataset: 'deployments' });

async function main(): Promise<void> {
  // In a real project: await LocalWorkspace.createOrSelectStack({ stackName: 'dev', workDir: '.' })
  const stack = simulatedStack;
  const { summary } = await traceDeployment('up', (onEvent) => stack.up({ onEvent }));
  console.log(`The update ${summary.result}.`);
}

void main();
