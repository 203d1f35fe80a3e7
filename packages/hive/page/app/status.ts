import { createContext } from 'preact';
import { useCallback, useContext, useEffect, useState } from 'preact/hooks';
import type { Status } from '../../src/page-api.js';
import { ask, type HiveError } from './api.js';

const POLL_MS = 1000;

export interface HiveStatus extends Omit<Status, 'now'> {
  /** The present by the hive's clock, which may not be the browser's. */
  clock(): number;
}

export interface Connection {
  /** The last that came; it stays while the hive is away. */
  status?: HiveStatus;
  error?: HiveError;
  /** Asks now, and not at the next poll. */
  refresh(): void;
}

export const StatusContext = createContext<HiveStatus | undefined>(undefined);

/** For views, which are only shown once a status has come. */
export const useStatus = (): HiveStatus => useContext(StatusContext) as HiveStatus;

/** Polls the hive while the tab is visible. After a refused key, it waits for `refresh`. */
export function useConnection(): Connection {
  const [state, setState] = useState<Omit<Connection, 'refresh'>>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    let timer: number | undefined;
    async function poll(): Promise<void> {
      try {
        const { now, ...facts } = await ask('status', {}, stop.signal);
        const skew = now - Date.now();
        const status = { ...facts, clock: () => Date.now() + skew };
        setState((old) => (!old.error && old.status?.revision === status.revision ? old : { status }));
      } catch (caught) {
        if (stop.signal.aborted) return;
        const error = caught as HiveError;
        setState((old) => ({ status: error.status === 401 ? undefined : old.status, error }));
        if (error.status === 401) return;
      }
      pollLater();
    }
    function pollLater(): void {
      if (!stop.signal.aborted) timer = setTimeout(() => (document.hidden ? pollLater() : poll()), POLL_MS);
    }
    void poll();
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [attempt]);
  return { ...state, refresh: useCallback(() => setAttempt((count) => count + 1), []) };
}
