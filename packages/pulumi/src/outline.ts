import type { Deployment } from './deployment.js';
import type { Summary } from './engine-events.js';
import { isGroup, type Notice, parseUrn, type Step } from './steps.js';

export type Fields = Record<string, unknown>;

/** A span to be made. */
export interface Planned {
  fields: Fields;
  start: number;
  end: number;
  warnings: Notice[];
  children: Planned[];
}

export interface Ending {
  time: number;
  /** Why the run did not succeed, if its caller knows. */
  error?: string | undefined;
}

const FAILURE_STATUS = ['clean', 'partial', 'unknown'];
const INTERRUPTED = 'interrupted: the engine never reported an end';

export const identity = (name: string, service: string): Fields => ({
  name,
  service_name: service,
  'service.name': service,
  'meta.type': 'pulumi',
});

function errorOf({ errors, failure, op }: Step): string | undefined {
  return errors.join('\n') || (failure === undefined ? undefined : `${op} failed`);
}

function stepFields(step: Step): Fields {
  const { op, urn, keys, diffs, detailedDiff, logical } = step.metadata;
  const { name, type } = parseUrn(urn);
  const changes = Object.entries(detailedDiff ?? {});
  return {
    ...identity(step.op, name),
    'pulumi.urn': urn,
    'pulumi.type': type,
    'pulumi.logical': logical === true,
    'pulumi.found': op === step.op ? undefined : op,
    diffs: (diffs?.length ? diffs : changes.map(([path]) => path)).join(', ') || undefined,
    'pulumi.detailed_diff':
      changes.map(([path, diff]) => `${path}: ${diff?.diffKind}`).join(', ') || undefined,
    'pulumi.replace_keys': keys?.join(', ') || undefined,
    'pulumi.failure': step.failure === undefined ? undefined : FAILURE_STATUS[step.failure],
    // Components often report no end of their own.
    'meta.unfinished': (step.end === undefined && !isGroup(step)) || undefined,
    error: errorOf(step),
  };
}

/** Hangs each operation under its parent resource's, and returns those that have none. */
function planSteps({ steps, summary }: Deployment, runEnd: number): Planned[] {
  const spans = new Map<Step, Planned>();
  const childrenOf = new Map<Step | undefined, Step[]>();
  for (const step of steps.all) {
    const { start, warnings } = step;
    const end = step.end ?? (summary && isGroup(step) ? start : Math.max(start, runEnd));
    spans.set(step, { fields: stepFields(step), start, end, warnings, children: [] });
    const parent = steps.parentOf(step);
    const siblings = childrenOf.get(parent);
    if (siblings) siblings.push(step);
    else childrenOf.set(parent, [step]);
  }

  const tops: Planned[] = [];
  const placed = new Set<Step>();
  const edges: [parent: Step, child: Step][] = [];
  // After the true tops, only a damaged log has any step left: one in a cycle of parents.
  for (const top of [...(childrenOf.get(undefined) ?? []), ...steps.all]) {
    if (placed.has(top)) continue;
    placed.add(top);
    tops.push(spans.get(top) as Planned);
    const pending = [top];
    for (const parent of pending) {
      for (const child of childrenOf.get(parent)?.filter((each) => !placed.has(each)) ?? []) {
        placed.add(child);
        pending.push(child);
        edges.push([parent, child]);
      }
    }
  }

  for (const [parent, child] of edges) spans.get(parent)?.children.push(spans.get(child) as Planned);
  for (const [parent, child] of edges.reverse().filter(([each]) => isGroup(each))) {
    const group = spans.get(parent) as Planned;
    const { start, end } = spans.get(child) as Planned;
    group.start = Math.min(group.start, start);
    group.end = Math.max(group.end, end);
  }
  return tops;
}

function summaryFields(summary: Summary | undefined): Fields {
  const changes = Object.entries(summary?.resourceChanges ?? {});
  return {
    ...Object.fromEntries(changes.map(([op, count]) => [`pulumi.changes.${op}`, count])),
    'pulumi.maybe_corrupt': summary?.maybeCorrupt,
    'pulumi.duration_seconds': summary?.durationSeconds,
  };
}

/** The cause of a failure, as the engine told it. The stack's own error only says that something failed. */
function engineError({ steps, errors, summary }: Deployment): string | undefined {
  const failed = steps.all.filter(errorOf);
  const first = failed.find((step) => !isGroup(step)) ?? failed[0];
  if (first) return `${parseUrn(first.metadata.urn).name}: ${errorOf(first)}`;
  return errors[0] ?? (['failed', 'canceled'].includes(summary?.result ?? '') ? summary?.result : undefined);
}

/** The whole trace but the root's name. */
export function outline(deployment: Deployment, ending: Ending): Planned {
  const { start, steps, summary, errors, warnings } = deployment;
  const end = Math.max(ending.time, deployment.latest);
  const began = deployment.runStart !== undefined;
  const runStart = deployment.runStart ?? end;
  const runEnd = deployment.runEnd ?? end;
  const interrupted = began && !summary;
  const told = engineError(deployment);
  const error = told ?? ending.error ?? (interrupted ? INTERRUPTED : undefined);
  const failedPhase = !began ? 'init' : told || interrupted ? 'run' : 'finish';

  const phase = (name: string, from: number, to: number, fields: Fields): Planned => ({
    fields: { ...fields, ...identity(name, 'Stack'), error: name === failedPhase ? error : undefined },
    start: from,
    end: to,
    warnings: [],
    children: [],
  });
  const run = phase('run', runStart, runEnd, { 'meta.unfinished': interrupted || undefined });
  if (began && errors.length > 0) run.fields.error = errors.join('\n');

  const { stack, project } = parseUrn(steps.all[0]?.metadata.urn ?? '');
  const succeeded = error ? 'failed' : 'succeeded';
  return {
    fields: {
      ...summaryFields(summary),
      'pulumi.stack': stack || undefined,
      'pulumi.project': project || undefined,
      'pulumi.preview': deployment.isPreview,
      'pulumi.result': interrupted ? 'interrupted' : summary?.result === 'canceled' ? 'canceled' : succeeded,
      error,
    },
    start,
    end,
    warnings: [],
    children: [
      phase('init', start, runStart, deployment.config),
      { ...run, warnings, children: planSteps(deployment, runEnd) },
      phase('finish', runEnd, end, summaryFields(summary)),
    ],
  };
}
