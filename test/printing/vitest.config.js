import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/printing/*.printing.js'], fileParallelism: false, testTimeout: 120_000 },
});
