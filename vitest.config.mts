import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,examples}/*/test/**/*.test.{ts,mts}'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Built packages load through Node itself, as they do in an app.
    server: { deps: { external: [/\/(packages|examples)\/[^/]+\/dist\//] } },
  },
});
