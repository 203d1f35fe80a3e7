import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { freePort, lineage, runNode, startReceiver, startScript } from 'waggle-testkit';
import { publicEntries } from '../dist/workspace.js';
import { emptyProject, sample, shell } from './project.js';

const install = (heading) => sample('docs/install.md', heading, 'sh');

/** The README's line for app.js, above a small app whose route makes a query that fails. */
async function quickStart(cwd, sdk) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  writeFileSync(
    join(cwd, 'app.js'),
    `${sample('README.md', 'Waggle', 'js').replace('@waggle/beeline', sdk)}
    const pool = new (require('pg').Pool)({ host: '127.0.0.1', port: ${await freePort()} });
    const app = require('express')().get('/users/:id', (request, response) => pool.query('select 1').catch(() => response.send('ok')));
    const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port + '/users/7').then(() => server.close().closeAllConnections()));
  `,
  );
  const result = await runNode(['app.js'], {
    cwd,
    env: { HONEYCOMB_API_HOST: receiver.url, HONEYCOMB_WRITEKEY: 'key' },
  });
  expect(result).toMatchObject({ code: 0, stderr: '' });
  return lineage(receiver.spans, (span) => span['http.route'] ?? span['meta.type']);
}

const WITH_QUERY = ['/users/:id', '/users/:id > pg'];

it('runs the quick start from the tarballs under npm', async () => {
  const project = emptyProject();
  await shell(project, `${install('The whole SDK')} npm install express pg`);
  expect(await quickStart(project, '@waggle/beeline')).toEqual(WITH_QUERY);
});

it('runs the quick start from the tarballs under pnpm, where core also finds what the app installed', async () => {
  const project = emptyProject();
  await shell(project, `${install('With pnpm')} pnpm add express pg`);
  expect(await quickStart(project, '@waggle/beeline')).toEqual(WITH_QUERY);
  await shell(
    project,
    'pnpm remove @waggle/beeline; pnpm add "$WAGGLE"/artifacts/waggle-{core,instrumentation-http,instrumentation-express}-*.tgz',
  );
  expect(await quickStart(project, '@waggle/core')).toEqual(['/users/:id']);
});

it('traces Express and leaves pg alone with four packages, which stay small', async () => {
  const project = emptyProject();
  await shell(project, install('The least for an Express app'));
  const packages = (await shell(project, 'npm ls --all --parseable')).trim().split('\n').length - 1;
  const modules = join(project, 'node_modules');
  const bytes = readdirSync(modules, { recursive: true }).reduce(
    (sum, file) => sum + statSync(join(modules, file)).size,
    0,
  );
  console.log(`The least install has ${packages} packages and ${(bytes / 1e6).toFixed(1)} MB.`);
  expect(packages).toBeLessThanOrEqual(12);
  expect(bytes).toBeLessThanOrEqual(4e6);
  await shell(project, 'npm install express pg');
  expect(await quickStart(project, '@waggle/core')).toEqual(['/users/:id']);
});

async function expectTypesToCompile(project, entries, sdk) {
  const usage =
    "const options: beeline.BeelineOpts = { serviceName: 's', presendHook: (event) => void event.addField('a', 1) };\nconst sum: number = beeline(options).withSpan({}, (span: beeline.Span) => span.startTime);\nconsole.log(sum);";
  writeFileSync(
    join(project, 'required.cts'),
    `${entries.map((entry, index) => `export import entry${index} = require('${entry}');`).join('\n')}\nimport beeline = require('${sdk}');\n${usage}`,
  );
  writeFileSync(
    join(project, 'imported.mts'),
    `${entries.map((entry, index) => `import * as entry${index} from '${entry}'; export { entry${index} };`).join('\n')}\nimport beeline from '${sdk}';\n${usage}`,
  );
  await shell(
    project,
    `npm install typescript@5 @types/node@20
    node_modules/.bin/tsc --strict --module nodenext --target es2022 --types node required.cts imported.mts
    node required.cjs; node imported.mjs`,
  );
}

it('runs an unchanged Beeline app from git', async () => {
  const project = emptyProject();
  await shell(project, `${install('In place of honeycomb-beeline')} npm install express pg`);
  expect(await quickStart(project, 'honeycomb-beeline')).toEqual(WITH_QUERY);
  await expectTypesToCompile(project, ['honeycomb-beeline/esbuild'], 'honeycomb-beeline');
});

it('has types for every entry under require and import, and a command that serves the hive', async () => {
  const project = emptyProject();
  await shell(project, install('Everything, with the waggle command'));
  await expectTypesToCompile(
    project,
    publicEntries().filter((entry) => !entry.endsWith('/register')),
    '@waggle/beeline',
  );
  const hive = startScript(['node_modules/.bin/waggle', 'serve', '--port', '0'], { cwd: project });
  const [url] = await hive.waitForOutput(/http:\S+/);
  const page = await (await fetch(url)).text();
  expect(await hive.stop()).toMatchObject({ code: 0 });
  expect(page).toContain('<script');
});
