import type { Histogram, QueryRows, Row } from '../../src/page-api.js';
import { type Buckets, columnAt } from './buckets.js';

/** Counts by time and value. A cell's index is `column * rows + row`. */
export interface Heat {
  buckets: Buckets;
  min: number;
  step: number;
  rows: number;
  counts: Float64Array;
  /** The part of each count to draw in the colour of failure. */
  failures: Float64Array;
}

export const isHistogram = (value: unknown): value is Histogram =>
  typeof value === 'object' && value !== null;

/** Adds up the series' histograms. `classify` leaves a row out, or counts it as failing. */
export function heatOf(
  buckets: Buckets,
  series: QueryRows['series'],
  key: string,
  classify: (row: Row) => 'plain' | 'failing' | undefined = () => 'plain',
): Heat | undefined {
  const first = series.map(({ data }) => data[key]).find(isHistogram);
  if (!first?.counts.length) return undefined;
  const rows = first.counts.length;
  const [counts, failures] = [new Float64Array(buckets.count * rows), new Float64Array(buckets.count * rows)];
  for (const { time, data } of series) {
    const histogram = data[key];
    const kind = classify(data);
    if (!kind || !isHistogram(histogram)) continue;
    const base = columnAt(buckets, Date.parse(time)) * rows;
    histogram.counts.forEach((count, row) => {
      counts[base + row] = (counts[base + row] ?? 0) + count;
      if (kind === 'failing') failures[base + row] = (failures[base + row] ?? 0) + count;
    });
  }
  return { buckets, min: first.min, step: first.step, rows, counts, failures };
}
