import type { Timer } from './background.js';

/** A queue that holds events. */
export interface Unfinished {
  /** The app has nothing left to do: deliver within a deadline. */
  drain(): void;
  /** The process is exiting: count what is left. */
  abandon(): void;
}

/** An app that sends an event from every `beforeExit` would otherwise never end. */
const MAX_EXIT_ROUNDS = 5;

const unfinished = new Set<Unfinished>();
let isListening = false;
let exitRounds = 0;

export function watchForExit(queue: Unfinished): void {
  unfinished.add(queue);
  if (isListening) return;
  isListening = true;
  process.on('beforeExit', () => {
    exitRounds++;
    for (const each of [...unfinished]) each.drain();
  });
  process.on('exit', () => {
    for (const each of [...unfinished]) each.abandon();
  });
}

export function stopWatching(queue: Unfinished): void {
  unfinished.delete(queue);
}

export function mayDelayExit(): boolean {
  return exitRounds < MAX_EXIT_ROUNDS;
}

/** Makes the process wait for a timer. */
export function holdProcess(timer: Timer): Timer {
  return mayDelayExit() ? timer.ref() : timer;
}
