import { setTimeout as sleep } from 'node:timers/promises';
import type { EngineEvent, OpType, StepEventMetadata, UpOptions } from '@pulumi/pulumi/automation';

const urnOf = (type: string, name: string): string => `urn:pulumi:dev::shop::${type}::${name}`;
const STACK_TYPE = 'pulumi:pulumi:Stack';

function step(op: OpType, type: string, name: string, diffs?: string[]): StepEventMetadata {
  const urn = urnOf(type, name);
  const custom = type !== STACK_TYPE;
  const parent = custom ? urnOf(STACK_TYPE, 'shop-dev') : '';
  const state = { urn, type, custom, parent, id: name, inputs: {}, outputs: {}, provider: '' };
  return { op, urn, type, diffs, new: state, logical: true, provider: '' };
}

/** Stands in for a `Stack`, so that the example needs neither the Pulumi CLI nor a cloud account. */
export const simulatedStack = {
  async up({ onEvent }: UpOptions): Promise<{ summary: { result: string } }> {
    let sequence = 0;
    const emit = (payload: Omit<EngineEvent, 'sequence' | 'timestamp'>): void =>
      onEvent?.({ sequence: sequence++, timestamp: Math.floor(Date.now() / 1000), ...payload });

    async function perform(metadata: StepEventMetadata, work: () => Promise<unknown>): Promise<void> {
      emit({ resourcePreEvent: { metadata } });
      await work();
      emit({ resOutputsEvent: { metadata } });
    }

    await sleep(40);
    emit({ preludeEvent: { config: { 'aws:region': 'eu-west-1', 'shop:dbPassword': '[secret]' } } });
    await perform(step('same', STACK_TYPE, 'shop-dev'), () =>
      Promise.all([
        perform(step('create', 'aws:s3/bucket:Bucket', 'assets'), () => sleep(60)),
        perform(step('update', 'aws:rds/instance:Instance', 'orders', ['instanceClass']), () => sleep(200)),
      ]),
    );
    const resourceChanges = { same: 1, create: 1, update: 1 };
    emit({ summaryEvent: { resourceChanges, durationSeconds: 1, maybeCorrupt: false, policyPacks: {} } });
    await sleep(20);
    return { summary: { result: 'succeeded' } };
  },
};
