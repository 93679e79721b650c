import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defaultClientConditions } from 'vite';
import { defineConfig, defineProject, type UserWorkspaceConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// These mock modules or timers, change the environment, or count on a cache that a process makes once.
const ownProcess = {
  unit: [
    'test/unit/{attendeeList,hubSupervisor,importer,keyboardScanner}.test.ts',
    'test/unit/{kioskLock,otherSystems,readingFormats,registrarState,reportBuffer}.test.ts',
    'test/unit/{repeatingJob,upkeep}.test.ts',
    'test/unit/rules/{hubTime,standInChoice}.test.ts',
  ],
  integration: ['test/integration/*/{outsideNetwork,restaurants,sourceCommand}.test.ts'],
};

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

/** Vitest starts with the largest files. The simulations are the smallest, and by far the longest to run. */
class SimulationsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      /simulation\.test\.ts$/i.test(moduleId) ? 0 : 1;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Without isolation, a process loads Foyer once for many files.
    projects: [
      ...Object.entries(ownProcess).flatMap(([name, files]) => [
        project({ name, include: [`test/${name}/**/*.test.ts`], exclude: files, isolate: false }),
        project({ name: `${name}-isolated`, include: files }),
      ]),
      project({
        name: 'components',
        include: ['test/components/**/*.test.ts'],
        environment: 'happy-dom',
        isolate: false,
      }),
    ],
    sequence: { sequencer: SimulationsFirst },
    globalSetup: 'test/support/sharedPostgres.ts',
    // Many tests wait for a disk or another process, so three run side by side even on two cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
  },
});
