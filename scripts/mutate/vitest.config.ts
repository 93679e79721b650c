import { defineConfig } from 'vitest/config';

// These tests run again for every mutant, so they use no database, network or real timer.
export default defineConfig({
  test: { include: ['test/unit/rules/*.test.ts'], isolate: false },
});
