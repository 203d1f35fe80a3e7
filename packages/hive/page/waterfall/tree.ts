import { isError, type StoredEvent } from '../../src/page-api.js';
import { textOf } from '../ui/format.js';
import { labelOf, serviceOf } from './labels.js';

export interface Span {
  /** Its id where that is unique, and so the same when the trace is fetched again. */
  key: string;
  id: string;
  /** None for a parent that is named by others but never arrived. */
  event?: StoredEvent;
  name: string;
  detail: string;
  service: string;
  /** Milliseconds since the trace's start. */
  start: number;
  end: number;
  failed: boolean;
  /** Its span events and links. */
  annotations: StoredEvent[];
  flaw?: 'duplicate' | 'cycle';
  parent?: Span;
  /** By start. */
  children: Span[];
  depth: number;
  /** Its place in `Tree.spans`; its descendants come next. */
  index: number;
  /** Its place among its siblings, from 1. */
  position: number;
  descendants: number;
  failedBelow: number;
}

export interface Tree {
  /** In the order drawn: each span, then all beneath it. */
  spans: Span[];
  roots: Span[];
  byKey: Map<string, Span>;
  startTime: number;
  durationMs: number;
}

function blankSpan(key: string, id: string): Span {
  const counts = { start: 0, end: 0, depth: 0, index: -1, position: 1, descendants: 0, failedBelow: 0 };
  return {
    key,
    id,
    name: 'Missing span',
    detail: '',
    service: '',
    failed: false,
    annotations: [],
    children: [],
    ...counts,
  };
}

function durationOf({ fields }: StoredEvent): number {
  const { duration_ms: value } = fields;
  const duration = typeof value === 'number' || typeof value === 'string' ? Number(value) : 0;
  return Number.isFinite(duration) && duration > 0 ? duration : 0;
}

const parentIdOf = (event: StoredEvent): string => textOf(event.fields['trace.parent_id']);
const isAnnotation = (event: StoredEvent): boolean =>
  Boolean(event.fields['meta.annotation_type']) && parentIdOf(event) !== '';

function collectSpans(events: StoredEvent[], startTime: number): Map<string, Span> {
  const byKey = new Map<string, Span>();
  const repeats = new Map<string, number>();
  for (const event of events) {
    const id = textOf(event.fields['trace.span_id']);
    let key = id;
    while (key === '' || byKey.has(key)) {
      repeats.set(id, (repeats.get(id) ?? 0) + 1);
      key = `${id}~${repeats.get(id)}`;
    }
    const start = event.time - startTime;
    byKey.set(
      key,
      Object.assign(blankSpan(key, id), labelOf(event.fields), {
        event,
        service: serviceOf(event.fields, event.dataset),
        start,
        end: start + durationOf(event),
        failed: isError(event.fields),
        flaw: id !== '' && key !== id ? ('duplicate' as const) : undefined,
      }),
    );
  }
  return byKey;
}

/** Cuts one link in each loop of parents, so that every span hangs from a root. */
function cutCycles(spans: Span[]): void {
  const walkOf = new Map<Span, Span>();
  for (const first of spans) {
    let span: Span | undefined = first;
    while (span && !walkOf.has(span)) {
      walkOf.set(span, first);
      span = span.parent;
    }
    if (span && walkOf.get(span) === first) Object.assign(span, { parent: undefined, flaw: 'cycle' });
  }
}

/** Without recursion: a trace may be one chain of 100,000 spans. */
function flatten(roots: Span[]): Span[] {
  const spans: Span[] = [];
  const pending: Span[] = [];
  function visitNext(siblings: Span[], depth: number): void {
    siblings.sort((a, b) => a.start - b.start);
    for (let index = siblings.length - 1; index >= 0; index--) {
      pending.push(Object.assign(siblings[index] as Span, { depth, position: index + 1 }));
    }
  }
  visitNext(roots, 0);
  for (let span = pending.pop(); span; span = pending.pop()) {
    span.index = spans.push(span) - 1;
    visitNext(span.children, span.depth + 1);
  }
  for (const { parent, descendants, failed, failedBelow } of spans.toReversed()) {
    if (!parent) continue;
    parent.descendants += descendants + 1;
    parent.failedBelow += failedBelow + Number(failed);
  }
  return spans;
}

/** Takes any events at all: each appears exactly once, as a span or on one. */
export function buildTree(events: StoredEvent[]): Tree {
  const startTime = events.reduce((min, event) => Math.min(min, event.time), events[0]?.time ?? 0);
  const byKey = collectSpans(
    events.filter((event) => !isAnnotation(event)),
    startTime,
  );

  /** A missing span is taken to cover all that names it. */
  function ownerOf(id: string, start: number, end: number): Span {
    const owner = byKey.get(id) ?? { ...blankSpan(id, id), detail: id.slice(0, 64), start, end };
    if (!owner.event)
      Object.assign(owner, { start: Math.min(owner.start, start), end: Math.max(owner.end, end) });
    byKey.set(id, owner);
    return owner;
  }
  for (const span of [...byKey.values()]) {
    const parentId = parentIdOf(span.event as StoredEvent);
    if (parentId) span.parent = ownerOf(parentId, span.start, span.end);
  }
  for (const event of events.filter(isAnnotation)) {
    const at = event.time - startTime;
    ownerOf(parentIdOf(event), at, at).annotations.push(event);
  }

  const all = [...byKey.values()];
  cutCycles(all);
  for (const span of all) span.parent?.children.push(span);
  const roots = all.filter((span) => !span.parent);
  const durationMs = all.reduce((max, span) => Math.max(max, span.end), 0);
  return { spans: flatten(roots), roots, byKey, startTime, durationMs };
}

/** The span that stands for the whole trace. */
export const mainSpanOf = ({ roots, spans }: Tree): Span =>
  (roots.find((span) => span.event) ?? spans.find((span) => span.event) ?? spans[0]) as Span;

export function visibleSpans({ spans }: Tree, collapsed: ReadonlySet<string>): Span[] {
  const visible: Span[] = [];
  for (
    let span = spans[0];
    span;
    span = spans[span.index + 1 + (collapsed.has(span.key) ? span.descendants : 0)]
  ) {
    visible.push(span);
  }
  return visible;
}
