import type { TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { resolveColor, useTheme } from '../app/theme.js';
import { serviceColor } from '../ui/colors.js';
import { clamp, percent } from '../ui/format.js';
import { useSize } from '../ui/hooks.js';
import type { Stretch } from './analysis.js';
import type { Explorer } from './explorer.js';
import type { Tree } from './tree.js';

/** A shorter drag, as a fraction of the width, is a click. */
const LEAST_DRAG = 0.004;

function paint(canvas: HTMLCanvasElement, { spans, durationMs }: Tree): void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const resolved = new Map<string, string>();
  const across = canvas.width / (durationMs || 1);
  const down = canvas.height / spans.length;
  const thickness = clamp(down * 0.8, devicePixelRatio, 4 * devicePixelRatio);
  context.clearRect(0, 0, canvas.width, canvas.height);
  // Failures go on top, and larger, so that one in 10,000 is still seen.
  for (const span of [
    ...spans.filter(({ event, failed }) => event && !failed),
    ...spans.filter(({ failed }) => failed),
  ]) {
    const color = span.failed ? 'var(--bad-mark)' : serviceColor(span.service);
    if (!resolved.has(color)) resolved.set(color, resolveColor(color));
    context.fillStyle = resolved.get(color) as string;
    const least = (span.failed ? 3 : 1) * devicePixelRatio;
    const width = Math.max(least, (span.end - span.start) * across);
    const height = Math.max(width > least ? 0 : least, thickness);
    context.fillRect(span.start * across, Math.min(span.index * down, canvas.height - height), width, height);
  }
}

/** The whole trace at a glance. A drag zooms, a click selects; the keyboard does both from the rows. */
export function Minimap({ explorer }: { explorer: Explorer }): VNode {
  const { tree, view, isZoomed, zoom, select } = explorer;
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useSize(canvas);
  const theme = useTheme();
  const [drag, setDrag] = useState<Stretch>();
  useLayoutEffect(() => {
    const size = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    if (canvas.current && width > 0) paint(Object.assign(canvas.current, size), tree);
  }, [tree, width, height, theme]);

  function pointOf(event: TargetedPointerEvent<HTMLElement>): { x: number; y: number } {
    const box = event.currentTarget.getBoundingClientRect();
    return {
      x: clamp((event.clientX - box.left) / box.width, 0, 1),
      y: (event.clientY - box.top) / box.height,
    };
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag([pointOf(event).x, pointOf(event).x]);
  }

  function onPointerUp(event: TargetedPointerEvent<HTMLElement>): void {
    if (!drag) return;
    const { x, y } = pointOf(event);
    setDrag(undefined);
    if (Math.abs(x - drag[0]) < LEAST_DRAG) select(tree.spans[Math.floor(y * tree.spans.length)]);
    else zoom([Math.min(x, drag[0]) * tree.durationMs, Math.max(x, drag[0]) * tree.durationMs]);
  }

  const framed = drag ?? (isZoomed ? view.map((time) => clamp(time / tree.durationMs, 0, 1)) : undefined);
  return (
    <div
      class="minimap"
      title="Drag to zoom"
      aria-hidden="true"
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag && setDrag([drag[0], pointOf(event).x])}
      onPointerUp={onPointerUp}
      onPointerCancel={() => setDrag(undefined)}
    >
      <canvas ref={canvas} />
      {framed && (
        <div style={{ left: percent(Math.min(...framed)), right: percent(1 - Math.max(...framed)) }} />
      )}
    </div>
  );
}
