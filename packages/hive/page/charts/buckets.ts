/** A chart's time range, cut into columns. The first and the last may reach past it. */
export interface Buckets {
  startTime: number;
  endTime: number;
  /** Where the first column starts. */
  origin: number;
  stepMs: number;
  count: number;
}

export interface Period {
  startTime: number;
  endTime: number;
}

export function bucketsOf({ startTime, endTime }: Period, stepMs: number): Buckets {
  const origin = Math.floor(startTime / stepMs) * stepMs;
  return { startTime, endTime, origin, stepMs, count: Math.max(1, Math.ceil((endTime - origin) / stepMs)) };
}

export const columnAt = ({ origin, stepMs }: Buckets, time: number): number =>
  Math.floor((time - origin) / stepMs);

/** The time that these columns cover, within the range. */
export function periodOf(
  { startTime, endTime, origin, stepMs }: Buckets,
  first: number,
  last = first,
): Period {
  return {
    startTime: Math.max(startTime, origin + first * stepMs),
    endTime: Math.min(endTime, origin + (last + 1) * stepMs),
  };
}

export const fractionAt = ({ startTime, endTime }: Period, time: number): number =>
  (time - startTime) / (endTime - startTime || 1);

export function middlesOf(buckets: Buckets): number[] {
  return Array.from({ length: buckets.count }, (_, column) => {
    const { startTime, endTime } = periodOf(buckets, column);
    return (startTime + endTime) / 2;
  });
}
