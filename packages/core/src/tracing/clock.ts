// Taken now, so that an app's fake timers do not stop durations.
const { hrtime } = process;
const [originSeconds] = hrtime();

let wallOffset = 0;

/** Milliseconds on the monotonic clock. */
export function now(): number {
  const time = hrtime();
  return (time[0] - originSeconds) * 1e3 + time[1] / 1e6;
}

/**
 * The wall clock's time at `moment`, which is the present. The millisecond is always `Date.now()`;
 * the monotonic clock adds the fraction, so that spans within one millisecond keep their order.
 */
export function wallTimeAt(moment: number): number {
  const wall = Date.now();
  const precise = moment + wallOffset;
  if (precise >= wall && precise < wall + 1) return precise;
  wallOffset = wall - moment;
  return wall;
}

/** Rounded to the nanosecond, which drops the noise of floating-point subtraction. */
export function elapsedSince(moment: number): number {
  return Math.round((now() - moment) * 1e6) / 1e6;
}

export function toHrtime(moment: number): [number, number] {
  const nanoseconds = Math.round(moment * 1e6);
  return [originSeconds + Math.floor(nanoseconds / 1e9), nanoseconds % 1e9];
}

export function fromHrtime([seconds, nanoseconds]: [number, number]): number {
  return (seconds - originSeconds) * 1e3 + nanoseconds / 1e6;
}
