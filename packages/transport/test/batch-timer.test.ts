import { afterEach, expect, it, vi } from 'vitest';
import { BatchTimer } from '../src/batch-timer.js';

// The transport keeps real timers under fake ones, so its own clock is replaced.
vi.mock('../src/background.js', () => ({
  now: () => Date.now(),
  later: (callback, ms) => setTimeout(callback, ms),
  cancel: (timer) => clearTimeout(timer),
}));
afterEach(() => vi.useRealTimers());

it.each([
  ['one burst', undefined, 0, 100],
  ['traffic that pauses', undefined, 350, 500],
  ['traffic that never pauses', undefined, 5000, 1000],
  ['a set time, whatever the traffic', 30, 5000, 30],
])('is due once for %s', (_title, fixedMs, trafficMs, expectedMs) => {
  vi.useFakeTimers({ now: 0 });
  const due = [];
  const traffic = () => Math.min(Date.now(), trafficMs);
  const timer = new BatchTimer(fixedMs, traffic, () => due.push(Date.now()));
  timer.start();
  timer.start();
  vi.runAllTimers();
  expect(due).toEqual([expectedMs]);
});
