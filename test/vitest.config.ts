import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: '.ci/compile-meta-schemas.mjs',
    testTimeout: 60_000,
  },
});
