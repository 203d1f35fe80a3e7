import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import {
  hasServer,
  lineage,
  runNode,
  startMongo,
  startMysql,
  startPostgres,
  startReceiver,
  startRedis,
} from 'waggle-testkit';

const require = createRequire(import.meta.url);
const packageFolder = resolve(import.meta.dirname, '..');
const app = realpathSync(mkdtempSync(join(tmpdir(), 'waggle-loading-')));
const servers = {};

/** What each import binds, and its module. */
const LIBRARIES = [
  ['express', 'express'],
  ['fastify', 'fastify'],
  ['pg', 'pg'],
  ['mysql', 'mysql2/promise'],
  ['Redis', 'ioredis'],
  ['React', 'react'],
  ['server', 'react-dom/server'],
  ['{ createClient }', 'redis'],
  ['{ MongoClient }', 'mongodb'],
  ['{ DynamoDB }', '@aws-sdk/client-dynamodb'],
  ['{ get }', 'node:http'],
  ['{ execFile }', 'node:child_process'],
];
const requires = [...LIBRARIES, ['scenario', './scenario.cjs']]
  .map(([name, id]) => `const ${name} = require('${id}');`)
  .join('\n');
const imports = [...LIBRARIES, ['scenario', './scenario.cjs']]
  .map(([name, id]) => `import ${name} from '${id}';`)
  .join('\n');
const run = `scenario({ ${LIBRARIES.map(([name]) => name.replace(/[{} ]/g, ''))} })`;
const commonJs = `const beeline = require('@waggle/beeline')();\n${requires}`;
const importSdk = "import beeline from '@waggle/beeline';";

beforeAll(async () => {
  const packages = LIBRARIES.map(([, id]) => /^(@[^/]+\/)?[^/]+/.exec(id)[0]).filter(
    (name) => !name.startsWith('node:'),
  );
  for (const name of [...packages, 'tsx', '@waggle/beeline']) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(
      name === '@waggle/beeline' ? packageFolder : realpathSync(join(packageFolder, 'node_modules', name)),
      link,
    );
  }
  // npm would put it here; under Jest the SDK has to find it by name.
  mkdirSync(join(app, 'node_modules/@smithy'));
  symlinkSync(
    join(realpathSync(join(app, 'node_modules/@aws-sdk/client-dynamodb')), '../../@smithy/core'),
    join(app, 'node_modules/@smithy/core'),
  );
  writeFileSync(join(app, 'package.json'), '{}');
  cpSync(join(packageFolder, 'test/fixtures/scenario.cjs'), join(app, 'scenario.cjs'));
  for (const [name, start] of Object.entries({
    postgres: startPostgres,
    mysql: startMysql,
    mongo: startMongo,
    redis: startRedis,
  })) {
    if (hasServer(name, `${name} in the loading tests`)) servers[name] = await start();
  }
});

afterAll(async () => {
  await Promise.all(Object.values(servers).map((server) => server.stop()));
  rmSync(app, { recursive: true });
});

function write(name, source) {
  writeFileSync(join(app, name), source);
  return name;
}

async function spansFrom(args, env = {}) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const URLS = JSON.stringify(
    Object.fromEntries(Object.entries(servers).map(([name, { url }]) => [name, url])),
  );
  const quietAws = {
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  };
  const result = await runNode(args, {
    cwd: app,
    env: { URLS, HONEYCOMB_API_HOST: receiver.url, HONEYCOMB_SERVICE_NAME: 'app', ...quietAws, ...env },
  });
  expect(result.code, result.stderr).toBe(0);
  expect(result.stderr).not.toContain('waggle:');
  return lineage(receiver.spans, (span) => `${span['meta.type']} ${span['http.route'] ?? span.name}`);
}

function everySpan() {
  const innerCall = (caller, route, method) => [
    caller,
    `${caller} > fastify ${route}`,
    `${caller} > fastify ${route} > fastify handler: ${method} ${route}`,
  ];
  const children = [
    ...innerCall('http GET', '/inner', 'GET'),
    ...innerCall('http GET', '/inner', 'GET'),
    'aws-sdk DynamoDB.ListTables',
    ...innerCall('aws-sdk DynamoDB.ListTables > http POST', '/', 'POST'),
    'child_process execFile',
    'react renderToString',
    ...(servers.postgres ? ['pg query'] : []),
    ...(servers.mysql ? ['mysql2 query'] : []),
    ...(servers.mongo ? ['mongodb collection.findOne'] : []),
    ...(servers.redis ? ['ioredis EXISTS', 'redis EXISTS'] : []),
  ];
  const root = 'express /orgs/:org/:id';
  return [root, ...children.map((path) => `${root} > ${path}`)].sort();
}

async function bundle(name, source, options) {
  await build({
    entryPoints: [join(app, write(`source-${name}`, source))],
    outfile: join(app, 'out', name),
    bundle: true,
    platform: 'node',
    logLevel: 'silent',
    ...options,
  });
  return [join('out', name)];
}

