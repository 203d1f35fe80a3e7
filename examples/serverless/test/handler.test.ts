import { resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { lineage, runScript, startReceiver } from 'waggle-testkit';

/** SIGKILL stands for the freeze: nothing that was still queued can get out. */
async function invoke(invocation) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const { stdout, signal } = await runScript(
    `require('./dist/handler.js').handler(${JSON.stringify(invocation)})
      .then(({ body }) => body, ({ message }) => message)
      .then((text) => {
        require('node:fs').writeSync(1, text);
        process.kill(process.pid, 'SIGKILL');
      });`,
    { cwd: resolve(import.meta.dirname, '..'), env: { HONEYCOMB_API_HOST: receiver.url } },
  );
  expect(signal).toBe('SIGKILL');
  return { stdout, spans: receiver.spans };
}

it("delivers its spans, in the caller's trace, before it returns", async () => {
  const traceId = 'a'.repeat(32);
  const { stdout, spans } = await invoke({
    name: 'bee',
    headers: { traceparent: `00-${traceId}-${'b'.repeat(16)}-01` },
  });
  expect(stdout).toBe('Hello, bee');
  expect(lineage(spans)).toEqual(['? > invocation', '? > invocation > greet']);
  expect(spans[1]).toMatchObject({ 'trace.trace_id': traceId, 'trace.parent_id': 'b'.repeat(16) });
});

it('delivers them when it fails too', async () => {
  const { stdout, spans } = await invoke({});
  expect(stdout).toBe('a name is required');
  expect(spans.map((span) => span.error)).toEqual([stdout, stdout]);
});
