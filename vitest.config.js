import { defineConfig } from 'vitest/config';

const project = (name, include, timeoutMs) => ({
  test: { name, include, testTimeout: timeoutMs, hookTimeout: timeoutMs, setupFiles: ['./scripts/seed-tests.js'] },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('unit', ['packages/*/test/**/*.test.{js,jsx}'], 60_000),
      // These need peers, a browser, Slurm or ../shared, and fail without them.
      project('checks', ['checks/**/*.test.js'], 300_000),
    ],
  },
});
