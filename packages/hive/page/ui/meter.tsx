import type { VNode } from 'preact';
import { percent } from './format.js';

interface Props {
  /** From 0 to 1. */
  fraction: number;
  class?: string;
  color?: string;
}

export function Meter({ fraction, class: classes = '', color }: Props): VNode {
  return (
    <span class={`meter ${classes}`}>
      <i style={{ width: percent(fraction), background: color }} />
    </span>
  );
}
