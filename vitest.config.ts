import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  // For the tests that ask for a DOM. They would get Svelte's server build, which reacts to nothing.
  environments: { client: { resolve: { conditions: [...defaultClientConditions] } } },
  test: {
    include: ['test/{unit,integration}/**/*.test.ts'],
    // Many tests wait for a disk or another process, so three run side by side even on two cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Whatever listens, announces or browses does so on loopback alone.
    env: { FOYER_SHARE_HOST: '127.0.0.1' },
    globalSetup: 'test/support/sharedPostgres.ts',
    // Generous on purpose: a time-out is here to end a hang, never to judge speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
});