const plugins = () => [require('@waggle/beeline/esbuild').wagglePlugin()];

it.each(
  Object.entries({
    CommonJS: () => [write('first.cjs', `${commonJs} ${run};`)],
    'ES modules, the SDK first': () => [
      write('first.mjs', `${importSdk} ${imports} beeline(); await ${run};`),
    ],
    'ES modules, the SDK last': () => [write('last.mjs', `${imports} ${importSdk} beeline(); await ${run};`)],
    '--import': () => ['--import', '@waggle/beeline/register', write('bare.mjs', `${imports} await ${run};`)],
    '--require': () => ['--require', '@waggle/beeline/register', write('bare.cjs', `${requires} ${run};`)],
    'tsx, as CommonJS': () => [
      '--import',
      'tsx',
      write('typed.ts', `${importSdk} ${imports} beeline(); ${run} as Promise<void>;`),
    ],
    'tsx, as ES modules': () => [
      require.resolve('tsx/cli'),
      write('typed.mts', `${importSdk} ${imports} beeline(); await (${run} as Promise<void>);`),
    ],
    Jest: () => [
      require.resolve('jest/bin/jest'),
      '--no-watchman',
      '--transform={}',
      `--cacheDirectory=${app}/cache`,
      write('app.test.js', `${commonJs} test('runs', () => ${run}.then(beeline.flush), 60000);`),
    ],
    cluster: () => [
      write(
        'cluster.cjs',
        `${commonJs} const cluster = require('node:cluster'); if (cluster.isPrimary) cluster.fork(); else ${run}.then(() => cluster.worker.disconnect());`,
      ),
    ],
    'a worker thread': () => [
      '--require',
      '@waggle/beeline/register',
      write(
        'main.cjs',
        `new (require('node:worker_threads').Worker)('./${write('worker.cjs', `${requires} ${run};`)}');`,
      ),
    ],
    'an esbuild bundle': () => bundle('plugin.cjs', `${commonJs} ${run};`, { plugins: plugins() }),
    'a minified ES module bundle': () =>
      bundle('plugin.mjs', `${importSdk} ${imports} beeline(); await ${run};`, {
        plugins: plugins(),
        format: 'esm',
        minify: true,
        banner: {
          js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
        },
      }),
  }),
)('gives the same spans from %s', { timeout: 120_000 }, async (_, prepare) => {
  expect(await spansFrom(await prepare())).toEqual(everySpan());
});

it("traces React's named exports when the SDK is imported first", async () => {
  const source = `${importSdk} import { renderToString } from 'react-dom/server';
    const early = renderToString('before');
    beeline().withTrace({ name: early }, () => renderToString('after'));`;
  expect(await spansFrom([write('named.mjs', source)])).toEqual([
    'undefined before',
    'undefined before > react renderToString',
  ]);
});

it('traces what a bundle hands over, and says what it does not', async () => {
  const args = await bundle(
    'handed.cjs',
    `${commonJs}
    for (const [id, exports] of [['express', express], ['fastify', fastify], ['pg', pg]]) beeline.instrument(id, exports);
    const states = Object.fromEntries(beeline.getInstrumentationStatus().map(({ name, state }) => [name, state]));
    require('node:assert').deepEqual([states.express, states.http, states.mongodb], ['traced', 'traced', 'not-loaded']);
    ${run};`,
  );
  const handed = everySpan().filter(
    (path) => !/ > (mysql2|mongodb|react|(io)?redis|aws-sdk) [^>]*$/.test(path),
  );
  expect(await spansFrom(args)).toEqual(handed.map((path) => path.replace(/aws-sdk \S+ > /, '')).sort());
});

it('chooses instrumentations by the environment alone', async () => {
  const args = ['--require', '@waggle/beeline/register', write('chosen.cjs', `${requires} ${run};`)];
  expect(await spansFrom(args, { HONEYCOMB_DISABLE_AUTOCONFIGURE: 'true' })).toEqual([]);
  expect(await spansFrom(args, { HONEYCOMB_INTEGRATIONS: 'express,mongodb' })).toEqual([
    'express /orgs/:org/:id',
    ...(servers.mongo ? ['express /orgs/:org/:id > mongodb collection.findOne'] : []),
  ]);
});

it('says under DEBUG what is traced, what is not, and why', async () => {
  const source =
    "require('express'); require('@waggle/beeline')({ transmission: 'null', serviceName: 's', enabledInstrumentations: ['express', 'pg'] });";
  const { stderr } = await runNode([write('debug.cjs', source)], { cwd: app, env: { DEBUG: 'waggle:*' } });
  for (const line of [
    /express: traced; express 4\./,
    /pg: not-loaded; the app has not loaded it/,
    /mysql2: disabled; switched off by enabledInstrumentations/,
  ])
    expect(stderr).toMatch(line);
});
