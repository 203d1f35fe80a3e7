import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these install from the registry and need `npm run pack:all` first.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 900_000, server: { deps: { external: [/\/dist\//] } } },
});
