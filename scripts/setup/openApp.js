import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { requireDisplay } from './display.js';
import { projectRoot } from './project.js';
import { ensureRuntime, sandboxArguments } from './runtime.js';
import { ensureSystemPackages } from './systemPackages.js';

/**
 * @param {string[]} appArguments
 * @returns {Promise<number>} the app's exit code
 */
export async function openApp(appArguments) {
  requireDisplay();
  ensureSystemPackages();
  const { executable } = await ensureRuntime();
  // Editors' terminals set this variable, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = spawn(executable, [...sandboxArguments, projectRoot, ...appArguments], {
    stdio: 'inherit',
    env,
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
    process.on(signal, () => app.kill(signal));
  }
  const [code] = await once(app, 'exit');
  return code ?? 1;
}
