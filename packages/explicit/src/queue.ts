/** A page may have 64 KiB of `keepalive` requests in flight. Half is saved for the moment that it closes. */
const KEEPALIVE_BYTES = 64_000;
const SEND_AT_BYTES = 16_000;
const SEND_AFTER_MS = 1000;
const MAX_BATCH_BYTES = 1_000_000;
const MAX_HELD_BYTES = 10_000_000;
const TIMEOUT_MS = 10_000;
const RETRY_AFTER_MS = [200, 2000];

type Item = [json: string, bytes: number];

export interface Queue {
  add(json: string): void;
  /** Sends what is queued, and waits for all that is under way. */
  flush(): Promise<void>;
}

export function createQueue(
  url: string,
  headers: Record<string, string>,
  isLeaving: () => boolean,
  drop: (count: number, reason: string) => void,
): Queue {
  const items: Item[] = [];
  const sending = new Set<Promise<void>>();
  const waitingToRetry = new Set<() => void>();
  let queuedBytes = 0;
  let heldBytes = 0;
  let keepaliveBytes = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const keepaliveRoom = (): number => KEEPALIVE_BYTES / (isLeaving() ? 1 : 2) - keepaliveBytes;

  /** Gives the reason if it is worth trying again. */
  async function post(batch: string[], bytes: number, mayKeepAlive: boolean): Promise<string | undefined> {
    const keepalive = mayKeepAlive && bytes <= keepaliveRoom();
    if (keepalive) keepaliveBytes += bytes;
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const body = `[${batch}]`;
      // A redirect would take the key to another host.
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body,
        keepalive,
        signal,
        redirect: 'manual',
      });
      const results = await response.json().catch(() => []);
      const reason = `HTTP ${response.status} ${results?.error ?? ''}`.trim();
      if (response.status === 429 || response.status >= 500) return reason;
      if (!response.ok) drop(batch.length, reason);
      else if (Array.isArray(results))
        for (const result of results) if (result?.status > 299) drop(1, result.error ?? `${result.status}`);
    } catch (error) {
      return `${error}`;
    } finally {
      if (keepalive) keepaliveBytes -= bytes;
    }
  }

  async function deliver(batch: string[], bytes: number): Promise<void> {
    let failure = await post(batch, bytes, true);
    for (const delay of RETRY_AFTER_MS) {
      if (!failure) break;
      await new Promise<void>((resolve) => {
        const wake = (): void => resolve(void waitingToRetry.delete(wake));
        waitingToRetry.add(wake);
        setTimeout(wake, delay);
      });
      // The page's other scripts share the budget, and may be why it failed.
      failure = await post(batch, bytes, isLeaving());
    }
    if (failure) drop(batch.length, failure);
    heldBytes -= bytes;
  }

  function send(): void {
    clearTimeout(timer);
    timer = undefined;
    queuedBytes = 0;
    // Spans end before their parents, so the newest matter most, and get what room there is.
    for (let item = items.pop(); item; ) {
      const limit = item[1] <= keepaliveRoom() ? keepaliveRoom() : MAX_BATCH_BYTES;
      const batch: string[] = [];
      let bytes = 0;
      do {
        batch.push(item[0]);
        bytes += item[1];
        item = items.pop();
      } while (item && bytes + item[1] <= limit);
      const delivery: Promise<void> = deliver(batch.reverse(), bytes).then(
        () => void sending.delete(delivery),
      );
      sending.add(delivery);
    }
  }

  return {
    add(json) {
      const bytes = new TextEncoder().encode(json).length + 2;
      if (bytes > MAX_BATCH_BYTES) return drop(1, 'span too large');
      if (heldBytes + bytes > MAX_HELD_BYTES) return drop(1, 'queue full');
      items.push([json, bytes]);
      heldBytes += bytes;
      queuedBytes += bytes;
      if (queuedBytes >= SEND_AT_BYTES || isLeaving()) queueMicrotask(send);
      else timer ??= setTimeout(send, SEND_AFTER_MS);
    },
    async flush() {
      send();
      if (isLeaving()) for (const wake of waitingToRetry) wake();
      await Promise.all(sending);
    },
  };
}
