import { defineConfig } from '@playwright/test';
import { hasDisplay } from './scripts/setup/display.js';

// These listen on the default ports, and some count on getting the same port back after a restart.
const sharing = /\/(accessibility|game|phones|selfService|standby|stations)\.spec\.ts$/;

export default defineConfig({
  testDir: 'test/e2e',
  // Apps on one display share the keyboard focus. Where there is none, each worker makes its own.
  // The tests often wait for a poll or a failover, so three run side by side even on two cores.
  workers: hasDisplay() ? 1 : 3,
  projects: [
    { name: 'sharing', testMatch: sharing, workers: 1 },
    { name: 'alone', testIgnore: sharing },
  ],
  forbidOnly: true,
  // Generous on purpose: a time-out is here to end a hang, never to judge speed.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
