import { useEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../ui/format.js';
import { type AnswerOf, fetchText, type HiveError, type RequestOf, type RouteName } from './api.js';
import { useStatus } from './status.js';

/** A live view rests this many times as long as its last answer took, so that it cannot hog the hive. */
const REST_FACTOR = 6;
/** And this many when the answer was the same as before. */
const IDLE_REST_FACTOR = 20;
const MIN_REST_MS = 500;
const MAX_REST_MS = 15_000;

export interface Remote<Answer> {
  /** While `loading`, the answer to the previous request. */
  data?: Answer;
  error?: HiveError;
  /** True until this request has its first answer; never for a live update. */
  loading: boolean;
  reload(): void;
}

interface Options<Request> {
  /** Ask again whenever the hive's data changes. */
  live?: boolean;
  /** Completes the request each time it is sent: with the present time, say. */
  prepare?(request: Request): Request;
}

interface Settled<Answer> {
  key?: string;
  revision?: string;
  text?: string;
  data?: Answer;
  error?: HiveError;
  restUntil: number;
}

/** Keeps the answer to a request; a request of `undefined` asks nothing. */
export function useRemote<Name extends RouteName>(
  name: Name,
  request: RequestOf<Name> | undefined,
  { live = false, prepare }: Options<RequestOf<Name>> = {},
): Remote<AnswerOf<Name>> {
  const { revision } = useStatus();
  const [reloads, setReloads] = useState(0);
  const [settled, setSettled] = useState<Settled<AnswerOf<Name>>>({ restUntil: 0 });
  const key = request && JSON.stringify([name, request, reloads]);
  const latestRevision = useRef(revision);
  latestRevision.current = revision;

  const loading = key !== undefined && settled.key !== key;
  const wasCutOff = settled.error?.status === 0;
  const isStale = key !== undefined && (wasCutOff || (live && settled.revision !== revision));

  useEffect(() => {
    if (!request || !(loading || isStale)) return;
    const stop = new AbortController();
    async function load(body: RequestOf<Name>): Promise<void> {
      const asked = { key, revision: latestRevision.current };
      const startedAt = performance.now();
      let outcome: Partial<Settled<AnswerOf<Name>>>;
      try {
        const text = await fetchText('POST', `api/${name}`, prepare?.(body) ?? body, stop.signal);
        outcome = { text, data: text === settled.text ? settled.data : JSON.parse(text) };
      } catch (error) {
        // A failed update leaves what is on show; a failed request must not show another's answer.
        outcome = {
          error: error as HiveError,
          ...(loading ? {} : { text: settled.text, data: settled.data }),
        };
      }
      const now = performance.now();
      const factor = outcome.data && outcome.data === settled.data ? IDLE_REST_FACTOR : REST_FACTOR;
      const rest = clamp((now - startedAt) * factor, MIN_REST_MS, MAX_REST_MS);
      if (!stop.signal.aborted) setSettled({ ...asked, ...outcome, restUntil: now + rest });
    }
    const timer = setTimeout(() => load(request), loading ? 0 : settled.restUntil - performance.now());
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [key, isStale && !loading, settled]);

  return {
    data: key === undefined ? undefined : settled.data,
    error: settled.key === key ? settled.error : undefined,
    loading,
    reload: () => setReloads((count) => count + 1),
  };
}
