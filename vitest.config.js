import { defineConfig } from 'vitest/config';
import { rocqDefinition } from './scripts/build/bundle-rocq.js';

const define = rocqDefinition();
const common = {
  setupFiles: ['test/setup.ts'],
  // Only a guard against hangs: no test asserts speed.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    // The default leaves one core idle, which on two cores is half.
    maxWorkers: '100%',
    // Only code that a test imports from source is seen. What runs from dist/, mostly in child processes, shows as not run.
    coverage: {
      include: ['{src,generators,bench}/**/*.{ts,tsx}'],
      // The coverage tool fails to parse this one, which runs only from dist/.
      exclude: ['src/cli/main.ts'],
      reporter: [['text', { skipFull: true, maxCols: 120 }], 'text-summary', 'html'],
      reportsDirectory: 'reports/coverage',
    },
    projects: [
      // Files share their modules, so the engines are loaded and compiled once a core.
      {
        define,
        test: { ...common, name: 'quick', include: ['test/**/*.test.ts'], exclude: ['test/slow/**'], isolate: false },
      },
      { define, test: { ...common, name: 'slow', include: ['test/slow/*.test.ts'] } },
    ],
  },
});
