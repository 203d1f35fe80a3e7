import { useEffect, useMemo, useState } from 'preact/hooks';
import { routeOf } from '../app/links.js';
import { setParams } from '../app/router.js';
import { useSettled } from '../ui/hooks.js';
import type { Stretch } from './analysis.js';
import { mainSpanOf, type Span, type Tree, visibleSpans } from './tree.js';

const NARROWEST_MS = 0.01;

/** What the user has selected, folded and zoomed to. It goes by key, and so outlasts a live update. */
export interface Explorer {
  tree: Tree;
  rows: Span[];
  selected: Span;
  /** Changes with each call of `select`, which is the cue to scroll. */
  selections: number;
  collapsed: ReadonlySet<string>;
  view: Stretch;
  isZoomed: boolean;
  select(span: Span | undefined): void;
  toggle(span: Span): void;
  setAllCollapsed(isCollapsed: boolean): void;
  zoom(stretch: Stretch | undefined): void;
}

/** The nearest first. */
export function* ancestorsOf(span: Span): Generator<Span> {
  for (let ancestor = span.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
}

/** The first error with none beneath it is the likeliest cause of the others. */
const firstOfInterest = (tree: Tree): Span =>
  tree.spans.find((span) => span.failed && span.failedBelow === 0) ?? mainSpanOf(tree);

export function useExplorer(tree: Tree, linkedKey: string | undefined): Explorer {
  const [choice, setChoice] = useState(() => ({ key: linkedKey ?? firstOfInterest(tree).key, count: 0 }));
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [zoomed, setZoomed] = useState<Stretch>();
  const rows = useMemo(() => visibleSpans(tree, collapsed), [tree, collapsed]);
  const selected = tree.byKey.get(choice.key) ?? mainSpanOf(tree);

  function select(span: Span | undefined): void {
    if (!span) return;
    setChoice(({ count }) => ({ key: span.key, count: count + 1 }));
    const ancestors = new Set(Array.from(ancestorsOf(span), ({ key }) => key));
    const stillCollapsed = [...collapsed].filter((key) => !ancestors.has(key));
    if (stillCollapsed.length < collapsed.size) setCollapsed(new Set(stillCollapsed));
  }

  function collapse(keys: Set<string>): void {
    setCollapsed(keys);
    const hiding = [...ancestorsOf(selected)].findLast(({ key }) => keys.has(key));
    if (hiding) setChoice(({ count }) => ({ key: hiding.key, count: count + 1 }));
  }

  // Browsers ration changes to the address, and a held arrow key would use them up.
  const settledKey = useSettled(choice.count > 0 ? choice.key : undefined, 150);
  const [path] = useState(() => routeOf(location.hash).path.join('/'));
  useEffect(() => {
    if (settledKey && routeOf(location.hash).path.join('/') === path) setParams({ span: settledKey });
  }, [settledKey]);
  useEffect(() => {
    if (linkedKey && linkedKey !== settledKey && linkedKey !== choice.key) select(tree.byKey.get(linkedKey));
  }, [linkedKey]);

  return {
    tree,
    rows,
    selected,
    selections: choice.count,
    collapsed,
    view: zoomed ?? [0, Math.max(tree.durationMs, NARROWEST_MS)],
    isZoomed: zoomed !== undefined,
    select,
    toggle(span) {
      const keys = new Set(collapsed);
      if (!keys.delete(span.key)) keys.add(span.key);
      collapse(keys);
    },
    setAllCollapsed(isCollapsed) {
      // A lone root stays open: one row would show nothing.
      const folds = (span: Span): boolean =>
        span.descendants > 0 && (span.depth > 0 || tree.roots.length > 1);
      collapse(new Set(isCollapsed ? tree.spans.filter(folds).map(({ key }) => key) : []));
    },
    zoom: (stretch) => setZoomed(stretch && [stretch[0], Math.max(stretch[1], stretch[0] + NARROWEST_MS)]),
  };
}

/** The span with a little room on both sides. */
export function stretchAround({ start, end }: Span): Stretch {
  const margin = (end - start) / 20 || 0.5;
  return [Math.max(0, start - margin), end + margin];
}
