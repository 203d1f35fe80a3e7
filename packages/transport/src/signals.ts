import { later } from './background.js';
import { processState } from './process-state.js';

type Flush = () => Promise<void>;

function listen(signal: NodeJS.Signals, flushers: Set<Flush>): void {
  // First and once: the app's handlers then run as if ours were not there, even those that count listeners.
  process.prependOnceListener(signal, () => {
    const appHandlesIt = process.listenerCount(signal) > 0;
    const flushed = Promise.all([...flushers].map((flush) => flush()));
    if (appHandlesIt) later(() => listen(signal, flushers), 0);
    else void flushed.then(() => process.kill(process.pid, signal));
  });
}

/** Flushes on each signal. If the app has no handler, the signal then takes its usual course. */
export function flushOnSignals(signals: true | string[], flush: Flush): void {
  for (const signal of signals === true ? ['SIGTERM', 'SIGINT'] : signals) {
    let flushers = processState.flushersBySignal.get(signal);
    if (!flushers) {
      flushers = new Set();
      processState.flushersBySignal.set(signal, flushers);
      listen(signal as NodeJS.Signals, flushers);
    }
    flushers.add(flush);
  }
}
