import type { ComponentChildren, TargetedPointerEvent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { actOnKey } from '../app/shortcuts.js';
import { clamp, formatPeriod, percent } from '../ui/format.js';
import { type Buckets, columnAt, fractionAt, type Period, periodOf } from './buckets.js';

interface Cell {
  column: number;
  /** From the bottom. */
  row: number;
}

/** Both ends are included. */
export interface Block {
  columns: [number, number];
  rows: [number, number];
}

/** A period, and the fractions of the height, from the bottom, that it covers. */
export interface Area extends Period {
  bottom: number;
  top: number;
}

interface Props {
  label: string;
  buckets: Buckets;
  rows?: number;
  picked?: Area;
  describe(block: Block): ComponentChildren;
  onPick?(period: Period, block: Block): void;
}

const sorted = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);

const blockBetween = (a: Cell, b: Cell): Block => ({
  columns: sorted(a.column, b.column),
  rows: sorted(a.row, b.row),
});

function Frame({ area, within, kind }: { area: Area; within: Period; kind: string }): VNode {
  const left = clamp(fractionAt(within, area.startTime), 0, 1);
  const right = clamp(fractionAt(within, area.endTime), 0, 1);
  const inset = [1 - area.top, 1 - right, area.bottom, left].map((side) => percent(clamp(side, 0, 1)));
  return <div class={kind} style={{ inset: inset.join(' ') }} />;
}

/** A cursor over a chart's cells, moved by pointer or keyboard, that reads them out and selects them. */
export function Picker({ label, buckets, rows = 1, picked, describe, onPick }: Props): VNode {
  const [cursor, setCursor] = useState<Cell>();
  const [anchor, setAnchor] = useState<Cell>();

  const within = ({ column, row }: Cell): Cell => ({
    column: clamp(column, 0, buckets.count - 1),
    row: clamp(row, 0, rows - 1),
  });

  function cellUnder(event: TargetedPointerEvent<HTMLElement>): Cell {
    const box = event.currentTarget.getBoundingClientRect();
    const time =
      buckets.startTime + ((event.clientX - box.left) / box.width) * (buckets.endTime - buckets.startTime);
    const row = Math.floor(((box.bottom - event.clientY) / box.height) * rows);
    return within({ column: columnAt(buckets, time), row });
  }

  function pick(cell: Cell | undefined): void {
    if (!cell) return;
    const block = blockBetween(anchor ?? cell, cell);
    setAnchor(undefined);
    onPick?.(periodOf(buckets, ...block.columns), block);
  }

  function leave(): void {
    setCursor(undefined);
    setAnchor(undefined);
  }

  const lastCell = { column: buckets.count - 1, row: 0 };
  function onKeyDown(event: KeyboardEvent): void {
    const from = cursor ?? lastCell;
    const move = (across: number, up: number) => (): void => {
      setAnchor(event.shiftKey ? (anchor ?? from) : undefined);
      setCursor(within({ column: from.column + across, row: from.row + up }));
    };
    actOnKey(event, {
      ArrowLeft: move(-1, 0),
      ArrowRight: move(1, 0),
      ArrowUp: rows > 1 ? move(0, 1) : undefined,
      ArrowDown: rows > 1 ? move(0, -1) : undefined,
      PageUp: move(-10, 0),
      PageDown: move(10, 0),
      Home: move(-buckets.count, 0),
      End: move(buckets.count, 0),
      Enter: () => pick(from),
      Escape: leave,
    });
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setAnchor(cellUnder(event));
    setCursor(cellUnder(event));
  }

  const block = cursor && blockBetween(within(anchor ?? cursor), within(cursor));
  const area = block && {
    ...periodOf(buckets, ...block.columns),
    bottom: block.rows[0] / rows,
    top: (block.rows[1] + 1) / rows,
  };
  return (
    <div
      class={onPick ? 'picker can-pick' : 'picker'}
      role="application"
      aria-roledescription="chart"
      aria-label={`${label}. Arrow keys read it${onPick ? '; Shift extends, and Enter selects' : ''}.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys, so it must take focus.
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => setCursor((cell) => cell ?? lastCell)}
      onBlur={leave}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => setCursor(cellUnder(event))}
      onPointerUp={(event) => anchor && pick(cellUnder(event))}
      onPointerLeave={leave}
    >
      {picked && <Frame kind="picked" area={picked} within={buckets} />}
      {area && <Frame kind="cursor" area={area} within={buckets} />}
      <div aria-live="polite">
        {block && area && (
          <Tip from={fractionAt(buckets, area.startTime)} to={fractionAt(buckets, area.endTime)}>
            <b>{formatPeriod(area.startTime, area.endTime)}</b>
            {describe(block)}
          </Tip>
        )}
      </div>
    </div>
  );
}

/** Stands beside the stretch `from`–`to` of the plot's width, on the side with more room. */
function Tip({ from, to, children }: { from: number; to: number; children: ComponentChildren }): VNode {
  const side =
    from > 1 - to ? { right: percent(Math.min(0.6, 1 - from)) } : { left: percent(Math.min(0.6, to)) };
  return (
    <div class="tip" style={side}>
      {children}
    </div>
  );
}
