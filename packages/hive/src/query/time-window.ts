import { DEFAULT_TIME_RANGE, type QuerySpec } from '../api-types.js';

export const MAX_BUCKETS = 1000;
const AUTOMATIC_BUCKETS = 150;
const DAY = 86_400;
const ROUND_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/** Milliseconds. The end is not included, and buckets start at multiples of the granularity. */
export interface TimeWindow {
  start: number;
  end: number;
  granularity: number;
}

/** The next whole second, so that a range which ends now holds the event that was just sent. */
export function endOfNow(now: number): number {
  return (Math.floor(now / 1000) + 1) * 1000;
}

export function rangeSeconds({ start_time, end_time, time_range }: Omit<QuerySpec, 'filters'>): number {
  return start_time !== undefined && end_time !== undefined
    ? end_time - start_time
    : (time_range ?? DEFAULT_TIME_RANGE);
}

export function roundGranularity(seconds: number): number {
  const least = seconds / AUTOMATIC_BUCKETS;
  return ROUND_SECONDS.find((each) => each >= least) ?? Math.ceil(least / DAY) * DAY;
}

export function timeWindow(spec: QuerySpec, now: number): TimeWindow {
  const range = rangeSeconds(spec);
  const start = spec.start_time ?? (spec.end_time ?? endOfNow(now) / 1000) - range;
  return {
    start: start * 1000,
    end: (start + range) * 1000,
    granularity: (spec.granularity || roundGranularity(range)) * 1000,
  };
}
