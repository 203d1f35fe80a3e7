import type { TimeInput } from '@opentelemetry/api';

/** Epoch milliseconds, or undefined for anything that is not a time. */
export function toEpochMs(time: unknown): number | undefined {
  const input = time as TimeInput;
  let ms = Number.NaN;
  if (input instanceof Date) ms = input.getTime();
  else if (Array.isArray(input)) ms = input[0] * 1e3 + input[1] / 1e6;
  // The API also takes a reading of `performance.now()`, which only its size gives away.
  else if (typeof input === 'number')
    ms = input <= performance.now() ? Date.now() - performance.now() + input : input;
  return Number.isFinite(ms) ? ms : undefined;
}
