import { defineConfig } from '@playwright/test';
import { hasDisplay } from './scripts/setup/display.js';

// These announce an event on loopback, or listen on the port that stations look for.
const sharing = /\/(accessibility|activities|desk|merging|selfService|standby|stations)\.spec\.ts$/;

export default defineConfig({
  testDir: 'test/e2e',
  // Apps on one display share the keyboard focus. Where there is none, each worker makes its own.
  workers: hasDisplay() ? 1 : 2,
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
