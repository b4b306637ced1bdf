import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node would load these from dist/, with other classes than those of a test that imports src/.
  resolve: {
    alias: {
      '#compiler-v3': fileURLToPath(new URL('src/xslt/compiler-v3/bundled.ts', import.meta.url)),
      '#streaming-code': fileURLToPath(new URL('src/xslt/streaming-code/on-demand.ts', import.meta.url)),
      '#report-libraries': fileURLToPath(new URL('src/reports/libraries/on-demand.ts', import.meta.url)),
      '#report': fileURLToPath(new URL('src/results/types/report.ts', import.meta.url)),
      '#default-engine': fileURLToPath(new URL('src/results/default-engine/node.ts', import.meta.url)),
    },
  },
  test: { include: ['test/**/*.test.{ts,js}'], testTimeout: 60_000, hookTimeout: 60_000 },
});
