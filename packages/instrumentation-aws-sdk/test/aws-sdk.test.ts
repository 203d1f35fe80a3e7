import { Agent } from 'node:http';
import { createRequire } from 'node:module';
import beeline from '@waggle/core';
import * as vitest from 'vitest';
import { lineage, named, runScript, useSdk, waitFor } from 'waggle-testkit';
import { CREDENTIALS, hasValidSignature, startEndpoint } from './aws-endpoint.js';

// Nothing may look for a metadata service, or take its settings from the developer's own files.
const ENV = {
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: '/dev/null',
  AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
};
for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) delete process.env[name];
Object.assign(process.env, ENV);

const { afterEach, beforeEach, describe, expect, test } = vitest;
const require = createRequire(import.meta.url);
const instrumentations = [require('../dist/index.js'), require('@waggle/instrumentation-http')];
const sdk = useSdk(beeline, vitest, { instrumentations });
const SECRET = 'hunter2-marker';
const ITEM = { TableName: 'bees', Key: { id: { S: SECRET } } };

const traced = (fn, name = 'root') => beeline.withTrace({ name }, fn, name);
const typeOf = (span) => (span['meta.type'] === 'http' ? 'http' : span.name);

let endpoint: Awaited<ReturnType<typeof startEndpoint>>;
let settings: object;
beforeEach(async () => {
  endpoint = await startEndpoint();
  settings = { endpoint: endpoint.url, region: 'eu-west-2', credentials: { ...CREDENTIALS } };
});
afterEach(() => endpoint.close());

describe.each(['client-dynamodb-oldest', 'client-dynamodb-600', '@aws-sdk/client-dynamodb'])(
  '%s',
  (alias) => {
    const { DynamoDB, DynamoDBClient, GetItemCommand } = require(alias);
    // The first release spells the service in lower case, and takes no plain settings for its handler.
    const isOldest = alias === 'client-dynamodb-oldest';
    const service = isOldest ? 'dynamodb' : 'DynamoDB';

    test('a call is a span above its request, whose signature holds with the trace headers on it', async () => {
      endpoint.replies.push([200, { Item: { name: { S: 'Ada' } } }]);
      const output = await traced(() => new DynamoDBClient(settings).send(new GetItemCommand(ITEM)));
      expect(output.Item.name.S).toBe('Ada');
      const spans = await sdk.spans(3);
      expect(lineage(spans, typeOf)).toEqual([
        'root',
        `root > ${service}.GetItem`,
        `root > ${service}.GetItem > http`,
      ]);
      expect(named(spans, `${service}.GetItem`)).toMatchObject({
        'meta.type': 'aws-sdk',
        'aws.service': service,
        'aws.operation': 'GetItem',
        'aws.region': 'eu-west-2',
        'aws.request_id': 'request-1',
        'aws.status_code': 200,
        'aws.retries': 0,
      });
      expect(named(spans, 'root')['totals.aws-sdk.call.count']).toBe(1);
      const [request] = endpoint.requests;
      expect(request.headers['x-honeycomb-trace']).toContain('trace_id=root');
      expect(hasValidSignature(request)).toBe(true);
      expect(hasValidSignature({ ...request, headers: { ...request.headers, 'x-amz-target': 'x' } })).toBe(
        false,
      );
    });

    test('retries are counted, and each is signed and has a request span', async () => {
      endpoint.replies.push(
        [500, { __type: 'InternalServerError' }],
        [503, { __type: 'ServiceUnavailable' }],
      );
      await traced(() => new DynamoDB(settings).listTables({}));
      const spans = await sdk.spans(5);
      const call = named(spans, `${service}.ListTables`);
      expect(call).toMatchObject({
        'aws.retries': 2,
        'aws.request_id': 'request-3',
        'aws.retry_delay_ms': expect.any(Number),
      });
      expect(call.error).toBeUndefined();
      expect(spans.filter((span) => span['trace.parent_id'] === call['trace.span_id'])).toHaveLength(3);
      expect(endpoint.requests.map(hasValidSignature)).toEqual([true, true, true]);
    });

    test('an error is recorded without the input or the credentials', async () => {
      const message = `Invalid key ${SECRET}; signed: '${CREDENTIALS.sessionToken}'`;
      endpoint.replies.push([400, { __type: 'x#ValidationException', message }]);
      await expect(traced(() => new DynamoDB(settings).getItem(ITEM))).rejects.toThrow(message);
      expect(named(await sdk.spans(3), `${service}.GetItem`)).toMatchObject({
        error: 'Invalid key ?',
        'error.type': 'ValidationException',
        'aws.region': 'eu-west-2',
        'aws.request_id': 'request-1',
        'aws.status_code': 400,
        'aws.retries': 0,
      });
      const sent = sdk.receiver.requests.map(({ body }) => body).join();
      for (const secret of [SECRET, ...Object.values(CREDENTIALS)]) expect(sent).not.toContain(secret);
    });

    test.skipIf(isOldest)(
      '12 traces and untraced callers share one socket, by callback and by promise',
      async () => {
        const client = new DynamoDB({
          ...settings,
          requestHandler: { httpAgent: new Agent({ keepAlive: true, maxSockets: 1 }) },
        });
        const here = () => beeline.getTraceContext()?.id;
        const work = () =>
          Promise.all([
            new Promise((done) => client.getItem(ITEM, () => done(here()))),
            client.listTables({}).then(here),
          ]);
        const ids = [...'abcdefghijkl', undefined];
        expect(await Promise.all(ids.map((id) => (id ? traced(work, id) : work())))).toEqual(
          ids.map((id) => [id, id]),
        );
        const paths = (id) =>
          ['GetItem', 'ListTables'].flatMap((each) => [
            `${id} > DynamoDB.${each}`,
            `${id} > DynamoDB.${each} > http`,
          ]);
        expect(lineage(await sdk.spans(60), typeOf)).toEqual(
          [...'abcdefghijkl'].flatMap((id) => [id, ...paths(id)]),
        );
      },
    );
  },
);

