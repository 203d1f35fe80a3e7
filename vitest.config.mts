import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,examples}/*/test/**/*.test.{ts,mts}'],
    // Tests mostly wait for child processes, so even two cores keep two workers busy.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Built packages load through Node itself, as they do in an app.
    server: { deps: { external: [/\/(packages|examples)\/[^/]+\/dist\//] } },
  },
});
