import { defineConfig } from '@playwright/test';
import { hasDisplay } from './scripts/setup/display.js';

// The longest files start first, so that none of them is left to run alone at the end.
const long = /\/(accessibility|documents|packaging|phones|standby|stations|touch)\.spec\.ts$/;

export default defineConfig({
  testDir: 'test/e2e',
  // Apps on one display share the keyboard focus. Where there is none, each worker makes its own.
  // The tests often wait for a poll or a failover, so three run side by side even on two cores.
  workers: hasDisplay() ? 1 : 3,
  projects: [
    { name: 'long', testMatch: long },
    { name: 'short', testIgnore: long },
  ],
  forbidOnly: true,
  // Generous on purpose: a time-out is here to end a hang, never to judge speed.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
