import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { actOnKey } from '../app/shortcuts.js';
import { clamp, formatOffset, percent } from '../ui/format.js';
import { useSize } from '../ui/hooks.js';
import { criticalPathOf, ticksOf } from './analysis.js';
import { Divider } from './divider.js';
import type { Explorer } from './explorer.js';
import { ROW_HEIGHT, SpanRow } from './span-row.js';
import type { Span } from './tree.js';

const SPARE_ROWS = 12;
const NARROW_WINDOW = 560;
const TICK_SPACING = 64;
/** Pixels of the names' column for each level that may be indented. */
const WIDTH_PER_LEVEL = 28;

export const focusRows = (): void => document.querySelector<HTMLElement>('.span-rows')?.focus();

function treeKeys({ rows, selected, collapsed, select, toggle }: Explorer, row: number, pageRows: number) {
  const move = (by: number) => (): void => select(rows[clamp(row + by, 0, rows.length - 1)]);
  const isOpen = selected.descendants > 0 && !collapsed.has(selected.key);
  const canOpen = selected.descendants > 0 && !isOpen;
  return {
    ArrowDown: move(1),
    ArrowUp: move(-1),
    PageDown: move(pageRows),
    PageUp: move(-pageRows),
    Home: move(-rows.length),
    End: move(rows.length),
    ArrowLeft: () => (isOpen ? toggle(selected) : select(selected.parent)),
    ArrowRight: () => (canOpen ? toggle(selected) : select(selected.children[0])),
  };
}

/** Only the rows in view exist, so its cost does not depend on the trace's size. */
export function Waterfall({ explorer, matches }: { explorer: Explorer; matches: ReadonlySet<Span> }): VNode {
  const { tree, rows, selected, selections, view } = explorer;
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const [nameShare, setNameShare] = useState(innerWidth < NARROW_WINDOW ? 58 : 42);
  const criticalPath = useMemo(() => criticalPathOf(tree), [tree]);
  const selectedRow = useMemo(() => rows.indexOf(selected), [rows, selected]);

  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const top = selectedRow * ROW_HEIGHT;
    const nearest = clamp(element.scrollTop, top + ROW_HEIGHT - element.clientHeight, top);
    // A step scrolls as little as it can; a jump lands in the middle.
    const isJump = Math.abs(nearest - element.scrollTop) > ROW_HEIGHT;
    element.scrollTop = isJump ? top - element.clientHeight / 2 : nearest;
    setScrollTop(element.scrollTop);
  }, [selections]);
  useLayoutEffect(() => {
    if (!document.activeElement?.matches('button, input')) scroller.current?.focus({ preventScroll: true });
  }, []);

  const pageRows = Math.ceil(height / ROW_HEIGHT);
  const first = clamp(
    Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS,
    0,
    Math.max(0, rows.length - pageRows - SPARE_ROWS),
  );
  const drawn = rows.slice(first, first + pageRows + 2 * SPARE_ROWS);
  const trackWidth = width * (1 - nameShare / 100);
  const { ticks, step } = ticksOf(view, Math.floor(trackWidth / TICK_SPACING));
  const fractionOf = (tick: number): number => (tick - view[0]) / (view[1] - view[0]);

  // Deep in a tree, the levels that all these rows share are left out, to leave room for names.
  const levels = Math.floor((width - trackWidth) / WIDTH_PER_LEVEL);
  const depths = drawn.map((span) => span.depth);
  const skipped = clamp(Math.max(...depths) - levels, 0, Math.min(...depths));

  return (
    <div class="waterfall" style={{ '--names': `${nameShare}%` }}>
      <div class="ruler" style={{ width: `${width}px` }}>
        <span class="span-name">
          <span class="grow">Service and span</span>
          <span class="row tight wide-only" title="What the trace was waiting for at each moment">
            <i class="critical-key" /> critical path
          </span>
        </span>
        <div class="track" aria-hidden="true">
          {ticks.map((tick) => (
            <span key={tick} class="tick" style={{ left: percent(fractionOf(tick)) }}>
              {(1 - fractionOf(tick)) * trackWidth > 40 && formatOffset(tick, step)}
            </span>
          ))}
        </div>
        <Divider share={nameShare} onChange={setNameShare} />
      </div>
      <div
        ref={scroller}
        class="span-rows"
        role="tree"
        aria-label="Spans"
        aria-activedescendant={drawn.includes(selected) ? `span-${selected.index}` : undefined}
        tabIndex={0}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={(event) => actOnKey(event, treeKeys(explorer, selectedRow, pageRows - 1))}
      >
        <div style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
          {drawn.map((span, offset) => (
            <SpanRow
              key={span.key}
              explorer={explorer}
              span={span}
              row={first + offset}
              indent={Math.min(span.depth - skipped, levels)}
              trackWidth={trackWidth}
              isMatch={matches.has(span)}
              critical={criticalPath.get(span)}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
