import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { runNode } from 'waggle-testkit';

test("onEvent fits Pulumi's options, and reads only what Pulumi's events have", async () => {
  const tsc = join(dirname(createRequire(__filename).resolve('typescript/package.json')), 'bin/tsc');
  expect(await runNode([tsc, '--project', 'types'], { cwd: __dirname })).toMatchObject({
    code: 0,
    stdout: '',
  });
});
