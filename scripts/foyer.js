#!/usr/bin/env node
import { ensureBundles } from './setup/bundles.js';
import { script } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';
import { openApp } from './setup/openApp.js';
import { isCheckout } from './setup/project.js';

await script(async () => {
  if (isCheckout) {
    ensureDependencies();
    ensureBundles();
  }
  // `npm start` moves to the project's folder, but paths mean what they meant where it was typed.
  const { npm_lifecycle_event: event, npm_package_name: name, INIT_CWD: typedIn } = process.env;
  if (event === 'start' && name === 'foyer' && typedIn) process.chdir(typedIn);

  /** @type {typeof import('../electron/cli/runCli.js')} */
  const { runCli } = await import(new URL('../out/main/cli.js', import.meta.url).href);
  process.exitCode = await runCli(process.argv.slice(2), openApp);
});
