// Compiled, never run.
import type * as pulumi from '@pulumi/pulumi/automation';
import { type EngineEvent, traceDeployment } from '@waggle/pulumi';

export async function use(stack: pulumi.Stack) {
  const up: pulumi.UpResult = await traceDeployment('up', (onEvent) => stack.up({ onEvent }));
  const preview: pulumi.PreviewResult = await traceDeployment('preview', (onEvent) =>
    stack.preview({ onEvent }),
  );
  await traceDeployment('refresh', (onEvent) => stack.refresh({ onEvent }));
  await traceDeployment('destroy', (onEvent) => stack.destroy({ onEvent }));
  return [up, preview];
}

/** The keys that we read, at any depth, and that Pulumi does not declare. Optional keys would pass unnoticed. */
type Undeclared<Ours, Theirs> = Ours extends unknown[] | string | number | boolean
  ? never
  : string extends keyof Ours
    ? never
    : {
        [Key in keyof Ours]-?: Key extends keyof Theirs
          ? Undeclared<NonNullable<Ours[Key]>, NonNullable<Theirs[Key]>>
          : Key;
      }[keyof Ours];

/** Exactly those that newer engines send ahead of the types. */
export const undeclared: Record<Undeclared<EngineEvent, pulumi.EngineEvent>, true> = {
  errorEvent: true,
  isPreview: true,
  result: true,
};
