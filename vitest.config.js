import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // The default leaves one core idle, which on two cores is half.
    maxWorkers: '100%',
    // Only a guard against hangs: no test asserts speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