describe('the latest SDK', () => {
  const { DynamoDB, GetItemCommand } = require('@aws-sdk/client-dynamodb');

  test('a document command, and one whose class was renamed by a minifier, are named for their operation', async () => {
    const { DynamoDBDocument } = require('@aws-sdk/lib-dynamodb');
    class Q extends GetItemCommand {}
    await traced(async () => {
      await DynamoDBDocument.from(new DynamoDB(settings)).put({ TableName: 'bees', Item: { id: 1 } });
      await new DynamoDB(settings).send(new Q(ITEM));
    });
    const calls = (await sdk.spans(5)).filter((span) => span['aws.service']);
    expect(calls.map((span) => span.name)).toEqual(['DynamoDB.PutItem', 'DynamoDB.GetItem']);
  });

  test("S3's bodies are signed on the way out and left unread on the way in", async () => {
    const s3 = new (require('@aws-sdk/client-s3').S3)({ ...settings, forcePathStyle: true });
    endpoint.replies.push([200, ''], [200, 'honey']);
    const { Body } = await traced(async () => {
      await s3.putObject({ Bucket: 'hive', Key: 'jar', Body: 'honey' });
      return s3.getObject({ Bucket: 'hive', Key: 'jar' });
    });
    expect(await Body.transformToString()).toBe('honey');
    const spans = await sdk.spans(5);
    expect(spans.find((span) => span['meta.type'] === 'http').url).toContain('/hive/jar');
    expect(named(spans, 'S3.GetObject')).toMatchObject({
      'aws.service': 'S3',
      'aws.request_id': 'request-2',
    });
    expect(endpoint.requests.map(hasValidSignature)).toEqual([true, true]);
  });

  test('an aborted call, and one whose region cannot be had, end their spans', async () => {
    endpoint.replies.push(['hang']);
    const controller = new AbortController();
    const aborted = traced(() => new DynamoDB(settings).listTables({}, { abortSignal: controller.signal }));
    await waitFor(() => endpoint.requests.length);
    controller.abort();
    await expect(aborted).rejects.toThrow();
    const lost = new DynamoDB({ ...settings, region: () => Promise.reject(new Error('No region')) });
    await expect(traced(() => lost.getItem(ITEM))).rejects.toThrow('No region');
    const spans = await sdk.spans(5);
    expect(named(spans, 'DynamoDB.ListTables')['error.type']).toBe('AbortError');
    expect(named(spans, 'DynamoDB.GetItem').error).toBe('No region');
  });

  const run = (source, esm = false) => runScript(source, { cwd: `${import.meta.dirname}/..`, env: ENV, esm });
  const options = () => `apiHost: '${sdk.receiver.url}', serviceName: 'test'`;

  test('a program sees the same with and without the SDK', async () => {
    const program = `
      const client = new (require('@aws-sdk/client-dynamodb').DynamoDB)(${JSON.stringify(settings)});
      async function main() {
        const { $metadata, ...output } = await client.listTables({});
        console.log(output, Object.keys($metadata), client.middlewareStack.identify());
        await new Promise((done) => console.log(typeof client.listTables({}, (error, output) => done(console.log(error, output.TableNames)))));
        try { client.send(); } catch (error) { console.log(error.message); }
        process.once('unhandledRejection', (error) => { console.log(error.name, error.message); process.exitCode = 3; });
        client.listTables({});
      }`;
    const observe = (start) => {
      endpoint.replies.push(
        [200, { TableNames: ['a'] }],
        [200, { TableNames: ['b'] }],
        [400, { message: "No 'x'" }],
      );
      return run(program + start);
    };
    const bare = await observe('main();');
    expect(bare).toMatchObject({ code: 3, stdout: expect.stringContaining("No 'x'") });
    const list = `[require('./dist'), require('@waggle/instrumentation-http')]`;
    expect(
      await observe(
        `require('@waggle/core')({ ${options()}, instrumentations: ${list} }).withTrace({}, main);`,
      ),
    ).toEqual(bare);
    expect(sdk.receiver.spans.filter((span) => span['aws.service'])).toHaveLength(3);
  });

  test.each([
    ['', ''],
    ['disableInstrumentationOnLoad: true', `beeline.instrument('aws-sdk', dynamodb);`],
  ])('an ES module makes its client first and configures later (%s)', async (option, handOver) => {
    const source = `
      import * as dynamodb from '@aws-sdk/client-dynamodb';
      import beeline from '@waggle/core';
      import aws from '@waggle/instrumentation-aws-sdk';
      const client = new dynamodb.DynamoDB(${JSON.stringify(settings)});
      beeline({ ${options()}, instrumentations: [aws], ${option} }); ${handOver}
      await beeline.withTrace({ name: 'root' }, () => client.listTables({}));`;
    expect(await run(source, true)).toMatchObject({ code: 0 });
    expect(lineage(sdk.receiver.spans)).toEqual(['root', 'root > DynamoDB.ListTables']);
  });
});
