import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defaultClientConditions } from 'vite';
import { defineConfig, defineProject, type UserWorkspaceConfig } from 'vitest/config';

// These change the environment, or count on a cache that a process makes once.
const ownProcess = ['test/integration/*/{outsideNetwork,restaurants,sourceCommand}.test.ts'];

// A project that extended the root would run its global set-up again, and start another PostgreSQL.
const project = (test: UserWorkspaceConfig['test']) =>
  defineProject({
    plugins: [svelte({ configFile: false })],
    // For the tests that ask for a DOM. They would get Svelte's server build, which reacts to nothing.
    environments: { client: { resolve: { conditions: [...defaultClientConditions] } } },
    test: {
      // Whatever listens, announces or browses does so on loopback alone.
      env: { FOYER_SHARE_HOST: '127.0.0.1' },
      // Generous on purpose: a time-out is here to end a hang, never to judge speed.
      testTimeout: 90_000,
      hookTimeout: 90_000,
      expect: { poll: { timeout: 30_000, interval: 10 } },
      ...test,
    },
  });

export default defineConfig({
  test: {
    projects: [
      project({ name: 'isolated', include: ['test/unit/**/*.test.ts', ...ownProcess] }),
      // They mock nothing, so a process loads Foyer once for many files.
      project({
        name: 'shared',
        include: ['test/integration/**/*.test.ts'],
        exclude: ownProcess,
        isolate: false,
      }),
    ],
    // Many tests wait for a disk or another process, so three run side by side even on two cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    globalSetup: 'test/support/sharedPostgres.ts',
  },
});
