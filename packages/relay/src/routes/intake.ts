import type { IncomingMessage } from 'node:http';
import { createIngest, HttpError, type IngestHandler } from '@waggle/ingest';
import { messageOf, rulesOf } from '@waggle/sampling/internal';
import type { Context } from '../context.js';
import type { Sender } from '../gate.js';

const FULL_LOG_INTERVAL_MS = 60_000;

/** The routes that take events. A request is taken or refused whole, so that a retry never doubles a span. */
export function createIntake(context: Context, maxPendingBytes: number): IngestHandler {
  const { pipeline, gate, requests, log } = context;
  const senders = new WeakMap<IncomingMessage, Sender>();
  let loggedFullAt = -Infinity;

  function checkRoom(): void {
    if (!pipeline.isFull) return;
    if (performance.now() - loggedFullAt > FULL_LOG_INTERVAL_MS) {
      loggedFullAt = performance.now();
      log('answering 429: the upstream is not taking events as fast as they are kept');
    }
    throw new HttpError(429, 'the relay is full; try again later');
  }

  return createIngest({
    maxPendingBytes,
    async authorize(writeKey, request) {
      if (context.isClosing) throw new HttpError(503, 'the relay is shutting down');
      senders.set(request, await gate.admit(writeKey, [...rulesOf(pipeline.sampler).samplers.keys()]));
      checkRoom();
    },
    onEvents(events, request) {
      // Other requests may have filled the queue while this body arrived.
      checkRoom();
      const path = request.url ?? '';
      requests[path.startsWith('/1/batch/') ? 'batch' : path.startsWith('/1/events/') ? 'event' : 'otlp']++;
      pipeline.accept(events, senders.get(request) as Sender);
    },
    onRefusal({ status, wholeRequest }) {
      if (wholeRequest) requests.refused[status] = (requests.refused[status] ?? 0) + 1;
      else requests.invalidEvents++;
    },
    onError: (error) => log(`a request failed: ${messageOf(error)}`),
  });
}
