import type { HiveStatus } from '../app/status.js';
import type { Choices } from './controls.js';
import { formatDuration } from './format.js';

/** Seconds up to now. */
export const TIME_RANGES: Choices = [
  ['300', 'Last 5 minutes'],
  ['900', 'Last 15 minutes'],
  ['1800', 'Last 30 minutes'],
  ['3600', 'Last hour'],
  ['7200', 'Last 2 hours'],
  ['28800', 'Last 8 hours'],
  ['86400', 'Last 24 hours'],
  ['604800', 'Last 7 days'],
  ['2592000', 'Last 30 days'],
];

/** The shortest of them that reaches back this far, or else whole days. */
export function rangeCovering(ageMs: number): number {
  const fitting = TIME_RANGES.map(([seconds]) => Number(seconds)).find((seconds) => seconds * 1000 > ageMs);
  return fitting ?? Math.ceil(ageMs / 86_400_000 + 0.01) * 86_400;
}

/** The shortest range that holds all of the hive's events. */
export function rangeOfData({ datasets, clock }: HiveStatus): number {
  const now = clock();
  return rangeCovering(now - Math.min(now, ...datasets.map(({ firstTime }) => firstTime ?? now)));
}

/** The usual ranges, and this one if it is not among them. */
export function rangesWith(seconds: number): Choices {
  if (TIME_RANGES.some(([value]) => Number(value) === seconds)) return TIME_RANGES;
  return [...TIME_RANGES, [String(seconds), `Last ${formatDuration(seconds * 1000)}`]];
}
