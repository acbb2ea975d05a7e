import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // Only a guard against hangs: no test asserts speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
