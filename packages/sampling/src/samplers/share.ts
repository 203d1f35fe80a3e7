import { compareText } from '../match/values.js';

export type Counts = Map<string, number>;
export type Rates = Map<string, number>;

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Divides `goal` events among keys by the logarithm of their counts; what a key leaves passes to the next. */
export function shareByLogarithm(counts: Counts, goal: number): Rates {
  const keys = [...counts.keys()].sort(compareText);
  const sizes = keys.map((key) => Math.max(1, counts.get(key) as number));
  const perLogarithm = goal / sum(sizes.map(Math.log10));
  const rates: Rates = new Map();
  let spare = 0;
  for (const [index, size] of sizes.entries()) {
    const extra = spare / (keys.length - index);
    const allowance = Math.max(1, perLogarithm * Math.log10(size)) + extra;
    // The allowance is NaN when every count is 1; such keys are all kept.
    const rate = size > allowance ? Math.ceil(size / allowance) : 1;
    spare += allowance - size / rate - extra;
    rates.set(keys[index] as string, rate);
  }
  return rates;
}

/** Gives every key the same part of `goal` events. */
export function shareEqually(counts: Counts, goal: number): Rates {
  const rates: Rates = new Map();
  for (const [key, count] of counts) rates.set(key, Math.max(1, Math.floor((count * counts.size) / goal)));
  return rates;
}
