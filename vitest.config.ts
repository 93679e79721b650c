import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['test/{unit,integration}/**/*.test.ts'],
    globalSetup: 'test/support/sharedPostgres.ts',
    // Generous on purpose: a time-out is here to end a hang, never to judge speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
});
