import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runScript } from 'waggle-testkit';

const read = (path: string) => readFileSync(join(__dirname, '..', path), 'utf8');
const USE = `trace().sync(() => console.log(typeof createSender, typeof trace.ensure));`;

test.each([
  [true, `import trace from '@waggle/explicit'; import { createSender } from '@waggle/explicit/send';`],
  [false, `const trace = require('@waggle/explicit'), { createSender } = require('@waggle/explicit/send');`],
])('loads with esm: %s', async (esm, imports) => {
  const { stdout, stderr } = await runScript(imports + USE, { cwd: __dirname, esm });
  expect(stdout + stderr).toBe('function function\n');
});

test('the script, sender included, is under 3 KB gzipped and has no dependencies', () => {
  expect(gzipSync(read('dist/waggle.min.js'), { level: 9 }).length).toBeLessThan(3 * 1024);
  expect(JSON.parse(read('package.json'))).not.toHaveProperty('dependencies');
});

test('the script needs no Node API and adds one global', () => {
  const scope = { crypto, performance };
  expect(runInNewContext(`${read('dist/waggle.min.js')}; waggle.trace().sync(() => 42)`, scope)).toBe(42);
  expect(Object.keys(scope)).toEqual(['crypto', 'performance', 'waggle']);
});
