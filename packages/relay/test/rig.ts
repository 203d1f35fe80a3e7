import { startRelay } from '@waggle/relay';
import { expect, onTestFinished } from 'vitest';
import { startReceiver } from 'waggle-testkit';

export const KEEP_ALL = { DeterministicSampler: { SampleRate: 1 } };
export const DROP_ALL = { RulesBasedSampler: { Rules: [{ Drop: true }] } };
export const KEEP_ERRORS = {
  RulesBasedSampler: {
    Rules: [
      { Name: 'errors', SampleRate: 1, Conditions: [{ Field: 'error', Operator: 'exists' }] },
      { Name: 'rest', Drop: true },
    ],
  },
};

export const root = (id, fields = {}) => ({ 'trace.trace_id': id, ...fields });
export const child = (id, fields = {}) => root(id, { 'trace.parent_id': 'p', ...fields });

/** A relay in front of a recording upstream. Traces wait for `close()` unless `config` says otherwise. */
export async function rig({ samplers = {}, config = {}, ...options } = {}) {
  const upstream = await startReceiver();
  const logs = [];
  onTestFinished(() => upstream.close());
  const relay = await startRelay({
    rules: { RulesVersion: 2, Samplers: { __default__: KEEP_ALL, ...samplers } },
    config: typeof config === 'string' ? config : { Traces: { SendDelay: '1h' }, ...config },
    upstream: upstream.url,
    port: 0,
    log: (message) => logs.push(message),
    ...options,
  });
  onTestFinished(async () => {
    const { received, sent, sampledOut, dropped, pending } = await relay.close();
    expect(sent + sampledOut + dropped + pending).toBe(received);
  });

  async function call(path, init = {}) {
    const response = await fetch(relay.url + path, init);
    const text = await response.text();
    const isJson = response.headers.get('content-type') === 'application/json' && text !== '';
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  return {
    relay,
    upstream,
    logs,
    call,
    post: (spans, key = 'key', dataset = 'shop') =>
      call(`/1/batch/${dataset}`, {
        method: 'POST',
        headers: key ? { 'x-honeycomb-team': key } : {},
        body: JSON.stringify(spans.map((data) => ({ data }))),
      }),
    async metric(name) {
      const line = (await call('/metrics')).body.split('\n').find((each) => each.startsWith(`${name} `));
      return Number(line?.split(' ')[1]);
    },
    /** Has the upstream answer `path` with what `reply` gives: a status and a body. */
    answer(path, reply) {
      upstream.intercept = (request, response) => {
        if (!request.url.startsWith(path)) return false;
        const [status, body = {}] = reply(request);
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
        return true;
      };
    },
  };
}
