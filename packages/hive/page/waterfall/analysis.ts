import { textOf } from '../ui/format.js';
import { mainSpanOf, type Span, type Tree } from './tree.js';

/** Milliseconds since the trace's start. */
export type Stretch = [start: number, end: number];

/** Start times are often whole milliseconds, so that calls made in turn seem to overlap by up to this. */
const CLOCK_STEP_MS = 1;

/** The time in which none of its children ran. */
export function selfTimeOf({ start, end, children }: Span): number {
  let covered = 0;
  let reached = start;
  for (const child of children) {
    const until = Math.min(child.end, end);
    covered += Math.max(0, until - Math.max(child.start, reached));
    reached = Math.max(reached, until);
  }
  return Math.max(0, end - start - covered);
}

/** A child that runs on well past its parent's end was not waited for. */
const wasAwaited = (child: Span, { start, end }: Span): boolean =>
  child.end <= end + Math.max(2 * CLOCK_STEP_MS, (end - start) / 10);

/** The stretches that the trace was waiting on: from its end backwards, always into the child that ended last. */
export function criticalPathOf(tree: Tree): Map<Span, Stretch[]> {
  const path = new Map<Span, Stretch[]>();
  const main = mainSpanOf(tree);
  const root = main.parent ?? main;
  const pending: [Span, ...Stretch][] = [[root, root.start, root.end]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [span, from, to] = next;
    const stretches: Stretch[] = [];
    let cursor = to;
    for (const child of span.children.toSorted((a, b) => b.end - a.end)) {
      const overlap = Math.min(child.end, to) - cursor;
      const ranBeside = overlap > Math.min(CLOCK_STEP_MS, (child.end - child.start) / 2);
      const [start, end] = [Math.max(child.start, from), Math.min(child.end, cursor)];
      if (ranBeside || end <= start || !wasAwaited(child, span)) continue;
      if (end < cursor) stretches.push([end, cursor]);
      pending.push([child, start, end]);
      cursor = start;
    }
    if (from < cursor) stretches.push([from, cursor]);
    path.set(span, stretches);
  }
  return path;
}

export interface Operation {
  /** The slowest call, which also gives the name. */
  slowest: Span;
  calls: number;
  errors: number;
  totalMs: number;
  selfMs: number;
}

/** Spans added up by service, name and statement, those with the most self time first. */
export function operationsOf({ spans }: Tree): Operation[] {
  const operations = new Map<string, Operation>();
  for (const span of spans) {
    if (!span.event) continue;
    const key = JSON.stringify([span.service, span.name, span.detail]);
    const operation = operations.get(key) ?? { slowest: span, calls: 0, errors: 0, totalMs: 0, selfMs: 0 };
    operations.set(key, operation);
    const duration = span.end - span.start;
    if (duration > operation.slowest.end - operation.slowest.start) operation.slowest = span;
    operation.calls++;
    operation.errors += Number(span.failed);
    operation.totalMs += duration;
    operation.selfMs += selfTimeOf(span);
  }
  return [...operations.values()].sort((a, b) => b.selfMs - a.selfMs);
}

const searchTexts = new WeakMap<Span, string>();

function searchTextOf(span: Span): string {
  let text = searchTexts.get(span);
  if (text === undefined) {
    const events = span.event ? [span.event, ...span.annotations] : span.annotations;
    const pairs = events.flatMap(({ fields }) =>
      Object.keys(fields).map((name) => `${name}=${textOf(fields[name])}`),
    );
    text = [span.name, span.service, ...pairs].join('\n').toLowerCase();
    searchTexts.set(span, text);
  }
  return text;
}

/** Spans with this text in a name or a value, or as `name=value`, in any case. */
export function findSpans({ spans }: Tree, text: string): Span[] {
  const wanted = text.trim().toLowerCase();
  return wanted ? spans.filter((span) => searchTextOf(span).includes(wanted)) : [];
}

/** The one after or before `from`, going round. */
export function neighbourIn(spans: Span[], from: Span, direction: 1 | -1): Span | undefined {
  if (direction === 1) return spans.find((span) => span.index > from.index) ?? spans[0];
  return spans.findLast((span) => span.index < from.index) ?? spans.at(-1);
}

/** Round values within the stretch, about `count` of them. */
export function ticksOf([start, end]: Stretch, count: number): { ticks: number[]; step: number } {
  const rough = (end - start) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(start / step);
  const length = Math.max(0, Math.floor(end / step) - first + 1) || 0;
  return { ticks: Array.from({ length }, (_, index) => (first + index) * step), step };
}
