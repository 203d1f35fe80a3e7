import { beforeAll, describe, vi } from 'vitest';
import { hasChromium } from 'waggle-testkit';
import { type Stage, usePages } from './page/harness.js';
import { queryTests } from './page/queries.js';
import { safetyTests } from './page/safety.js';
import { shopTraffic } from './page/shop.js';
import { sloTests } from './page/slos.js';
import { traceTests } from './page/traces.js';
import { openHive } from './support.js';

vi.setConfig({ testTimeout: 180_000 });

// One file, so that one browser and one hive serve every test that can share them.
describe.skipIf(!hasChromium())("the hive's page", () => {
  const stage = { open: usePages() } as Stage;

  beforeAll(async () => {
    const { events, deployedAt } = shopTraffic(240, 60);
    stage.hive = await openHive();
    stage.shop = events;
    await stage.hive.send('shop', events);
    const deploy = { type: 'deploy', message: 'storefront 2.4.0', url: 'https://ci.example/builds/1' };
    await stage.hive.post('/1/markers/shop', {
      ...deploy,
      start_time: Math.floor(deployedAt / 1000),
    });
  });

  describe('traces', () => traceTests(stage));
  describe('queries', () => queryTests(stage));
  describe('SLOs', () => sloTests(stage));
  describe('in adversity', () => safetyTests(stage));
});
