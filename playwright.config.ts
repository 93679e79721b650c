import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  // The apps share one display, and with it the keyboard focus.
  workers: 1,
  forbidOnly: true,
  // Generous on purpose: a time-out is here to end a hang, never to judge speed.
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
