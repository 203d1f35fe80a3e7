import { expect, onTestFinished, test } from 'vitest';
import { hasServer, lineage, named, runNode, startMongo, startReceiver } from 'waggle-testkit';

const cwd = `${import.meta.dirname}/..`;

test.runIf(hasServer('mongo', 'the MongoDB example'))(
  'the job prints its report and sends one trace, without the data',
  async () => {
    const [mongo, receiver] = await Promise.all([startMongo(), startReceiver()]);
    onTestFinished(() => Promise.all([mongo.stop(), receiver.close()]));
    const env = { MONGODB_URL: mongo.url, HONEYCOMB_API_HOST: receiver.url };
    expect(await runNode(['dist/main.js'], { cwd, env })).toMatchObject({
      code: 0,
      stdout: 'meadow: 17 kg\norchard: 21 kg\n',
      stderr: '',
    });
    expect(lineage(receiver.spans)).toEqual([
      'harvest report',
      ...['aggregate', 'insertMany', 'updateOne'].map((method) => `harvest report > collection.${method}`),
    ]);
    expect(named(receiver.spans, 'harvest report')).toMatchObject({
      'app.hives': 2,
      'totals.mongodb.count': 3,
    });
    expect(named(receiver.spans, 'collection.updateOne')['db.filter']).toEqual({ keeper: '?' });
    expect(JSON.stringify(receiver.spans)).not.toContain('example.com');
  },
);

test('without a server, it says what to set', async () => {
  const result = await runNode(['dist/main.js'], { cwd, env: { MONGODB_URL: '' } });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Set MONGODB_URL') });
});
