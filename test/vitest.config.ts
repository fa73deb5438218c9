import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'build/compile-validators.mjs',
    // It imports JSON in a way that only a bundler reads.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    // The end-to-end tests mostly wait for other processes.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
