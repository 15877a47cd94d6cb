import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.js'],
    exclude: ['**/node_modules/**', '.tmp/**'],
    setupFiles: ['support/coverage.js'],
    // No test asserts on time. These only end a run that hangs.
    testTimeout: process.env.FUZZ_RUNS ? 0 : 300_000,
    hookTimeout: 600_000,
    // The built packages are loaded by Node itself, as a user's program loads them.
    server: { deps: { external: [/\/dist\//] } },
  },
});
