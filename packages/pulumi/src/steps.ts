import type { StepMetadata } from './engine-events.js';

export interface Notice {
  time: number;
  message: string;
}

/** One operation on one resource. */
export interface Step {
  op: string;
  metadata: StepMetadata;
  start: number;
  /** Undefined while it is open. */
  end: number | undefined;
  /** Pulumi's status code, if it failed. */
  failure: number | undefined;
  errors: string[];
  warnings: Notice[];
  /** Counts the runs of the engine in one trace, as in a refresh and then an update. */
  run: number;
}

const STACK_TYPE = 'pulumi:pulumi:Stack';

/** `urn:pulumi:stack::project::parentType$type::name`, where the name may hold `::` too. */
export function parseUrn(urn: string): { stack: string; project: string; type: string; name: string } {
  const [head = '', project = '', types = '', ...name] = urn.split('::');
  const type = types.slice(types.lastIndexOf('$') + 1);
  return { stack: head.replace('urn:pulumi:', ''), project, type, name: name.join('::') || urn };
}

/** The stack and component resources do no work of their own: they stand for their children. */
export function isGroup({ metadata }: Step): boolean {
  const state = metadata.new ?? metadata.old;
  return state ? !state.custom : parseUrn(metadata.urn).type === STACK_TYPE;
}

/** Pairs the events that start and end each operation. */
export class Steps {
  readonly all: Step[] = [];
  readonly #runs: Map<string, Step[]>[] = [new Map()];

  startRun(): void {
    this.#runs.push(new Map());
  }

  #of(urn: string, run = this.#runs.length - 1): Step[] {
    return this.#runs[run]?.get(urn) ?? [];
  }

  start(metadata: StepMetadata, time: number): Step {
    const run = this.#runs.length - 1;
    const { op, urn } = metadata;
    const step = {
      op,
      metadata,
      start: time,
      end: undefined,
      failure: undefined,
      errors: [],
      warnings: [],
      run,
    };
    const earlier = this.#runs[run]?.get(urn);
    if (earlier) earlier.push(step);
    else this.#runs[run]?.set(urn, [step]);
    this.all.push(step);
    return step;
  }

  end(metadata: StepMetadata, time: number): Step {
    const steps = this.#of(metadata.urn);
    const step =
      steps.find(({ op, end }) => end === undefined && op === metadata.op) ??
      // A refresh ends under the name of what it found: same, update or delete.
      steps.find(({ op, end }) => end === undefined && op === 'refresh') ??
      // The stack and components report their outputs again when their children are done.
      steps.findLast(({ op }) => op === metadata.op) ??
      this.start(metadata, time);
    step.end = time;
    step.metadata = {
      ...metadata,
      new: metadata.new ?? step.metadata.new,
      old: metadata.old ?? step.metadata.old,
      keys: metadata.keys ?? step.metadata.keys,
      diffs: metadata.diffs ?? step.metadata.diffs,
      detailedDiff: metadata.detailedDiff ?? step.metadata.detailedDiff,
    };
    return step;
  }

  /** The operation that a message about a resource concerns, if that resource has had any. */
  concerning(urn: string): Step | undefined {
    const steps = this.#of(urn);
    return (
      steps.findLast(({ end }) => end === undefined) ??
      steps.findLast(({ failure }) => failure !== undefined) ??
      steps.at(-1)
    );
  }

  /** Of the parent's operations, the last to start no later than `step`. In a destroy, parents come after. */
  parentOf(step: Step): Step | undefined {
    const urn = (step.metadata.new ?? step.metadata.old)?.parent;
    const candidates = urn ? this.#of(urn, step.run) : [];
    return candidates.findLast(({ start }) => start <= step.start) ?? candidates[0];
  }
}
