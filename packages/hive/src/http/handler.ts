import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import { createIngest, HttpError } from '@waggle/ingest';
import { readJson, sendJson } from '@waggle/ingest/internal';
import { ApiError, invalid, messageOf, type Warn } from '../errors.js';
import { ExpressionError } from '../expression/tokens.js';
import { Input } from '../input.js';
import { type ApiProblem, CONTENT_SECURITY_POLICY } from '../page-api.js';
import type { Store } from '../store/store.js';
import type { Guard } from './guard.js';
import { originOf } from './origin.js';
import { servePageFile } from './page-files.js';
import type { Router } from './router.js';

const INGEST_PATH = /^\/(1\/(batch|events)\/|v1\/traces\/?$)/;
const API_PATH = /^\/(1|api)\//;
const SAFETY_HEADERS = Object.entries({
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
});

function problemOf(error: unknown, warn: Warn): ApiProblem {
  const known = error instanceof ApiError || error instanceof HttpError;
  if (!known) warn(`A request failed: ${(error instanceof Error && error.stack) || error}`);
  const status = known ? error.status : 500;
  const detail = known ? error.message : 'The hive failed; its log says why.';
  const field = error instanceof ApiError ? error.field : undefined;
  const type_detail = field === undefined ? undefined : [{ field, code: 'invalid', description: detail }];
  return {
    error: detail,
    status,
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    detail,
    type_detail,
  };
}

async function readInput(request: IncomingMessage): Promise<Input> {
  const { 'content-length': length, 'transfer-encoding': chunked } = request.headers;
  return new Input(Number(length) > 0 || chunked ? await readJson(request) : {});
}

export function createHandler(store: Store, guard: Guard, router: Router, warn: Warn): RequestListener {
  const ingest = createIngest({
    authorize: (_key, request) => guard.checkKey(request),
    onEvents: (events) =>
      store.append(events).catch((error) => {
        warn(`${events.length} events could not be stored: ${messageOf(error)}`);
        throw new HttpError(503, 'the hive could not store the events; its log says why');
      }),
    onError: (error) => warn(`A request failed: ${messageOf(error)}`),
  });

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', url = '' } = request;
    const [path = ''] = url.split('?', 1);
    guard.checkHost(request);
    if (INGEST_PATH.test(path)) {
      guard.checkSender(request, response);
      if (method === 'OPTIONS') return void response.writeHead(204).end();
      if (ingest(request, response)) return;
    }
    for (const [name, value] of SAFETY_HEADERS) response.setHeader(name, value);
    if (!API_PATH.test(path) && (method === 'GET' || method === 'HEAD')) return servePageFile(path, response);

    guard.checkSameOrigin(request);
    guard.checkKey(request);
    const { handler, dataset, id } = router.match(method, path, response);
    const search = new URLSearchParams(url.slice(path.length));
    const body = await readInput(request);
    await store.settle();
    const reply = await handler({ dataset, id, search, body, origin: originOf(request), response });
    if (response.headersSent) return;
    if (reply === undefined) response.writeHead(204).end();
    else sendJson(response, response.statusCode, reply);
  }

  return (request, response) => {
    serve(request, response).catch((error) => {
      if (error?.code === 'ERR_STREAM_PREMATURE_CLOSE') return;
      // A stored column can come to be faulty through a change to another that it uses.
      const problem = problemOf(
        error instanceof ExpressionError ? invalid('expression', error.message) : error,
        warn,
      );
      if (!response.destroyed) sendJson(response, problem.status, problem);
    });
  };
}
