import { createHash, createHmac } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { closeServer, listen } from 'waggle-testkit';

export const CREDENTIALS = {
  accessKeyId: 'AKIDFAKEFAKEFAKEFAKE',
  secretAccessKey: 'fake-secret-access-key',
  sessionToken: 'fake-session-token',
};

const sha256 = (data) => createHash('sha256').update(data).digest('hex');
const hmac = (key, text) => createHmac('sha256', key).update(text).digest();

/** Signature Version 4, worked out from the request as it arrived, with none of the SDK's code. */
export function hasValidSignature({ method, url, headers, body }) {
  const [, scope, names, signature] =
    /Credential=\w+\/(\S+), SignedHeaders=(\S+), Signature=(\w+)/.exec(headers.authorization) ?? [];
  if (!signature) return false;
  const [path, query = ''] = url.split('?');
  const canonical = [
    method,
    path,
    query.split('&').sort().join('&'),
    ...names.split(';').map((name) => `${name}:${headers[name]}`),
    '',
    names,
    sha256(body),
  ].join('\n');
  const key = scope.split('/').reduce(hmac, `AWS4${CREDENTIALS.secretAccessKey}`);
  const text = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, sha256(canonical)].join('\n');
  return hmac(key, text).toString('hex') === signature;
}

/** A loopback endpoint that refuses a bad signature, and otherwise gives the next of `replies`, or `{}`. */
export async function startEndpoint() {
  const requests = [];
  const replies = [];
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: await buffer(incoming) };
    requests.push(request);
    const refusal = [403, { __type: 'InvalidSignatureException' }];
    const [status, body] = hasValidSignature(request) ? (replies.shift() ?? [200, {}]) : refusal;
    if (status === 'hang') return;
    const id = `request-${requests.length}`;
    response.writeHead(status, { 'x-amzn-requestid': id, 'x-amz-request-id': id });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  // It stands for another machine, so it gets no server spans.
  server.emit = EventEmitter.prototype.emit;
  return {
    url: `http://127.0.0.1:${await listen(server)}`,
    requests,
    replies,
    close: () => closeServer(server),
  };
}
