import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { apiReport, REPORT_PATH } from '../dist/api-report.js';

it('builds the public API that is committed (after an addition, run npm run api:update)', () => {
  expect(apiReport()).toBe(readFileSync(REPORT_PATH, 'utf8'));
}, 120_000);
