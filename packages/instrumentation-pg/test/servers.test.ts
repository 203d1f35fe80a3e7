import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, it } from 'vitest';
import { hasServer, runScript, startScript, waitFor } from 'waggle-testkit';

const cwd = `${import.meta.dirname}/..`;
const KIT = "const kit = require('waggle-testkit');";
const NO_BINARY = "require('../testkit/dist/servers-kinds.js').SERVER_KINDS.postgres.find = () => undefined;";

const isRefused = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!socket.destroy())).on('error', () =>
      resolve(true),
    );
  });

describe('the servers that tests use', () => {
  it('takes a given URL as it is', async () => {
    const source = `${KIT} ${NO_BINARY} kit.startPostgres().then(({ url }) => console.log(kit.hasServer('postgres'), url));`;
    const { stdout } = await runScript(source, { cwd, env: { PG_URL: 'postgres://127.0.0.1:1/given' } });
    expect(stdout).toBe('true postgres://127.0.0.1:1/given\n');
  });

  it('says what is skipped and how to get it, and fails instead where servers are required', async () => {
    const source = `${KIT} ${NO_BINARY} console.log(kit.hasServer('postgres', 'these tests'));`;
    expect(await runScript(source, { cwd, env: { PG_URL: '' } })).toMatchObject({
      stdout: 'false\n',
      stderr: expect.stringMatching(/^Skipping these tests\..*apt-get install postgresql.*PG_URL/),
    });
    expect(await runScript(source, { cwd, env: { PG_URL: '', WAGGLE_REQUIRE_SERVERS: '1' } })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('forbids skipping these tests'),
    });
  });

  it.skipIf(process.env.PG_URL || !hasServer('postgres', 'the throwaway server test'))(
    'stops a throwaway server and removes its data when the test process is killed',
    async () => {
      const source = `${KIT} kit.startPostgres().then(async ({ url }) => {
        const client = new (require('pg').Client)(url);
        await client.connect();
        console.log(client.port, (await client.query('show data_directory')).rows[0].data_directory);
      });`;
      const child = startScript(source, { cwd });
      const [, port, folder] = await child.waitForOutput(/(\d+) (.+)\n/);
      expect([existsSync(folder), await isRefused(port)]).toEqual([true, false]);
      await child.stop('SIGKILL');
      await waitFor(() => !existsSync(folder));
      expect(await isRefused(port)).toBe(true);
    },
  );
});
