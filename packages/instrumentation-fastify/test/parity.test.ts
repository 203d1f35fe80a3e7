import { expect, onTestFinished, test } from 'vitest';
import { lineage, runScript, startReceiver } from 'waggle-testkit';

// Beeline knows Fastify only by its real name, and that package has the two side by side.
const cwd = `${import.meta.dirname}/../../beeline`;

const APP = `
  const app = require('fastify')();
  app.addHook('onRequest', (request, reply, done) => { request.user = { id: 7 }; done(); });
  app.addHook('preHandler', async () => {});
  app.get('/items/:item', async () => 'ok');
  app.listen({ port: 0, host: '127.0.0.1' }).then(async (url) => {
    const headers = { 'user-agent': 'test', 'x-honeycomb-trace': '1;trace_id=abc,parent_id=def' };
    await (await fetch(url + '/items/3?page=2', { headers })).text();
    await app.close();
    await beeline.flush();
  });`;

async function spansUnder(sdk) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const options = {
    apiHost: receiver.url,
    writeKey: 'key',
    serviceName: 'shop',
    enabledInstrumentations: ['fastify'],
    fastify: { userContext: ['id'] },
  };
  const result = await runScript(`const beeline = require('${sdk}')(${JSON.stringify(options)}); ${APP}`, {
    cwd,
  });
  expect(result.code, result.stderr).toBe(0);
  return receiver.spans;
}

test('every span and field of honeycomb-beeline 4.2.0 is sent', async () => {
  const [theirs, ours] = await Promise.all([spansUnder('honeycomb-beeline'), spansUnder('./')]);
  expect(theirs).toHaveLength(4);
  expect(lineage(ours)).toEqual(lineage(theirs));
  for (const span of theirs) {
    const same = ours.find(({ name }) => name === span.name);
    for (const [key, value] of Object.entries(span).filter(([, each]) => each !== null)) {
      const varies = /^(?:duration_ms|trace\.(?:span|parent)_id|meta\.beeline_version)$/.test(key);
      expect.soft(same[key], `${span.name}: ${key}`).toEqual(varies ? expect.any(value.constructor) : value);
    }
  }
});
