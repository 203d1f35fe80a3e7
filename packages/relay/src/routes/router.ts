import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { HttpError } from '@waggle/ingest';
import { send, sendError, sendJson } from '@waggle/ingest/internal';
import { messageOf } from '@waggle/sampling/internal';
import type { Context } from '../context.js';
import { allowMethods, checkToken, serveOverrides, serveQuery } from './admin.js';
import { createIntake } from './intake.js';
import { renderMetrics } from './metrics.js';
import { isProxied, probeUpstream, proxy } from './proxy.js';

/** Health checks written for Refinery look for this. */
const SOURCE = 'refinery';

type Page = (context: Context, response: ServerResponse) => void | Promise<void>;

const PAGES: Record<string, Page> = {
  '/alive': (_context, response) => sendJson(response, 200, { source: SOURCE, alive: 'yes' }),
  '/ready': ({ isClosing, pipeline }, response) => {
    const isReady = !isClosing && !pipeline.isFull;
    sendJson(response, isReady ? 200 : 503, { source: SOURCE, ready: isReady ? 'yes' : 'no' });
  },
  '/version': (_context, response) =>
    sendJson(response, 200, {
      source: SOURCE,
      version: `waggle-relay/${require('../../package.json').version}`,
    }),
  '/x/alive': probeUpstream,
  '/metrics': (context, response) =>
    send(response, 200, 'text/plain; version=0.0.4; charset=utf-8', renderMetrics(context)),
};

function parseTarget(request: IncomingMessage): { url: URL; parts: string[] } {
  try {
    const url = new URL(request.url ?? '', 'http://relay');
    return { url, parts: url.pathname.split('/').filter(Boolean).map(decodeURIComponent) };
  } catch {
    throw new HttpError(400, 'the path is not a valid URL');
  }
}

async function serve(context: Context, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { url, parts } = parseTarget(request);
  const [section, ...rest] = parts;
  const page = PAGES[url.pathname];
  if (page) {
    allowMethods(request, response, ['GET', 'HEAD']);
    return page(context, response);
  }
  if (isProxied(url.pathname)) return proxy(context, url, request, response);
  if (section !== 'query' && section !== 'overrides') {
    throw new HttpError(
      404,
      'the relay has no such route; events go to /1/batch/DATASET, /1/events/DATASET or /v1/traces',
    );
  }
  checkToken(context, request);
  if (section === 'overrides') return serveOverrides(context, rest, request, response);
  allowMethods(request, response, ['GET']);
  serveQuery(context, rest, response);
}

export function createRouter(context: Context, maxRequestBytes: number): RequestListener {
  const intake = createIntake(context, maxRequestBytes);
  return (request, response) => {
    if (context.isClosing) response.setHeader('connection', 'close');
    if (intake(request, response)) return;
    serve(context, request, response).catch((error: unknown) => {
      if (!(error instanceof HttpError)) context.log(`a request failed: ${messageOf(error)}`);
      sendError(response, error);
    });
  };
}
