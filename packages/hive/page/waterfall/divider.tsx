import type { TargetedPointerEvent, VNode } from 'preact';
import { actOnKey } from '../app/shortcuts.js';
import { clamp } from '../ui/format.js';

const [MIN, MAX, STEP] = [15, 80, 5];

/** Sets how many percent of its parent's width the names take. */
export function Divider({ share, onChange }: { share: number; onChange(share: number): void }): VNode {
  const change = (value: number): void => onChange(clamp(value, MIN, MAX));
  function onPointerMove({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId)) change(((clientX - box.left) / box.width) * 100);
  }
  return (
    <hr
      class="divider"
      tabIndex={0}
      aria-label="Width of the names"
      aria-orientation="vertical"
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      aria-valuenow={Math.round(share)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={(event) =>
        actOnKey(event, { ArrowLeft: () => change(share - STEP), ArrowRight: () => change(share + STEP) })
      }
    />
  );
}
